//! sin x, cos x and tan x of an `f32`, to 37 bits.
//!
//! The reduction's one inexact product is below 2^-13, so it errs by at most 2^-66, as does its
//! constant. No `f32` that it serves is within 2^-27.84 of a zero or pole other than 0, so that is
//! below 2^-37.1 of the result. The other errors together are below 2^-47.
//! `proofs/trig/single.rs` computes the distance and the reduction's error.

use core::marker::PhantomData;

use super::quick::{self, QUARTER};
use super::ratio::{OfRatio, Ratio};
use super::tables::{COS_POLYNOMIAL, INVERSE_STEP, SIN_POLYNOMIAL, SINES, SINGLE_STEP};
use crate::arithmetic::binary64::{power_of_two, rounder};
use crate::arithmetic::{Binary64, Lanes, One, horner};
use crate::engine::Kernel;
use crate::rounding::estimate::Rough;
use crate::rounding::{Estimate, SpareBits};

/// The bound on the relative error of both kernels.
pub const ERROR: f64 = power_of_two(-37);

/// One of the three functions, for |x| < [`LARGE`](super::limits::LARGE).
#[inline(always)]
pub fn ratio<A: Binary64>(x: A, ratio: Ratio) -> A {
    // As in the quick phase, with one double for each term.
    let shifted = x.mul_add(A::constant(INVERSE_STEP), A::constant(rounder(0)));
    let n = shifted - A::constant(rounder(0));
    let r = n.mul_add(A::constant(-SINGLE_STEP[1]), n.mul_add(A::constant(-SINGLE_STEP[0]), x));
    let [s, _] = A::lookup(&SINES, shifted.to_index(0));
    let [c, _] = A::lookup(&SINES, A::advance(shifted.to_index(0), QUARTER));

    let square = r * r;
    if ratio == Ratio::Tangent {
        let tan_r = (r * square).mul_add(horner(square, [1.0 / 3.0, 2.0 / 15.0]), r);
        return c.mul_add(tan_r, s) / (-s).mul_add(tan_r, c);
    }
    let sin_r = (r * square).mul_add(horner(square, [SIN_POLYNOMIAL[0], SIN_POLYNOMIAL[1]]), r);
    let cos_r = horner(square, [1.0, COS_POLYNOMIAL[0], COS_POLYNOMIAL[1]]);
    if ratio == Ratio::Sine { s.mul_add(cos_r, c * sin_r) } else { c.mul_add(cos_r, -s * sin_r) }
}

/// [`ratio`] as a kernel.
pub struct Moderate<R>(PhantomData<R>);

impl<R: OfRatio> Kernel for Moderate<R> {
    type Arity = One;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        quick::Moderate::<R>::serves(x)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        Rough { value: ratio(x, R::RATIO), error: ERROR }
    }
}

/// The leading part of the kernel for large doubles.
pub struct Large<R>(PhantomData<R>);

impl<R: OfRatio> Kernel for Large<R> {
    type Arity = One;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        quick::Large::<R>::serves(x)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        Rough { value: quick::Large::<R>::estimate(x).split().hi, error: ERROR }
    }
}
