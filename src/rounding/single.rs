//! The rounding test for `f32` results, on the bits of a double that an `f32` has no room for.

use super::{Mode, Round};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Bits, Lanes};

/// The ulp of an `f32`, in ulps of a double.
const ULP: u64 = 1 << (f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS);

/// Doubles whose nearest `f32`s are the results, and the lanes in which those are certain.
///
/// `y` has a relative error below `error`, and the results are normal.
#[inline(always)]
pub fn decide<M: Mode, L: Lanes>(y: L, error: f64) -> (M::Output<L>, L::Mask) {
    let splat = L::Bits::splat;
    // No boundary may lie within the error, which is this many ulps of y at most.
    let reach = (error * power_of_two(53)) as u64;
    let boundary = if M::IS_NEAREST { ULP / 2 } else { 0 };
    let beyond = y.to_bits().minus(splat(boundary + reach)).and(splat(ULP - 1));
    let certain = L::below(beyond, ULP - 2 * reach);

    let truncated = y.to_bits().and(splat(!(ULP - 1)));
    let if_negative = y.to_bits().right(63).left(ULP.ilog2());
    let results = M::map(
        M::ROUNDS,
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
