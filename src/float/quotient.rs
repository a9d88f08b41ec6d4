//! The quotient of two regular numbers, by the hardware divider.

use super::division::{corrected, divide, guess_digit};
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
    } else {
        let (first, remainder) = corrected(guess_digit(x, y), x, y);
        // Away from a rounding boundary, the last digit need not be exact.
        let (guess, spare) = (guess_digit(remainder, y), 127 - P);
        if spare >= 7 && is_clear(guess as u128, spare, 2) {
            ((first as u128) << 64 | guess as u128, true)
        } else {
            let (second, remainder) = corrected(guess, remainder, y);
            ((first as u128) << 64 | second as u128, remainder != 0)
        }
    };
    Truncated {
        negative: a.negative ^ b.negative,
        exponent: a.exponent - b.exponent - !halves as i32,
        significand,
        sticky,
    }
}
