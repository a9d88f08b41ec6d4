//! The arctangent: its special cases, and which kernel serves the rest.

pub mod accurate;
pub mod limits;
pub mod quick;

/// Made by `tables/atan.rs`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/atan.rs"));
}

use self::limits::{NEGLIGIBLE, SATURATED};
use crate::arithmetic::One;
use crate::arithmetic::binary64::{INFINITY, Parts, magnitude};
use crate::arithmetic::fixed::high;
use crate::engine::{Function, OneByOne, Only, Quick, Steps};
use crate::functions::trig::tables::HALF_PI_Q255;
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
        let parts = Parts::of_normal(x);
        match magnitude(x) {
            0 => Outcome::exact(x),
            1..LEAST => Outcome::beside(x, true),
            LEAST..LIMIT => {
                let angle_q255 = accurate::size_q255(parts);
                let zeros = angle_q255.leading_zeros();
                Outcome::truncated(
                    parts.negative,
                    high(angle_q255.unbounded_shl(zeros).high),
                    -63 - zeros as i32,
                )
            }
            LIMIT..=INFINITY => Outcome::truncated(parts.negative, high(HALF_PI_Q255.high), -63),
            _ => Outcome::nan(x),
        }
    }
}
