//! Payne and Hanek's reduction, for arguments of any size.

use super::tables::TWO_OVER_PI;
use crate::arithmetic::binary64::Parts;
use crate::arithmetic::fixed::{high, mul};
use crate::arithmetic::u256::U256;

/// |x|·2/π modulo 4, less something below 2^-253, for |x| ≥ 2^-64.
///
/// With |x| = M·2ᵘ, the bits of 2/π above 2^(1−u) add multiples of 4, and those below five words
/// from there are too small to matter.
#[inline(always)]
pub const fn quarter_turns_q254(x: Parts) -> U256 {
    // The first bit of the table has the weight 2^127. The remainder shows the compiler the range.
    let skipped = (127 - 1 + (x.exponent - 52)) as usize % (64 * (TWO_OVER_PI.len() - 5));
    let (start, shift) = (skipped / 64, skipped % 64);

    let (mut words, mut carry, mut i) = ([0; 5], 0, 5);
    while i > 0 {
        i -= 1;
        let window = high(
            ((TWO_OVER_PI[start + i] as u128) << 64 | TWO_OVER_PI[start + i + 1] as u128) << shift,
        );
        let sum = mul(x.significand, window) + carry as u128;
        (words[i], carry) = (sum as u64 as u128, high(sum));
    }
    U256 { high: words[0] << 64 | words[1], low: words[2] << 64 | words[3] }
}
