//! e^x from two tables of sixteen rows, which AVX-512 holds in registers.

use super::tables::{
    INVERSE_LN2, LN2, SIXTEENTHS, SMALL_TABLE_POLYNOMIAL, TWO_HUNDRED_FIFTY_SIXTHS,
};
use crate::arithmetic::binary64::{power_of_two, rounder};
use crate::arithmetic::{Reduction, horner};
use crate::rounding::estimate::Lopsided;

/// The error bound of [`exp`].
pub const ERROR: f64 = 1.25 * power_of_two(-70);

/// e^x, for |x| < [`NORMAL`](super::NORMAL). Needs a fused multiply-add.
#[inline(always)]
pub fn exp<A: Reduction>(x: A) -> Lopsided<A> {
    // x = n·ln 2 + rough − n·ln2_lo, with n = k + i/16 + j/256.
    let shifted = x.mul_add(A::constant(INVERSE_LN2), A::constant(rounder(8))).named("shifted");
    let n = (shifted - A::constant(rounder(8))).named("n");
    let rough = n.mul_add(A::constant(-LN2[0]), x).named("rough");

    // The leads have 26 bits, so their product is exact. What they lack joins the argument,
    // and they are chosen low, so that `small` is positive.
    let [coarse, coarse_tail] = A::lookup(&SIXTEENTHS, shifted.to_index(4));
    let [fine, fine_tail] = A::lookup(&TWO_HUNDRED_FIFTY_SIXTHS, shifted.to_index(0));
    let lead = (coarse.named("coarse") * fine.named("fine")).named("lead");
    let tail = coarse_tail.named("coarse_tail") + fine_tail.named("fine_tail");
    let small = n.mul_add(A::constant(-LN2[1]), tail).named("small");

    // e^x = 2^k·lead·e^r, and e^r = 1 + rough + small + r²·p(r).
    let r = (rough + small).named("r");
    let p = horner(r, SMALL_TABLE_POLYNOMIAL).named("p");
    let rest = (r * r).named("square").mul_add(p, small).named("rest");

    // A refusal costs a whole vector's time many times over, so lead·(1 + rough) is kept exact.
    let hi = lead.mul_add(rough, lead).named("hi");
    let carry = lead.mul_add(rough, lead - hi).named("carry");
    Lopsided { hi, lo: lead.mul_add(rest, carry), error: ERROR, shifted, index_bits: 8 }
}
