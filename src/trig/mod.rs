//! The sine, the cosine and the tangent: their special cases, and which kernel serves the rest.

pub mod accurate;
pub mod payne_hanek;
pub mod quick;
pub mod sincos;
pub mod single;

/// Made by `tables/trig.rs`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/trig.rs"));
}

use crate::arithmetic::binary64::{INFINITY, Parts, is_magnitude_in, magnitude, power_of_two};
use crate::arithmetic::{Lanes, Reduction};
use crate::function::{Function, Steps};
use crate::rounding::{Estimate, Outcome};

/// Below this magnitude, no rounding boundary lies between each result and x, or 1.
pub const NEGLIGIBLE: f64 = power_of_two(-27);
/// From this magnitude on, Cody and Waite's reduction is no longer exact.
pub const LARGE: f64 = power_of_two(17);

/// One of the three functions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ratio {
    /// sin.
    Sine,
    /// cos.
    Cosine,
    /// tan.
    Tangent,
}

/// The [`Ratio`] at the index `R`.
pub struct Circular<const R: usize>;
/// sin x.
pub type Sin = Circular<0>;
/// cos x.
pub type Cos = Circular<1>;
/// tan x.
pub type Tan = Circular<2>;

impl<const R: usize> Function for Circular<R> {
    const SINGLE_ERROR: f64 = single::ERROR;
    const HAS_VECTOR_KERNELS: bool = false;
    /// The quick reductions have an absolute error, which is too much very near a zero or a pole.
    const TRUSTED: Option<[f64; 2]> = Some([power_of_two(-27), power_of_two(27)]);

    #[inline(always)]
    fn ordinary_lanes<L: Lanes>(x: L) -> L::Mask {
        x.has_magnitude_in(NEGLIGIBLE, LARGE)
    }

    #[inline(always)]
    fn quick<A: Reduction>(x: A) -> impl Estimate<A> {
        quick::reduce(x).ratio(Self::RATIO)
    }

    #[inline(always)]
    fn quick_large<A: Reduction>(x: f64) -> Option<impl Estimate<A>> {
        if !is_magnitude_in(x, LARGE, f64::INFINITY) {
            return None;
        }
        Some(quick::reduce_large(Parts::of_normal(x)).ratio(Self::RATIO))
    }

    #[inline(always)]
    fn single_lanes<L: Lanes>(x: L) -> L::Mask {
        Self::ordinary_lanes(x)
    }

    #[inline(always)]
    fn single<A: Reduction>(x: A) -> A {
        single::ratio(x, Self::RATIO)
    }

    #[inline(always)]
    fn accurate(x: f64, steps: Steps) -> Outcome {
        Self::outcome(x, steps)
    }
}

impl<const R: usize> Circular<R> {
    /// Which function this is.
    pub const RATIO: Ratio = [Ratio::Sine, Ratio::Cosine, Ratio::Tangent][R];

    /// The result for any `x`, from integers alone.
    #[inline(always)]
    pub const fn outcome(x: f64, _: Steps) -> Outcome {
        const LEAST: u64 = NEGLIGIBLE.to_bits();
        match (magnitude(x), Self::RATIO) {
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
