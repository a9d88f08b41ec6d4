//! sin x, cos x and tan x to about 64 bits, from a table of sines.
//!
//! The angle is a + r, and the table has S = sin a and C = cos a. Each of those is 0, or at
//! least about twice r.

use core::marker::PhantomData;

use super::limits::{LARGE, NEGLIGIBLE};
use super::ratio::{OfRatio, Ratio};
use super::reduction::{QUARTER, Reduced, reduce, reduce_large};
use super::rounding::{Crested, Trusted};
use super::tables::{COS_POLYNOMIAL, SIN_POLYNOMIAL, SINES, TAN_POLYNOMIAL};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::double_double::{DoubleDouble, fast_two_sum, product_and_sum, quotient};
use crate::arithmetic::{Binary64, Lanes, One, horner};
use crate::engine::Kernel;
use crate::rounding::Estimate;
use crate::rounding::estimate::{MulAdd, Sum};

/// The relative error bound of the sine and the cosine.
pub const ERROR: f64 = 1.0 * power_of_two(-64);
/// That of the tangent.
pub const TANGENT_ERROR: f64 = 1.5 * power_of_two(-64);

/// One of the three functions of the angle `x`.
#[inline(always)]
fn ratio<A: Binary64>(x: Reduced<A>, ratio: Ratio) -> Sum<A> {
    // cos x = sin(x + π/2).
    let rows = if let Ratio::Cosine = ratio { QUARTER } else { 0 };
    let index = A::advance(x.shifted.to_index(0), rows);
    let ([s, s_lo], [c, c_lo]) =
        (A::lookup(&SINES, index), A::lookup(&SINES, A::advance(index, QUARTER)));
    let s = DoubleDouble { hi: s, lo: s_lo }.named("s", "s_lo");
    let c = DoubleDouble { hi: c, lo: c_lo }.named("c", "c_lo");
    let r = x.r.named("r_hi", "r_lo");
    if let Ratio::Tangent = ratio { tangent(s, c, r) } else { sine(s, c, r) }
}

/// sin(a + r) = S + C·r + r²·(S·cos_rest + C·r·sin_rest).
#[inline(always)]
fn sine<A: Binary64>(s: DoubleDouble<A>, c: DoubleDouble<A>, r: DoubleDouble<A>) -> Sum<A> {
    let sum = line(s, c, r, "line");
    let square = (r.hi * r.hi).named("square");
    let cos_rest = horner(square, COS_POLYNOMIAL).named("cos_rest");
    let sin_rest = horner(square, SIN_POLYNOMIAL).named("sin_rest");
    let rest = s.hi.mul_add(cos_rest, c.hi * r.hi * sin_rest).named("rest");
    Sum { hi: sum.hi.named("hi"), lo: MulAdd(square, rest, sum.lo), error: ERROR }
}

/// tan(a + r) = (S + C·t)/(C − S·t), where t = tan r = r + r³·p(r²).
#[inline(always)]
fn tangent<A: Binary64>(s: DoubleDouble<A>, c: DoubleDouble<A>, r: DoubleDouble<A>) -> Sum<A> {
    let square = (r.hi * r.hi).named("square");
    let (cube, p) = ((r.hi * square).named("cube"), horner(square, TAN_POLYNOMIAL).named("p"));
    let t = fast_two_sum(r.hi, cube.mul_add(p, r.lo).named("rest")).named("t_hi", "t_lo");

    let minus_s = DoubleDouble { hi: -s.hi, lo: -s.lo };
    let (n, d) = (line(s, c, t, "top"), line(c, minus_s, t, "bottom"));
    // An unfused product leaves a low part that is too great for a divisor.
    let DoubleDouble { hi, lo } = quotient(n, if A::FUSED { d } else { fast_two_sum(d.hi, d.lo) });
    Sum { hi, lo: MulAdd(lo, A::constant(1.0), A::constant(-0.0)), error: TANGENT_ERROR }
}

/// `start` + `slope`·`t`.
#[inline(always)]
fn line<A: Binary64>(
    start: DoubleDouble<A>,
    slope: DoubleDouble<A>,
    t: DoubleDouble<A>,
    scope: &'static str,
) -> DoubleDouble<A> {
    let DoubleDouble { hi, lo } = product_and_sum(slope.hi, t.hi, start.hi, scope);
    let (slope_lo, start_lo) =
        (slope.lo.named_in(scope, "_a_lo"), start.lo.named_in(scope, "_c_lo"));
    let small = lo + slope.hi.mul_add(t.lo, slope_lo.mul_add(t.hi, start_lo));
    DoubleDouble { hi, lo: small.named_in(scope, "_small") }
}

/// The function after [`reduce`].
pub struct Moderate<R>(PhantomData<R>);

impl<R: OfRatio> Kernel for Moderate<R> {
    type Arity = One;
    type Test = Crested<R, f64>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(NEGLIGIBLE, LARGE)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        ratio(reduce(x), R::RATIO)
    }
}

/// The function after [`reduce_large`].
pub struct Large<R>(PhantomData<R>);

impl<R: OfRatio> Kernel for Large<R> {
    type Arity = One;
    type Test = Trusted;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(LARGE, f64::INFINITY)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        ratio(reduce_large(x), R::RATIO)
    }
}
