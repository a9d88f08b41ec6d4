//! erf x and erfc x: their special cases, and which kernel serves the rest.

pub mod formula;
pub mod limits;
pub mod quick;
pub mod single;
pub mod word;

/// Made by `tables/erf/`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/erf.rs"));
}

use core::ops::Range;

use self::formula::{erf, erfc};
use self::limits::{SINGLE_VARYING, negligible, saturated, vanishing};
use crate::arithmetic::binary64::{INFINITY, ONE, Parts, SIGN, magnitude};
use crate::arithmetic::{Format, Lanes, One, Reduction, lane};
use crate::engine::{
    Function, OnVectors, Only, Quick, Shortcuts, Steps, in_words, ladder, plateaus,
};
use crate::rounding::{Mode, Near, Outcome};

/// The error function.
pub struct Erf;

impl Function for Erf {
    type Arity = One;

    #[inline(always)]
    fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        Self::outcome::<T>(x, steps)
    }
}

impl Shortcuts for Erf {
    #[inline(always)]
    fn at_a_glance<M: Mode, T: Format>(x: T) -> Option<Near<M, T>> {
        if lane(x).is(0.0) {
            return Some(Near::exact(0.0));
        }
        let is_saturated = lane(x).has_magnitude_in(saturated::<T>(), f64::INFINITY);
        is_saturated.then_some(Near::new(lane(T::from_f64(1.0)).times_sign(lane(x)).0, -x))
    }
}

impl Quick<f64> for Erf {
    type Scalar = Only<quick::Erf>;
    type Slices = OnVectors<quick::Erf>;

    const PLATEAUS: &[Range<f64>] = &plateaus(-saturated::<f64>(), saturated::<f64>());
}

impl Quick<f32> for Erf {
    type Scalar = Only<single::Erf>;
    type Slices = OnVectors<single::Erf, quick::NarrowErf>;

    const PLATEAUS: &[Range<f64>] = &plateaus(-saturated::<f32>(), saturated::<f32>());
}

impl Erf {
    /// The result for any `x` of the format `T`, from integers alone.
    #[cfg_attr(precompiled, inline(never))]
    #[cfg_attr(not(precompiled), inline(always))]
    pub const fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        let one = f64::from_bits(ONE | (x.to_bits() & SIGN));
        match magnitude(x) {
            0 => Outcome::unchanged(x),
            size if size < saturated::<T>().to_bits() => {
                in_words!(T, steps, erf(Parts::of(x)) then erf(x))
            }
            1..INFINITY => Outcome::beside(one, true),
            INFINITY => Outcome::exact(one),
            _ => Outcome::nan(x),
        }
    }
}

/// Its complement, 1 − erf x.
pub struct Erfc;

impl Function for Erfc {
    type Arity = One;

    #[inline(always)]
    fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        Self::outcome::<T>(x, steps)
    }
}

impl Shortcuts for Erfc {
    #[inline(always)]
    fn at_a_glance<M: Mode, T: Format>(x: T) -> Option<Near<M, T>> {
        if lane(x).is_smaller(negligible::<T>()) {
            Some(Near::beside(1.0, -x))
        } else if lane(x).is_between(vanishing::<T>(), f64::INFINITY) {
            Some(Near::beside(0.0, x))
        } else {
            lane(x).is_between(-saturated::<T>(), f64::NEG_INFINITY).then_some(Near::below(2.0))
        }
    }
}

impl Quick<f64> for Erfc {
    type Scalar = Only<quick::Erfc>;
    type Slices = OnVectors<quick::Erfc>;

    const PLATEAUS: &[Range<f64>] = &plateaus(-saturated::<f64>(), vanishing::<f64>());
}

impl Quick<f32> for Erfc {
    type Scalar = Only<single::Erfc>;
    type Slices = OnVectors<single::Erfc>;

    const PLATEAUS: &[Range<f64>] = &plateaus(SINGLE_VARYING[0], SINGLE_VARYING[1]);
}

impl Erfc {
    /// The result for any `x` of the format `T`, from integers alone.
    #[cfg_attr(precompiled, inline(never))]
    #[cfg_attr(not(precompiled), inline(always))]
    pub const fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        let is_negative = x.is_sign_negative();
        let limit = if is_negative { saturated::<T>() } else { vanishing::<T>() };
        match (magnitude(x), is_negative) {
            (0, _) => Outcome::exact(1.0),
            (size, _) if size < negligible::<T>().to_bits() => Outcome::beside(1.0, !is_negative),
            (size, _) if size < limit.to_bits() => {
                in_words!(T, steps, erfc(Parts::of_normal(x)) then erfc(x))
            }
            (..INFINITY, true) => Outcome::beside(2.0, true),
            (..INFINITY, false) => Outcome::VANISHING,
            (INFINITY, _) => Outcome::exact(if is_negative { 2.0 } else { 0.0 }),
            _ => Outcome::nan(x),
        }
    }
}
