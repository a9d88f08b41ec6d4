//! The magnitude at which the treatment of the arcsine and the arccosine changes.

use crate::arithmetic::Format;
use crate::functions::atan::limits::{SATURATED, SINGLE_SATURATED};
use crate::functions::trig::{self, ratio::Ratio};

/// Below this magnitude, no rounding boundary of the format `T` lies between asin x and x, or between acos x and π/2.
#[inline(always)]
pub const fn negligible<T: Format>(ratio: Ratio) -> f64 {
    match ratio {
        Ratio::Sine => trig::limits::negligible::<T>(),
        _ if T::IS_NARROW => const { 1.0 / SINGLE_SATURATED },
        _ => const { 1.0 / SATURATED },
    }
}
