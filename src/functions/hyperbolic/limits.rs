//! The magnitudes at which the treatment of the hyperbolic functions changes.

use crate::arithmetic::Format;
use crate::functions::trig::ratio::Ratio;

/// From this magnitude on, the result overflows the format `T`, or no rounding boundary lies between it and ±1.
#[inline(always)]
pub const fn saturated<T: Format>(ratio: Ratio) -> f64 {
    match (ratio, T::IS_NARROW) {
        (Ratio::Tangent, false) => 19.125,
        (Ratio::Tangent, true) => 9.125,
        (_, false) => 710.5,
        (_, true) => 89.5,
    }
}

/// Below this magnitude, the powers that a kernel takes are normal in lanes of the format `T`, and so are their inverses.
///
/// The tangent's kernels go far beyond saturation, so that such arguments among others cost no branch.
#[inline(always)]
pub const fn normal<T: Format>(ratio: Ratio) -> f64 {
    match (ratio, T::IS_NARROW) {
        (Ratio::Tangent, false) => 300.0,
        (Ratio::Tangent, true) => 32.0,
        (_, false) => 707.0,
        (_, true) => 86.0,
    }
}

/// Below this magnitude, sinh x and cosh x are finite `f32`s.
pub const SINGLE_FINITE: f64 = 89.375;
