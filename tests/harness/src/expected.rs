//! Expected results, from MPFR.

use std::cmp::Ordering;

use halfulp::{Flags, Round, Rounded};
use halfulp_portable::Number;
use halfulp_reference::oracle::Mpfr;
use rug::Float;
use rug::float::Round as MpfrRound;

/// Every direction.
pub const ROUNDS: [Round; 5] =
    [Round::Nearest, Round::Up, Round::Down, Round::TowardZero, Round::AwayFromZero];

/// MPFR's name for a direction.
pub fn mpfr_round(round: Round) -> MpfrRound {
    match round {
        Round::Nearest => MpfrRound::Nearest,
        Round::Up => MpfrRound::Up,
        Round::Down => MpfrRound::Down,
        Round::TowardZero => MpfrRound::Zero,
        Round::AwayFromZero => MpfrRound::AwayZero,
    }
}

struct Argument {
    value: f64,
    is_signalling: bool,
}

/// A function's value, rounded to odd at 64 bits: it rounds to a double as the exact value does.
pub struct Expected {
    x: Argument,
    y: Float,
}

impl Expected {
    /// Evaluates `function` once.
    pub fn new<T: Number>(function: Mpfr, x: T) -> Self {
        let value: f64 = x.into();
        let x = Argument {
            value,
            is_signalling: value.is_nan() && x.bits() >> (T::PRECISION - 2) & 1 == 0,
        };
        let mut y = Float::with_val(63, value);
        let ordering = function(&mut y, MpfrRound::Zero);
        y.set_prec(64);
        match ordering {
            Ordering::Less => y.next_up(),
            Ordering::Greater => y.next_down(),
            Ordering::Equal => {}
        }
        Self { x, y }
    }

    /// The number in direction `round`.
    pub fn value<T: Number>(&self, round: Round) -> T {
        let round = mpfr_round(round);
        T::nearest(if T::PRECISION == 53 {
            self.y.to_f64_round(round)
        } else {
            self.y.to_f32_round(round).into()
        })
    }

    /// The number, with its ternary value and its exceptions as IEEE 754 defines them.
    pub fn rounded<T: Number>(&self, round: Round) -> Rounded<T> {
        let value: T = self.value(round);
        let ordering = value.into().partial_cmp(&self.y).unwrap_or(Ordering::Equal);
        let unbounded = Float::with_val_round(T::PRECISION, &self.y, mpfr_round(round)).0.abs();
        let exceptions = [
            (Flags::INVALID, self.x.is_signalling || self.y.is_nan() && !self.x.value.is_nan()),
            (Flags::DIVIDE_BY_ZERO, self.y.is_infinite() && self.x.value.is_finite()),
            (Flags::OVERFLOW, ordering.is_ne() && unbounded > T::RANGE[1]),
            (Flags::UNDERFLOW, ordering.is_ne() && unbounded < T::RANGE[0]),
            (Flags::INEXACT, ordering.is_ne()),
        ];
        let raised = exceptions.into_iter().filter(|&(_, raised)| raised);
        Rounded { value, ordering, flags: raised.fold(Flags::NONE, |all, (flag, _)| all | flag) }
    }
}
