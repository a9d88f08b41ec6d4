//! The bases that the exponentials and the logarithms share.

use crate::engine::Steps;

/// The base of an exponential or a logarithm. Tables have an entry for each, in this order.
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
    /// Whether a double takes the family's tuned steps. In base e, even a compact build keeps their short worst case.
    #[inline(always)]
    pub const fn takes_own_steps(self, steps: Steps) -> bool {
        matches!(self, Self::E) || !steps.go_by_sides()
    }
}

/// A [`Base`] as a type.
pub trait InBase {
    /// Which.
    const BASE: Base;
}

/// Base e.
pub struct Natural;
/// Base 2.
pub struct Binary;
/// Base 10.
pub struct Decimal;

impl InBase for Natural {
    const BASE: Base = Base::E;
}

impl InBase for Binary {
    const BASE: Base = Base::Two;
}

impl InBase for Decimal {
    const BASE: Base = Base::Ten;
}

/// 5ⁿ, as far as it has the 54 bits of a rounding boundary.
pub static POWERS_OF_FIVE: [u64; 24] = {
    let (mut powers, mut n) = ([1; 24], 1);
    while n < powers.len() {
        (powers[n], n) = (5 * powers[n - 1], n + 1);
    }
    powers
};
