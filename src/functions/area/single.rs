//! The area functions of an `f32`: the logarithm of one double.
//!
//! That double errs by less than 2^-51.5, and its logarithm is at least 2^-12. So it adds less than 2^-39.5.

use core::marker::PhantomData;

use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Binary64, Lanes, One};
use crate::engine::Kernel;
use crate::functions::base::Base;
use crate::functions::log::single::log;
use crate::functions::root::precise::nearly;
use crate::functions::trig::limits::SINGLE_NEGLIGIBLE;
use crate::functions::trig::ratio::{OfRatio, Ratio};
use crate::rounding::estimate::Rough;
use crate::rounding::{Estimate, SpareBits};

/// The bound on the relative error.
pub const ERROR: f64 = power_of_two(-37);

/// The function as a kernel.
pub struct Single<R>(PhantomData<R>);

impl<R: OfRatio> Kernel for Single<R> {
    type Arity = One;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        match R::RATIO {
            Ratio::Sine => x.has_magnitude_in(SINGLE_NEGLIGIBLE, f64::INFINITY),
            Ratio::Cosine => x.is_between(1.0_f32.next_up().into(), f64::INFINITY),
            Ratio::Tangent => x.has_magnitude_in(SINGLE_NEGLIGIBLE, 1.0),
        }
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        let (one, (size, sign)) = (A::constant(1.0), R::RATIO.size_and_sign(x));
        let value = if R::RATIO == Ratio::Tangent {
            log((one + x) / (one - x), Base::E).value * A::constant(0.5)
        } else {
            let root = nearly(x.mul_add(x, if R::RATIO == Ratio::Sine { one } else { -one }));
            log(size + root, Base::E).value.times_sign(sign)
        };
        Rough { value, error: ERROR }
    }
}
