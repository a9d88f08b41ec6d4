//! Exact values, as MPFR gives them.

use std::cmp::Ordering;

use halfulp_internals::internals::arithmetic::I192;
use halfulp_internals::internals::arithmetic::limbs::Limbs;
use halfulp_internals::internals::functions::base::Base;
use rug::float::Round as MpfrRound;
use rug::integer::Order;
use rug::{Float, Integer};

/// An MPFR function, applied in place.
pub type Mpfr = fn(&mut Float, MpfrRound) -> Ordering;

/// The precision of values that stand for exact ones.
pub const PRECISION: u32 = 400;

/// `value` at [`PRECISION`].
pub fn real<T>(value: T) -> Float
where
    Float: rug::Assign<T>,
{
    Float::with_val(PRECISION, value)
}

/// ln b.
pub fn ln_base(base: Base) -> Float {
    if base == Base::E { real(1) } else { real(if base == Base::Two { 2 } else { 10 }).ln() }
}

/// Limbs without a sign.
pub fn from_limbs<const N: usize>(n: Limbs<N>) -> Integer {
    Integer::from_digits(&n.0, Order::Lsf)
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
