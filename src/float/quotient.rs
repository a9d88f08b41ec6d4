//! The quotient of two regular numbers, by the hardware divider.

use super::division::{divide, next_digit};
use crate::arithmetic::fixed::high;
use crate::rounding::truncated::Truncated;

/// a/b, as far as a round bit after P bits.
#[inline(always)]
pub const fn quotient<const P: u32>(a: Truncated<u128>, b: Truncated<u128>) -> Truncated<u128> {
    // Halving a dividend that is not below the divisor is exact, and puts the quotient in [1/2, 1).
    let halves = a.significand >= b.significand;
    let (x, y) = (a.significand >> halves as u32, b.significand | 1 << 127);
    let (significand, sticky) = if P <= 31 {
        let divisor = high(y) >> 32;
        (((high(x) / divisor) as u128) << 96, !high(x).is_multiple_of(divisor))
    } else if P <= 63 {
        let (digit, remainder) = divide(x >> 64 << 64, high(y));
        ((digit as u128) << 64, remainder != 0)
    } else {
        let (first, remainder) = next_digit(x, y);
        let (second, remainder) = next_digit(remainder, y);
        ((first as u128) << 64 | second as u128, remainder != 0)
    };
    Truncated {
        negative: a.negative ^ b.negative,
        exponent: a.exponent - b.exponent - !halves as i32,
        significand,
        sticky,
    }
}
