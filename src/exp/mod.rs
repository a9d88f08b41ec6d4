//! The exponential: its special cases, and which kernel serves the rest.

pub mod accurate;
pub mod quick;
pub mod registers;

/// Made by `tables/exp.rs`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/exp.rs"));
}

use crate::arithmetic::binary64::{INFINITY, Parts, magnitude, power_of_two};
use crate::arithmetic::fixed::high;
use crate::arithmetic::{Lanes, Reduction};
use crate::function::{Function, Steps};
use crate::rounding::{Estimate, Outcome};

/// Below this magnitude, e^x is closer to 1 than any other double or midpoint is.
pub const NEGLIGIBLE: f64 = power_of_two(-54);
/// Below this magnitude, results come too near a rounding boundary for [`accurate::Reduced`].
pub const SMALL: f64 = power_of_two(-30);
/// Below this magnitude, e^x is a normal number.
pub const NORMAL: f64 = 708.0;
/// From this magnitude on, e^x overflows or is below half the smallest double.
pub const SATURATED: f64 = 746.0;

/// e^x.
pub struct Exp;

impl Function for Exp {
    #[inline(always)]
    fn is_ordinary(x: f64) -> bool {
        // The low words of both ends are zero, and short constants make for short code.
        let high = |x: f64| (x.to_bits() >> 32) as u32;
        (high(x) << 1).wrapping_sub(high(NEGLIGIBLE) << 1) < (high(NORMAL) - high(NEGLIGIBLE)) << 1
    }

    #[inline(always)]
    fn quick<A: Reduction>(x: A) -> impl Estimate<A> {
        quick::exp(x)
    }

    #[inline(always)]
    fn accurate(x: f64, steps: Steps) -> Outcome {
        Self::outcome(x, steps)
    }

    #[inline(always)]
    fn ordinary_lanes<L: Lanes>(x: L) -> L::Mask {
        x.is_smaller(NORMAL)
    }

    #[inline(always)]
    fn quick_in_registers<A: Reduction>(x: A) -> impl Estimate<A> {
        registers::exp(x)
    }

    #[inline(always)]
    fn representative<L: Lanes>(x: L) -> L {
        L::choose(x.is_between(-SATURATED, f64::NEG_INFINITY), L::constant(-SATURATED), x)
    }
}

impl Exp {
    /// The result for any `x`, from integers alone.
    #[inline(always)]
    pub const fn outcome(x: f64, steps: Steps) -> Outcome {
        let (size, parts) = (magnitude(x), Parts::of_normal(x));
        if size >= SMALL.to_bits() && size < SATURATED.to_bits() {
            let reduced = accurate::reduce(parts);
            let unit = reduced.exponent() - 62;
            if let Steps::Both = steps
                && let first = Outcome::truncated(false, reduced.first_q62(), unit)
                && first.is_certain(accurate::FIRST_ERROR)
            {
                return first;
            }
            Outcome::truncated(false, high(reduced.last_q126()), unit)
        } else if size >= NEGLIGIBLE.to_bits() && size < SMALL.to_bits() {
            Outcome::truncated(false, high(accurate::small(parts)), -62)
        } else if size == 0 {
            Outcome::exact(1.0)
        } else if size < NEGLIGIBLE.to_bits() {
            Outcome::beside_one(parts.negative)
        } else if size < INFINITY {
            if parts.negative { Outcome::VANISHING } else { Outcome::HUGE }
        } else if size == INFINITY {
            Outcome::exact(if parts.negative { 0.0 } else { x })
        } else {
            Outcome::nan(x)
        }
    }
}
