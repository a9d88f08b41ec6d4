//! The powers of a slice to one exponent.

use super::slice_form::{job, second, slice_form};
use crate::functions::pow::Pow;

/// Makes a module for each form, given what `slice_form` needs of it in each format.
macro_rules! modules {
    ($($module:ident $double:tt $single:tt)*) => {$(
        pub mod $module {
            use super::*;

            slice_form!($double pow_scalar pow_scalar_in_place Pow, f64 (x, y: shared) "The power xʸ" "One exponent serves all." (2.0, 0.5));
            slice_form!($single powf_scalar powf_scalar_in_place Pow, f32 (x, y: shared) "The power xʸ" "One exponent serves all." (2.0, 0.5));
        }
    )*};
}

modules! {
    nearest (direction "" Nearest "rounded to nearest" 1.4142135623730951) (direction "" Nearest "rounded to nearest" 1.4142135)
    up (direction "up::" Up "rounded toward +∞" 1.4142135623730951) (direction "up::" Up "rounded toward +∞" 1.4142137)
    down (direction "down::" Down "rounded toward −∞" 1.414213562373095) (direction "down::" Down "rounded toward −∞" 1.4142135)
    toward_zero (direction "toward_zero::" TowardZero "rounded toward zero" 1.414213562373095) (direction "toward_zero::" TowardZero "rounded toward zero" 1.4142135)
    bounds (bounds 1.414213562373095 1.4142135623730951) (bounds 1.4142135 1.4142137)
}
