//! atan2(y, x) in one word.

use crate::arithmetic::binary64::Parts;
use crate::functions::atan::word::{HALF_PI, of_ratio};
use crate::rounding::OneWord;

/// atan2(y, x), from the angle between the point and the nearest axis.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn atan2<const W: u32>(y: Parts, x: Parts) -> OneWord {
    let is_steep =
        y.exponent > x.exponent || y.exponent == x.exponent && y.significand > x.significand;
    let angle = of_ratio::<W>(if is_steep { x } else { y }, if is_steep { y } else { x });
    match (is_steep, x.negative) {
        (false, false) => angle,
        (true, true) => HALF_PI.plus(angle),
        _ => HALF_PI.scaled(x.negative as i32).minus(angle),
    }
    .signed(y.negative)
}
