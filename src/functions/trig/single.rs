//! sin x, cos x and tan x of an `f32`, to 37 bits.
//!
//! Each reduction has an absolute error, which counts most beside a zero or a pole.
//! `proofs/trig/single.rs` computes those errors, and how near an `f32` comes. The other errors
//! together are below 2^-47.

use core::marker::PhantomData;

use super::formats::QUARTER;
use super::limits::{LARGE, SINGLE_NEGLIGIBLE};
use super::ratio::{OfRatio, Ratio};
use super::rounding::Crested;
use super::tables::{
    BINADE_BITS, COS_POLYNOMIAL, INVERSE_STEP, INVERSE_STEP_TAILS, SINES, SINGLE_SIN_POLYNOMIAL,
    SINGLE_STEP, STEP, TAN_POLYNOMIAL,
};
use crate::arithmetic::binary64::{FRACTION_BITS, power_of_two};
use crate::arithmetic::{Binary64, Lanes, One, horner, rounder};
use crate::engine::Kernel;
use crate::rounding::estimate::Rough;
use crate::rounding::{Estimate, SpareBits};

/// The bound on the relative error of both kernels.
pub const ERROR: f64 = power_of_two(-37);

/// The sine and the cosine of n·π/256, where `shifted` is n plus a rounder.
#[inline(always)]
pub fn row<A: Binary64>(shifted: A) -> [A; 2] {
    let [s, _] = A::lookup(SINES, shifted.to_index(0));
    let [c, _] = A::lookup(SINES, A::advance(shifted.to_index(0), QUARTER));
    [s, c]
}

/// One of the three functions of that angle plus r.
#[inline(always)]
fn ratio<A: Binary64>(shifted: A, r: A, ratio: Ratio) -> Rough<A> {
    // As in the quick phase, with one double for each term.
    let [s, c] = row(shifted);
    let square = r * r;
    if let Ratio::Tangent = ratio {
        let tan_r = (r * square).mul_add(horner(square, [TAN_POLYNOMIAL[0], TAN_POLYNOMIAL[1]]), r);
        return Rough { value: c.mul_add(tan_r, s) / (-s).mul_add(tan_r, c), error: ERROR };
    }
    let (s, linear) = if let Ratio::Sine = ratio { (s, c * r) } else { (c, -s * r) };
    let cos_rest = horner(square, [COS_POLYNOMIAL[0], COS_POLYNOMIAL[1]]);
    let rest = linear.mul_add(horner(square, SINGLE_SIN_POLYNOMIAL), s * cos_rest);
    Rough { value: square.mul_add(rest, s + linear), error: ERROR }
}

/// The function after Cody and Waite's reduction.
pub struct Moderate<R>(PhantomData<R>);

impl<R: OfRatio> Kernel for Moderate<R> {
    type Arity = One;
    type Test = Crested<R, SpareBits>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(SINGLE_NEGLIGIBLE, LARGE)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        let shifted = x.mul_add(A::constant(INVERSE_STEP), rounder(0));
        let n = shifted - rounder(0);
        let rough = n.mul_add(A::constant(-SINGLE_STEP[0]), x);
        ratio(shifted, n.mul_add(A::constant(-SINGLE_STEP[1]), rough), R::RATIO)
    }
}

/// The function after Payne and Hanek's reduction, in floating point.
pub struct Large<R>(PhantomData<R>);

impl<R: OfRatio> Kernel for Large<R> {
    type Arity = One;
    type Test = Crested<R, SpareBits>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(LARGE, f64::INFINITY)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        // x has 24 bits, so its first two products are exact. So is their sum less n.
        let [first, second, third] =
            A::lookup(INVERSE_STEP_TAILS, x.to_index(FRACTION_BITS + BINADE_BITS));
        let rough = x * first;
        let shifted = x.mul_add(second, rough) + rounder(0);
        let n = shifted - rounder(0);
        let steps = x.mul_add(third, x.mul_add(second, rough - n));
        ratio(shifted, steps * A::constant(STEP[0]), R::RATIO)
    }
}
