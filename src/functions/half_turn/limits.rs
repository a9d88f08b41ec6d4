//! The magnitudes at which the treatment of the functions of half turns changes.

use crate::arithmetic::Format;
use crate::arithmetic::binary64::power_of_two;

/// Below this magnitude, no rounding boundary of the format `T` lies between cos πx and 1.
#[inline(always)]
pub const fn negligible<T: Format>() -> f64 {
    power_of_two(if T::IS_NARROW { -14 } else { -29 })
}

/// Below this magnitude, sin πx and tan πx are within 2^-70 of πx, relatively.
pub const TINY: f64 = power_of_two(-36);
/// From this magnitude on, no part of πx underflows.
pub const LEAST: f64 = power_of_two(-900);
/// From this magnitude on, every `f32` has an exact result.
pub const SINGLE_LARGE: f64 = power_of_two(22);
/// A tangent that is no zero and no pole has a magnitude in this range, wherever a kernel serves.
pub const TANGENTS: [f64; 2] = [power_of_two(-126), power_of_two(100)];
