//! tanh |x| = −m/(2 + m) in lanes of `f32`, where m = e^(−2|x|) − 1.
//!
//! As m is between −1 and 0, the residual of that quotient is exact enough without the divisor in two words.

use super::limits::normal;
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Binary32, Lanes, One};
use crate::engine::Kernel;
use crate::functions::exp::narrow::less_one;
use crate::functions::trig::limits::negligible;
use crate::functions::trig::ratio::Ratio;
use crate::rounding::estimate::{MulAdd, Sum};
use crate::rounding::{Estimate, WithSign, Ziv};

/// The relative error bound. In the second row, m's low part is up to 2^-15.5 of it. In units of 2^-39: m 4.3, six
/// roundings of that size in the divisor, the quotient and the test 4.2, and m's low part, which the inverse omits, 2.8.
pub const ERROR: f64 = 12.0 * power_of_two(-39);

/// The function as a kernel. It needs a fused multiply-add.
pub struct Tanh;

impl Kernel for Tanh {
    type Arity = One;
    type Test = Ziv<f32>;

    const IN_STEP: bool = true;

    #[inline(always)]
    fn serves<L: Lanes<Format = f32>>(x: L) -> L::Mask {
        x.has_magnitude_in(negligible::<f32>(), normal::<f32>(Ratio::Tangent))
    }

    #[inline(always)]
    fn estimate<A: Binary32>(x: A) -> impl Estimate<A> {
        let two = A::constant(2.0);
        let m = less_one::<A, true>(x.times_sign(x) * -two);
        let (m, m_lo) = (m.hi, m.lo.value());
        let inverse = A::constant(1.0) / (-two - m);
        let q = m * inverse;

        // tanh |x| = q + (m + 2q + q·m)·inverse. As q is between −m/2 and −m, m + 2q is exact.
        let leading = q.mul_add(m, q.mul_add(two, m));
        let lo = MulAdd(q.mul_add(m_lo, leading + m_lo), inverse, A::constant(-0.0));
        WithSign { estimate: Sum { hi: q, lo, error: ERROR }, sign: x }
    }
}
