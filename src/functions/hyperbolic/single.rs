//! sinh x, cosh x and tanh x of an `f32`, from one exponential and one quotient.

use core::marker::PhantomData;

use super::limits::{SINGLE_FINITE, normal};
use crate::arithmetic::{Binary64, Lanes, One};
use crate::engine::Kernel;
use crate::functions::base::Base;
use crate::functions::exp::single::{self, expm1, power};
use crate::functions::trig::limits::SINGLE_NEGLIGIBLE;
use crate::functions::trig::ratio::{Cosine, OfRatio, Ratio, Sine, Tangent};
use crate::functions::trig::rounding::Crested;
use crate::rounding::estimate::Rough;
use crate::rounding::{Estimate, RoundingTest, SpareBits};

/// The bound on the relative error. It is at most that of two exponentials.
pub const ERROR: f64 = 2.0 * single::ERROR;

/// Names the rounding test of a function.
pub trait Judged: OfRatio {
    /// That test.
    type Test: RoundingTest<Lane = f64, Result = f32>;
}

impl Judged for Sine {
    type Test = SpareBits;
}

impl Judged for Cosine {
    type Test = SpareBits;
}

/// Like a circular sine, it never reaches ±1.
impl Judged for Tangent {
    type Test = Crested<Sine, SpareBits>;
}

/// The function as a kernel.
pub struct Single<R>(PhantomData<R>);

impl<R: Judged> Kernel for Single<R> {
    type Arity = One;
    type Test = R::Test;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        let limit =
            if R::RATIO == Ratio::Tangent { normal::<f64>(R::RATIO) } else { SINGLE_FINITE };
        x.has_magnitude_in(SINGLE_NEGLIGIBLE, limit)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        let half = A::constant(0.5);
        let value = match R::RATIO {
            Ratio::Sine => {
                // m = eˣ − 1 and m/eˣ have the same sign, so nothing cancels.
                let m = expm1(x);
                m.mul_add(half / power(x, Base::E).value, m * half)
            }
            Ratio::Cosine => {
                let power = power(x, Base::E).value;
                power.mul_add(half, half / power)
            }
            Ratio::Tangent => {
                let m = expm1(x + x);
                m / (m + A::constant(2.0))
            }
        };
        Rough { value, error: ERROR }
    }
}
