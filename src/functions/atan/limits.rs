//! The magnitudes at which the treatment of the arctangent changes.

use crate::arithmetic::binary64::power_of_two;

/// Below this magnitude, no rounding boundary lies between atan x and x.
pub const NEGLIGIBLE: f64 = power_of_two(-27);
/// The same for an `f32`.
pub const SINGLE_NEGLIGIBLE: f64 = power_of_two(-12);
/// From this magnitude on, atan(1/x) is within 2^-64 of 1/x.
pub const LARGE: f64 = power_of_two(21);
/// From this magnitude on, an `f32` has no room for the 1 in 1 + x·c.
pub const NARROW_LARGE: f64 = power_of_two(18);
/// From this magnitude on, 1/x may underflow, which is slow.
pub const QUICK_LIMIT: f64 = power_of_two(1022);
/// From this magnitude on, no rounding boundary lies between atan x and ±π/2.
pub const SATURATED: f64 = power_of_two(55);
/// The same for an `f32`.
pub const SINGLE_SATURATED: f64 = power_of_two(26);
