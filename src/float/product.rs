//! The exact product of two regular numbers.

use crate::arithmetic::fixed::{high, mul};
use crate::arithmetic::limbs::Limbs;
use crate::rounding::truncated::Truncated;

/// The product's leading 128 bits, and the rest.
#[inline(always)]
pub const fn product<const P: u32>(
    a: Truncated<u128>,
    b: Truncated<u128>,
) -> (Truncated<u128>, u128) {
    let (x, y) = (a.significand, b.significand);
    let (leading, low) = if P <= 32 {
        ((((high(x) >> 32) * (high(y) >> 32)) as u128) << 64, 0)
    } else if P <= 64 {
        (mul(high(x), high(y)), 0)
    } else {
        let (leading, low) = Limbs::from_u128(x).product(Limbs::from_u128(y));
        (leading.to_u128(), low.to_u128())
    };
    // The product of the significands is in [1, 4). Below 2, it is added to itself.
    let is_short = leading >> 127 == 0;
    let mask = -(is_short as i128) as u128;
    let (low, carry) = low.overflowing_add(low & mask);
    let product = Truncated {
        negative: a.negative ^ b.negative,
        exponent: a.exponent + b.exponent + !is_short as i32,
        significand: leading + (leading & mask) + carry as u128,
        sticky: low != 0,
    };
    (product, low)
}
