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
