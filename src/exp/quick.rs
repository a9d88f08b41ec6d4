//! e^x to about 61 bits, by Tang's table reduction.

use super::tables::{INDEX_BITS, INVERSE_STEP, POLYNOMIAL, POWERS, SHORT_STEP, STEP};
use crate::arithmetic::binary64::{ROUNDER, power_of_two};
use crate::arithmetic::{Reduction, constants};
use crate::rounding::estimate::{MulAdd, Product};

/// The error bound of [`exp`], with a fused multiply-add or without.
pub const fn error(fused: bool) -> f64 {
    (if fused { 7.375 } else { 9.375 }) * power_of_two(-64)
}

/// e^x, for |x| < [`NORMAL`](super::NORMAL).
#[inline(always)]
pub fn exp<A: Reduction>(x: A) -> Product<A> {
    // x = n·ln 2/N + r, with n = kN + j and |r| ≤ ln 2/2N.
    let shifted = x.mul_add(A::constant(INVERSE_STEP), A::constant(ROUNDER)).named("shifted");
    let n = (shifted - A::constant(ROUNDER)).named("n");
    let [step_hi, step_lo] = if A::FUSED { STEP } else { SHORT_STEP };
    // The leading bits cancel, so this is exact.
    let rough = n.mul_add(A::constant(-step_hi), x).named("rough");
    let r = n.mul_add(A::constant(-step_lo), rough).named("r");

    // e^r = 1 + r + r²·p(r). After a full-width first step, `rough` is near enough for p to
    // start on it.
    let [c2, c3, c4] = constants::<A, 3>(POLYNOMIAL);
    let t = if A::FUSED { rough } else { r };
    let p = t.mul_add(t.mul_add(c4, c3), c2).named("p");

    // e^x = 2^k·lead·(1 + tail)·e^r. The product of tail and r counts as error.
    let index = shifted.to_index();
    let [lead, tail] = A::lookup(&POWERS, index);
    Product {
        index,
        index_bits: INDEX_BITS,
        lead: lead.named("lead"),
        first: r,
        rest: MulAdd((r * r).named("square"), p, tail.named("tail")),
        error: error(A::FUSED),
    }
}
