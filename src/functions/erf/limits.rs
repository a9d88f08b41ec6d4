//! The magnitudes at which the treatment of erf and erfc changes, in the format `T`.

use crate::arithmetic::Format;
use crate::arithmetic::binary64::power_of_two;

/// Below this, no rounding boundary lies between erfc x and 1.
#[inline(always)]
pub const fn negligible<T: Format>() -> f64 {
    power_of_two(-3 - T::LAYOUT.fraction_bits as i32)
}

/// From this on, none lies between erf x and ±1, or between erfc(−x) and 2.
#[inline(always)]
pub const fn saturated<T: Format>() -> f64 {
    if T::IS_NARROW { 4.0 } else { 6.0 }
}

/// Below this, erfc x is a normal double.
pub const NORMAL: f64 = 26.5;

/// From this on, erfc x is below half the least subnormal number.
#[inline(always)]
pub const fn vanishing<T: Format>() -> f64 {
    if T::IS_NARROW { 10.0625 } else { 27.25 }
}

/// The starts of the plateaus of erfcf.
pub const SINGLE_VARYING: [f64; 2] = [-saturated::<f32>(), vanishing::<f32>()];

/// The kernels of erf and of erfcf go this far beyond saturation, so that such arguments among others cost no branch.
pub const FAR: f64 = 32.0;
/// Below this, a product could underflow in lanes of `f32`.
pub const NARROW_LEAST: f64 = power_of_two(-40);
