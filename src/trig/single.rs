//! sin x, cos x and tan x of an `f32`, to 37 bits.
//!
//! The reduction's one inexact product is below 2^-13, so it errs by at most 2^-66, as does its
//! constant. No ordinary `f32` is within 2^-27.84 of a zero or pole other than 0, so that is below
//! 2^-37.1 of the result. The other errors together are below 2^-47.

use super::Ratio;
use super::quick::QUARTER;
use super::tables::{COS_POLYNOMIAL, INVERSE_STEP, SIN_POLYNOMIAL, SINES, SINGLE_STEP};
use crate::arithmetic::binary64::{power_of_two, rounder};
use crate::arithmetic::{Reduction, horner};

/// The bound on the relative error of [`ratio`].
pub const ERROR: f64 = power_of_two(-37);

/// One of the three functions, for |x| < [`LARGE`](super::LARGE).
#[inline(always)]
pub fn ratio<A: Reduction>(x: A, ratio: Ratio) -> A {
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
