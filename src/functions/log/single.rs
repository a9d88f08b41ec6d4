//! The logarithms of an `f32`, to 38 bits.
//!
//! The error is the polynomial's. The roundings add less than 2^-41: the largest are those of the
//! table and of e·log_b 2, which cancel down to 2^-10 just below x = 1.

use core::marker::PhantomData;

use super::tables::{
    INVERSE_LN, LOG_OF_TWO, SINGLE_INDEX_BITS, SINGLE_POLYNOMIAL, SINGLE_RECIPROCALS,
};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Binary64, Decomposed, Lanes, One, horner};
use crate::engine::Kernel;
use crate::functions::base::{Base, InBase};
use crate::rounding::estimate::Rough;
use crate::rounding::{Estimate, SpareBits};

/// The bound on the relative error of [`log`].
pub const ERROR: f64 = power_of_two(-38);

/// (w, r) with log_b x = w + log_b(1 + r), as in the quick phase but with one double for each term.
#[inline(always)]
pub fn reduce<A: Binary64>(x: A, base: Base) -> (A, A) {
    let Decomposed { exponent, mantissa, index } = x.decompose(SINGLE_INDEX_BITS);
    let [c, table] = A::lookup(SINGLE_RECIPROCALS[base as usize], index);
    let [two_hi, two_lo] = LOG_OF_TWO[base as usize];
    let whole = exponent.named("e").mul_add(A::constant(two_hi + two_lo), table.named("table_hi"));
    (whole.named("whole"), mantissa.named("m").mul_add(c.named("c"), A::constant(-1.0)).named("r"))
}

/// log_b x, for a positive normal double.
#[inline(always)]
pub fn log<A: Binary64>(x: A, base: Base) -> Rough<A> {
    let (whole, r) = reduce(x, base);
    // ln(1 + r) = r·(1 + r·p(r)). The constants take the base's factor.
    let (k, [c2, c3, c4]) = (INVERSE_LN[base as usize][0], SINGLE_POLYNOMIAL);
    let value = r.mul_add(horner(r, [k, k * c2, k * c3, k * c4]), whole);
    Rough { value, error: ERROR }
}

/// [`log`] as a kernel. Every positive finite `f32` is a normal double.
pub struct Logarithm<B>(PhantomData<B>);

impl<B: InBase> Kernel for Logarithm<B> {
    type Arity = One;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.is_between(f64::MIN_POSITIVE, f64::INFINITY)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        log(x, B::BASE)
    }
}
