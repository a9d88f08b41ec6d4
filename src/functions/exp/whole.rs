//! The powers of two and ten to whole exponents, many of which are exact.

use super::limits::limits_in;
use super::tables::POWERS_OF_TEN;
use crate::arithmetic::{Arithmetic, Format, Lanes, Reduction, Scalar, cold, lane, rounder};
use crate::functions::base::Base;
use crate::rounding::{Mode, Near};

/// No normal power has an exponent of more bits than this.
const EXPONENT_BITS: u32 = 10;

/// Whether x is a whole number that [`power`] takes.
#[inline(always)]
pub fn serves<T: Format>(x: T, base: Base) -> bool {
    let limit = match base {
        Base::E => return false,
        Base::Two => limits_in::<T>(base).normal,
        Base::Ten => (POWERS_OF_TEN.columns[0].len() / 2) as f64,
    };
    // The first test is the cheapest, and sends nearly every other x away.
    let last_bits = (T::LAYOUT.min_normal() >> EXPONENT_BITS) - 1;
    if x.to_word() & last_bits & u64::from(u32::MAX) != 0 {
        return false;
    }
    cold();
    lane(x).is_smaller(limit) && lane(x).is_whole()
}

/// bˣ.
#[inline(always)]
pub fn power<M: Mode, T: Format>(x: T, base: Base) -> Near<M, T> {
    let shifted = lane(x) + rounder(0);
    if let Base::Two = base {
        return Near::new(Scalar::constant(1.0).scale(shifted, 0).0, T::from_f64(0.0));
    }
    let [hi, lo] = Scalar::<false>::lookup(POWERS_OF_TEN, shifted.0.to_word());
    let nearest = T::from_f64(hi.0);
    Near::new(nearest, T::pick(lo.0, (hi.0 - nearest.to_f64()) + lo.0).convert())
}
