//! The sine, the cosine and the tangent: their special cases, and which kernel serves the rest.

pub mod limits;
pub mod payne_hanek;
pub mod quick;
pub mod ratio;
pub mod single;

/// Made by `tables/trig.rs`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/trig.rs"));
}

use core::marker::PhantomData;

use self::limits::NEGLIGIBLE;
use self::ratio::{Cosine, OfRatio, Ratio, Sine, Tangent};
use crate::arithmetic::One;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::binary64::{INFINITY, magnitude};
use crate::engine::{Either, Function, OneByOne, Quick, Steps, ladder};
use crate::rounding::Outcome;

/// One of the three functions.
pub struct Circular<R>(PhantomData<R>);
/// sin x.
pub type Sin = Circular<Sine>;
/// cos x.
pub type Cos = Circular<Cosine>;
/// tan x.
pub type Tan = Circular<Tangent>;

impl<R: OfRatio> Function for Circular<R> {
    type Arity = One;

    #[inline(always)]
    fn outcome(x: f64, steps: Steps) -> Outcome {
        Self::outcome(x, steps)
    }
}

impl<R: OfRatio> Quick<f64> for Circular<R> {
    type Scalar = Either<quick::Moderate<R>, quick::Large<R>>;
    type Slices = OneByOne;
}

impl<R: OfRatio> Quick<f32> for Circular<R> {
    type Scalar = Either<single::Moderate<R>, single::Large<R>>;
    type Slices = OneByOne;
}

impl<R: OfRatio> Circular<R> {
    /// The result for any `x`, from integers alone.
    #[inline(always)]
    pub const fn outcome(x: f64, _: Steps) -> Outcome {
        const LEAST: u64 = NEGLIGIBLE.to_bits();
        match (magnitude(x), R::RATIO) {
            (LEAST..INFINITY, Ratio::Sine) => ladder!(sin(x)),
            (LEAST..INFINITY, Ratio::Cosine) => ladder!(cos(x)),
            (LEAST..INFINITY, Ratio::Tangent) => ladder!(tan(x)),
            (0, Ratio::Cosine) => Outcome::exact(1.0),
            (0, _) => Outcome::exact(x),
            (..LEAST, Ratio::Cosine) => Outcome::beside(1.0, true),
            (..LEAST, ratio) => Outcome::beside(x, matches!(ratio, Ratio::Sine)),
            (INFINITY, _) => Outcome::INVALID,
            _ => Outcome::nan(x),
        }
    }
}

/// The slow formula of sin x.
pub const fn sin<const LIMBS: usize>(x: Ball<LIMBS>) -> Ball<LIMBS> {
    x.sin()
}

/// That of cos x.
pub const fn cos<const LIMBS: usize>(x: Ball<LIMBS>) -> Ball<LIMBS> {
    x.cos()
}

/// That of tan x.
pub const fn tan<const LIMBS: usize>(x: Ball<LIMBS>) -> Ball<LIMBS> {
    let (sine, cosine) = x.sin_cos();
    sine.div(cosine)
}
