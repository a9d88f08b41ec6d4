//! What the integer path knows of a result, and its one rounding.

use core::cmp::Ordering;

use super::{Flags, Round, Rounded};
use crate::arithmetic::binary64::{BIAS, FRACTION_BITS, INFINITY, QUIET, SIGN};

/// A result, known well enough to be rounded in any direction.
#[derive(Clone, Copy, Debug)]
pub enum Outcome {
    /// The same in every direction: an exact number, an infinity or a NaN.
    Settled(f64, Flags),
    /// ±`significand`·2^(`exponent` − 63), cut off after 64 bits.
    Unrounded {
        /// The sign.
        negative: bool,
        /// ⌊log₂⌋ of the magnitude.
        exponent: i32,
        /// Its top bit is set. So is its last, if anything was cut off.
        significand: u64,
    },
}

/// The bits of a significand that a normal double has no room for.
const EXTRA_BITS: u32 = 63 - FRACTION_BITS;
const MIN_EXPONENT: i32 = 1 - BIAS;

impl Outcome {
    /// An argument outside the domain.
    pub const INVALID: Self = Self::Settled(f64::from_bits(INFINITY | QUIET), Flags::INVALID);
    /// Any number too large for a double.
    pub const HUGE: Self = Self::inexact(false, 2 * BIAS, 1 << 63);
    /// Any positive number below half the smallest double.
    pub const VANISHING: Self = Self::inexact(false, -2 * BIAS, 1 << 63);

    /// A result that is a double.
    pub const fn exact(value: f64) -> Self {
        Self::Settled(value, Flags::NONE)
    }

    /// The result for an argument that is the NaN `x`.
    pub const fn nan(x: f64) -> Self {
        let signalling = x.to_bits() & QUIET == 0;
        Self::Settled(f64::from_bits(x.to_bits() | QUIET), Flags::INVALID.only_if(signalling))
    }

    /// Any number above 1, or below it, by less than 2^-54.
    pub const fn beside_one(below: bool) -> Self {
        if below { Self::inexact(false, -1, u64::MAX) } else { Self::inexact(false, 0, 1 << 63) }
    }

    const fn inexact(negative: bool, exponent: i32, significand: u64) -> Self {
        Self::Unrounded { negative, exponent, significand: significand | 1 }
    }

    /// A number strictly between `floor`·2^`unit` and (`floor` + 1)·2^`unit`, for |`floor`| ≥ 2^63.
    #[inline(always)]
    pub const fn above(floor: i128, unit: i32) -> Self {
        // The one's complement of a negative floor is the floor of the magnitude.
        let magnitude = (floor ^ (floor >> 127)) as u128;
        let zeros = ((magnitude >> 64) as u64).leading_zeros();
        Self::inexact(floor < 0, unit + 127 - zeros as i32, (magnitude << zeros >> 64) as u64)
    }

    /// The double in direction `round`.
    #[inline(always)]
    pub const fn round(self, round: Round) -> Rounded<f64> {
        let (negative, exponent, significand) = match self {
            Self::Settled(value, flags) => {
                return Rounded { value, ordering: Ordering::Equal, flags };
            }
            Self::Unrounded { negative, exponent, significand } => {
                (negative, exponent, significand)
            }
        };

        // Beyond the finite range, everything rounds as a number just below 2^1024 does.
        let too_large = exponent > BIAS;
        let (exponent, significand) =
            if too_large { (BIAS, u64::MAX) } else { (exponent, significand) };
        // Below the normal range, the exponent stays and the significand loses bits instead.
        let lost = if exponent < MIN_EXPONENT { MIN_EXPONENT - exponent } else { 0 };
        let cut = Cut::new(shift_right_sticky(significand, lost as u32), negative, round);

        // The leading bit adds one to the exponent field, and so does a carry out of it.
        let field = (exponent + lost - MIN_EXPONENT) as u64;
        let magnitude = (field << FRACTION_BITS) + cut.rounded;

        // Tininess is judged after rounding to 53 bits, which may carry up to 2^-1022.
        let carry = Cut::new(significand, negative, round).rounded >> (FRACTION_BITS + 1);
        let tiny = exponent + (carry as i32) < MIN_EXPONENT;
        Rounded {
            value: f64::from_bits((SIGN * negative as u64) | magnitude),
            ordering: cut.ordering,
            flags: Flags::INEXACT
                .union(Flags::UNDERFLOW.only_if(tiny))
                .union(Flags::OVERFLOW.only_if(too_large | (magnitude == INFINITY)))
                .only_if(cut.ordering.is_ne()),
        }
    }
}

/// A significand rounded to all but its [`EXTRA_BITS`].
struct Cut {
    rounded: u64,
    ordering: Ordering,
}

impl Cut {
    #[inline(always)]
    const fn new(significand: u64, negative: bool, round: Round) -> Self {
        const HALF: u64 = 1 << (EXTRA_BITS - 1);
        let kept = significand >> EXTRA_BITS;
        let (half, sticky) = (significand & HALF != 0, significand & (HALF - 1) != 0);
        let increments = round.increments(negative, kept & 1 != 0, half, sticky);
        let ordering = match (half | sticky, increments ^ negative) {
            (false, _) => Ordering::Equal,
            (true, true) => Ordering::Greater,
            (true, false) => Ordering::Less,
        };
        Self { rounded: kept + increments as u64, ordering }
    }
}

/// ⌊x/2^`count`⌋, with its last bit set if that is inexact.
#[inline(always)]
const fn shift_right_sticky(x: u64, count: u32) -> u64 {
    let count = if count < 63 { count } else { 63 };
    x >> count | (x.trailing_zeros() < count) as u64
}
