//! A function's exact result, as far as any rounding can tell.

use std::cmp::Ordering;

use halfulp_internals::internals::arithmetic::Format;
use halfulp_internals::internals::rounding::Round;
use halfulp_reference::point::Point;
use rug::Float;
use rug::float::Round as MpfrRound;

/// Every direction.
pub const ROUNDS: [Round; 5] =
    [Round::Nearest, Round::Up, Round::Down, Round::TowardZero, Round::AwayFromZero];

/// The result, rounded to odd at 64 bits.
pub struct Exact(Float);

impl Exact {
    pub fn of<P: Point>(function: P::Mpfr, x: P) -> Self {
        let mut y = Float::with_val(63, x.doubles()[0]);
        let ordering = x.apply(function, &mut y, MpfrRound::Zero);
        y.set_prec(64);
        match ordering {
            Ordering::Less => y.next_up(),
            Ordering::Greater => y.next_down(),
            Ordering::Equal => {}
        }
        Self(y)
    }

    /// The number of the format `T` in direction `round`, and how it compares with the exact result.
    pub fn rounded<T: Format>(&self, round: Round) -> (f64, Ordering) {
        let round = match round {
            Round::Nearest => MpfrRound::Nearest,
            Round::Up => MpfrRound::Up,
            Round::Down => MpfrRound::Down,
            Round::TowardZero => MpfrRound::Zero,
            Round::AwayFromZero => MpfrRound::AwayZero,
        };
        let value = if T::LAYOUT.width == 64 {
            self.0.to_f64_round(round)
        } else {
            self.0.to_f32_round(round).into()
        };
        (value, value.partial_cmp(&self.0).unwrap_or(Ordering::Equal))
    }
}

/// Whether both are NaNs, or have the same bits.
pub fn is_same(a: f64, b: f64) -> bool {
    a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan()
}
