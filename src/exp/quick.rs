//! e^x to about 61 bits, by Tang's table reduction.

use super::tables::{INDEX_BITS, INVERSE_LN2, LN2, POLYNOMIAL, POWERS, SHORT_LN2};
use crate::arithmetic::binary64::{power_of_two, rounder};
use crate::arithmetic::{Reduction, horner};
use crate::rounding::estimate::{MulAdd, Product};

/// The error bound of [`exp`], with a fused multiply-add or without.
pub const fn error(fused: bool) -> f64 {
    (if fused { 7.375 } else { 9.375 }) * power_of_two(-64)
}

/// e^x, for |x| < [`NORMAL`](super::NORMAL).
#[inline(always)]
pub fn exp<A: Reduction>(x: A) -> Product<A> {
    // x = n·ln 2 + r, with n = k + j/N and |r| ≤ ln 2/2N.
    let rounder = A::constant(rounder(INDEX_BITS));
    let shifted = x.mul_add(A::constant(INVERSE_LN2), rounder).named("shifted");
    let n = (shifted - rounder).named("n");
    let [ln2_hi, ln2_lo] = if A::FUSED { LN2 } else { SHORT_LN2 };
    // The leading bits cancel, so this is exact.
    let rough = n.mul_add(A::constant(-ln2_hi), x).named("rough");
    let r = n.mul_add(A::constant(-ln2_lo), rough).named("r");

    // e^r = 1 + r + r²·p(r). After a full-width first step, `rough` is near enough for p to
    // start on it.
    let p = horner(if A::FUSED { rough } else { r }, POLYNOMIAL).named("p");

    // e^x = 2^k·lead·(1 + tail)·e^r. The product of tail and r counts as error.
    let [lead, tail] = A::lookup(&POWERS, shifted.to_index(0));
    Product {
        shifted,
        index_bits: INDEX_BITS,
        lead: lead.named("lead"),
        first: r,
        rest: MulAdd((r * r).named("square"), p, tail.named("tail")),
        error: error(A::FUSED),
    }
}
