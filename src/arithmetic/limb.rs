//! One word of a long integer, and two side by side.
//!
//! A limb has [`LIMB_BITS`] bits. The tests compile this file and those above it with a few, and try
//! every operand.

use super::{HAS_WIDE_DIVISION, LIMB_BITS};

/// The greatest limb.
pub const LIMB_MAX: u64 = u64::MAX >> (u64::BITS - LIMB_BITS);

/// The low limb of `wide`, and the rest.
#[inline(always)]
pub const fn split(wide: u128) -> (u64, u64) {
    (wide as u64 & LIMB_MAX, (wide >> LIMB_BITS) as u64)
}

/// `high` and `low`, side by side.
#[inline(always)]
pub const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << LIMB_BITS | low as u128
}

/// The count of zeros in front of a limb's first one.
#[inline(always)]
pub const fn leading_zeros(limb: u64) -> u32 {
    limb.leading_zeros() - (u64::BITS - LIMB_BITS)
}

/// The bits in half a limb.
const HALF: u32 = LIMB_BITS / 2;
const HALF_MAX: u64 = (1 << HALF) - 1;

/// The quotient and the remainder of `high` and `low`, side by side, for `high` < `divisor`.
///
/// Without [`HAS_WIDE_DIVISION`], the divisor must fit half a limb or have its top bit set.
#[inline(always)]
pub const fn divide_pair(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    if !HAS_WIDE_DIVISION {
        return divide_by_halves(high, low, divisor);
    }
    // The comparison shows the compiler that this cannot panic.
    let quotient = (join(high, low) / if divisor == 0 { 1 } else { divisor as u128 }) as u64;
    (quotient, (join(high, low) as u64).wrapping_sub(quotient.wrapping_mul(divisor)))
}

const fn divide_by_halves(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    let (upper, remainder) = next_half(high, low >> HALF, divisor);
    let (lower, remainder) = next_half(remainder, low & HALF_MAX, divisor);
    (upper << HALF | lower, remainder)
}

/// The quotient and the remainder of `remainder`, followed by half a limb.
#[inline(always)]
const fn next_half(remainder: u64, half: u64, divisor: u64) -> (u64, u64) {
    let dividend = (remainder as u128) << HALF | half as u128;
    // The digit from the divisor's leading half is too great by at most 2.
    let mut digit = if divisor > HALF_MAX {
        let digit = remainder / (divisor >> HALF);
        if digit < HALF_MAX { digit } else { HALF_MAX }
    } else {
        dividend as u64 / if divisor == 0 { 1 } else { divisor }
    };
    digit -= (digit as u128 * divisor as u128 > dividend) as u64;
    digit -= (digit as u128 * divisor as u128 > dividend) as u64;
    (digit, (dividend as u64).wrapping_sub(digit.wrapping_mul(divisor)))
}
