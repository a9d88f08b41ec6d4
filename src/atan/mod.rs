//! The arctangent: its special cases, and which kernel serves the rest.

pub mod accurate;
pub mod quick;

/// Made by `tables/atan.rs`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/atan.rs"));
}

use crate::arithmetic::binary64::{INFINITY, Parts, magnitude, power_of_two};
use crate::arithmetic::fixed::high;
use crate::arithmetic::{Lanes, Reduction};
use crate::function::{Function, Steps};
use crate::rounding::{Estimate, Outcome};
use crate::trig::tables::HALF_PI_Q255;

/// Below this magnitude, no rounding boundary lies between atan x and x.
pub const NEGLIGIBLE: f64 = power_of_two(-27);
/// From this magnitude on, the quick phase's denominator is no longer exact.
pub const LARGE: f64 = power_of_two(45);
/// From this magnitude on, no rounding boundary lies between atan x and ±π/2.
pub const SATURATED: f64 = power_of_two(55);

/// atan x.
pub struct Atan;

impl Function for Atan {
    const SINGLE_ERROR: f64 = quick::SINGLE_ERROR;
    const HAS_VECTOR_KERNELS: bool = false;

    #[inline(always)]
    fn ordinary_lanes<L: Lanes>(x: L) -> L::Mask {
        x.has_magnitude_in(NEGLIGIBLE, LARGE)
    }

    #[inline(always)]
    fn quick<A: Reduction>(x: A) -> impl Estimate<A> {
        quick::atan(x)
    }

    #[inline(always)]
    fn single_lanes<L: Lanes>(x: L) -> L::Mask {
        x.has_magnitude_in(NEGLIGIBLE, f64::INFINITY)
    }

    #[inline(always)]
    fn single<A: Reduction>(x: A) -> A {
        quick::single(x)
    }

    #[inline(always)]
    fn accurate(x: f64, steps: Steps) -> Outcome {
        Self::outcome(x, steps)
    }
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
