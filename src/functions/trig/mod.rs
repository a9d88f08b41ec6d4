//! The sine, the cosine and the tangent: their special cases, and which kernel serves the rest.

pub mod accurate;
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
use crate::arithmetic::binary64::{INFINITY, Parts, magnitude};
use crate::engine::{Either, Function, OneByOne, Quick, Steps};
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
            (LEAST..INFINITY, ratio) => accurate::outcome(Parts::of_normal(x), ratio),
            (0, Ratio::Cosine) => Outcome::exact(1.0),
            (0, _) => Outcome::exact(x),
            (..LEAST, Ratio::Cosine) => Outcome::beside(1.0, true),
            (..LEAST, ratio) => Outcome::beside(x, matches!(ratio, Ratio::Sine)),
            (INFINITY, _) => Outcome::INVALID,
            _ => Outcome::nan(x),
        }
    }
}
