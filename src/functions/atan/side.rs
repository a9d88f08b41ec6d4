//! On which side of a number the arctangent lies.

use crate::arithmetic::binary64::Parts;
use crate::arithmetic::long::{Dyadic, Tilt};
use crate::functions::trig::ratio::Ratio;
use crate::functions::trig::side::excess;

/// The sign of atan x − y, which is that of x − tan y. Short of saturation, the nearest boundary is within ±π/2.
#[inline(always)]
pub const fn atan(x: Parts, y: Dyadic, length: usize) -> Tilt {
    excess(y, Ratio::Tangent, Dyadic::of(x), length).negated_if(true)
}
