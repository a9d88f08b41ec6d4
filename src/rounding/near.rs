//! Results that take no approximation to round.

use super::{Mode, Output, Round};
use crate::arithmetic::Format;

/// The results in the directions of `M`, for a number that is known by the nearest `T` and the side
/// of that on which it lies.
pub struct Near<M: Mode, T: Format>(pub Output<M, T>);

impl<M: Mode, T: Format> Near<M, T> {
    /// `side` is any number with the sign of the result less `nearest`, or a zero if those are equal.
    ///
    /// Signs are as random as coins, so nothing here branches.
    #[inline(always)]
    pub fn new(nearest: T, side: T) -> Self {
        let (word, side, sign) = (nearest.to_word(), side.to_word(), T::LAYOUT.sign());
        let (is_above, is_below) = (u64::from((1..sign).contains(&side)), u64::from(side > sign));
        // What the encoding gains from one number to the next: 1 or −1.
        let step = 1_u64.wrapping_sub(2 * (word / sign));
        let up = word.wrapping_add(step & is_above.wrapping_neg());
        let down = word.wrapping_sub(step & is_below.wrapping_neg());
        Self(M::each(
            #[inline(always)]
            |round| match round {
                Round::Nearest => nearest,
                Round::Up => T::from_word(up),
                Round::Down => T::from_word(down),
                _ => T::from_word(up.min(down)),
            },
        ))
    }

    /// For a result on this `side` of `value`.
    #[inline(always)]
    pub fn beside(value: f64, side: T) -> Self {
        Self::new(T::from_f64(value), side)
    }

    /// For one just above `limit`, which it reaches where the negative `x` is −∞.
    #[inline(always)]
    pub fn tending_to(limit: f64, x: T) -> Self {
        Self::beside(limit, T::from_word(T::encode(f64::NEG_INFINITY) - x.to_word()))
    }

    /// For one just below `value`. Below infinity lies whatever overflows.
    #[inline(always)]
    pub fn below(value: f64) -> Self {
        Self::beside(value, T::from_f64(-1.0))
    }

    /// For `value` itself.
    #[inline(always)]
    pub fn exact(value: f64) -> Self {
        Self::beside(value, T::from_f64(0.0))
    }
}
