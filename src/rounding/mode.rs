//! The rounding directions as types, so that each compiles to its own straight line of code.

use super::Round;
use crate::arithmetic::{Count, Of, One, Two};

/// The directions in which a call wants its results.
pub trait Mode {
    /// How many results.
    type Results: Count;

    /// The direction of each.
    const ROUNDS: Output<Self, Round>;

    /// Whether the boundaries are the midpoints.
    const IS_NEAREST: bool = false;

    /// `result` of each direction.
    #[inline(always)]
    fn each<T: Copy>(result: impl FnMut(Round) -> T) -> Output<Self, T> {
        Self::Results::map(Self::ROUNDS, result)
    }
}

/// One `T` for each result of the mode `M`.
pub type Output<M, T> = Of<<M as Mode>::Results, T>;

macro_rules! single_modes {
    ($($(#[$doc:meta])* $mode:ident)*) => {$(
        $(#[$doc])*
        pub struct $mode;

        impl Mode for $mode {
            type Results = One;

            const ROUNDS: Round = Round::$mode;
            const IS_NEAREST: bool = matches!(Round::$mode, Round::Nearest);
        }
    )*};
}

single_modes! {
    /// To nearest.
    Nearest
    /// Toward +∞.
    Up
    /// Toward −∞.
    Down
    /// Toward zero.
    TowardZero
}

/// Down and up at once.
pub struct Bounds;

impl Mode for Bounds {
    type Results = Two;

    const ROUNDS: (Round, Round) = (Round::Down, Round::Up);
}
