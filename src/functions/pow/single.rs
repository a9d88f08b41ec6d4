//! xʸ = 2^(y·log₂ x) to 35 bits, for a positive `f32`.

use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Binary64, Lanes, Two};
use crate::engine::Kernel;
use crate::functions::base::Base;
use crate::functions::exp::limits::single_limits;
use crate::functions::exp::single::power;
use crate::functions::log::precise::single_log2;
use crate::rounding::estimate::Rough;
use crate::rounding::{Estimate, Guarded, SpareBits};

/// The bound on the relative error.
pub const ERROR: f64 = power_of_two(-35);

/// xʸ, where x is positive and finite, and the result is normal.
pub struct Single;

impl Kernel for Single {
    type Arity = Two;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>((x, _): (L, L)) -> L::Mask {
        x.is_between(f64::MIN_POSITIVE, f64::INFINITY)
    }

    #[inline(always)]
    fn estimate<A: Binary64>((x, y): (A, A)) -> impl Estimate<A> {
        let z = (y * single_log2(x).named("log")).named("z");
        let estimate = Rough { error: ERROR, ..power(z, Base::Two) };
        Guarded { estimate, value: z, range: [0.0, single_limits(Base::Two).normal] }
    }
}
