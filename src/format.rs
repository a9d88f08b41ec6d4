//! The two formats of arguments and results. Both are computed in doubles.

use crate::arithmetic::Lanes;
use crate::arithmetic::binary64::{BIAS, FRACTION_BITS, INFINITY, MIN_NORMAL};
use crate::function::Function;
use crate::rounding::{Estimate, Mode, single};

/// The fields of an IEEE 754 encoding.
#[derive(Clone, Copy)]
pub struct Layout {
    /// The count of all bits.
    pub width: u32,
    /// How many bits of the significand are stored.
    pub fraction_bits: u32,
}

impl Layout {
    /// The exponent field of 1, and the greatest exponent.
    pub const fn bias(self) -> i32 {
        (1 << (self.width - self.fraction_bits - 2)) - 1
    }

    /// The sign bit.
    pub const fn sign(self) -> u64 {
        1 << (self.width - 1)
    }

    /// The encoding of +∞.
    pub const fn infinity(self) -> u64 {
        self.sign() - (1 << self.fraction_bits)
    }

    /// The double with the value of this encoding, by integer operations. A NaN keeps its kind.
    #[inline(always)]
    pub const fn widen(self, bits: u64) -> f64 {
        if self.fraction_bits == FRACTION_BITS {
            return f64::from_bits(bits);
        }
        let size = bits % self.sign();
        let aligned = size << (FRACTION_BITS - self.fraction_bits);
        let magnitude = if size >= self.infinity() {
            aligned | INFINITY
        } else if size == 0 {
            0
        } else {
            // A subnormal moves up to the implicit bit, which then counts in the exponent field.
            let shift = aligned.leading_zeros().saturating_sub(MIN_NORMAL.leading_zeros());
            (aligned << shift) + (BIAS - self.bias() - shift as i32) as u64 * MIN_NORMAL
        };
        f64::from_bits((bits / self.sign()) << 63 | magnitude)
    }
}

/// `f64` or `f32`.
pub trait Format: Copy {
    /// Its encoding.
    const LAYOUT: Layout;

    /// The encoding.
    fn to_word(self) -> u64;
    /// The number with this encoding.
    fn from_word(bits: u64) -> Self;
    /// The same number.
    fn to_f64(self) -> f64;
    /// The nearest number.
    fn from_f64(value: f64) -> Self;

    /// Whether the scalar quick phase serves `self`.
    fn is_ordinary<F: Function>(self) -> bool;
    /// The lanes that the quick phase serves.
    fn ordinary_lanes<F: Function, L: Lanes>(x: L) -> L::Mask;
    /// Doubles that [`from_f64`](Self::from_f64) turns into the results, and the lanes in which
    /// those are certain. `in_registers` asks for the kernel with small tables.
    fn quick<F: Function, M: Mode, L: Lanes>(x: L, in_registers: bool) -> (M::Output<L>, L::Mask);
    /// The same, from an estimate that is good enough for a double.
    fn decide<F: Function, M: Mode, L: Lanes>(
        estimate: impl Estimate<L>,
    ) -> (M::Output<L>, L::Mask);
}

macro_rules! conversions {
    ($float:ident $width:literal) => {
        const LAYOUT: Layout = Layout { width: $width, fraction_bits: $float::MANTISSA_DIGITS - 1 };

        #[inline(always)]
        fn to_word(self) -> u64 {
            self.to_bits() as _
        }

        #[inline(always)]
        fn from_word(bits: u64) -> Self {
            Self::from_bits(bits as _)
        }

        #[inline(always)]
        fn to_f64(self) -> f64 {
            self as _
        }

        #[inline(always)]
        fn from_f64(value: f64) -> Self {
            value as _
        }
    };
}

impl Format for f64 {
    conversions!(f64 64);

    #[inline(always)]
    fn is_ordinary<F: Function>(self) -> bool {
        F::is_ordinary(self)
    }

    #[inline(always)]
    fn ordinary_lanes<F: Function, L: Lanes>(x: L) -> L::Mask {
        F::ordinary_lanes(x)
    }

    #[inline(always)]
    fn quick<F: Function, M: Mode, L: Lanes>(x: L, in_registers: bool) -> (M::Output<L>, L::Mask) {
        if in_registers { M::decide(F::quick_in_registers(x)) } else { M::decide(F::quick(x)) }
    }

    #[inline(always)]
    fn decide<F: Function, M: Mode, L: Lanes>(
        estimate: impl Estimate<L>,
    ) -> (M::Output<L>, L::Mask) {
        M::decide(estimate)
    }
}

impl Format for f32 {
    conversions!(f32 32);

    #[inline(always)]
    fn is_ordinary<F: Function>(self) -> bool {
        F::single_lanes(crate::arithmetic::scalar::Scalar::<false>(self.into()))
    }

    #[inline(always)]
    fn ordinary_lanes<F: Function, L: Lanes>(x: L) -> L::Mask {
        F::single_lanes(x)
    }

    #[inline(always)]
    fn quick<F: Function, M: Mode, L: Lanes>(x: L, _: bool) -> (M::Output<L>, L::Mask) {
        single::decide::<M, L>(F::single(x), F::SINGLE_ERROR)
    }

    #[inline(always)]
    fn decide<F: Function, M: Mode, L: Lanes>(
        estimate: impl Estimate<L>,
    ) -> (M::Output<L>, L::Mask) {
        single::decide::<M, L>(estimate.scale(estimate.split().hi), F::SINGLE_ERROR)
    }
}
