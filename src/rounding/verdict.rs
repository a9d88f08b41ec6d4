//! The rounding test for a ball.

use super::Outcome;
use super::truncated::Truncated;
use crate::arithmetic::ball::{Ball, Magnitude};
use crate::arithmetic::binary64::BIAS;
use crate::arithmetic::limbs::Limbs;

/// What a ball tells of a result.
#[derive(Clone, Copy, Debug)]
pub struct Verdict {
    /// The midpoint, which counts as inexact unless it or the radius is zero. NaN for an unknown ball.
    pub outcome: Outcome,
    /// Whether every member of the ball rounds as that does, in each direction and format.
    pub is_certain: bool,
}

impl Verdict {
    /// A ball is certain if it is a point, or holds no number of 54 bits: no double and no midpoint.
    #[inline]
    pub const fn on<const LIMBS: usize>(ball: Ball<LIMBS>) -> Self {
        const BOUNDARY_BITS: u32 = f64::MANTISSA_DIGITS + 1;
        let Ball { negative, limbs, exponent, radius } = ball;
        let is_point = radius.count == 0;
        if ball.is_unknown() {
            return Self { outcome: Outcome::INVALID, is_certain: false };
        }
        if limbs.top() == 0 {
            return Self { outcome: Outcome::exact(0.0), is_certain: is_point };
        }
        // The complement of the bits after a boundary is just below the distance to the next.
        let beyond = limbs.shifted_left(BOUNDARY_BITS, 0);
        let distance =
            at_most(beyond.complement_if(beyond.has_top_bit()), exponent - BOUNDARY_BITS as i32);

        // Further out, all numbers round alike.
        let exponent =
            if exponent.abs() < 2 * BIAS { exponent - 1 } else { exponent.signum() * 2 * BIAS };
        let sticky = !(is_point && limbs.pushed_up(0).1.is_zero());
        Self {
            outcome: Outcome::Unrounded(Truncated {
                negative,
                exponent,
                significand: limbs.top(),
                sticky,
            }),
            is_certain: is_point || distance.exceeds(radius),
        }
    }
}

/// At most 0.`limbs`·2^`exponent`.
#[inline(always)]
const fn at_most<const N: usize>(limbs: Limbs<N>, exponent: i32) -> Magnitude {
    let mut i = N - 1;
    while i > 0 && limbs.0[i] == 0 {
        i -= 1;
    }
    Magnitude::at_most(limbs.0[i], exponent - 64 * (N - i) as i32)
}
