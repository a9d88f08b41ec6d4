//! The magnitudes at which the treatment of the circular functions changes.

use crate::arithmetic::Count;
use crate::arithmetic::Lanes;
use crate::arithmetic::binary64::power_of_two;
use crate::rounding::{Estimate, Mode, Output, RoundingTest, Ziv};

/// Below this magnitude, no rounding boundary lies between each result and x, or 1.
pub const NEGLIGIBLE: f64 = power_of_two(-27);
/// From this magnitude on, Cody and Waite's reduction is no longer exact.
pub const LARGE: f64 = power_of_two(17);
/// The magnitudes of the results at which the quick kernels' error bounds hold. Their reductions
/// have an absolute error, which is too much very near a zero or a pole.
pub const TRUSTED: [f64; 2] = [power_of_two(-27), power_of_two(27)];

/// Ziv's test, for results that are [`TRUSTED`].
pub struct Trusted;

impl RoundingTest for Trusted {
    type Lane = f64;
    type Result = f64;

    #[inline(always)]
    fn decide<M: Mode, L: Lanes<Format = f64>>(
        estimate: impl Estimate<L>,
    ) -> (Output<M, L>, L::Mask) {
        let (results, mut certain) = Ziv::decide::<M, L>(estimate);
        M::Results::map(
            results,
            #[inline(always)]
            |y: L| certain = L::both(certain, y.has_magnitude_in(TRUSTED[0], TRUSTED[1])),
        );
        (results, certain)
    }
}
