//! Estimates that add something to another.

use super::Estimate;
use crate::arithmetic::double_double::DoubleDouble;
use crate::arithmetic::{Arithmetic, Reduction};

/// Defines the methods that leave the inner estimate as it is.
macro_rules! inherited {
    ($($name:ident($($value:ident)?) -> $result:ty;)*) => {$(
        #[inline(always)]
        fn $name(self $(, $value: A)?) -> $result {
            self.estimate.$name($($value)?)
        }
    )*};
}

/// An estimate whose domain is known only on the way to it, as that of xʸ is from y·ln x.
#[derive(Clone, Copy)]
pub struct Guarded<E, A> {
    /// The estimate.
    pub estimate: E,
    /// A number that the kernel has computed.
    pub value: A,
    /// The error bound holds where |`value`| is from the first of these up to, and without, the
    /// second. The encodings of both must end within 32 bits.
    pub range: [f64; 2],
}

impl<A: Arithmetic, E: Estimate<A>> Estimate<A> for Guarded<E, A> {
    const POSITIVE: bool = E::POSITIVE;

    inherited! {
        bracket() -> [A; 2];
        split() -> DoubleDouble<A>;
        error() -> f64;
        scale(value) -> A;
        scale_bracket(value) -> A;
    }

    #[inline(always)]
    fn guard(self) -> Option<(A, [f64; 2])> {
        Some((self.value, self.range))
    }
}

/// An estimate, negated if `sign` is negative. The sign joins with the scale.
#[derive(Clone, Copy)]
pub struct WithSign<E, A> {
    /// The estimate.
    pub estimate: E,
    /// Any number.
    pub sign: A,
}

impl<A: Reduction, E: Estimate<A>> Estimate<A> for WithSign<E, A> {
    const POSITIVE: bool = false;

    inherited! {
        bracket() -> [A; 2];
        split() -> DoubleDouble<A>;
        error() -> f64;
        guard() -> Option<(A, [f64; 2])>;
    }

    #[inline(always)]
    fn scale(self, value: A) -> A {
        self.estimate.scale(value).times_sign_in_unit(self.sign)
    }

    #[inline(always)]
    fn scale_bracket(self, value: A) -> A {
        self.estimate.scale_bracket(value).times_sign(self.sign)
    }
}
