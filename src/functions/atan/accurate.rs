//! atan x in fixed point, to 116 bits and more.
//!
//! The argument or its inverse is a ratio p/q ≤ 1, and c is the nearest multiple of 1/32. Then
//! atan(p/q) = atan c + atan t, where t = (p − c·q)/(q + c·p) is u/64 with |u| < 1.

use super::tables::{ANGLES_Q127, SERIES_Q127};
use crate::arithmetic::binary64::{FRACTION_BITS, Parts};
use crate::arithmetic::fixed::{complement_if, mul_high};
use crate::arithmetic::limbs::Limbs;
use crate::rounding::TwoWords;

/// log₂ of u/t.
const SCALE: i32 = 6;

/// atan x, for an x that is neither negligible nor saturated.
#[cfg_attr(roomy, inline(always))]
pub const fn atan(x: Parts) -> TwoWords {
    let Parts { negative, exponent, significand } = x;
    if exponent < -SCALE {
        // c = 0, and the scale follows x.
        let mantissa_q128 = (significand as u128) << (127 - FRACTION_BITS);
        let size = mul_high(mantissa_q128, series_q127(mantissa_q128 >> (-1 - SCALE - exponent)));
        return TwoWords { negative, size, unit: exponent - 126 };
    }

    // With two more bits, 1 is an integer beside any x.
    let is_inverted = exponent >= 0;
    let spare = 2 * is_inverted as i32;
    let (size, one) = (significand << spare, 1 << (FRACTION_BITS as i32 + spare - exponent));
    let (p, q) = (if size < one { size } else { one }, if size < one { one } else { size });
    // The comparisons show the compiler that nothing can panic.
    let i = ((p << SCALE) / if q == 0 { 1 } else { q }).div_ceil(2);
    let i = if i < 32 { i } else { 32 };
    let (dividend, divisor) = ((32 * p).abs_diff(i * q) << SCALE, 32 * q + i * p);
    let zeros = (divisor | 1).leading_zeros();
    let u_q128 = Limbs([0; 2]).div_limb(dividend << zeros, divisor << zeros).to_u128();

    let rest_q127 = mul_high(u_q128, series_q127(u_q128)) >> SCALE;
    let angle_q127 = ANGLES_Q127[i as usize].wrapping_add(complement_if(32 * p < i * q, rest_q127));
    let right_q127 = (2 * ANGLES_Q127[32] + 1) & complement_if(is_inverted, 0);
    let size = right_q127.wrapping_add(complement_if(is_inverted, angle_q127));
    TwoWords { negative, size, unit: -127 }
}

/// atan t/t.
#[inline(always)]
const fn series_q127(u_q128: u128) -> u128 {
    SERIES_Q127.at(true, mul_high(u_q128, u_q128))
}
