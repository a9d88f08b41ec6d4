//! Logarithms with bits to spare, for a function that magnifies their error or adds to it.

use super::quick::{Reduced, reduce};
use super::single;
use super::tables::{INVERSE_LN, LOG_OF_TWO, PRECISE_POLYNOMIAL, PRECISE_SINGLE_POLYNOMIAL};
use crate::arithmetic::double_double::{DoubleDouble, fast_two_sum, product_and_sum};
use crate::arithmetic::{Binary64, constants, horner};
use crate::functions::base::Base;

/// ln x to about 71 bits, for a positive normal x. The low part is at most half an ulp of the high.
#[inline(always)]
pub fn log<A: Binary64>(x: A) -> DoubleDouble<A> {
    let DoubleDouble { hi, lo } = in_two_terms(x);
    fast_two_sum(hi, lo).named("hi", "lo")
}

/// The same, where the low part is up to 2^-20 of the high.
#[inline(always)]
pub fn in_two_terms<A: Binary64>(x: A) -> DoubleDouble<A> {
    let Reduced { exponent: e, table: [table_hi, table_lo], r, .. } = reduce(x, Base::E);
    let [ln2_hi, ln2_lo] = constants::<A, 2>(LOG_OF_TWO[Base::E as usize]);
    let whole = e.named("e").mul_add(ln2_hi, table_hi.named("table_hi")).named("whole");
    let tail = e.mul_add(ln2_lo, table_lo.named("table_lo")).named("tail");

    // ln(1 + r) = r − r²/2 + r³·p(r). The first two terms join `whole` with no rounding.
    let line = fast_two_sum(whole, r.named("r")).named("line", "carry");
    let parabola = product_and_sum(r * A::constant(-0.5), r, line.hi, "parabola");
    let [c3, c4, c5, c6, c7] = constants::<A, 5>(PRECISE_POLYNOMIAL);
    let square = r * r;
    let p = square.mul_add(square.mul_add(c7, r.mul_add(c6, c5)), r.mul_add(c4, c3)).named("p");
    let small = ((line.lo + tail) + parabola.lo).named("small");
    DoubleDouble { hi: parabola.hi, lo: (square * r).named("cube").mul_add(p, small).named("rest") }
}

/// log₂ x to about 44 bits, for a positive finite `f32`.
#[inline(always)]
pub fn single_log2<A: Binary64>(x: A) -> A {
    let (whole, r) = single::reduce(x, Base::Two);
    let (k, [c2, c3, c4, c5]) = (INVERSE_LN[Base::Two as usize][0], PRECISE_SINGLE_POLYNOMIAL);
    r.mul_add(horner(r, [k, k * c2, k * c3, k * c4, k * c5]).named("p"), whole).named("value")
}
