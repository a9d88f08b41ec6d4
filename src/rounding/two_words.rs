//! The rounding test for a step in fixed point that may leave a doubt.

use super::Outcome;
use crate::arithmetic::ball::{Ball, Guarded, Magnitude};
use crate::arithmetic::binary64::FRACTION_BITS;
use crate::arithmetic::fixed::{high, is_clear};
use crate::arithmetic::limbs::Limbs;

/// ±`size`·2^`unit`, which is within [`ERROR`](Self::ERROR) units of a result.
#[derive(Clone, Copy)]
pub struct TwoWords {
    /// The sign.
    pub negative: bool,
    /// The count of units.
    pub size: u128,
    /// log₂ of the unit.
    pub unit: i32,
}

impl TwoWords {
    /// The error bound, in units.
    pub const ERROR: u64 = 24;

    /// The result, unless a rounding boundary may lie within the error.
    #[inline(always)]
    pub const fn tested(self) -> Option<Outcome> {
        // Where the high word goes beyond the round bit, a boundary has a low word of zero.
        let is_long = high(self.size) >> (FRACTION_BITS + 2) != 0;
        if is_long & is_clear(self.size, u64::BITS, Self::ERROR as u128) {
            Some(Outcome::truncated(self.negative, high(self.size), self.unit + 64))
        } else {
            None
        }
    }

    /// A ball that holds the result.
    #[inline]
    pub const fn ball(self) -> Ball<2> {
        let limbs = Guarded::new(Limbs::from_u128(self.size));
        let error = Magnitude::at_least(Self::ERROR, self.unit);
        Ball::cut(self.negative, limbs, self.unit + 128, false).widened([(error, Magnitude::ONE)])
    }
}
