//! ln x to about 61 bits, by Tang's table reduction with an exact reduced argument.

use super::tables::{INDEX_BITS, LN2, POLYNOMIAL, RECIPROCALS};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::double_double::fast_two_sum;
use crate::arithmetic::{Decomposed, Reduction, constants};
use crate::rounding::estimate::{MulAdd, Sum};

/// The relative error bound of [`log`], with a fused multiply-add or without.
pub const fn error(fused: bool) -> f64 {
    (if fused { 6.125 } else { 7.125 }) * power_of_two(-64)
}

/// ln x, for positive normal x.
#[inline(always)]
pub fn log<A: Reduction>(x: A) -> Sum<A> {
    // x = 2^e·m and m·c = 1 + r, so ln x = e·ln 2 − ln c + ln(1 + r), with |r| < 1.5·2^-10.
    let Decomposed { exponent, mantissa, index } = x.decompose(INDEX_BITS);
    let [c, table_hi, table_lo] = A::lookup(&RECIPROCALS, index);
    let r = product_minus_one(mantissa.named("m"), c.named("c")).named("r");

    // The leading parts are multiples of 2^-42, so their sum is exact. Around x = 1 it is zero.
    let [ln2_hi, ln2_lo] = constants::<A, 2>(LN2);
    let whole = exponent.named("e").mul_add(ln2_hi, table_hi.named("table_hi")).named("whole");
    let tail = exponent.mul_add(ln2_lo, table_lo.named("table_lo")).named("tail");
    let sum = fast_two_sum(whole, r);

    // ln(1 + r) = r + r²·p(r).
    let [c2, c3, c4, c5, c6] = constants::<A, 5>(POLYNOMIAL);
    let square = (r * r).named("square");
    let p = square.mul_add(square.mul_add(c6, r.mul_add(c5, c4)), r.mul_add(c3, c2)).named("p");
    Sum {
        hi: sum.hi.named("hi"),
        lo: MulAdd(square, p, (sum.lo.named("carry") + tail).named("small")),
        error: error(A::FUSED),
    }
}

/// m·c − 1 exactly, for a mantissa and its row's c.
#[inline(always)]
fn product_minus_one<A: Reduction>(m: A, c: A) -> A {
    if A::FUSED {
        return m.mul_add(c, A::constant(-1.0));
    }
    // c has 11 bits, so its product with either half of m is exact.
    let m_hi = m.truncate(26).named("m_hi");
    (m - m_hi).mul_add(c, m_hi.mul_add(c, A::constant(-1.0)))
}
