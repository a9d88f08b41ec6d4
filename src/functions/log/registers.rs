//! ln x from a table of sixteen rows, which AVX-512 holds in registers.

use core::marker::PhantomData;

use super::quick::in_base;
use super::tables::{LOG_OF_TWO, SIXTEEN_RECIPROCALS, SMALL_TABLE_POLYNOMIAL};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Binary64, Decomposed, Lanes, One, constants, horner};
use crate::engine::Kernel;
use crate::functions::base::{Base, InBase};
use crate::rounding::estimate::{MulAdd, Sum};
use crate::rounding::{Estimate, Ziv};

/// The relative error bound of [`log`].
pub const ERROR: f64 = 3.25 * power_of_two(-64);

/// The arguments from here on are too large for [`log`].
pub const LIMIT: f64 = power_of_two(1023);

/// ln x, for normal x in (0, [`LIMIT`]). Needs a fused multiply-add.
#[inline(always)]
pub fn log<A: Binary64>(x: A) -> Sum<A> {
    // As in the quick phase, but with |r| < 2^-4.6.
    let Decomposed { exponent, mantissa, index } = x.decompose_cyclic(4);
    let [c, table_hi, table_lo] = A::lookup(&SIXTEEN_RECIPROCALS, index);
    let r =
        mantissa.named("m").mul_add(c.named("c"), A::constant(-1.0)).named("reduced").named("r");
    let [ln2_hi, ln2_lo] = constants::<A, 2>(LOG_OF_TWO[Base::E as usize]);
    let whole = exponent.named("e").mul_add(ln2_hi, table_hi.named("table_hi")).named("whole");
    let tail = exponent.mul_add(ln2_lo, table_lo.named("table_lo")).named("tail");

    // −r²/2 is too large to be rounded, so hi + carry holds whole + r − r²/2.
    let half = (r * A::constant(-0.5)).named("half");
    let hi = (whole + half.mul_add(r, r)).named("hi");
    let carry = half.mul_add(r, ((whole - hi).named("drop") + r).named("gap")).named("carry");

    // ln(1 + r) = r − r²/2 + r³·p(r).
    let p = horner(r, SMALL_TABLE_POLYNOMIAL).named("p");
    let cube = (r * r * r).named("cube");
    Sum { hi, lo: MulAdd(cube, p, (carry + tail).named("small")), error: ERROR }
}

/// log_b x, over the same range.
pub struct Logarithm<B>(PhantomData<B>);

impl<B: InBase> Kernel for Logarithm<B> {
    type Arity = One;
    type Test = Ziv<f64>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.is_between(f64::MIN_POSITIVE, LIMIT)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        in_base(log(x), B::BASE)
    }
}
