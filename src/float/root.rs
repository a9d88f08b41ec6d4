//! The square root of a positive regular number, from an approximate reciprocal root.
//!
//! Let y = (1 − ε)/√a. Newton's step y·(3 − a·y²)/2 has the error 3ε²/2 − ε³/2, which is never
//! negative. A tangent from the table is such a step from |ε| < 2^-8.95, and gives 0 ≤ ε < 2^-17.3.
//! One more step gives ε < 2^-34.
//!
//! From s = a·y, Karp and Markstein's step s + (a − s²)·y/2 is again below √a, by less than
//! 3ε²/2 of it. At twice the bits of y, that is under a quarter of a unit, and the truncations
//! add one more. So the integer root is that step's result or its successor.

use super::division::divide;
use crate::arithmetic::fixed::{high, is_clear, mul};
use crate::rounding::truncated::Truncated;

/// Made by `tables/float.rs`.
mod tables {
    include!(concat!(env!("OUT_DIR"), "/float.rs"));
}

/// √x, as far as a round bit after P bits.
#[inline(always)]
pub const fn root<const P: u32>(x: Truncated<u128>) -> Truncated<u128> {
    // x = 4ᵏ·a, with a in [1, 4). The shift is exact, as P ≤ 127.
    let is_even = (!x.exponent & 1) as u32;
    let a_q126 = if P < 64 {
        ((high(x.significand) >> is_even) as u128) << 64
    } else {
        x.significand >> is_even
    };
    let a_q62 = high(a_q126);
    let row = (high(x.significand) >> 56) as u8 ^ (is_even << 7) as u8;
    let [intercept_q31, slope_q32] = tables::TANGENTS[row as usize];
    let y_q31 = intercept_q31 as u64 - ((slope_q32 as u64 * (a_q62 >> 32)) >> 31);

    let (significand, sticky) = match P {
        ..=15 => finish::<P>(quarter_word(a_q62, y_q31), a_q126, 16),
        16..=30 => finish::<P>(half_word(a_q62, y_q31), a_q126, 32),
        31..=63 => finish::<P>(one_word(a_q126, refined_q63(a_q62, y_q31)), a_q126, 64),
        _ => two_words::<P>(a_q126, refined_q63(a_q62, y_q31)),
    };
    Truncated { negative: false, exponent: x.exponent >> 1, significand, sticky }
}

/// 1/√a to 34 bits. The truncation could raise it by 2^-61, and the last term keeps it low.
#[inline(always)]
const fn refined_q63(a_q62: u64, y_q31: u64) -> u64 {
    let square_q60 = high(mul(a_q62, y_q31 * y_q31));
    high(mul(y_q31 << 32, ((3 << 60) - square_q60) << 2)) * 2 - 32
}

/// ⌊√a·2^15⌋, or one less.
#[inline(always)]
const fn quarter_word(a_q62: u64, y_q31: u64) -> u64 {
    ((a_q62 >> 32) * y_q31) >> (61 - 15)
}

/// ⌊√n⌋ or one less, for n ≥ 2^62 whose low half is zero.
#[inline(always)]
const fn half_word(n: u64, y_q31: u64) -> u64 {
    let rough = ((n >> 32) * y_q31) >> (61 - 31);
    rough + high(mul(n - rough * rough, y_q31 << 1))
}

/// ⌊√n⌋ or one less, for n ≥ 2^126.
#[inline(always)]
const fn one_word(n: u128, y_q63: u64) -> u64 {
    let rough = high(mul(high(n), y_q63)) << (63 - 61);
    rough + (high(mul(((n - mul(rough, rough)) >> 32) as u64, y_q63)) >> 31)
}

/// √n·2^64 within [`ROUGH_ERROR`], from a `first` word that is less than 2 short of √n.
///
/// (n − first²)/2·first is what that lacks, and under 4 units more. Newton's step for the inverse of
/// `first` is short by under 1.1 last places, which costs 9 units. The truncations cost 4 more.
#[inline(always)]
const fn roughly_two_words(n: u128, y_q63: u64, first: u64) -> u128 {
    let shortfall_q94 = (((1 << 126) - mul(first, y_q63)) >> 32) as u64;
    let inverse_q63 = y_q63 + (high(mul(y_q63, shortfall_q94)) >> 30);
    let quarter_remainder = ((n - mul(first, first)) >> 2) as u64;
    ((first as u128) << 64) + (mul(quarter_remainder, inverse_q63) >> 61)
}

/// See [`roughly_two_words`].
const ROUGH_ERROR: u128 = 16;

/// ⌊√n⌋ and the remainder, from that root or one less.
#[inline(always)]
const fn settle(root: u64, n: u128) -> (u64, u128) {
    let gap = 2 * root as u128 + 1;
    let beyond = n.wrapping_sub(mul(root, root)).wrapping_sub(gap);
    let stays = beyond as i128 >> 127;
    (root.wrapping_add(1).wrapping_add(stays as u64), beyond.wrapping_add(gap & stays as u128))
}

/// The significand and the sticky bit, from a root of `bits` bits that may be one short.
#[inline(always)]
const fn finish<const P: u32>(root: u64, a_q126: u128, bits: u32) -> (u128, bool) {
    // Unless the bits after the round bit are all equal, the missing unit changes nothing.
    let spare = bits.saturating_sub(P + 1);
    if spare >= 7 && root.wrapping_add(1) & ((1 << spare) - 2) != 0 {
        return ((root as u128) << (128 - bits), true);
    }
    let (root, remainder) = settle(root, a_q126 >> (128 - 2 * bits));
    ((root as u128) << (128 - bits), remainder != 0)
}

/// √(n·2^128) as far as a round bit after P bits, and the sticky bit.
#[inline(always)]
const fn two_words<const P: u32>(n: u128, y_q63: u64) -> (u128, bool) {
    let (first, spare) = (one_word(n, y_q63), 127_u32.saturating_sub(P));
    if spare >= 9
        && let rough = roughly_two_words(n, y_q63, first)
        && is_clear(rough, spare, ROUGH_ERROR)
    {
        return (rough, true);
    }

    // A step of Zimmermann's Karatsuba square root: the next digit is remainder·2^64/2·first, or
    // one less. The remainder is at most 2·first, and then the digit is the greatest.
    let (first, remainder) = settle(first, n);
    if remainder == 2 * first as u128 {
        return ((first as u128) << 64 | u64::MAX as u128, true);
    }
    let (digit, left) = divide(remainder << 63, first);
    // The whole remainder is 2·left·2^64 − digit². Both sides are halved here.
    let (have, square) = ((left as u128) << 64, mul(digit, digit));
    let need = square.div_ceil(2);
    (
        ((first as u128) << 64 | digit as u128) - (have < need) as u128,
        (have != need) | (square & 1 != 0),
    )
}
