//! The results that are π/2 or π, or so near to those that they round alike.

use crate::arithmetic::ball::tables::HALF_PI;
use crate::arithmetic::{Format, Reduction, lane};
use crate::rounding::{Mode, Near, Outcome};

/// Either, given the double `nearest` to it, with the sign of `sign`. That double is below it, and the nearest `f32` above.
#[inline(always)]
pub fn near<M: Mode, T: Format>(nearest: f64, sign: T) -> Near<M, T> {
    let nearest = lane(T::from_f64(nearest)).times_sign(lane(sign)).0;
    Near::new(nearest, T::pick(nearest, -nearest))
}

/// ± one right angle, or two.
#[inline(always)]
pub const fn outcome(negative: bool, count: i32) -> Outcome {
    Outcome::truncated(negative, HALF_PI.limbs.top(), count - 64)
}
