//! The everyday powers that a kernel cannot settle.

use crate::arithmetic::binary64::{MIN_NORMAL, Parts};
use crate::arithmetic::long::Dyadic;
use crate::arithmetic::{Format, Lanes, lane};
use crate::rounding::{Mode, Near};

/// The powers of 1 and of 0, and those to the 0.
#[inline(always)]
pub fn at_a_glance<M: Mode, T: Format>((x, y): (T, T)) -> Option<Near<M, T>> {
    let (zero, is_finite) = (T::from_f64(0.0), |x: T| lane(x).is_smaller(f64::INFINITY));
    if (y == zero && is_finite(x)) || (lane(x).is(1.0) && is_finite(y)) {
        Some(Near::exact(1.0))
    } else {
        (lane(x).is(0.0) && y > zero).then_some(Near::exact(0.0))
    }
}

/// Whether xʸ is `nearest`, for a whole y or a square root. x and `nearest` are normal doubles.
#[inline(always)]
pub fn is_exactly<T: Format>((x, y): (T, T), nearest: T) -> bool {
    let (x, y, nearest) = (x.to_f64(), y.to_f64(), nearest.to_f64());
    let (base, result) = (Dyadic::of(Parts::of_normal(x)).odd(), Parts::of_normal(nearest));
    if y == 0.5 {
        // The square of a number of 26 bits is exact.
        return result.significand.is_multiple_of(MIN_NORMAL >> 25) && nearest * nearest == x;
    }
    // With x = 2ᴱ·a, the power is a multiple of 2^(E·y). If the ulp divides that, nothing was rounded.
    let ulp_exponent = result.exponent - T::LAYOUT.fraction_bits as i32;
    let is_whole = lane(y).is_smaller(WHOLE_LIMIT) && lane(y).is_whole();
    is_whole
        & ((y > 0.0) | (base.count == 1))
        & (f64::from(base.unit) * y >= f64::from(ulp_exponent))
}

/// Below this magnitude, the product of a whole y and an exponent is exact.
const WHOLE_LIMIT: f64 = (1 << 16) as f64;
