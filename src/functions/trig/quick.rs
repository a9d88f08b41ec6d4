//! sin x, cos x and tan x to about 11 bits more than a lane has, from a table of sines.
//!
//! The angle is a + r, and the table has S = sin a and C = cos a. Each of those is 0, or at
//! least about twice r.

use core::marker::PhantomData;

use super::formats::Tabulated;
use super::limits::LARGE;
use super::ratio::{OfRatio, Ratio};
use super::reduction::{Reduced, reduce, reduce_large};
use super::rounding::{Crested, Trusted};
use crate::arithmetic::double_double::{DoubleDouble, fast_two_sum, product_and_sum, quotient};
use crate::arithmetic::{Binary64, Lanes, One, Reduction};
use crate::engine::Kernel;
use crate::rounding::estimate::{MulAdd, Sum};
use crate::rounding::{Estimate, Ziv};

/// One of the three functions of the angle `x`.
#[inline(always)]
fn ratio<A: Reduction<Format: Tabulated>>(x: Reduced<A>, ratio: Ratio) -> Sum<A> {
    // cos x = sin(x + π/2).
    let [s, c] = row(x, ratio == Ratio::Cosine);
    let r = x.r.named("r_hi", "r_lo");
    if let Ratio::Tangent = ratio { tangent(s, c, r) } else { sine(s, c, r) }
}

/// What [`Moderate`] gives for each. A right angle further on, the table has C and −S.
#[inline(always)]
pub fn sine_and_cosine<A: Reduction<Format: Tabulated>>(x: A) -> [Sum<A>; 2] {
    let x = reduce(x);
    let [s, c] = row(x, false);
    [sine(s, c, x.r), sine(c, -s, x.r)]
}

/// S and C.
#[inline(always)]
fn row<A: Reduction<Format: Tabulated>>(x: Reduced<A>, is_turned: bool) -> [DoubleDouble<A>; 2] {
    let [s, s_lo, c, c_lo] = A::Format::row::<A>(x.shifted.to_index(0), is_turned);
    [
        DoubleDouble { hi: s, lo: s_lo }.named("s", "s_lo"),
        DoubleDouble { hi: c, lo: c_lo }.named("c", "c_lo"),
    ]
}

/// sin(a + r) = S + C·r + r²·(S·cos_rest + C·r·sin_rest).
#[inline(always)]
fn sine<A: Reduction<Format: Tabulated>>(
    s: DoubleDouble<A>,
    c: DoubleDouble<A>,
    r: DoubleDouble<A>,
) -> Sum<A> {
    let sum = line(s, c, r, "line");
    let square = (r.hi * r.hi).named("square");
    let cos_rest = A::Format::rest(Ratio::Cosine, square).named("cos_rest");
    let sin_rest = A::Format::rest(Ratio::Sine, square).named("sin_rest");
    let rest = s.hi.mul_add(cos_rest, c.hi * r.hi * sin_rest).named("rest");
    Sum { hi: sum.hi.named("hi"), lo: MulAdd(square, rest, sum.lo), error: A::Format::ERROR }
}

/// tan(a + r) = (S + C·t)/(C − S·t), where t = tan r = r + r³·p(r²).
#[inline(always)]
fn tangent<A: Reduction<Format: Tabulated>>(
    s: DoubleDouble<A>,
    c: DoubleDouble<A>,
    r: DoubleDouble<A>,
) -> Sum<A> {
    let square = (r.hi * r.hi).named("square");
    let (cube, p) =
        ((r.hi * square).named("cube"), A::Format::rest(Ratio::Tangent, square).named("p"));
    let t = fast_two_sum(r.hi, cube.mul_add(p, r.lo).named("rest")).named("t_hi", "t_lo");

    let (n, d) = (line(s, c, t, "top"), line(c, -s, t, "bottom"));
    // An unfused product leaves a low part that is too great for a divisor.
    let DoubleDouble { hi, lo } = quotient(n, if A::FUSED { d } else { fast_two_sum(d.hi, d.lo) });
    Sum { hi, lo: MulAdd(lo, A::constant(1.0), A::constant(-0.0)), error: A::Format::TANGENT_ERROR }
}

/// `start` + `slope`·`t`.
#[inline(always)]
fn line<A: Reduction>(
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

/// The function after [`reduce`], in lanes of the format `T`.
pub struct Moderate<R, T>(PhantomData<(R, T)>);

impl<R: OfRatio, T: Tabulated> Kernel for Moderate<R, T> {
    type Arity = One;
    type Test = Crested<R, Ziv<T>>;

    #[inline(always)]
    fn serves<L: Lanes<Format = T>>(x: L) -> L::Mask {
        x.has_magnitude_in(T::MODERATE[0], T::MODERATE[1])
    }

    #[inline(always)]
    fn estimate<A: Reduction<Format = T>>(x: A) -> impl Estimate<A> {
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
