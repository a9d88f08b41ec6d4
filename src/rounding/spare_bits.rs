//! The rounding test for an `f32` that is computed in a double.

use super::{Estimate, Mode, Output, Round, RoundingTest};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Bits, Lanes};

/// The ulp of an `f32`, in ulps of a double.
const ULP: u64 = 1 << (f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS);

/// Looks at the bits of a double that an `f32` has no room for.
///
/// The results must be normal, and the error bound must hold for the estimate's leading double alone.
pub struct SpareBits;

impl RoundingTest for SpareBits {
    type Lane = f64;
    type Result = f32;

    #[inline(always)]
    fn decide<M: Mode, L: Lanes<Format = f64>>(
        estimate: impl Estimate<L>,
    ) -> (Output<M, L>, L::Mask) {
        let (y, splat) = (estimate.scale(estimate.split().hi), L::Bits::splat);
        // No boundary may lie within the error, which is this many ulps of y at most.
        let reach = (estimate.error() * power_of_two(53)) as u64;
        let boundary = if M::IS_NEAREST { ULP / 2 } else { 0 };
        let beyond = y.to_bits().minus(splat(boundary + reach)).and(splat(ULP - 1));
        let certain = L::below(beyond, ULP - 2 * reach);

        let truncated = y.to_bits().and(splat(!(ULP - 1)));
        let if_negative = y.to_bits().right(63).left(ULP.ilog2());
        let results = M::each(
            #[inline(always)]
            |round| match round {
                Round::Nearest => y,
                Round::Up => L::from_bits(truncated.plus(splat(ULP)).minus(if_negative)),
                Round::Down => L::from_bits(truncated.plus(if_negative)),
                _ => L::from_bits(truncated),
            },
        );
        (results, certain)
    }
}
