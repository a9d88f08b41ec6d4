//! The exponentials: their special cases, and which kernel serves the rest.

pub mod accurate;
pub mod expm1;
pub mod quick;
pub mod registers;
pub mod single;

/// Made by `tables/exp.rs`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/exp.rs"));
}

pub use expm1::Expm1;

use crate::arithmetic::binary64::{INFINITY, Parts, is_magnitude_in, magnitude, power_of_two};
use crate::arithmetic::fixed::high;
use crate::arithmetic::{Lanes, Reduction};
use crate::function::{Function, Steps};
use crate::rounding::{Estimate, Outcome};

/// The base of an exponential or a logarithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Base {
    /// e.
    E,
    /// 2.
    Two,
    /// 10.
    Ten,
}

impl Base {
    /// The base that the const parameter 0, 2 or 10 stands for.
    pub const fn of(parameter: u32) -> Self {
        match parameter {
            0 => Self::E,
            2 => Self::Two,
            _ => Self::Ten,
        }
    }

    /// Below this magnitude, bˣ is closer to 1 than any other double or midpoint is.
    pub const fn negligible(self) -> f64 {
        power_of_two([-54, -54, -56][self as usize])
    }

    /// Below this magnitude, bˣ is a normal double.
    pub const fn normal(self) -> f64 {
        [708.0, 1021.0, 307.0][self as usize]
    }

    /// Below this magnitude, bˣ is a normal `f32`.
    pub const fn single_normal(self) -> f64 {
        [87.25, 125.875, 37.875][self as usize]
    }

    /// From this magnitude on, bˣ overflows or is below half the smallest double.
    pub const fn saturated(self) -> f64 {
        [746.0, 1076.0, 324.0][self as usize]
    }
}

/// Below this magnitude, eˣ comes too near a rounding boundary for [`accurate::Reduced`].
pub const SMALL: f64 = power_of_two(-30);

/// bˣ, where b is [`Base::of`] the parameter.
pub struct Exponential<const B: u32>;
/// eˣ.
pub type Exp = Exponential<0>;
/// 2ˣ.
pub type Exp2 = Exponential<2>;
/// 10ˣ.
pub type Exp10 = Exponential<10>;

impl<const B: u32> Function for Exponential<B> {
    const SINGLE_ERROR: f64 = single::ERROR;

    /// Tiny arguments are left out because their squares underflow, which is slow.
    #[inline(always)]
    fn is_ordinary(x: f64) -> bool {
        is_magnitude_in(x, Self::BASE.negligible(), Self::BASE.normal())
    }

    #[inline(always)]
    fn ordinary_lanes<L: Lanes>(x: L) -> L::Mask {
        x.is_smaller(Self::BASE.normal())
    }

    #[inline(always)]
    fn quick<A: Reduction>(x: A) -> impl Estimate<A> {
        quick::power(x, Self::BASE)
    }

    #[inline(always)]
    fn quick_in_registers<A: Reduction>(x: A) -> impl Estimate<A> {
        registers::power(x, Self::BASE)
    }

    #[inline(always)]
    fn single_lanes<L: Lanes>(x: L) -> L::Mask {
        x.is_smaller(Self::BASE.single_normal())
    }

    #[inline(always)]
    fn single<A: Reduction>(x: A) -> A {
        single::power(x, Self::BASE)
    }

    #[inline(always)]
    fn accurate(x: f64, steps: Steps) -> Outcome {
        Self::outcome(x, steps)
    }

    #[inline(always)]
    fn representative<L: Lanes>(x: L) -> L {
        let least = -Self::BASE.saturated();
        L::choose(x.is_between(least, f64::NEG_INFINITY), L::constant(least), x)
    }
}

impl<const B: u32> Exponential<B> {
    /// b.
    pub const BASE: Base = Base::of(B);

    /// The result for any `x`, from integers alone.
    #[inline(always)]
    pub const fn outcome(x: f64, steps: Steps) -> Outcome {
        let (base, size, parts) = (Self::BASE, magnitude(x), Parts::of_normal(x));
        let least = if let Base::E = base { SMALL } else { base.negligible() };
        if size >= least.to_bits() && size < base.saturated().to_bits() {
            if let Some(exact) = exact_power(parts, base) {
                return exact;
            }
            let reduced = accurate::reduce(parts, base);
            let unit = reduced.exponent() - 62;
            if let Steps::Both = steps
                && let first = Outcome::truncated(false, reduced.first_q62(), unit)
                && first.is_certain(accurate::FIRST_ERROR)
            {
                return first;
            }
            Outcome::truncated(false, high(reduced.last_q126()), unit)
        } else if size >= base.negligible().to_bits() && size < least.to_bits() {
            Outcome::truncated(false, high(accurate::small(parts)), -62)
        } else if size == 0 {
            Outcome::exact(1.0)
        } else if size < base.negligible().to_bits() {
            Outcome::beside(1.0, parts.negative)
        } else if size < INFINITY {
            if parts.negative { Outcome::VANISHING } else { Outcome::HUGE }
        } else if size == INFINITY {
            Outcome::exact(if parts.negative { 0.0 } else { x })
        } else {
            Outcome::nan(x)
        }
    }
}

/// bˣ, if it has so few bits that it could be a double or a midpoint.
#[inline(always)]
const fn exact_power(x: Parts, base: Base) -> Option<Outcome> {
    match (base, x.to_integer()) {
        (Base::Two, Some(n)) => Some(Outcome::integer(false, 1, n as i32)),
        // 5²³ is the last power with 54 bits.
        (Base::Ten, Some(n @ 1..=23)) => {
            Some(Outcome::integer(false, 5_u64.pow(n as u32), n as i32))
        }
        _ => None,
    }
}
