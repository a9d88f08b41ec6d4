//! What stands between a quick kernel and a result.

use super::{Estimate, Mode, Output};
use crate::arithmetic::{Format, Lanes};

/// A way to tell whether an estimate is good enough to round.
pub trait RoundingTest {
    /// The format in which the estimate is computed.
    type Lane: Format;
    /// The format of the results.
    type Result: Format;

    /// Numbers that convert to the results, and the lanes in which those are certain.
    fn decide<M: Mode, L: Lanes<Format = Self::Lane>, E: Estimate<L>>(
        estimate: E,
    ) -> (Output<M, L>, L::Mask);
}

/// What the test `R` decides, where the estimate's [guard](Estimate::guard) lets it.
#[inline(always)]
pub fn judge<R: RoundingTest, M: Mode, L: Lanes<Format = R::Lane>, E: Estimate<L>>(
    estimate: E,
) -> (Output<M, L>, L::Mask) {
    let (results, certain) = R::decide::<M, L, E>(estimate);
    match estimate.guard() {
        Some((value, [least, limit])) => {
            (results, L::both(value.has_magnitude_in(least, limit), certain))
        }
        None => (results, certain),
    }
}
