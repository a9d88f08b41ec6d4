//! Expected results, from MPFR.

use std::cmp::Ordering;

use halfulp::{Flags, Round, Rounded};
use halfulp_internals::internals::arithmetic::I192;
use rug::Float;
use rug::float::Round as MpfrRound;

/// An MPFR function, applied in place.
pub type Mpfr = fn(&mut Float, MpfrRound) -> Ordering;

/// Every direction.
pub const ROUNDS: [Round; 5] =
    [Round::Nearest, Round::Up, Round::Down, Round::TowardZero, Round::AwayFromZero];

/// The precision of values that stand for exact ones.
pub const PRECISION: u32 = 400;

/// `value` at [`PRECISION`].
pub fn real<T>(value: T) -> Float
where
    Float: rug::Assign<T>,
{
    Float::with_val(PRECISION, value)
}

/// A three-word integer at [`PRECISION`].
pub fn from_words(n: I192) -> Float {
    (real(n.upper()) << 64) + n.0[0]
}

/// `function` of `x`, at [`PRECISION`].
pub fn precisely(function: Mpfr, x: f64) -> Float {
    let mut y = real(x);
    function(&mut y, MpfrRound::Nearest);
    y
}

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
    x: f64,
    y: Float,
}

impl Expected {
    /// Evaluates `function` once.
    pub fn new(function: Mpfr, x: f64) -> Self {
        let mut y = Float::with_val(63, x);
        let ordering = function(&mut y, MpfrRound::Zero);
        y.set_prec(64);
        match ordering {
            Ordering::Less => y.next_up(),
            Ordering::Greater => y.next_down(),
            Ordering::Equal => {}
        }
        Self { x, y }
    }

    /// The double in direction `round`.
    pub fn value(&self, round: Round) -> f64 {
        self.y.to_f64_round(mpfr_round(round))
    }

    /// The double, with its ternary value and its exceptions as IEEE 754 defines them.
    pub fn rounded(&self, round: Round) -> Rounded<f64> {
        let value = self.value(round);
        let ordering = value.partial_cmp(&self.y).unwrap_or(Ordering::Equal);
        let unbounded = Float::with_val_round(53, &self.y, mpfr_round(round)).0.abs();
        let signalling = self.x.is_nan() && self.x.to_bits() & 1 << 51 == 0;
        let exceptions = [
            (Flags::INVALID, signalling || self.y.is_nan() && !self.x.is_nan()),
            (Flags::DIVIDE_BY_ZERO, self.y.is_infinite() && self.x.is_finite()),
            (Flags::OVERFLOW, ordering.is_ne() && unbounded > f64::MAX),
            (Flags::UNDERFLOW, ordering.is_ne() && unbounded < f64::MIN_POSITIVE),
            (Flags::INEXACT, ordering.is_ne()),
        ];
        let raised = exceptions.into_iter().filter(|&(_, raised)| raised);
        Rounded { value, ordering, flags: raised.fold(Flags::NONE, |all, (flag, _)| all | flag) }
    }
}
