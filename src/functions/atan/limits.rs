//! The magnitudes at which the treatment of the arctangent changes.

use crate::arithmetic::binary64::power_of_two;

/// Below this magnitude, no rounding boundary lies between atan x and x.
pub const NEGLIGIBLE: f64 = power_of_two(-27);
/// From this magnitude on, the quick phase's denominator is no longer exact.
pub const LARGE: f64 = power_of_two(45);
/// From this magnitude on, no rounding boundary lies between atan x and ±π/2.
pub const SATURATED: f64 = power_of_two(55);
