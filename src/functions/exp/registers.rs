//! bˣ from two tables of sixteen rows, which AVX-512 holds in registers.

use core::marker::PhantomData;

use super::limits::limits;
use super::quick::{Reduced, reduce};
use super::tables::{
    LN_BASE, NARROW_LN_BASE, SIXTEENTHS, SMALL_TABLE_POLYNOMIAL, TWO_HUNDRED_FIFTY_SIXTHS,
};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::double_double::two_product;
use crate::arithmetic::{Binary64, Format, Lanes, One, Reduction, constants, horner};
use crate::engine::Kernel;
use crate::functions::base::{Base, InBase};
use crate::rounding::estimate::Lopsided;
use crate::rounding::{Estimate, Ziv};

/// The error bound of [`power`].
#[inline(always)]
pub const fn error(base: Base) -> f64 {
    (if let Base::E = base { 1.25 } else { 1.375 }) * power_of_two(-70)
}

/// bˣ, for |x| below [`normal`](super::limits::Limits::normal). Needs a fused multiply-add.
#[inline(always)]
pub fn power<A: Binary64>(x: A, base: Base) -> Lopsided<A> {
    let Reduced { shifted, n, rough, rest } = reduce(x, base, 8);

    // n = k + i/16 + j/256. The leads have 26 bits, so their product is exact. What they lack
    // joins the argument, and they are chosen low, so that it is positive.
    let [coarse, coarse_tail] = A::lookup(SIXTEENTHS, shifted.to_index(4));
    let [fine, fine_tail] = A::lookup(TWO_HUNDRED_FIFTY_SIXTHS, shifted.to_index(0));
    let lead = (coarse.named("coarse") * fine.named("fine")).named("lead");
    let tail = coarse_tail.named("coarse_tail") + fine_tail.named("fine_tail");
    let tail = if base == Base::Two { tail } else { n.mul_add(rest, tail) }.named("tail");

    // bˣ = 2ᵏ·lead·eʳ, where r = large + small.
    let (large, small) = in_two_parts(rough, tail, base);
    let r = (large.named("large") + small.named("small")).named("r");
    let p = horner(r, SMALL_TABLE_POLYNOMIAL).named("p");
    let rest = (r * r).named("square").mul_add(p, small).named("rest");

    // A refusal costs a whole vector's time many times over, so lead·(1 + large) is kept exact.
    let hi = lead.mul_add(large, lead).named("hi");
    let carry = lead.mul_add(large, lead - hi).named("carry");
    Lopsided { hi, lo: lead.mul_add(rest, carry), error: error(base), shifted, index_bits: 8 }
}

/// `rough`·ln b + `tail`, as a large part and a small one.
#[inline(always)]
pub fn in_two_parts<A: Reduction>(rough: A, tail: A, base: Base) -> (A, A) {
    if base == Base::E {
        return (rough, tail);
    }
    let [ln_hi, ln_lo] = constants::<A, 2>(A::Format::pick(LN_BASE, NARROW_LN_BASE)[base as usize]);
    let product = two_product(rough, ln_hi);
    (product.hi, rough.mul_add(ln_lo, product.lo.named("product_lo")) + tail)
}

/// [`power`] as a kernel.
pub struct Power<B>(PhantomData<B>);

impl<B: InBase> Kernel for Power<B> {
    type Arity = One;
    type Test = Ziv<f64>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.is_smaller(limits(B::BASE).normal)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        power(x, B::BASE)
    }
}
