//! The everyday powers that a kernel cannot settle.

use crate::arithmetic::binary64::{MIN_NORMAL, Parts};
use crate::arithmetic::long::Dyadic;
use crate::arithmetic::{Format, Lanes, lane};
use crate::functions::base::Base;
use crate::functions::exp::limits::limits_in;
use crate::functions::log::precise;
use crate::rounding::{Mode, Near};

/// Below this magnitude, the product of a whole y and an exponent is exact.
const WHOLE_LIMIT: f64 = (1 << 16) as f64;

/// The powers of 1 and of 0, those to the 0, and those far out of range.
#[inline(always)]
pub fn at_a_glance<M: Mode, T: Format>((x, y): (T, T)) -> Option<Near<M, T>> {
    let (x, y) = (lane(x), lane(y));
    if !(x.is_smaller(f64::INFINITY) && y.is_smaller(f64::INFINITY)) {
        None
    } else if y.is(0.0) || x.is(1.0) {
        Some(Near::exact(1.0))
    } else if x.is(0.0) {
        y.is_between(0.0, f64::INFINITY).then_some(Near::exact(0.0))
    } else if overflows::<T>(x.0.to_f64(), y.0.to_f64())? {
        Some(Near::below(f64::INFINITY))
    } else {
        Some(Near::beside(0.0, T::from_f64(1.0)))
    }
}

/// Whether xʸ overflows, if it does that or is below half the smallest `T`. The limits leave far more
/// room than the error of a kernel's logarithm needs.
#[inline(never)]
fn overflows<T: Format>(x: f64, y: f64) -> Option<bool> {
    if !lane(x).is_between(f64::MIN_POSITIVE, f64::INFINITY) {
        return None;
    }
    let (z, base) = if const { T::IS_NARROW } {
        (y * precise::single_log2(lane(x)).0, Base::Two)
    } else {
        (y * precise::log(lane(x)).hi.0, Base::E)
    };
    (z.abs() >= limits_in::<T>(base).saturated).then_some(z > 0.0)
}

/// Whether y is a natural number, and y factors of x's length fit the format. The rounding test would
/// tell that the power is exact only after the whole kernel, where a branch is dear to mispredict.
#[inline(always)]
pub fn is_short<T: Format>((x, y): (T, T)) -> bool {
    // Such a y has at most six bits. This test sends nearly every other away.
    let (layout, precision) = (T::LAYOUT, T::LAYOUT.fraction_bits + 1);
    if !y.to_word().is_multiple_of(layout.min_normal() >> precision.ilog2()) {
        return false;
    }
    let length = precision - (x.to_word() | layout.min_normal()).trailing_zeros();
    let bits = y * T::from_i32(length as i32);
    lane(y).is_whole() & lane(bits).is_between(0.0, (precision + 1).into())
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
