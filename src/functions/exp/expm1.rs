//! eˣ − 1, from exp's reductions and tables.

use core::ops::Range;

use super::limits::{Limits, SINGLE_EXPM1_FLOOR, limits, limits_in, single_limits};
use super::quick::{Reduced, reduce};
use super::tables::{EXPM1_POLYNOMIAL, EXPM1_SERIES_Q128, INDEX_BITS, POWERS};
use super::{accurate, narrow, side, single, word};
use crate::arithmetic::binary64::{INFINITY, Parts, magnitude, power_of_two};
use crate::arithmetic::double_double::{fast_two_sum, two_product, two_sum};
use crate::arithmetic::fixed::second_order_q126;
use crate::arithmetic::{Binary64, Format, Lanes, One, horner, lane};
use crate::engine::{
    Function, Kernel, OnVectors, Only, Quick, Shortcuts, Steps, in_words, plateaus,
};
use crate::functions::base::Base;
use crate::rounding::estimate::{MulAdd, Sum};
use crate::rounding::{Estimate, Mode, Near, Outcome, Ziv};

/// Below this magnitude, eˣ − 1 is closer to x than any other double or midpoint is.
pub const NEGLIGIBLE: f64 = limits(Base::E).negligible;
/// Below this magnitude, subtracting 1 from eˣ would cancel too many bits.
pub const SMALL: f64 = power_of_two(-5);
/// Below this magnitude, [`SLIGHT_TERMS`] of the series are enough.
pub const SLIGHT: f64 = power_of_two(-12);
/// See [`SLIGHT`].
pub const SLIGHT_TERMS: usize = 9;
/// From here down, eˣ is below 2^-54.
pub const SATURATED: f64 = -38.0;

/// eˣ − 1.
pub struct Expm1;

impl Function for Expm1 {
    type Arity = One;

    #[inline(always)]
    fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        Self::outcome::<T>(x, steps)
    }
}

impl Shortcuts for Expm1 {
    #[inline(always)]
    fn at_a_glance<M: Mode, T: Format>(x: T) -> Option<Near<M, T>> {
        let Limits { negligible, saturated, .. } = limits_in::<T>(Base::E);
        if lane(x).is_smaller(negligible) {
            Some(Near::new(x, lane(x).magnitude().0))
        } else if x <= T::from_f64(T::pick(SATURATED, SINGLE_EXPM1_FLOOR)) {
            Some(Near::tending_to(-1.0, x))
        } else {
            lane(x).is_between(saturated, f64::INFINITY).then_some(Near::below(f64::INFINITY))
        }
    }
}

impl Quick<f64> for Expm1 {
    type Scalar = Only<Double>;
    type Slices = OnVectors<Double>;

    const PLATEAUS: &[Range<f64>] = &plateaus(SATURATED, limits(Base::E).saturated);
}

impl Quick<f32> for Expm1 {
    type Scalar = Only<single::Expm1>;
    type Slices = OnVectors<single::Expm1, narrow::Expm1>;

    const PLATEAUS: &[Range<f64>] = &plateaus(SINGLE_EXPM1_FLOOR, single_limits(Base::E).saturated);
}

/// The relative error bound of [`quick()`], with a fused multiply-add or without.
#[inline(always)]
pub const fn error(fused: bool) -> f64 {
    (if fused { 6.5 } else { 8.0 }) * power_of_two(-64)
}

/// eˣ − 1, for |x| from [`NEGLIGIBLE`] up to [`normal`](super::limits::Limits::normal).
#[inline(always)]
fn quick<A: Binary64>(x: A) -> Sum<A> {
    // eˣ = power·eʳ, where r = rough + small. Around x = 0, the power is 1 and r is x.
    let Reduced { shifted, n, rough, rest } = reduce(x, Base::E, INDEX_BITS);
    let [lead, tail] = A::lookup(POWERS, shifted.to_index(0));
    let power = lead.scale(shifted, INDEX_BITS).named("power");
    let small = n.mul_add(rest, tail.named("tail")).named("small");
    let r = (rough + small).named("r");
    let rest = (r * r).named("square").mul_add(horner(r, EXPM1_POLYNOMIAL).named("p"), small);

    // eˣ − 1 = (power − 1) + power·rough + power·rest. The first two may nearly cancel.
    let whole = two_sum(power, A::constant(-1.0)).named("whole", "whole_lo");
    let linear = two_product(power, rough).named("linear", "linear_lo");
    let sum = fast_two_sum(whole.hi, linear.hi).named("hi", "carry");
    let lows = (sum.lo + (whole.lo + linear.lo)).named("lows");
    Sum { hi: sum.hi, lo: MulAdd(power, rest.named("rest"), lows), error: error(A::FUSED) }
}

/// [`quick()`] as a kernel. It leaves the arguments whose result is known at a glance.
pub struct Double;

impl Kernel for Double {
    type Arity = One;
    type Test = Ziv<f64>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        L::both(x.has_magnitude_in(NEGLIGIBLE, limits(Base::E).normal), x.is_above(SATURATED))
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        quick(x)
    }
}

impl Expm1 {
    /// The result for any `x` of the format `T`, from integers alone.
    #[cfg_attr(precompiled, inline(never))]
    #[cfg_attr(not(precompiled), inline(always))]
    pub const fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        let (size, parts) = (magnitude(x), Parts::of_normal(x));
        let Limits { negligible, saturated, .. } = limits_in::<T>(Base::E);
        let floor = if T::IS_NARROW { SINGLE_EXPM1_FLOOR } else { SATURATED };
        let limit = if parts.negative { magnitude(floor) } else { saturated.to_bits() };
        if size >= negligible.to_bits() && size < limit {
            in_words!(T, steps, expm1(parts) else in_two_words(parts))
        } else if size == 0 || x.to_bits() == INFINITY {
            Outcome::unchanged(x)
        } else if size < negligible.to_bits() {
            Outcome::beside(x, parts.negative)
        } else if size < INFINITY {
            if parts.negative { Outcome::beside(-1.0, true) } else { Outcome::HUGE }
        } else if size == INFINITY {
            Outcome::exact(-1.0)
        } else {
            Outcome::nan(x)
        }
    }
}

#[inline(always)]
const fn in_two_words(x: Parts) -> Outcome {
    if x.exponent < Parts::of_normal(SMALL).exponent {
        return Outcome::corrected(x, x.negative, small_rest_q126(x), -x.exponent);
    }
    let (floor, unit) = general(x);
    Outcome::above(floor, unit)
}

/// (n, u) with eˣ − 1 ≈ n·2ᵘ, for |x| ≥ [`SMALL`].
#[inline(always)]
pub const fn general(x: Parts) -> (i128, i32) {
    // Both terms move to the scale of the greater.
    let reduced = accurate::reduce(x, Base::E);
    let k = reduced.exponent();
    let scale = if k > 0 { k } else { 0 };
    let power_q125 = reduced.last_q126() >> (1 + scale - k);
    (power_q125 as i128 - (1_i128 << 125).unbounded_shr(scale as u32), scale - 125)
}

/// (eˣ − 1 − x)/2²ᵉ for x = 2ᵉ·m below [`SMALL`].
#[inline(always)]
pub const fn small_rest_q126(x: Parts) -> u128 {
    if x.exponent < Parts::of_normal(SLIGHT).exponent {
        second_order_q126(EXPM1_SERIES_Q128.split_at(SLIGHT_TERMS).0, x.negative, x)
    } else {
        second_order_q126(&EXPM1_SERIES_Q128, x.negative, x)
    }
}
