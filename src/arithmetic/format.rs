//! The two formats, of arguments, of results and of lanes.

use core::ops::{Add, Div, Mul, Neg, Sub};

use super::binary64::{BIAS, FRACTION_BITS, INFINITY, MIN_NORMAL, SIGN};
use super::bits::Bits;
use super::instructions::{FusedMulAdd, SquareRoot};
use super::layout::Layout;

/// `f64` or `f32`.
pub trait Format:
    Copy
    + PartialOrd
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + FusedMulAdd
    + SquareRoot
    + 'static
{
    /// Its fields.
    const LAYOUT: Layout;
    /// Whether it is `f32`, for a `const fn`, which cannot [`pick`](Self::pick).
    const IS_NARROW: bool = Self::LAYOUT.width < u64::BITS;
    /// The integer of the same width.
    type Word: Bits + Into<u64>;

    /// The encoding.
    fn to_word(self) -> u64;
    /// The number with this encoding.
    fn from_word(bits: u64) -> Self;
    /// The same number, by the processor's conversion.
    fn to_f64(self) -> f64;
    /// The nearest number.
    fn from_f64(value: f64) -> Self;
    /// The nearest number.
    fn from_i32(value: i32) -> Self;
    /// As [`Exactly::widen`].
    fn widen(self) -> f64;

    /// Whichever of two things is meant for this format.
    fn pick<U>(for_f64: U, for_f32: U) -> U;

    /// The nearest number of the format `U`.
    #[inline(always)]
    fn convert<U: Format>(self) -> U {
        U::from_f64(self.to_f64())
    }

    /// The encoding of a constant, which must be representable.
    #[inline(always)]
    fn encode(value: f64) -> u64 {
        Self::from_f64(value).to_word()
    }
}

macro_rules! formats {
    ($($float:ident $word:ident $place:tt),*) => {$(
        impl Format for $float {
            const LAYOUT: Layout = Layout { width: $word::BITS, fraction_bits: $float::MANTISSA_DIGITS - 1 };
            type Word = $word;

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

            #[inline(always)]
            fn from_i32(value: i32) -> Self {
                value as _
            }

            #[inline(always)]
            fn widen(self) -> f64 {
                Exactly::<$float>(self).widen()
            }

            #[inline(always)]
            fn pick<U>(for_f64: U, for_f32: U) -> U {
                (for_f64, for_f32).$place
            }
        }
    )*};
}
formats!(f64 u64 0, f32 u32 1);

/// A number on its way to the integer path. A `const fn` cannot call a trait's method.
pub struct Exactly<T>(pub T);

impl Exactly<f64> {
    /// The double with this value, by integer operations. A NaN keeps its kind.
    #[inline(always)]
    pub const fn widen(self) -> f64 {
        self.0
    }
}

impl Exactly<f32> {
    /// The double with this value, by integer operations. A NaN keeps its kind.
    #[cfg_attr(not(compact), inline(always))]
    #[cfg_attr(compact, inline(never))]
    pub const fn widen(self) -> f64 {
        let (layout, bits) = (f32::LAYOUT, self.0.to_bits() as u64);
        let size = bits % layout.sign();
        let aligned = size << (FRACTION_BITS - layout.fraction_bits);
        let magnitude =
            if size.wrapping_sub(layout.min_normal()) < layout.infinity() - layout.min_normal() {
                aligned + (BIAS - layout.bias()) as u64 * MIN_NORMAL
            } else if size >= layout.infinity() {
                aligned | INFINITY
            } else if size == 0 {
                0
            } else {
                // A subnormal moves up to the implicit bit, which then counts in the exponent field.
                let shift = aligned.leading_zeros() - MIN_NORMAL.leading_zeros();
                (aligned << shift) + (BIAS - layout.bias() - shift as i32) as u64 * MIN_NORMAL
            };
        f64::from_bits((bits / layout.sign() * SIGN) | magnitude)
    }
}

impl Exactly<i32> {
    /// The double with this value, by integer operations.
    #[inline(always)]
    pub const fn widen(self) -> f64 {
        let size = self.0.unsigned_abs();
        let Some(exponent) = size.checked_ilog2() else { return 0.0 };
        // The leading bit counts in the exponent field.
        let magnitude = ((size as u64) << (FRACTION_BITS - exponent))
            + (BIAS as u64 - 1 + exponent as u64) * MIN_NORMAL;
        f64::from_bits(((self.0 < 0) as u64 * SIGN) | magnitude)
    }
}
