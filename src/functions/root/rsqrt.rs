//! The reciprocal square root: its special cases, and which kernel serves the rest.

use core::ops::Range;

use super::residual::by_residual;
use super::{quick, rough};
use crate::arithmetic::binary64::{INFINITY, Parts, SIGN, magnitude};
use crate::arithmetic::{Format, Lanes, One, lane};
use crate::engine::{Function, OnVectors, Only, Quick, Shortcuts, Steps};
use crate::rounding::{Flags, Mode, Near, Outcome};

/// Most arguments that have no result, in either format.
const NEGATIVE: Range<f64> = -f32::MIN_POSITIVE as f64..f64::NEG_INFINITY;

/// 1/√x.
pub struct Rsqrt;

impl Function for Rsqrt {
    type Arity = One;

    #[inline(always)]
    fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        Self::outcome::<T>(x, steps)
    }
}

impl Shortcuts for Rsqrt {
    /// Only a power of 4 has an exact result.
    #[inline(always)]
    fn at_a_glance<M: Mode, T: Format>(x: T) -> Option<Near<M, T>> {
        // The bias is odd, so their exponent fields are too, as is that of infinity.
        let (bits, layout) = (x.to_word(), T::LAYOUT);
        if bits % (2 * layout.min_normal()) == layout.min_normal() && bits < layout.infinity() {
            Some(Near::new(T::from_word((3 * layout.one() - bits) / 2), T::from_f64(0.0)))
        } else {
            lane(x).is(0.0).then_some(Near::exact(f64::INFINITY))
        }
    }
}

impl Quick<f64> for Rsqrt {
    type Scalar = Only<quick::Rsqrt<f64>>;
    type Slices = OnVectors<quick::Rsqrt<f64>>;

    const PLATEAUS: &[Range<f64>] = &[NEGATIVE];
}

impl Quick<f32> for Rsqrt {
    type Scalar = Only<rough::Rsqrt>;
    type Slices = OnVectors<rough::Rsqrt, quick::Rsqrt<f32>>;

    const PLATEAUS: &[Range<f64>] = &[NEGATIVE];
}

impl Rsqrt {
    /// The result for any `x` of the format `T`, from integers alone.
    #[cfg_attr(precompiled, inline(never))]
    #[cfg_attr(not(precompiled), inline(always))]
    pub const fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        match (Parts::of_positive(x), x.to_bits()) {
            (Some(x), _) => by_residual!(T, steps, rsqrt(x)),
            (_, zero @ (0 | SIGN)) => Outcome::Settled(zero | INFINITY, Flags::DIVIDE_BY_ZERO),
            (_, INFINITY) => Outcome::exact(0.0),
            _ if magnitude(x) > INFINITY => Outcome::nan(x),
            _ => Outcome::INVALID,
        }
    }
}
