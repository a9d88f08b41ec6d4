//! sin πx, cos πx and tan πx of an `f32`, by the addition formulas with one double for each term.
//!
//! The error is the polynomials'. The roundings add less than 2^-49.

use core::marker::PhantomData;

use super::limits::{SINGLE_LARGE, negligible};
use super::quick::reduce;
use super::tables::{COSINE, COTANGENT, SINE};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Binary64, Lanes, One, horner};
use crate::engine::Kernel;
use crate::functions::trig::ratio::{OfRatio, Ratio};
use crate::functions::trig::single::row;
use crate::rounding::estimate::Rough;
use crate::rounding::{Estimate, SpareBits, WithSign};

/// The bound on the relative error.
pub const ERROR: f64 = power_of_two(-35);

/// The function as a kernel. At a zero or a pole, one sum is +0, so the tangent has the sign of the other.
pub struct Single<R>(PhantomData<R>);

impl<R: OfRatio> Kernel for Single<R> {
    type Arity = One;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        let is_cosine = R::RATIO == Ratio::Cosine;
        let least = if is_cosine { negligible::<f32>() } else { f32::MIN_POSITIVE.into() };
        x.has_magnitude_in(least, SINGLE_LARGE)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        let (size, sign) = R::RATIO.size_and_sign(x);
        let (shifted, f) = reduce(size);
        let ([s, c], square) = (row(shifted), f * f);
        let (sine, cosine) = (f * horner(square, SINE), horner(square, COSINE));
        let value = match R::RATIO {
            Ratio::Sine => s.mul_add(cosine, c * sine),
            Ratio::Cosine => c.mul_add(cosine, -s * sine),
            Ratio::Tangent => {
                // tan πf = f/run.
                let run = horner(square, COTANGENT);
                s.mul_add(run, c * f) / c.mul_add(run, -s * f)
            }
        };
        WithSign { estimate: Rough { value, error: ERROR }, sign }
    }
}
