//! The cube root: its special cases, and which kernel serves the rest.

use super::residual::by_residual;
use super::{quick, rough};
use crate::arithmetic::binary64::{INFINITY, Parts, magnitude};
use crate::arithmetic::{Format, Lanes, One, Reduction, lane};
use crate::engine::{Function, OnVectors, Only, Quick, Shortcuts, Steps};
use crate::rounding::{Mode, Near, Outcome};

/// ∛x.
pub struct Cbrt;

impl Function for Cbrt {
    type Arity = One;

    #[inline(always)]
    fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        Self::outcome::<T>(x, steps)
    }
}

impl Shortcuts for Cbrt {
    const MAY_BE_EXACT: bool = true;

    #[inline(always)]
    fn at_a_glance<M: Mode, T: Format>(x: T) -> Option<Near<M, T>> {
        // A test for both zeros would compile to a comparison of floats, which flushing fools.
        lane(x).is(0.0).then_some(Near::exact(0.0))
    }

    /// A cube is exact if the root has a third of a double's bits. Nothing underflows where a kernel serves.
    #[inline(always)]
    fn is_exactly<T: Format>(x: T, nearest: T) -> bool {
        let root = nearest.to_f64();
        let short = lane(root).truncate(f64::MANTISSA_DIGITS / 3).0;
        (short == root) & (short * short * short == x.to_f64())
    }
}

impl Quick<f64> for Cbrt {
    type Scalar = Only<quick::Cbrt>;
    type Slices = OnVectors<quick::Cbrt, quick::FusedCbrt<f64>>;
}

impl Quick<f32> for Cbrt {
    type Scalar = Only<rough::Cbrt>;
    type Slices = OnVectors<rough::Cbrt, quick::FusedCbrt<f32>>;
}

impl Cbrt {
    /// The result for any `x` of the format `T`, from integers alone.
    #[cfg_attr(precompiled, inline(never))]
    #[cfg_attr(not(precompiled), inline(always))]
    pub const fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        match magnitude(x) {
            1..INFINITY => {
                let x = Parts::of(x);
                by_residual!(T, steps, cbrt(x))
            }
            0 | INFINITY => Outcome::unchanged(x),
            _ => Outcome::nan(x),
        }
    }
}
