//! The bases that the exponentials and the logarithms share.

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
