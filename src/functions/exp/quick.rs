//! bˣ to about 61 bits, by Tang's table reduction.

use core::marker::PhantomData;

use super::limits::limits;
use super::tables::{
    INDEX_BITS, LN_BASE, LOG2_BASE, NARROW_LOG2_BASE, NARROW_STEP, POLYNOMIAL, POWERS, SHORT_STEP,
    STEP,
};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Binary64, Format, Lanes, One, Reduction, horner, rounder};
use crate::engine::Kernel;
use crate::functions::base::{Base, InBase};
use crate::rounding::estimate::{MulAdd, Product};
use crate::rounding::{Estimate, Ziv};

/// The error bound of [`power`], with a fused multiply-add or without.
#[inline(always)]
pub const fn error(base: Base, fused: bool) -> f64 {
    let (with, without) = match base {
        Base::E => (7.375, 9.375),
        Base::Two => (7.875, 9.875),
        Base::Ten => (8.625, 11.625),
    };
    (if fused { with } else { without }) * power_of_two(-64)
}

/// bˣ = 2ⁿ·eʳ, where r = `rough`·ln b + n·`rest`.
pub struct Reduced<A> {
    /// n, plus a rounder.
    pub shifted: A,
    /// The multiple of 1/N nearest to x·log₂ b, so that |r| ≤ ln 2/2N.
    pub n: A,
    /// x, less n times the leading part of log_b 2.
    pub rough: A,
    /// What the other part does to r.
    pub rest: A,
}

/// Reduces x for a table of N = 2^`index_bits` powers.
#[inline(always)]
pub fn reduce<A: Reduction>(x: A, base: Base, index_bits: u32) -> Reduced<A> {
    let log2_base = A::constant(A::Format::pick(LOG2_BASE, NARROW_LOG2_BASE)[base as usize]);
    let shifted = x.mul_add(log2_base, rounder(index_bits)).named("shifted");
    let n = (shifted - rounder(index_bits)).named("n");
    let steps = A::Format::pick(if A::FUSED { STEP } else { SHORT_STEP }, NARROW_STEP);
    let [step, rest] = steps[base as usize];
    // The leading bits cancel, so this is exact.
    let rough = n.mul_add(A::constant(-step), x).named("rough");
    Reduced { shifted, n, rough, rest: A::constant(-rest) }
}

/// bˣ, for |x| below [`normal`](super::limits::Limits::normal).
#[inline(always)]
pub fn power<A: Binary64>(x: A, base: Base) -> Product<A> {
    let Reduced { shifted, n, rough, rest } = reduce(x, base, INDEX_BITS);
    let ln_base = A::constant(LN_BASE[base as usize][0]);
    let r = match base {
        Base::E => n.mul_add(rest, rough),
        Base::Two => rough * ln_base,
        Base::Ten => rough.mul_add(ln_base, n * rest),
    }
    .named("r");

    // eʳ = 1 + r + r²·p(r). Where `rough` is within 2^-44 of r, p need not wait for r.
    let p = horner(if A::FUSED && base == Base::E { rough } else { r }, POLYNOMIAL).named("p");

    // With n = k + j/N, 2ⁿ = 2ᵏ·lead·(1 + tail). The product of tail and r counts as error.
    let [lead, tail] = A::lookup(POWERS, shifted.to_index(0));
    Product {
        shifted,
        index_bits: INDEX_BITS,
        lead: lead.named("lead"),
        first: r,
        rest: MulAdd((r * r).named("square"), p, tail.named("tail")),
        error: error(base, A::FUSED),
    }
}

/// [`power`] as a kernel. It leaves tiny arguments, whose squares underflow, which is slow.
pub struct Power<B>(PhantomData<B>);

impl<B: InBase> Kernel for Power<B> {
    type Arity = One;
    type Test = Ziv<f64>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(limits(B::BASE).negligible, limits(B::BASE).normal)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        power(x, B::BASE)
    }
}
