//! The natural logarithm: its special cases, and which kernel serves the rest.

pub mod accurate;
pub mod quick;
pub mod registers;

/// Made by `tables/log.rs`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/log.rs"));
}

use crate::arithmetic::binary64::{INFINITY, MIN_NORMAL, ONE, Parts, magnitude};
use crate::arithmetic::{Lanes, Reduction};
use crate::function::{Function, Steps};
use crate::rounding::{Estimate, Outcome};

/// ln x.
pub struct Log;

impl Function for Log {
    /// Positive, finite and normal.
    #[inline(always)]
    fn is_ordinary(x: f64) -> bool {
        x.to_bits().wrapping_sub(MIN_NORMAL) < INFINITY - MIN_NORMAL
    }

    #[inline(always)]
    fn quick<A: Reduction>(x: A) -> impl Estimate<A> {
        quick::log(x)
    }

    #[inline(always)]
    fn accurate(x: f64, steps: Steps) -> Outcome {
        Self::outcome(x, steps)
    }

    #[inline(always)]
    fn ordinary_lanes<L: Lanes>(x: L) -> L::Mask {
        x.is_between(f64::MIN_POSITIVE, registers::LIMIT)
    }

    #[inline(always)]
    fn quick_in_registers<A: Reduction>(x: A) -> impl Estimate<A> {
        registers::log(x)
    }

    #[inline(always)]
    fn representative<L: Lanes>(x: L) -> L {
        L::choose(x.is_between(-f64::MIN_POSITIVE, f64::NEG_INFINITY), L::constant(-1.0), x)
    }
}

impl Log {
    /// The result for any `x`, from integers alone.
    #[inline(always)]
    pub const fn outcome(x: f64, steps: Steps) -> Outcome {
        match x.to_bits() {
            ONE => Outcome::exact(0.0),
            1..INFINITY => {
                let reduced = accurate::reduce(Parts::of(x));
                if let Steps::Both = steps
                    && let first = Outcome::above(reduced.first_q117(), -117)
                    && first.is_certain(accurate::FIRST_ERROR)
                {
                    return first;
                }
                Outcome::above(reduced.last_q181().upper(), -117)
            }
            INFINITY => Outcome::exact(x),
            _ if magnitude(x) == 0 => Outcome::POLE,
            _ if magnitude(x) > INFINITY => Outcome::nan(x),
            _ => Outcome::INVALID,
        }
    }
}
