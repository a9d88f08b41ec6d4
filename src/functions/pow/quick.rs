//! xʸ = e^(y·ln x) to about 61 bits, for a positive x.

use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::double_double::{DoubleDouble, fast_two_sum, two_product};
use crate::arithmetic::{Binary64, Lanes, Two, horner};
use crate::engine::Kernel;
use crate::functions::base::Base;
use crate::functions::exp::limits::limits;
use crate::functions::exp::quick::{Reduced, reduce};
use crate::functions::exp::tables::{INDEX_BITS, POWERS, SMALL_TABLE_POLYNOMIAL};
use crate::functions::log::precise::log;
use crate::rounding::estimate::{MulAdd, Product};
use crate::rounding::{Estimate, Guarded, Ziv};

/// The error bound of [`Double`], with a fused multiply-add or without. It holds where y·ln x, and
/// so the share of the logarithm, is greatest.
#[inline(always)]
pub const fn error(fused: bool) -> f64 {
    (if fused { 4.75 } else { 7.5 }) * power_of_two(-64)
}

/// y times a `logarithm`, with a low part of about an ulp.
#[inline(always)]
fn times<A: Binary64>(logarithm: DoubleDouble<A>, y: A) -> DoubleDouble<A> {
    let product = two_product(y, logarithm.hi).named("product", "product_lo");
    let lo = y.mul_add(logarithm.lo, product.lo).named("lows");
    if A::FUSED { DoubleDouble { hi: product.hi, lo } } else { fast_two_sum(product.hi, lo) }
}

/// e^z, where that is normal.
#[inline(always)]
fn exp<A: Binary64>(z: DoubleDouble<A>) -> Product<A> {
    // e^z = 2ᵏ·lead·eʳ, where r = rough + small.
    let Reduced { shifted, n, rough, rest } = reduce(z.hi, Base::E, INDEX_BITS);
    let [lead, tail] = A::lookup(POWERS, shifted.to_index(0));
    let lead = lead.named("lead");
    let small = n.mul_add(rest, z.lo + tail.named("tail")).named("small");

    // eʳ = 1 + rough + small + r²·p(r).
    let r = (rough + small).named("r");
    let rest = MulAdd((r * r).named("square"), horner(r, SMALL_TABLE_POLYNOMIAL).named("p"), small);
    Product { shifted, index_bits: INDEX_BITS, lead, first: rough, rest, error: error(A::FUSED) }
}

/// xʸ, where x is positive, and both x and the result are normal.
pub struct Double;

impl Kernel for Double {
    type Arity = Two;
    type Test = Ziv<f64>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>((x, _): (L, L)) -> L::Mask {
        x.is_between(f64::MIN_POSITIVE, f64::INFINITY)
    }

    #[inline(always)]
    fn estimate<A: Binary64>((x, y): (A, A)) -> impl Estimate<A> {
        // The guard also turns away a y that is not finite.
        let z = times(log(x).named("log_hi", "log_lo"), y).named("z", "z_lo");
        Guarded { estimate: exp(z), value: z.hi, range: [0.0, limits(Base::E).normal] }
    }
}
