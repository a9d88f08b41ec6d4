//! The magnitudes of x at which the treatment of bˣ changes.

use crate::arithmetic::Format;
use crate::arithmetic::binary64::power_of_two;
use crate::functions::base::Base;

/// From here down, eˣ is below 2^-25, so that eˣ − 1 is closer to −1 than any other `f32` or midpoint is.
pub const SINGLE_EXPM1_FLOOR: f64 = -18.0;

/// Those of one base, in one format.
#[derive(Clone, Copy)]
pub struct Limits {
    /// Below this, bˣ is closer to 1 than any other number or midpoint is.
    pub negligible: f64,
    /// Below this, bˣ is normal.
    pub normal: f64,
    /// From this on, bˣ overflows or is below half the smallest number.
    pub saturated: f64,
}

/// The limits of `base` for a double.
#[inline(always)]
pub const fn limits(base: Base) -> Limits {
    match base {
        Base::E => Limits { negligible: power_of_two(-54), normal: 708.0, saturated: 746.0 },
        Base::Two => Limits { negligible: power_of_two(-54), normal: 1021.0, saturated: 1076.0 },
        Base::Ten => Limits { negligible: power_of_two(-56), normal: 307.0, saturated: 324.0 },
    }
}

/// Those for an `f32`.
#[inline(always)]
pub const fn single_limits(base: Base) -> Limits {
    match base {
        Base::E => Limits { negligible: power_of_two(-25), normal: 87.25, saturated: 104.0 },
        Base::Two => Limits { negligible: power_of_two(-25), normal: 125.875, saturated: 151.0 },
        Base::Ten => Limits { negligible: power_of_two(-27), normal: 37.875, saturated: 45.25 },
    }
}

/// Those for the format `T`.
#[inline(always)]
pub const fn limits_in<T: Format>(base: Base) -> Limits {
    if T::IS_NARROW { single_limits(base) } else { limits(base) }
}
