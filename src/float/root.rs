//! The square root of a positive regular number, from an approximate reciprocal root.
//!
//! Let y = (1 − ε)/√a. Newton's step y·(3 − a·y²)/2 has the error 3ε²/2 − ε³/2, which is never
//! negative. The table gives |ε| < 2^-8.95, one step ε < 2^-17.3, and two steps ε < 2^-34.
//!
//! From s = a·y, Karp and Markstein's step s + (a − s²)·y/2 is again below √a, by less than
//! 3ε²/2 of it. At twice the bits of y, that is under a quarter of a unit, and the truncations
//! add one more. So the integer root is that step's result or its successor.

use super::division::divide;
use crate::arithmetic::fixed::{high, mul};
use crate::rounding::truncated::Truncated;

/// Made by `tables/root.rs`.
mod tables {
    include!(concat!(env!("OUT_DIR"), "/root.rs"));
}

/// √x, as far as a round bit after P bits.
#[inline(always)]
pub const fn root<const P: u32>(x: Truncated<u128>) -> Truncated<u128> {
    // x = 4ᵏ·a, with a in [1, 4). The shift is exact, as P ≤ 127.
    let a_q126 = x.significand >> (!x.exponent & 1);
    let a_q62 = high(a_q126);
    let (significand, sticky) = if P <= 15 {
        finish::<P>(quarter_word(a_q62), a_q126, 16)
    } else if P <= 30 {
        finish::<P>(half_word(a_q62), a_q126, 32)
    } else if P <= 63 {
        finish::<P>(one_word(a_q126), a_q126, 64)
    } else {
        two_words(a_q126)
    };
    Truncated { negative: false, exponent: x.exponent >> 1, significand, sticky }
}

/// 1/√a to nine bits.
#[inline(always)]
const fn estimate_q63(a_q62: u64) -> u64 {
    (tables::INVERSE_ROOTS_Q16[((a_q62 >> 55) as usize).saturating_sub(128)] as u64) << (63 - 16)
}

/// Newton's step. The truncations could raise it by 2^-59, and the last term keeps it low.
#[inline(always)]
const fn refine_q63(a_q62: u64, y_q63: u64) -> u64 {
    let square_q60 = high(mul(high(mul(a_q62, y_q63)), y_q63));
    high(mul(y_q63, ((3 << 60) - square_q60) << 2)) * 2 - 32
}

/// ⌊√a·2^15⌋, or one less.
#[inline(always)]
const fn quarter_word(a_q62: u64) -> u64 {
    high(mul(a_q62, refine_q63(a_q62, estimate_q63(a_q62)))) >> (61 - 15)
}

/// ⌊√n⌋ or one less, for n ≥ 2^62.
#[inline(always)]
const fn half_word(n: u64) -> u64 {
    let y_q63 = refine_q63(n, estimate_q63(n));
    let rough = high(mul(n, y_q63)) >> (61 - 31);
    rough + (high(mul(n - rough * rough, y_q63)) >> 31)
}

/// ⌊√n⌋ or one less, for n ≥ 2^126.
#[inline(always)]
const fn one_word(n: u128) -> u64 {
    let a_q62 = high(n);
    let y_q63 = refine_q63(a_q62, refine_q63(a_q62, estimate_q63(a_q62)));
    let rough = high(mul(a_q62, y_q63)) << (63 - 61);
    rough + (high(mul(((n - mul(rough, rough)) >> 32) as u64, y_q63)) >> 31)
}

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

/// ⌊√(n·2^128)⌋ and whether that is inexact, by a step of Zimmermann's Karatsuba square root.
#[inline(always)]
const fn two_words(n: u128) -> (u128, bool) {
    // The next digit is remainder·2^64/2·first, or one less. The remainder is at most 2·first,
    // and then the digit is the greatest.
    let (first, remainder) = settle(one_word(n), n);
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
