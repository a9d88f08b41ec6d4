//! The logarithms: their special cases, and which kernel serves the rest.

pub mod accurate;
pub mod log1p;
pub mod quick;
pub mod registers;
pub mod single;

/// Made by `tables/log.rs`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/log.rs"));
}

pub use log1p::Log1p;

use crate::arithmetic::binary64::{INFINITY, MIN_NORMAL, ONE, Parts, magnitude};
use crate::arithmetic::{Lanes, Reduction};
use crate::exp::Base;
use crate::function::{Function, Steps};
use crate::rounding::{Estimate, Outcome};

/// log_b x, where b is [`Base::of`] the parameter.
pub struct Logarithm<const B: u32>;
/// ln x.
pub type Log = Logarithm<0>;
/// log₂ x.
pub type Log2 = Logarithm<2>;
/// log₁₀ x.
pub type Log10 = Logarithm<10>;

impl<const B: u32> Function for Logarithm<B> {
    const SINGLE_ERROR: f64 = single::ERROR;

    /// Positive, finite and normal.
    #[inline(always)]
    fn is_ordinary(x: f64) -> bool {
        x.to_bits().wrapping_sub(MIN_NORMAL) < INFINITY - MIN_NORMAL
    }

    #[inline(always)]
    fn ordinary_lanes<L: Lanes>(x: L) -> L::Mask {
        x.is_between(f64::MIN_POSITIVE, registers::LIMIT)
    }

    #[inline(always)]
    fn quick<A: Reduction>(x: A) -> impl Estimate<A> {
        quick::in_base(quick::log(x), Self::BASE)
    }

    #[inline(always)]
    fn quick_in_registers<A: Reduction>(x: A) -> impl Estimate<A> {
        quick::in_base(registers::log(x), Self::BASE)
    }

    #[inline(always)]
    fn single_lanes<L: Lanes>(x: L) -> L::Mask {
        x.is_between(f64::MIN_POSITIVE, f64::INFINITY)
    }

    #[inline(always)]
    fn single<A: Reduction>(x: A) -> A {
        single::log(x, Self::BASE)
    }

    #[inline(always)]
    fn accurate(x: f64, steps: Steps) -> Outcome {
        Self::outcome(x, steps)
    }

    #[inline(always)]
    fn representative<L: Lanes>(x: L) -> L {
        L::choose(x.is_between(-f64::MIN_POSITIVE, f64::NEG_INFINITY), L::constant(-1.0), x)
    }
}

impl<const B: u32> Logarithm<B> {
    /// b.
    pub const BASE: Base = Base::of(B);

    /// The result for any `x`, from integers alone.
    #[inline(always)]
    pub const fn outcome(x: f64, steps: Steps) -> Outcome {
        match x.to_bits() {
            ONE => Outcome::exact(0.0),
            1..INFINITY => Self::finite(Parts::of(x), steps),
            INFINITY => Outcome::exact(x),
            _ if magnitude(x) == 0 => Outcome::POLE,
            _ if magnitude(x) > INFINITY => Outcome::nan(x),
            _ => Outcome::INVALID,
        }
    }

    #[inline(always)]
    const fn finite(x: Parts, steps: Steps) -> Outcome {
        if let Some(n) = exact_logarithm(x, Self::BASE) {
            return Outcome::integer(n < 0, n.unsigned_abs() as u64, 0);
        }
        let reduced = accurate::reduce(x);
        if let (Base::E, Steps::Both) = (Self::BASE, steps)
            && let first = Outcome::above(reduced.first_q117(), -117)
            && first.is_certain(accurate::FIRST_ERROR)
        {
            return first;
        }
        let (logarithm, bits) = accurate::in_base(reduced.last_q181(), Self::BASE);
        Outcome::above(logarithm.upper(), 64 - bits)
    }
}

/// n, if x = bⁿ. No other logarithm is rational.
#[inline(always)]
const fn exact_logarithm(x: Parts, base: Base) -> Option<i32> {
    match (base, x.exponent) {
        (Base::Two, _) if x.significand == MIN_NORMAL => Some(x.exponent),
        // 10 to 10²² are doubles. 1233/4096 is near enough to log₁₀ 2 to name the only candidate.
        (Base::Ten, 3..=73) => {
            let n = ((x.exponent + 1) * 1233) >> 12;
            let power = (5_u64.pow(n as u32) as u128) << (n + 52 - x.exponent);
            if power == x.significand as u128 { Some(n) } else { None }
        }
        _ => None,
    }
}
