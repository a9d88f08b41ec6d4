//! Long division, a word at a time.

use crate::arithmetic::fixed::{high, mul, mul_word};

/// Quotient and remainder, if the quotient fits a word. The divisor has its top bit set.
#[inline(always)]
pub const fn divide(dividend: u128, divisor: u64) -> (u64, u64) {
    let quotient = (dividend / (divisor | 1 << 63) as u128) as u64;
    (quotient, (dividend as u64).wrapping_sub(quotient.wrapping_mul(divisor)))
}

/// ⌊x·2^64/y⌋ or up to 2 more, for x < y, where y has its top bit set, as in Knuth's algorithm D.
#[inline(always)]
pub const fn guess_digit(x: u128, y: u128) -> u64 {
    if high(x) < high(y) { divide(x, high(y)).0 } else { u64::MAX }
}

/// That quotient and its remainder, from such a guess.
#[inline(always)]
pub const fn corrected(digit: u64, x: u128, y: u128) -> (u64, u128) {
    let partial = x - mul(digit, high(y));
    let (remainder, borrows) = (partial << 64).overflowing_sub(mul(digit, y as u64));
    let is_negative = borrows & (high(partial) == 0);

    let (remainder, carries) = remainder.overflowing_add(y & -(is_negative as i128) as u128);
    let is_still_negative = is_negative & !carries;
    let remainder = remainder.wrapping_add(y & -(is_still_negative as i128) as u128);
    (digit - is_negative as u64 - is_still_negative as u64, remainder)
}

/// The error bound of [`guess_quotient`]: the inverse's 4 units, 8 times over, and 3 for the roundings.
pub const GUESS_ERROR: u128 = 35;

/// x·2^128/y, nearly, for y/2 ≤ x < y. It divides only once, since some processors are slow at that.
#[inline(always)]
pub const fn guess_quotient(x: u128, y: u128) -> u128 {
    // 2^64 + inverse is from 1 below 2^192/y to 4 above it.
    let inverse = divide(!(y >> 64 << 64), high(y)).0;
    // So the first digit is too small, by less than 8.
    let first = high(x) + high(mul(high(x), inverse)) - 4;
    let remainder = x - mul_word(first, y);
    ((first as u128) << 64).wrapping_add(remainder + mul_word(inverse, remainder))
}
