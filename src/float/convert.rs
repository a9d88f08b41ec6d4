//! Conversions from integers, between precisions, and from and to the IEEE 754 formats.

use core::cmp::Ordering;

use super::Float;
use super::operations::example;
use crate::arithmetic::{Format, Layout};
use crate::rounding::truncated::Truncated;
use crate::rounding::{Flags, Round, Rounded};

const BINARY128: Layout = Layout { width: 128, fraction_bits: 112 };

macro_rules! from_integers {
    ($($name:ident($n:ident: $integer:ty) = $negative:expr, $magnitude:expr;)*) => {$(
        /// An integer, rounded. 0 gives +0.
        ///
        /// ```
        /// use halfulp::{Round, soft::Float};
        ///
        #[doc = concat!("let rounded = Float::<4>::", stringify!($name), "(17, Round::Up).value;")]
        /// assert_eq!(rounded.to_f64(Round::Nearest).value, 18.0);
        /// ```
        #[inline]
        #[must_use]
        pub const fn $name($n: $integer, round: Round) -> Rounded<Self> {
            Self::from_count($negative, $magnitude, 0, round)
        }
    )*};
}

impl<const P: u32> Float<P> {
    from_integers! {
        from_i64(n: i64) = n < 0, n.unsigned_abs() as u128;
        from_u64(n: u64) = false, n as u128;
        from_i128(n: i128) = n < 0, n.unsigned_abs();
        from_u128(n: u128) = false, n;
    }

    /// A double, rounded. A signalling NaN signals [`INVALID`](Flags::INVALID).
    #[doc = example!(assert_eq!(halfulp::soft::Float::from_f64(0.1, Down).value, f(0.09375)))]
    #[inline]
    #[must_use]
    pub const fn from_f64(x: f64, round: Round) -> Rounded<Self> {
        Self::decode(x.to_bits() as u128, f64::LAYOUT, round)
    }

    /// The double in direction `round`, which may be subnormal.
    #[doc = example!(assert_eq!(f(0.1).to_f64(Nearest).value, 0.1015625))]
    #[inline]
    #[must_use]
    pub const fn to_f64(self, round: Round) -> Rounded<f64> {
        if self.is_regular() {
            return self.unpack().to_f64(round);
        }
        Rounded {
            value: f64::from_bits(self.encode_special(f64::LAYOUT) as u64),
            ordering: Ordering::Equal,
            flags: Flags::NONE,
        }
    }

    /// The IEEE 754 binary128 number with these bits, rounded.
    #[doc = example!(assert_eq!(halfulp::soft::Float::from_binary128(0x3fff << 112, Up).value, f(1.0)))]
    #[inline]
    #[must_use]
    pub const fn from_binary128(bits: u128, round: Round) -> Rounded<Self> {
        Self::decode(bits, BINARY128, round)
    }

    /// The bits of the IEEE 754 binary128 number in direction `round`.
    #[doc = example!(assert_eq!(f(-2.0).to_binary128(Nearest).value, 0xc000 << 112))]
    #[inline]
    #[must_use]
    pub const fn to_binary128(self, round: Round) -> Rounded<u128> {
        if self.is_regular() {
            return self.unpack().saturated(BINARY128).encode(BINARY128, round);
        }
        Rounded {
            value: self.encode_special(BINARY128),
            ordering: Ordering::Equal,
            flags: Flags::NONE,
        }
    }

    /// This number at the precision `Q`.
    #[doc = example!(assert_eq!(f(15.0).convert::<2>(Down).value.convert(Nearest).value, f(12.0)))]
    #[inline]
    #[must_use]
    pub const fn convert<const Q: u32>(self, round: Round) -> Rounded<Float<Q>> {
        if self.is_regular() {
            Float::round(self.unpack(), round)
        } else {
            Float::new(self.negative, self.exponent, 0).exactly(Flags::NONE)
        }
    }

    /// ±`count`·2^`unit`.
    #[inline(always)]
    const fn from_count(negative: bool, count: u128, unit: i32, round: Round) -> Rounded<Self> {
        if count == 0 {
            return Self::ZERO.with_sign(negative).exactly(Flags::NONE);
        }
        Self::round(Truncated::new(negative, count, unit, false), round)
    }

    #[inline(always)]
    const fn decode(bits: u128, layout: Layout, round: Round) -> Rounded<Self> {
        let (negative, implicit, bias) =
            (bits >> (layout.width - 1) != 0, 1 << layout.fraction_bits, layout.bias());
        let (field, fraction) =
            ((bits >> layout.fraction_bits) as i32 & (2 * bias + 1), bits % implicit);
        let unit = field - bias - layout.fraction_bits as i32;
        match field {
            0 => Self::from_count(negative, fraction, unit + 1, round),
            _ if field <= 2 * bias => Self::from_count(negative, implicit | fraction, unit, round),
            _ if fraction == 0 => Self::INFINITY.with_sign(negative).exactly(Flags::NONE),
            _ => Self::NAN.exactly(Flags::INVALID.only_if(fraction < implicit / 2)),
        }
    }

    #[inline(always)]
    const fn encode_special(self, layout: Layout) -> u128 {
        let (sign, implicit) = (1 << (layout.width - 1), 1 << layout.fraction_bits);
        let size =
            if self.is_zero() { 0 } else { sign - implicit + implicit / 2 * self.is_nan() as u128 };
        (sign * self.negative as u128) | size
    }
}
