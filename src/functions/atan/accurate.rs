//! atan x to 156 bits, in fixed point.

use super::tables::{SERIES_Q255, SIXTEENTHS_Q255};
use crate::arithmetic::binary64::Parts;
use crate::arithmetic::division::fraction;
use crate::arithmetic::u256::U256;
use crate::functions::trig::tables::HALF_PI_Q255;

/// atan |x|, for an x that is neither negligible nor saturated.
#[inline(never)]
pub const fn size_q255(x: Parts) -> U256 {
    // The lesser of |x| and 1/|x| is p/q, in integers below 2^107. atan |x| = π/2 − atan(1/|x|).
    let significand = x.significand as u128;
    let is_inverted = x.exponent >= 0;
    let (p, q) = if is_inverted {
        (1 << 52, significand << x.exponent)
    } else {
        (significand, 1 << (52 - x.exponent))
    };

    // With i/16 nearest to p/q, atan(p/q) = atan(i/16) + atan z, and |z| ≤ 1/32.
    let i = ((fraction(p, 2 * q).high >> (127 - 5)) as usize).div_ceil(2);
    let i = if i < SIXTEENTHS_Q255.len() { i } else { 0 };
    let (above, below) = (16 * p, i as u128 * q);
    let z_q256 = fraction(above.abs_diff(below), 16 * q + i as u128 * p);

    let rest_q255 = z_q256.mul_high(U256::alternating(&SERIES_Q255, z_q256.mul_high(z_q256)));
    let angle_q255 = SIXTEENTHS_Q255[i].wrapping_add(if above < below {
        rest_q255.wrapping_neg()
    } else {
        rest_q255
    });
    if is_inverted { HALF_PI_Q255.wrapping_add(angle_q255.wrapping_neg()) } else { angle_q255 }
}
