//! xʸ = e^(y·ln x) in fixed point, from the accurate steps of both: a first of 59 bits, and a last of 113.

use crate::arithmetic::binary64::{FRACTION_BITS, Parts};
use crate::arithmetic::fixed::{complement_if, high, is_clear, mul_word};
use crate::functions::base::Base;
use crate::functions::exp::limits::limits;
use crate::functions::{exp, log};
use crate::rounding::Outcome;

/// The relative error of the first step, in units of 2^-64. That of y·ln x adds far less than one.
pub const FIRST_ERROR: u64 = exp::accurate::FIRST_ERROR + 1;
/// The error of the last. It is mostly that of the logarithm, times the greatest |y·ln x|.
pub const LAST_ERROR_Q126: u128 = 1 << 14;

/// Below this magnitude of z, e^z is closer to 1 than any other double or midpoint is, with room for z's error.
pub const NEGLIGIBLE_Q117: u128 = 1 << (117 - 55);
/// From this on, it overflows or is below half the smallest double.
pub const SATURATED_Q117: u128 = (limits(Base::E).saturated as u128) << 117;

/// The sign and the size of y·ln |x|, for |x| ≠ 1. A size of 2^10 or more may come as the greatest.
#[inline(always)]
pub const fn exponent_q117(x: Parts, y: Parts) -> (bool, u128) {
    // The magnitude of the logarithm is at least 2^-53, so its first limb is not zero.
    let log_q181 = log::accurate::reduce(x).last_q181();
    let size_q181 = log_q181.complement_if(log_q181.has_top_bit());
    let zeros = size_q181.top().leading_zeros();
    let leading = size_q181.shifted_left(zeros, 0).upper() as u128;

    // |ln x| = leading/2^(117 + zeros), and |y| = m_q64·2^(e + 1 − 64).
    let m_q64 = y.significand << (63 - FRACTION_BITS);
    let (product, shift) = (mul_word(m_q64, leading), zeros as i32 - (y.exponent + 1));
    let size_q117 = if shift < 0 { u128::MAX } else { product.unbounded_shr(shift as u32) };
    (log_q181.has_top_bit() ^ y.negative, size_q117)
}

/// |x|ʸ, unless a rounding boundary may lie within its error. `tries_first` is for a result that
/// may well be far from one.
#[cfg_attr(roomy, inline(always))]
pub const fn pow(x: Parts, y: Parts, tries_first: bool) -> Option<Outcome> {
    let (negative, size_q117) = exponent_q117(x, y);
    if size_q117 >= SATURATED_Q117 {
        return Some(if negative { Outcome::VANISHING } else { Outcome::HUGE });
    }
    if size_q117 < NEGLIGIBLE_Q117 {
        return Some(Outcome::beside(1.0, negative));
    }
    let reduced = exp::accurate::reduce_fixed(complement_if(negative, size_q117) as i128);
    let unit = reduced.exponent() - 62;
    if tries_first
        && let first = Outcome::truncated(false, reduced.first_q62(), unit)
        && first.is_certain(FIRST_ERROR)
    {
        return Some(first);
    }
    tested(reduced.last_q126(), unit)
}

/// The rounding test on the last step, whose high word has this `unit`. From 1 on, the boundaries are
/// multiples of 2^-53.
#[inline(always)]
pub const fn tested(power_q126: u128, unit: i32) -> Option<Outcome> {
    let is_certain = is_clear(power_q126, 126 - f64::MANTISSA_DIGITS, LAST_ERROR_Q126);
    if is_certain { Some(Outcome::truncated(false, high(power_q126), unit)) } else { None }
}
