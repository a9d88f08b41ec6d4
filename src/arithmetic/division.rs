//! Long division, a word at a time.

use super::fixed::{high, mul};
use super::u256::U256;

/// Quotient and remainder, if the quotient fits a word. The divisor has its top bit set.
#[inline(always)]
pub const fn divide(dividend: u128, divisor: u64) -> (u64, u64) {
    let quotient = (dividend / (divisor | 1 << 63) as u128) as u64;
    (quotient, (dividend as u64).wrapping_sub(quotient.wrapping_mul(divisor)))
}

/// Quotient and remainder of x·2^64 by y, for x < y, where y has its top bit set: a step of Knuth's algorithm D.
#[inline(always)]
pub const fn next_digit(x: u128, y: u128) -> (u64, u128) {
    // The digit from the leading words is too great by at most 2.
    let digit = if high(x) < high(y) { divide(x, high(y)).0 } else { u64::MAX };
    let partial = x - mul(digit, high(y));
    let (remainder, borrows) = (partial << 64).overflowing_sub(mul(digit, y as u64));
    let is_negative = borrows & (high(partial) == 0);

    let (remainder, carries) = remainder.overflowing_add(y & -(is_negative as i128) as u128);
    let is_still_negative = is_negative & !carries;
    let remainder = remainder.wrapping_add(y & -(is_still_negative as i128) as u128);
    (digit - is_negative as u64 - is_still_negative as u64, remainder)
}

/// ⌊x·2^192/y⌋·2^64, for x < y.
#[inline(always)]
pub const fn fraction(x: u128, y: u128) -> U256 {
    let zeros = (y | 1).leading_zeros();
    let (first, remainder) = next_digit(x << zeros, y << zeros);
    let (second, remainder) = next_digit(remainder, y << zeros);
    let (third, _) = next_digit(remainder, y << zeros);
    U256 { high: (first as u128) << 64 | second as u128, low: (third as u128) << 64 }
}

/// ⌊x·2^64/y⌋ without y's last word, where y has its top bit set and x has not.
#[inline(always)]
pub const fn leading_digit(x: U256, y: U256) -> u64 {
    // The third word of x can raise the digit by one, and that of y can lower it.
    let (digit, remainder) = next_digit(x.high, y.high);
    let third = high(x.low) as u128;
    let (digit, remainder) = match third.checked_sub(y.high - remainder) {
        Some(beyond) => (digit + 1, beyond),
        None => (digit, remainder + third),
    };
    let is_over =
        high(remainder) == 0 && (remainder << 64 | x.low as u64 as u128) < mul(digit, high(y.low));
    digit - is_over as u64
}
