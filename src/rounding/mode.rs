//! The rounding directions as types, so that each compiles to its own straight line of code.

use super::{Estimate, Outcome, Round};
use crate::arithmetic::{Bits, Lanes};

/// A way to turn an approximation into `N` doubles.
pub trait Mode<const N: usize> {
    /// The direction of each result.
    const ROUNDS: [Round; N];

    /// Ziv's test: the results, and the lanes in which they are certain.
    fn decide<L: Lanes, E: Estimate<L>>(estimate: E) -> ([L; N], L::Mask);

    /// The results, from the accurate phase.
    #[inline(always)]
    fn round(outcome: Outcome) -> [f64; N] {
        let mut results = [0.0; N];
        for i in 0..N {
            results[i] = outcome.round(Self::ROUNDS[i]).value;
        }
        results
    }
}

/// To nearest.
pub struct Nearest;

impl Mode<1> for Nearest {
    const ROUNDS: [Round; 1] = [Round::Nearest];

    #[inline(always)]
    fn decide<L: Lanes, E: Estimate<L>>(estimate: E) -> ([L; 1], L::Mask) {
        let [outer, inner] = estimate.bracket();
        ([outer], outer.equal(inner))
    }
}

macro_rules! directed_modes {
    ($($(#[$doc:meta])* $mode:ident: $count:literal = $rounds:expr;)*) => {$(
        $(#[$doc])*
        pub struct $mode;

        impl Mode<$count> for $mode {
            const ROUNDS: [Round; $count] = $rounds;

            #[inline(always)]
            fn decide<L: Lanes, E: Estimate<L>>(estimate: E) -> ([L; $count], L::Mask) {
                decide_directed(estimate, Self::ROUNDS)
            }
        }
    )*};
}

directed_modes! {
    /// Toward +∞.
    Up: 1 = [Round::Up];
    /// Toward −∞.
    Down: 1 = [Round::Down];
    /// Toward zero.
    TowardZero: 1 = [Round::TowardZero];
    /// Down and up at once.
    Bounds: 2 = [Round::Down, Round::Up];
}

/// A residual beyond the error bound tells on which side of `nearest` the exact result lies.
///
/// That side is as random as a coin, so the step is taken on the encoding, without a branch.
#[inline(always)]
fn decide_directed<L: Lanes, E: Estimate<L>, const N: usize>(
    estimate: E,
    rounds: [Round; N],
) -> ([L; N], L::Mask) {
    let split = estimate.split();
    let (zero, one) = (L::Bits::splat(0), L::Bits::splat(1));
    let nearest = split.nearest.to_bits();
    let sign = if E::POSITIVE { zero } else { nearest };
    let truncated = nearest.minus(split.residual.to_bits().xor(sign).right(63));

    let mut results = [split.nearest; N];
    for i in 0..N {
        let step = match rounds[i] {
            Round::Up => sign.right(63).xor(one),
            Round::Down => sign.right(63),
            _ => zero,
        };
        results[i] = L::from_bits(truncated.plus(step));
    }
    let tolerance = if E::POSITIVE { split.tolerance } else { split.tolerance.abs() };
    (results, tolerance.less(split.residual.abs()))
}
