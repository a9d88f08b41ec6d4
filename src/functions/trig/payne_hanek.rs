//! Payne and Hanek's reduction of a double.

use crate::arithmetic::ball::circular::quarter_turns;
use crate::arithmetic::binary64::{FRACTION_BITS, Parts};

/// |x|·2/π modulo 4, less something below 2^-126 + 2^-189, for |x| ≥ 2^-64.
#[inline(always)]
pub const fn quarter_turns_q126(x: Parts) -> u128 {
    quarter_turns(x.significand, x.exponent - FRACTION_BITS as i32).high.to_u128()
}
