//! atan x = atan c + atan z, where z = (x − c)/(1 + x·c) and c is x rounded to six bits.
//!
//! c is 0 where that is below 2^-7, and at most 2^7 in size, so |z| ≤ 2^-7 everywhere. In lanes
//! of `f32`, c has five bits, and those limits are 2^-6 and 2^6.

use core::marker::PhantomData;

use super::formats::Tabulated;
use super::limits::{LARGE, QUICK_LIMIT, SINGLE_NEGLIGIBLE};
use super::tables::{HALF_PI, POLYNOMIAL};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::double_double::{
    DoubleDouble, fast_two_sum, quotient, two_product, two_sum,
};
use crate::arithmetic::{Binary64, Lanes, One, Reduction, constants, horner};
use crate::engine::Kernel;
use crate::functions::addition;
use crate::rounding::estimate::{MulAdd, Rough, Sum};
use crate::rounding::{Estimate, SpareBits, Ziv};

/// The relative error bound of [`large`].
pub const LARGE_ERROR: f64 = 0.5 * power_of_two(-64);
/// That of [`single`]. Its roundings add less than 2^-48 to the error of its polynomial.
pub const SINGLE_ERROR: f64 = power_of_two(-40);

/// 1 + x·c, for x·c from 0 up to 2 to the precision.
#[inline(always)]
fn denominator<A: Reduction>(x: A, c: A) -> DoubleDouble<A> {
    let one = A::constant(1.0);
    if A::FUSED {
        let hi = x.mul_add(c, one);
        return DoubleDouble { hi, lo: x.mul_add(c, (one - hi).named("excess")) };
    }
    let product = two_product(x, c).named("xc", "xc_lo");
    let sum = two_sum(product.hi, one).named("sum", "sum_lo");
    fast_two_sum(sum.hi, (sum.lo + product.lo).named("denominator_lo"))
}

/// atan x, for an ordinary x.
#[inline(always)]
pub fn atan<A: Reduction<Format: Tabulated>>(x: A) -> Sum<A> {
    let [c, angle, angle_lo] = A::Format::row(x);
    let (c, angle, angle_lo) =
        (c.times_sign(x).named("c"), angle.times_sign(x), angle_lo.times_sign(x));

    // x − c is exact: c is a multiple of x's ulp, and no more than twice x.
    let numerator = DoubleDouble { hi: x - c, lo: A::constant(-0.0) };
    let z = quotient(numerator, denominator(x, c));
    let (angle, p) = (DoubleDouble { hi: angle, lo: angle_lo }, A::Format::rest(z.hi * z.hi));
    addition::inverse([angle, z], [z.hi, p], A::Format::ERROR)
}

/// atan x = ±π/2 − atan(1/x), for a [`LARGE`] x.
#[inline(always)]
pub fn large<A: Binary64>(x: A) -> Sum<A> {
    let [hi, lo] = constants::<A, 2>(HALF_PI);
    let inverse = (A::constant(1.0) / x).named("inverse");
    let lo = MulAdd(inverse, A::constant(-1.0), lo.times_sign(x));
    Sum { hi: hi.times_sign(x), lo, error: LARGE_ERROR }
}

/// atan x for an `f32`, with one double for each term.
#[inline(always)]
pub fn single<A: Binary64>(x: A) -> A {
    let ([c, angle, _], size) = (f64::row(x), x.times_sign(x));
    let z = (size - c) / size.mul_add(c, A::constant(1.0));
    let square = z * z;
    (z * square).mul_add(horner(square, [POLYNOMIAL[0], POLYNOMIAL[1]]), angle + z).times_sign(x)
}

/// [`atan`] in lanes of the format `T`.
pub struct Moderate<T>(PhantomData<T>);

impl<T: Tabulated> Kernel for Moderate<T> {
    type Arity = One;
    type Test = Ziv<T>;

    #[inline(always)]
    fn serves<L: Lanes<Format = T>>(x: L) -> L::Mask {
        x.has_magnitude_in(T::MODERATE[0], T::MODERATE[1])
    }

    #[inline(always)]
    fn estimate<A: Reduction<Format = T>>(x: A) -> impl Estimate<A> {
        atan(x)
    }
}

/// [`large`] as a kernel.
pub struct Large;

impl Kernel for Large {
    type Arity = One;
    type Test = Ziv<f64>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(LARGE, QUICK_LIMIT)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        large(x)
    }
}

/// [`single`] as a kernel.
pub struct Single;

impl Kernel for Single {
    type Arity = One;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(SINGLE_NEGLIGIBLE, LARGE)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        Rough { value: single(x), error: SINGLE_ERROR }
    }
}

/// [`large`] for an `f32`, in one double.
pub struct SingleLarge;

impl Kernel for SingleLarge {
    type Arity = One;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(LARGE, f64::INFINITY)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        Rough {
            value: A::constant(HALF_PI[0]).times_sign(x) - A::constant(1.0) / x,
            error: SINGLE_ERROR,
        }
    }
}
