//! What the integer path knows of a result, and its one rounding.

use core::cmp::Ordering;

use super::{Flags, Round, Rounded};
use crate::arithmetic::binary64::{BIAS, FRACTION_BITS, INFINITY, QUIET, SIGN};
use crate::arithmetic::fixed::{complement_if, high};

/// A result, known well enough to be rounded in any direction.
#[derive(Clone, Copy, Debug)]
pub enum Outcome {
    /// The encoding of a result that is the same in every direction: exact, infinite or NaN.
    ///
    /// Were it an `f64`, x87 code could move the other variant as one, and quieten its bits.
    Settled(u64, Flags),
    /// A finite number other than zero.
    Unrounded(Truncated),
}

/// ±`significand`·2^(`exponent` − 63), and perhaps a little more.
#[derive(Clone, Copy, Debug)]
pub struct Truncated {
    negative: bool,
    /// ⌊log₂⌋ of the magnitude, at most 2·[`BIAS`].
    exponent: i32,
    /// Its top bit is set, and at least the 54 leading ones are those of the exact magnitude.
    significand: u64,
    /// Whether the exact magnitude has further bits.
    sticky: bool,
}

/// The bits of a significand that a normal double has no room for.
const EXTRA_BITS: u32 = 63 - FRACTION_BITS;
const MIN_EXPONENT: i32 = 1 - BIAS;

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
    pub const fn exact(value: f64) -> Self {
        Self::Settled(value.to_bits(), Flags::NONE)
    }

    /// The result for an argument that is the NaN `x`.
    pub const fn nan(x: f64) -> Self {
        let signalling = x.to_bits() & QUIET == 0;
        Self::Settled(x.to_bits() | QUIET, Flags::INVALID.only_if(signalling))
    }

    /// Any number above 1, or below it, by less than 2^-54.
    pub const fn beside_one(below: bool) -> Self {
        if below { Self::inexact(false, -1, u64::MAX) } else { Self::inexact(false, 0, 1 << 63) }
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

    /// A number strictly between `floor`·2^`unit` and (`floor` + 1)·2^`unit`, for |`floor`| ≥ 2^64.
    #[inline(always)]
    pub const fn above(floor: i128, unit: i32) -> Self {
        // The one's complement of a negative floor is the floor of the magnitude.
        let magnitude = complement_if(floor < 0, floor as u128);
        let zeros = (high(magnitude) | 1).leading_zeros();
        Self::inexact(floor < 0, unit + 127 - zeros as i32, high(magnitude << zeros))
    }

    /// Whether every number within a relative `error`·2^-64 of this one rounds as it does.
    ///
    /// This is the integer rounding test: no double or midpoint may lie in that range.
    #[inline(always)]
    pub const fn is_certain(self, error: u64) -> bool {
        const SPACING: u64 = 1 << (EXTRA_BITS - 1);
        match self {
            Self::Settled(..) => true,
            // The significand is below 2^64, and may lack up to one unit.
            Self::Unrounded(number) => {
                number.significand.wrapping_add(error + 1) % SPACING > 2 * error + 1
            }
        }
    }

    /// The double in direction `round`.
    #[inline(always)]
    pub const fn round(self, round: Round) -> Rounded<f64> {
        match self {
            Self::Settled(bits, flags) => {
                Rounded { value: f64::from_bits(bits), ordering: Ordering::Equal, flags }
            }
            Self::Unrounded(number) => number.round(round),
        }
    }
}

impl Truncated {
    #[inline(always)]
    const fn round(self, round: Round) -> Rounded<f64> {
        // Below the normal range, the exponent stays and the significand loses bits instead.
        let lost = if self.exponent < MIN_EXPONENT { MIN_EXPONENT - self.exponent } else { 0 };
        let cut = self.cut(EXTRA_BITS + lost as u32, round);
        // The leading bit adds one to the exponent field, and so does a carry out of it.
        let field = (self.exponent + lost - MIN_EXPONENT) as u64;
        let magnitude = (field << FRACTION_BITS) + cut.kept + cut.increments as u64;

        // An overflow rounds as a number just below 2^1024 does.
        let overflows = magnitude >= INFINITY;
        let to_infinity = round.increments(self.negative, true, true, true);
        let magnitude = if overflows { INFINITY - !to_infinity as u64 } else { magnitude };
        let increments = if overflows { to_infinity } else { cut.increments };

        // Tininess is judged after rounding to 53 bits, which may carry up to 2^-1022.
        let unbounded = self.cut(EXTRA_BITS, round);
        let carry = (unbounded.kept + unbounded.increments as u64) >> (FRACTION_BITS + 1);
        let tiny = self.exponent + (carry as i32) < MIN_EXPONENT;

        let inexact = cut.inexact | overflows;
        Rounded {
            value: f64::from_bits((SIGN * self.negative as u64) | magnitude),
            ordering: match (inexact, increments ^ self.negative) {
                (false, _) => Ordering::Equal,
                (true, true) => Ordering::Greater,
                (true, false) => Ordering::Less,
            },
            flags: Flags::INEXACT
                .union(Flags::UNDERFLOW.only_if(tiny))
                .union(Flags::OVERFLOW.only_if(overflows))
                .only_if(inexact),
        }
    }

    /// Rounds off the last `count` bits of the significand, which may be more than it has.
    #[inline(always)]
    const fn cut(self, count: u32, round: Round) -> Cut {
        let with_half = self.significand.unbounded_shr(count - 1);
        let (kept, half) = (with_half >> 1, with_half & 1 != 0);
        let sticky = self.sticky | (self.significand.trailing_zeros() < count - 1);
        let increments = round.increments(self.negative, kept & 1 != 0, half, sticky);
        Cut { kept, increments, inexact: half | sticky }
    }
}

struct Cut {
    kept: u64,
    increments: bool,
    inexact: bool,
}
