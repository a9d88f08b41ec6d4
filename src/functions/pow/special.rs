//! The special cases of xʸ, as C23 and IEEE 754 give them.

use crate::arithmetic::binary64::{INFINITY, ONE, Parts, is_signalling, magnitude};
use crate::arithmetic::long::Dyadic;
use crate::rounding::{Flags, Outcome};

/// Whether x is finite and not zero.
#[inline(always)]
pub const fn is_regular(x: f64) -> bool {
    magnitude(x).wrapping_sub(1) < INFINITY - 1
}

/// xʸ, where one or both are not [regular](is_regular).
#[inline(never)]
pub const fn outcome(x: f64, y: f64) -> Outcome {
    let (x_size, y_size) = (magnitude(x), magnitude(y));
    if (y_size == 0 || x.to_bits() == ONE) && !is_signalling(x) && !is_signalling(y) {
        return Outcome::exact(1.0);
    }
    if x_size > INFINITY || y_size > INFINITY {
        return Outcome::either_nan(x, y);
    }
    if x_size == ONE {
        return Outcome::exact(1.0);
    }

    // y·ln |x| is infinite.
    let is_finite = y_size < INFINITY;
    let limit = if (x_size < ONE) == y.is_sign_negative() {
        Outcome::Settled(INFINITY, Flags::DIVIDE_BY_ZERO.only_if(x_size == 0 && is_finite))
    } else {
        Outcome::unchanged(0.0)
    };
    let is_odd = is_finite && Dyadic::of(Parts::of(y)).odd().unit == 0;
    limit.negated_if(x.is_sign_negative() && is_odd)
}
