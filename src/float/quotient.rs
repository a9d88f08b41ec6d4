//! The quotient of two regular numbers, by the hardware divider.

use crate::arithmetic::fixed::{high, mul};
use crate::rounding::truncated::Truncated;

/// a/b, as far as a round bit after P bits.
#[inline(always)]
pub const fn quotient<const P: u32>(a: Truncated<u128>, b: Truncated<u128>) -> Truncated<u128> {
    // Halving a dividend that is not below the divisor is exact, and puts the quotient in [1/2, 1).
    let halves = a.significand >= b.significand;
    let (x, y) =
        (if halves { a.significand >> 1 } else { a.significand }, b.significand | 1 << 127);
    let (significand, sticky) = if P <= 31 {
        let divisor = high(y) >> 32;
        (((high(x) / divisor) as u128) << 96, high(x) % divisor != 0)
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

/// Quotient and remainder, if the quotient fits a word. The divisor has its top bit set.
#[inline(always)]
pub const fn divide(dividend: u128, divisor: u64) -> (u64, u64) {
    let quotient = (dividend / (divisor | 1 << 63) as u128) as u64;
    (quotient, (dividend as u64).wrapping_sub(quotient.wrapping_mul(divisor)))
}

/// Quotient and remainder of x·2^64 by y, for x < y: a step of Knuth's algorithm D.
#[inline(always)]
const fn next_digit(x: u128, y: u128) -> (u64, u128) {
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
