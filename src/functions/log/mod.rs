//! The logarithms: their special cases, and which kernel serves the rest.

pub mod accurate;
pub mod any_base;
pub mod log1p;
pub mod precise;
pub mod quick;
pub mod registers;
pub mod side;
pub mod single;
pub mod word;

/// Made by `tables/log.rs`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/log.rs"));
}

pub use any_base::LogBase;
pub use log1p::Log1p;

use core::marker::PhantomData;
use core::ops::Range;

use crate::arithmetic::binary64::{INFINITY, MIN_NORMAL, Parts, magnitude};
use crate::arithmetic::{Format, Lanes, One, lane};
use crate::engine::{Function, OnVectors, Only, Quick, Shortcuts, Steps, in_words};
use crate::functions::base::{Base, Binary, Decimal, InBase, Natural, POWERS_OF_FIVE};
use crate::rounding::{Mode, Near, Outcome};

/// Most arguments that have no logarithm, in either format.
const NEGATIVE: Range<f64> = -f32::MIN_POSITIVE as f64..f64::NEG_INFINITY;

/// log_b x.
pub struct Logarithm<B>(PhantomData<B>);
/// ln x.
pub type Log = Logarithm<Natural>;
/// log₂ x.
pub type Log2 = Logarithm<Binary>;
/// log₁₀ x.
pub type Log10 = Logarithm<Decimal>;

impl<B: InBase> Function for Logarithm<B> {
    type Arity = One;

    #[inline(always)]
    fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        Self::outcome::<T>(x, steps)
    }
}

impl<B: InBase> Shortcuts for Logarithm<B> {
    #[inline(always)]
    fn at_a_glance<M: Mode, T: Format>(x: T) -> Option<Near<M, T>> {
        let wide = x.to_f64();
        if lane(wide).is_between(f64::MIN_POSITIVE, f64::INFINITY) {
            Some(Near::exact(exact_logarithm(Parts::of_normal(wide), B::BASE)?.into()))
        } else {
            lane(x).is(0.0).then_some(Near::exact(f64::NEG_INFINITY))
        }
    }

    #[inline(always)]
    fn is_plain<T: Format>(x: T) -> bool {
        match B::BASE {
            Base::E => lane(x).is(1.0),
            Base::Two => x.to_word().is_multiple_of(T::LAYOUT.min_normal()),
            Base::Ten => false,
        }
    }
}

impl<B: InBase> Quick<f64> for Logarithm<B> {
    type Scalar = Only<quick::Logarithm<B>>;
    type Slices = OnVectors<quick::Logarithm<B>, quick::Logarithm<B>, registers::Logarithm<B, f64>>;

    const PLATEAUS: &[Range<f64>] = &[NEGATIVE];
}

impl<B: InBase> Quick<f32> for Logarithm<B> {
    type Scalar = Only<single::Logarithm<B>>;
    type Slices = OnVectors<single::Logarithm<B>, registers::Logarithm<B, f32>>;

    const PLATEAUS: &[Range<f64>] = &[NEGATIVE];
}

impl<B: InBase> Logarithm<B> {
    /// The result for any `x` of the format `T`, from integers alone.
    #[cfg_attr(precompiled, inline(never))]
    #[cfg_attr(not(precompiled), inline(always))]
    pub const fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        if const { T::IS_NARROW } || !B::BASE.takes_own_steps(steps) {
            return in_words::<T>(x, B::BASE, steps);
        }
        match ordinary(x, B::BASE) {
            Ok(x) => of_double(x, B::BASE, steps),
            Err(outcome) => outcome,
        }
    }
}

/// The parts of x, or else log_b x if that takes no approximation.
#[inline(always)]
const fn ordinary(x: f64, base: Base) -> Result<Parts, Outcome> {
    Err(match Parts::of_positive(x) {
        Some(x) => match exact_logarithm(x, base) {
            Some(0) => Outcome::exact(0.0),
            Some(n) => Outcome::integer(n < 0, n.unsigned_abs() as u64, 0),
            None => return Ok(x),
        },
        None if x.to_bits() == INFINITY => Outcome::exact(f64::INFINITY),
        None if magnitude(x) == 0 => Outcome::POLE,
        None if magnitude(x) > INFINITY => Outcome::nan(x),
        None => Outcome::INVALID,
    })
}

/// log_b x, by the steps in one word.
#[cfg_attr(not(compact), inline(always))]
#[cfg_attr(compact, inline(never))]
const fn in_words<T: Format>(x: f64, base: Base, steps: Steps) -> Outcome {
    match ordinary(x, base) {
        Ok(x) => in_words!(T, steps, log(x, base)),
        Err(outcome) => outcome,
    }
}

/// An inexact log_b x of a double, by two steps that share their reduction.
#[inline(always)]
const fn of_double(x: Parts, base: Base, steps: Steps) -> Outcome {
    let reduced = accurate::reduce(x);
    if let Steps::Both = steps
        && let Some(first) = word::in_base(reduced.first(), base).tested::<f64>()
    {
        return first;
    }
    let (logarithm, bits) = accurate::in_base(reduced.last_q181(), base);
    Outcome::above(logarithm.upper(), 64 - bits)
}

/// n, if x = bⁿ. No other logarithm is rational.
#[inline(always)]
const fn exact_logarithm(x: Parts, base: Base) -> Option<i32> {
    match (base, x.exponent) {
        (Base::Two, _) | (Base::E, 0) if x.significand == MIN_NORMAL => Some(x.exponent),
        // 1 to 10²² are doubles. 1233/4096 is near enough to log₁₀ 2 to name the only candidate.
        (Base::Ten, 0..=73) => {
            let n = ((x.exponent + 1) * 1233) >> 12;
            let power = POWERS_OF_FIVE[n as usize] << (n + 52 - x.exponent);
            if power == x.significand { Some(n) } else { None }
        }
        _ => None,
    }
}
