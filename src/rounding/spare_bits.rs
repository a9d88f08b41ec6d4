//! The rounding test for an `f32` that is computed in a double.

use super::{Estimate, Mode, Output, Round, RoundingTest};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Bits, Lanes};

/// The ulp of an `f32`, in ulps of a double.
const ULP: u64 = 1 << (f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS);

/// Looks at the bits of a double that an `f32` has no room for.
///
/// The results must be normal. The error bound must be a power of two, and hold for the estimate's
/// leading double alone.
pub struct SpareBits;

impl RoundingTest for SpareBits {
    type Lane = f64;
    type Result = f32;

    #[inline(always)]
    fn decide<M: Mode, L: Lanes<Format = f64>, E: Estimate<L>>(
        estimate: E,
    ) -> (Output<M, L>, L::Mask) {
        let (y, splat) = (estimate.scale(estimate.split().hi), L::Bits::splat);
        // No boundary may lie within the error, which is this many ulps of y at most.
        let reach = (estimate.error() * power_of_two(53)) as u64;
        let boundary = if M::IS_NEAREST { ULP / 2 } else { 0 };
        let moved = y.to_bits().plus(splat(reach + boundary));
        let certain = L::any_set(moved, ULP - 2 * reach);

        // Half an ulp further on, rounding to nearest is rounding in that direction.
        let toward_zero = moved.minus(splat(ULP / 2 + reach));
        let if_negative = if E::POSITIVE { splat(0) } else { moved.right(63).left(ULP.ilog2()) };
        let results = M::each(
            #[inline(always)]
            |round| match round {
                Round::Nearest => y,
                Round::Up => L::from_bits(toward_zero.plus(splat(ULP)).minus(if_negative)),
                Round::Down => L::from_bits(toward_zero.plus(if_negative)),
                _ => L::from_bits(toward_zero),
            },
        );
        (results, certain)
    }
}
