//! The inverse hyperbolic functions, or area functions: their special cases, and which kernel serves the rest.

pub mod quick;
pub mod single;
pub mod word;

/// Made by `tables/area.rs`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/area.rs"));
}

use core::marker::PhantomData;
use core::ops::Range;

use crate::arithmetic::ball::Ball;
use crate::arithmetic::binary64::{INFINITY, ONE, Parts, SIGN, magnitude};
use crate::arithmetic::{Format, Lanes, One, lane};
use crate::engine::{Either, Function, OnVectors, Only, Quick, Shortcuts, Steps, in_words, ladder};
use crate::functions::asin::BEYOND_ONE;
use crate::functions::trig::limits::negligible;
use crate::functions::trig::ratio::{Cosine, OfRatio, Ratio, Sine, Tangent};
use crate::rounding::{Flags, Mode, Near, Outcome};

/// One of the three functions.
pub struct Area<R>(PhantomData<R>);
/// asinh x.
pub type Asinh = Area<Sine>;
/// acosh x.
pub type Acosh = Area<Cosine>;
/// atanh x.
pub type Atanh = Area<Tangent>;

/// Most arguments that have no result, in either format.
const fn undefined(ratio: Ratio) -> &'static [Range<f64>] {
    const LEAST: f64 = f32::MIN_POSITIVE as f64;
    match ratio {
        Ratio::Sine => &[],
        Ratio::Cosine => &[-LEAST..f64::NEG_INFINITY, LEAST..1.0],
        Ratio::Tangent => BEYOND_ONE,
    }
}

impl<R: OfRatio> Function for Area<R> {
    type Arity = One;

    #[inline(always)]
    fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        Self::outcome::<T>(x, steps)
    }
}

impl<R: OfRatio> Shortcuts for Area<R> {
    #[inline(always)]
    fn at_a_glance<M: Mode, T: Format>(x: T) -> Option<Near<M, T>> {
        let is_negligible = lane(x).is_smaller(negligible::<T>());
        match R::RATIO {
            Ratio::Sine => is_negligible.then_some(Near::new(x, -x)),
            Ratio::Cosine => lane(x).is(1.0).then_some(Near::exact(0.0)),
            Ratio::Tangent => is_negligible.then_some(Near::new(x, x)),
        }
    }
}

impl Quick<f64> for Asinh {
    type Scalar = Either<quick::Moderate<Sine>, Only<quick::Large<Sine>>>;
    type Slices = OnVectors<quick::AnySize<Sine, f64>>;
}

impl Quick<f64> for Acosh {
    type Scalar = Either<quick::Moderate<Cosine>, Only<quick::Large<Cosine>>>;
    type Slices = OnVectors<quick::AnySize<Cosine, f64>>;

    const PLATEAUS: &[Range<f64>] = undefined(Ratio::Cosine);
}

impl Quick<f64> for Atanh {
    type Scalar = Only<quick::Tangent<f64>>;
    type Slices = OnVectors<quick::Tangent<f64>>;

    const PLATEAUS: &[Range<f64>] = undefined(Ratio::Tangent);
}

impl Quick<f32> for Asinh {
    type Scalar = Only<single::Single<Sine>>;
    type Slices = OnVectors<single::Single<Sine>, quick::AnySize<Sine, f32>>;
}

impl Quick<f32> for Acosh {
    type Scalar = Only<single::Single<Cosine>>;
    type Slices = OnVectors<single::Single<Cosine>, quick::AnySize<Cosine, f32>>;

    const PLATEAUS: &[Range<f64>] = undefined(Ratio::Cosine);
}

impl Quick<f32> for Atanh {
    type Scalar = Only<single::Single<Tangent>>;
    type Slices = OnVectors<single::Single<Tangent>, quick::Tangent<f32>>;

    const PLATEAUS: &[Range<f64>] = undefined(Ratio::Tangent);
}

impl<R: OfRatio> Area<R> {
    /// The result for any `x` of the format `T`, from integers alone.
    #[cfg_attr(precompiled, inline(never))]
    #[cfg_attr(not(precompiled), inline(always))]
    pub const fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        let (size, parts) = (magnitude(x), Parts::of_normal(x));
        match (R::RATIO, size) {
            _ if size > INFINITY => Outcome::nan(x),
            (Ratio::Cosine, _) if parts.negative || size < ONE => Outcome::INVALID,
            (Ratio::Cosine, ONE) => Outcome::exact(0.0),
            (Ratio::Tangent, ONE) => {
                Outcome::Settled(INFINITY | (x.to_bits() & SIGN), Flags::DIVIDE_BY_ZERO)
            }
            (Ratio::Tangent, ONE..) => Outcome::INVALID,
            (_, 0 | INFINITY) => Outcome::unchanged(x),
            _ if size < negligible::<T>().to_bits() => {
                Outcome::beside(x, matches!(R::RATIO, Ratio::Sine))
            }
            (Ratio::Sine, _) => in_words!(T, steps, asinh(parts) then asinh(x)),
            (Ratio::Cosine, _) => in_words!(T, steps, acosh(parts) then acosh(x)),
            (Ratio::Tangent, _) => in_words!(T, steps, atanh(parts) then atanh(x)),
        }
    }
}

/// The slow formula of asinh x = ln(1 + x + x²/(1 + √(1 + x²))), which cancels nowhere for x > 0.
pub const fn asinh<const LIMBS: usize>(x: Ball<LIMBS>) -> Ball<LIMBS> {
    let (size, square) = (x.negated_if(x.negative), x.mul(x));
    let root = square.add(Ball::ONE).sqrt();
    size.add(square.div(root.add(Ball::ONE))).log1p().negated_if(x.negative)
}

/// That of acosh x = ln(1 + d + √(d·(x + 1))), where d = x − 1.
pub const fn acosh<const LIMBS: usize>(x: Ball<LIMBS>) -> Ball<LIMBS> {
    let d = x.sub(Ball::ONE);
    d.add(d.mul(x.add(Ball::ONE)).sqrt()).log1p()
}

/// That of atanh x = ln(1 + 2x/(1 − x))/2, for x > 0.
pub const fn atanh<const LIMBS: usize>(x: Ball<LIMBS>) -> Ball<LIMBS> {
    let size = x.negated_if(x.negative);
    size.scaled(1).div(Ball::ONE.sub(size)).log1p().scaled(-1).negated_if(x.negative)
}
