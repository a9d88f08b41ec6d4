//! The magnitudes at which the treatment of the circular functions changes.

use crate::arithmetic::Format;
use crate::arithmetic::binary64::power_of_two;

/// Below this magnitude, no rounding boundary lies between each result and x, or 1.
pub const NEGLIGIBLE: f64 = power_of_two(-27);
/// The same for an `f32`.
pub const SINGLE_NEGLIGIBLE: f64 = power_of_two(-12);

/// The one for the format `T`. It holds wherever a result is within x²/3 of x, or within x²/2 of 1, relatively.
#[inline(always)]
pub const fn negligible<T: Format>() -> f64 {
    if T::IS_NARROW { SINGLE_NEGLIGIBLE } else { NEGLIGIBLE }
}

/// From this magnitude on, Cody and Waite's reduction is no longer exact.
pub const LARGE: f64 = power_of_two(17);
/// In lanes of `f32`, its error would be too much beside a zero from this magnitude on.
pub const NARROW_LARGE: f64 = power_of_two(15);
/// The magnitudes of the results at which the error bounds hold for a large x. Its reduction has an
/// absolute error, which is too much very near a zero or a pole.
pub const TRUSTED: [f64; 2] = [power_of_two(-27), power_of_two(27)];
