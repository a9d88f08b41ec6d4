//! What the integer path knows of a result, and its one rounding.

use core::cmp::Ordering;

use super::truncated::Truncated;
use super::{Flags, Round, Rounded};
use crate::arithmetic::Layout;
use crate::arithmetic::binary64::{
    BIAS, FRACTION_BITS, INFINITY, Parts, QUIET, SIGN, is_signalling, magnitude,
};
use crate::arithmetic::fixed::{complement_if, high};
use crate::arithmetic::long::Dyadic;

/// A result, known well enough to be rounded in any direction.
#[derive(Clone, Copy, Debug)]
pub enum Outcome {
    /// The double's encoding of a zero, an infinity or a NaN, which no direction changes.
    ///
    /// Were it an `f64`, x87 code could move the other variant as one, and quieten its bits.
    Settled(u64, Flags),
    /// A finite number other than zero.
    Unrounded(Truncated<u64>),
}

impl Outcome {
    /// An argument outside the domain.
    pub const INVALID: Self = Self::Settled(INFINITY | QUIET, Flags::INVALID);
    /// The logarithm of zero.
    pub const POLE: Self = Self::Settled(SIGN | INFINITY, Flags::DIVIDE_BY_ZERO);
    /// Any number too large for a double.
    pub const HUGE: Self = Self::inexact(false, 2 * BIAS, 1 << 63);
    /// Any positive number below half the smallest double.
    pub const VANISHING: Self = Self::inexact(false, -2 * BIAS, 1 << 63);

    /// A result that is a double.
    #[inline(always)]
    pub const fn exact(value: f64) -> Self {
        if magnitude(value) == 0 || magnitude(value) == INFINITY {
            return Self::unchanged(value);
        }
        let Parts { negative, exponent, significand } = Parts::of(value);
        Self::integer(negative, significand, exponent - FRACTION_BITS as i32)
    }

    /// The zero or the infinity `x`.
    #[inline(always)]
    pub const fn unchanged(x: f64) -> Self {
        Self::Settled(x.to_bits(), Flags::NONE)
    }

    /// Exactly ±`count`·2^`unit`, for a count that is not zero.
    #[inline(always)]
    pub const fn integer(negative: bool, count: u64, unit: i32) -> Self {
        let zeros = (count | 1).leading_zeros();
        let (exponent, significand) = (unit + 63 - zeros as i32, count << zeros);
        Self::Unrounded(Truncated { negative, exponent, significand, sticky: false })
    }

    /// The result for an argument that is the NaN `x`.
    pub const fn nan(x: f64) -> Self {
        let signalling = x.to_bits() & QUIET == 0;
        Self::Settled(x.to_bits() | QUIET, Flags::INVALID.only_if(signalling))
    }

    /// The result for two arguments of which one or both are NaN: the first of those.
    pub const fn either_nan(x: f64, y: f64) -> Self {
        let first = if magnitude(x) > INFINITY { x } else { y };
        let signalling = is_signalling(x) | is_signalling(y);
        Self::Settled(first.to_bits() | QUIET, Flags::INVALID.only_if(signalling))
    }

    /// −self if `negates`, for a number that is not negative.
    #[inline(always)]
    pub const fn negated_if(self, negates: bool) -> Self {
        match self {
            Self::Settled(bits, flags) => Self::Settled(bits | (SIGN * negates as u64), flags),
            Self::Unrounded(number) => Self::Unrounded(Truncated { negative: negates, ..number }),
        }
    }

    /// Any number between `x` and the next rounding boundary, toward zero if `shrinks`.
    #[cfg_attr(not(compact), inline(always))]
    pub const fn beside(x: f64, shrinks: bool) -> Self {
        let Parts { negative, exponent, significand } = Parts::of(x);
        Self::truncated(
            negative,
            (significand << (63 - FRACTION_BITS)) - shrinks as u64,
            exponent - 63,
        )
    }

    /// Any number between this `boundary` of 54 bits and the next, above it or below.
    #[cfg_attr(not(compact), inline(always))]
    pub const fn past(boundary: Dyadic, is_above: bool) -> Self {
        let Dyadic { negative, count, unit } = boundary;
        Self::truncated(negative, (count << 8) - (is_above == negative) as u64, unit - 8)
    }

    /// x, with its significand changed by a little over `rest_q126`/2^`shift`, toward zero if `shrinks`.
    ///
    /// The change joins rounded down, which crosses no rounding boundary.
    #[inline(always)]
    pub const fn corrected(x: Parts, shrinks: bool, rest_q126: u128, shift: i32) -> Self {
        let significand_q126 = (x.significand as u128) << (126 - FRACTION_BITS);
        let sum_q126 = significand_q126.wrapping_add(complement_if(shrinks, rest_q126 >> shift));
        Self::truncated(x.negative, high(sum_q126), x.exponent - 62)
    }

    const fn inexact(negative: bool, exponent: i32, significand: u64) -> Self {
        Self::Unrounded(Truncated { negative, exponent, significand, sticky: true })
    }

    /// A magnitude strictly between `floor`·2^`unit` and (`floor` + 1)·2^`unit`, for `floor` ≥ 2^54.
    #[inline(always)]
    pub const fn truncated(negative: bool, floor: u64, unit: i32) -> Self {
        let zeros = (floor | 1).leading_zeros();
        Self::inexact(negative, unit + 63 - zeros as i32, floor << zeros)
    }

    /// A number strictly between `floor`·2^`unit` and (`floor` + 1)·2^`unit`, for |`floor`| > 2^54.
    #[inline(always)]
    pub const fn above(floor: i128, unit: i32) -> Self {
        // The one's complement of a negative floor is the floor of the magnitude.
        let magnitude = complement_if(floor < 0, floor as u128);
        if high(magnitude) == 0 {
            return Self::truncated(floor < 0, magnitude as u64, unit);
        }
        let zeros = high(magnitude).leading_zeros();
        Self::inexact(floor < 0, unit + 127 - zeros as i32, high(magnitude << zeros))
    }

    /// Whether every number within a relative `error`·2^-64 of this one rounds as it does.
    ///
    /// This is the integer rounding test: no double or midpoint may lie in that range.
    #[inline(always)]
    pub const fn is_certain(self, error: u64) -> bool {
        const SPACING: u64 = 1 << (64 - 54);
        match self {
            Self::Settled(..) => true,
            // The significand is below 2^64, and may lack up to one unit.
            Self::Unrounded(number) => {
                number.significand.wrapping_add(error + 1) % SPACING > 2 * error + 1
            }
        }
    }

    /// The encoding of the result in direction `round`.
    #[cfg_attr(precompiled, inline(never))]
    #[cfg_attr(not(precompiled), inline(always))]
    pub const fn round(self, layout: Layout, round: Round) -> Rounded<u64> {
        match self {
            Self::Settled(bits, flags) => {
                // The exponent field is all zeros or all ones, so any of its bits will do.
                let size = (bits >> (FRACTION_BITS - layout.fraction_bits)) % layout.sign();
                Rounded {
                    value: (bits / SIGN * layout.sign()) | size,
                    ordering: Ordering::Equal,
                    flags,
                }
            }
            Self::Unrounded(number) => number.encode(layout, round),
        }
    }
}
