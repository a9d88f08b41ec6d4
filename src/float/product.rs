//! The exact product of two regular numbers.

use super::u256::U256;
use crate::arithmetic::fixed::{high, mul};
use crate::rounding::truncated::Truncated;

/// The product's leading 128 bits, and the rest.
#[inline(always)]
pub const fn product<const P: u32>(
    a: Truncated<u128>,
    b: Truncated<u128>,
) -> (Truncated<u128>, u128) {
    let (x, y) = (a.significand, b.significand);
    let U256 { high: leading, low } = if P <= 32 {
        U256 { high: (((high(x) >> 32) * (high(y) >> 32)) as u128) << 64, low: 0 }
    } else if P <= 64 {
        U256 { high: mul(high(x), high(y)), low: 0 }
    } else {
        U256::product(x, y)
    };
    // The product of the significands is in [1, 4). Below 2, it is added to itself.
    let is_short = leading >> 127 == 0;
    let mask = -(is_short as i128) as u128;
    let whole =
        U256 { high: leading, low }.wrapping_add(U256 { high: leading & mask, low: low & mask });
    let exponent = a.exponent + b.exponent + !is_short as i32;
    (
        Truncated {
            negative: a.negative ^ b.negative,
            exponent,
            significand: whole.high,
            sticky: whole.low != 0,
        },
        whole.low,
    )
}
