//! On which side of a number a logarithm lies.

use crate::arithmetic::binary64::Parts;
use crate::arithmetic::long::{Dyadic, Tilt};
use crate::functions::base::Base;
use crate::functions::exp::side::excess;

/// The sign of log_b x − y, which is that of x − bʸ.
#[inline(always)]
pub const fn log(x: Parts, base: Base, y: Dyadic, length: usize) -> Tilt {
    excess(y, base, Dyadic::of(x), false, length).negated_if(true)
}

/// That of ln(1 + x) − y.
#[inline(always)]
pub const fn log1p(x: Parts, y: Dyadic, length: usize) -> Tilt {
    excess(y, Base::E, Dyadic::of(x), true, length).negated_if(true)
}
