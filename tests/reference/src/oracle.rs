//! Exact values, as MPFR gives them.

use std::cmp::Ordering;

use halfulp_internals::internals::arithmetic::I192;
use halfulp_internals::internals::arithmetic::u256::U256;
use halfulp_internals::internals::functions::base::Base;
use rug::Float;
use rug::float::Round as MpfrRound;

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

/// A four-word integer at [`PRECISION`].
pub fn from_u256(n: U256) -> Float {
    (real(n.high) << 128) + n.low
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
