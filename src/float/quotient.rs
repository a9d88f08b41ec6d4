//! The quotient of two regular numbers, by the hardware divider.

use super::division::{GUESS_ERROR, corrected, divide, guess_digit, guess_quotient};
use crate::arithmetic::fixed::{high, is_clear};
use crate::rounding::truncated::Truncated;

/// a/b, as far as a round bit after P bits.
#[inline(always)]
pub const fn quotient<const P: u32>(a: Truncated<u128>, b: Truncated<u128>) -> Truncated<u128> {
    // Halving a dividend that is not below the divisor is exact, and puts the quotient in [1/2, 1).
    let halves = a.significand >= b.significand;
    let half = if P < 64 { a.significand >> 65 << 64 } else { a.significand >> 1 };
    // A mask, since on x86 a shift by a flag may wait for whatever its register last held.
    let x = a.significand - (half & -(halves as i128) as u128);
    let y = b.significand | 1 << 127;
    let (significand, sticky) = if P <= 31 {
        let divisor = high(y) >> 32;
        (((high(x) / divisor) as u128) << 96, !high(x).is_multiple_of(divisor))
    } else if P <= 63 {
        let (digit, remainder) = divide(x >> 64 << 64, high(y));
        ((digit as u128) << 64, remainder != 0)
    } else if 127 - P > GUESS_ERROR.ilog2() + 3
        && let guess = guess_quotient(x, y)
        && is_clear(guess, 127 - P, GUESS_ERROR)
    {
        // Away from a rounding boundary, the last digit need not be exact.
        (guess, true)
    } else {
        let (first, remainder) = corrected(guess_digit(x, y), x, y);
        let (second, remainder) = corrected(guess_digit(remainder, y), remainder, y);
        ((first as u128) << 64 | second as u128, remainder != 0)
    };
    Truncated {
        negative: a.negative ^ b.negative,
        exponent: a.exponent - b.exponent - !halves as i32,
        significand,
        sticky,
    }
}
