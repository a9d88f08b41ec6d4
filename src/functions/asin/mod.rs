//! The arcsine and the arccosine: their special cases, and which kernel serves the rest.

pub mod limits;
pub mod quick;
pub mod word;

/// Made by `tables/asin/`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/asin.rs"));
}

use core::f64::consts::{FRAC_PI_2, PI};
use core::marker::PhantomData;
use core::ops::Range;

use self::limits::negligible;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::binary64::{INFINITY, ONE, Parts, magnitude};
use crate::arithmetic::{Format, Lanes, One, lane};
use crate::engine::{
    Function, OnVectors, Only, Quick, Shortcuts, Steps, in_words, ladder, plateaus,
};
use crate::functions::atan::right_angles;
use crate::functions::trig::ratio::{Cosine, OfRatio, Ratio, Sine};
use crate::rounding::{Mode, Near, Outcome};

/// Most arguments with a magnitude above 1, in either format.
pub const BEYOND_ONE: &[Range<f64>] =
    &plateaus((-1.0_f32).next_down() as f64, 1.0_f32.next_up() as f64);

/// One of the two functions.
pub struct Arc<R>(PhantomData<R>);
/// asin x.
pub type Asin = Arc<Sine>;
/// acos x.
pub type Acos = Arc<Cosine>;

impl<R: OfRatio> Function for Arc<R> {
    type Arity = One;

    #[inline(always)]
    fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        Self::outcome::<T>(x, steps)
    }
}

impl<R: OfRatio> Shortcuts for Arc<R> {
    #[inline(always)]
    fn at_a_glance<M: Mode, T: Format>(x: T) -> Option<Near<M, T>> {
        let (one, is_sine) = (T::from_f64(1.0), R::RATIO == Ratio::Sine);
        if lane(x).is_smaller(negligible::<T>(R::RATIO)) {
            Some(if is_sine { Near::new(x, x) } else { right_angles::near(FRAC_PI_2, one) })
        } else if !lane(x).magnitude().is(1.0) {
            None
        } else if is_sine {
            Some(right_angles::near(FRAC_PI_2, x))
        } else {
            Some(if lane(x).is(1.0) { Near::exact(0.0) } else { right_angles::near(PI, one) })
        }
    }
}

impl<R: OfRatio> Quick<f64> for Arc<R> {
    type Scalar = Only<quick::InLanes<R, f64>>;
    type Slices = OnVectors<quick::InLanes<R, f64>>;

    const PLATEAUS: &[Range<f64>] = BEYOND_ONE;
}

impl<R: OfRatio> Quick<f32> for Arc<R> {
    type Scalar = Only<quick::Single<R>>;
    type Slices = OnVectors<quick::Single<R>, quick::InLanes<R, f32>>;

    const PLATEAUS: &[Range<f64>] = BEYOND_ONE;
}

impl<R: OfRatio> Arc<R> {
    /// The result for any `x` of the format `T`, from integers alone.
    #[cfg_attr(precompiled, inline(never))]
    #[cfg_attr(not(precompiled), inline(always))]
    pub const fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        let (size, parts) = (magnitude(x), Parts::of_normal(x));
        let is_negligible = size < negligible::<T>(R::RATIO).to_bits();
        match (R::RATIO, size) {
            _ if size > INFINITY => Outcome::nan(x),
            _ if size > ONE => Outcome::INVALID,
            (Ratio::Sine, 0) => Outcome::unchanged(x),
            (Ratio::Sine, ONE) => right_angles::outcome(parts.negative, 1),
            (Ratio::Sine, _) if is_negligible => Outcome::beside(x, false),
            (Ratio::Sine, _) => in_words!(T, steps, asin(parts) then asin(x)),
            (_, ONE) if parts.negative => right_angles::outcome(false, 2),
            (_, ONE) => Outcome::exact(0.0),
            _ if is_negligible => right_angles::outcome(false, 1),
            _ => in_words!(T, steps, acos(parts) then acos(x)),
        }
    }
}

/// The slow formula of asin x = atan(x/√((1 − x)·(1 + x))).
pub const fn asin<const LIMBS: usize>(x: Ball<LIMBS>) -> Ball<LIMBS> {
    x.div(Ball::ONE.sub(x).mul(Ball::ONE.add(x)).sqrt()).atan()
}

/// That of acos x = 2·atan √((1 − x)/(1 + x)).
pub const fn acos<const LIMBS: usize>(x: Ball<LIMBS>) -> Ball<LIMBS> {
    Ball::ONE.sub(x).div(Ball::ONE.add(x)).sqrt().atan().scaled(1)
}
