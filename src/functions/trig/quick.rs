//! sin x, cos x and tan x to about 11 bits more than a lane has, from a table of sines and the
//! [addition formulas](addition).

use core::marker::PhantomData;

use super::formats::Tabulated;
use super::limits::LARGE;
use super::ratio::{OfRatio, Ratio};
use super::reduction::{Reduced, reduce, reduce_large};
use super::rounding::{Crested, Trusted};
use crate::arithmetic::double_double::DoubleDouble;
use crate::arithmetic::{Binary64, Lanes, One, Reduction};
use crate::engine::Kernel;
use crate::functions::addition;
use crate::rounding::estimate::Sum;
use crate::rounding::{Estimate, Ziv};

/// One of the three functions of the angle `x`.
#[inline(always)]
pub fn ratio<A: Reduction<Format: Tabulated>>(x: Reduced<A>, ratio: Ratio) -> Sum<A> {
    // cos x = sin(x + π/2).
    let ([s, c], r) = (row(x, ratio == Ratio::Cosine), x.r);
    if ratio != Ratio::Tangent {
        return sine(s, c, r);
    }
    let p = A::Format::rest(Ratio::Tangent, r.hi * r.hi);
    addition::tangent([s, c, r], -s, [r.hi, p], A::Format::TANGENT_ERROR)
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
    [DoubleDouble { hi: s, lo: s_lo }, DoubleDouble { hi: c, lo: c_lo }]
}

#[inline(always)]
fn sine<A: Reduction<Format: Tabulated>>(
    s: DoubleDouble<A>,
    c: DoubleDouble<A>,
    r: DoubleDouble<A>,
) -> Sum<A> {
    let square = r.hi * r.hi;
    let rests = [A::Format::rest(Ratio::Cosine, square), A::Format::rest(Ratio::Sine, square)];
    addition::sine([s, c, r], r.hi, rests, A::Format::ERROR)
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
