//! The magnitudes of x at which the treatment of bˣ changes.

use crate::arithmetic::binary64::power_of_two;
use crate::functions::base::Base;

/// Those of one base.
#[derive(Clone, Copy)]
pub struct Limits {
    /// Below this, bˣ is closer to 1 than any other double or midpoint is.
    pub negligible: f64,
    /// Below this, bˣ is a normal `f32`.
    pub single_normal: f64,
    /// Below this, bˣ is a normal double.
    pub normal: f64,
    /// From this on, bˣ overflows or is below half the smallest double.
    pub saturated: f64,
}

/// The limits of `base`.
pub const fn limits(base: Base) -> Limits {
    match base {
        Base::E => Limits {
            negligible: power_of_two(-54),
            single_normal: 87.25,
            normal: 708.0,
            saturated: 746.0,
        },
        Base::Two => Limits {
            negligible: power_of_two(-54),
            single_normal: 125.875,
            normal: 1021.0,
            saturated: 1076.0,
        },
        Base::Ten => Limits {
            negligible: power_of_two(-56),
            single_normal: 37.875,
            normal: 307.0,
            saturated: 324.0,
        },
    }
}
