//! Expected results, from MPFR.

use std::cmp::Ordering;

use halfulp::{Flags, Round, Rounded};
use halfulp_portable::Number;
use halfulp_reference::point::Point;
use rug::Float;
use rug::float::Round as MpfrRound;

use crate::code::Tested;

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

/// A function's value, rounded to odd at 64 bits: it rounds to a double as the exact value does.
pub struct Expected {
    y: Float,
    /// The exception that the call signals in every direction.
    exception: Flags,
}

impl Expected {
    /// Evaluates `function` once.
    pub fn new<X: Tested>(function: <X::Point as Point>::Mpfr, x: X) -> Self {
        let arguments = x.point().doubles();
        // MPFR has one kind of NaN, which pow and hypot may ignore.
        if x.to_pair().into_iter().any(is_signalling) {
            return Self { y: Float::with_val(64, f64::NAN), exception: Flags::INVALID };
        }
        let mut y = Float::with_val(63, arguments[0]);
        let ordering = x.point().apply(function, &mut y, MpfrRound::Zero);
        y.set_prec(64);
        match ordering {
            Ordering::Less => y.next_up(),
            Ordering::Greater => y.next_down(),
            Ordering::Equal => {}
        }
        let exception = if y.is_nan() && !arguments.into_iter().any(f64::is_nan) {
            Flags::INVALID
        } else if y.is_infinite() && arguments.into_iter().all(f64::is_finite) {
            Flags::DIVIDE_BY_ZERO
        } else {
            Flags::NONE
        };
        Self { y, exception }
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
        if ordering.is_eq() {
            return Rounded { value, ordering, flags: self.exception };
        }
        let mut flags = Flags::INEXACT;
        let ([least, greatest], size) = (T::RANGE, value.into().abs());
        if size <= least || size >= greatest {
            let unbounded = Float::with_val_round(T::PRECISION, &self.y, mpfr_round(round)).0.abs();
            if unbounded > greatest {
                flags |= Flags::OVERFLOW;
            } else if unbounded < least {
                flags |= Flags::UNDERFLOW;
            }
        }
        Rounded { value, ordering, flags }
    }

    /// Whether the value is a number of the format `T`, or no number.
    pub fn is_exact<T: Number>(&self) -> bool {
        self.rounded::<T>(Round::Up).ordering.is_eq()
    }

    /// Whether it lies halfway between two.
    pub fn is_tie<T: Number>(&self) -> bool {
        let [down, up] = [Round::Down, Round::Up].map(|round| self.value::<T>(round).into());
        down < up && (Float::with_val(64, down) + up) / 2 == self.y
    }
}

fn is_signalling<T: Number>(x: T) -> bool {
    x.into().is_nan() && x.bits() >> (T::PRECISION - 2) & 1 == 0
}
