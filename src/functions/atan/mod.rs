//! The arctangent: its special cases, and which kernel serves the rest.

pub mod limits;
pub mod quick;

/// Made by `tables/atan.rs`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/atan.rs"));
}

use self::limits::{NEGLIGIBLE, SATURATED};
use crate::arithmetic::One;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::ball::tables::HALF_PI;
use crate::arithmetic::binary64::{INFINITY, magnitude};
use crate::engine::{Function, OneByOne, Only, Quick, Steps, ladder};
use crate::rounding::Outcome;

/// atan x.
pub struct Atan;

impl Function for Atan {
    type Arity = One;

    #[inline(always)]
    fn outcome(x: f64, steps: Steps) -> Outcome {
        Self::outcome(x, steps)
    }
}

impl Quick<f64> for Atan {
    type Scalar = Only<quick::Double>;
    type Slices = OneByOne;
}

impl Quick<f32> for Atan {
    type Scalar = Only<quick::Single>;
    type Slices = OneByOne;
}

impl Atan {
    /// The result for any `x`, from integers alone.
    #[inline(always)]
    pub const fn outcome(x: f64, _: Steps) -> Outcome {
        const LEAST: u64 = NEGLIGIBLE.to_bits();
        const LIMIT: u64 = SATURATED.to_bits();
        match magnitude(x) {
            0 => Outcome::exact(x),
            1..LEAST => Outcome::beside(x, true),
            LEAST..LIMIT => ladder!(formula(x)),
            LIMIT..=INFINITY => Outcome::truncated(x.is_sign_negative(), HALF_PI.limbs.top(), -63),
            _ => Outcome::nan(x),
        }
    }
}

/// The slow formula of atan x.
pub const fn formula<const LIMBS: usize>(x: Ball<LIMBS>) -> Ball<LIMBS> {
    x.atan()
}
