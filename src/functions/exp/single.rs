//! The exponentials of an `f32`, to 35 bits.
//!
//! The error is the polynomial's. The roundings add less than 2^-41: the largest is that of
//! x·log₂ b, which is below 2^7.

use core::marker::PhantomData;

use super::limits::single_limits;
use super::tables::{INDEX_BITS, LOG2_BASE, POWERS, SINGLE_EXPM1_POLYNOMIAL, SINGLE_POLYNOMIAL};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Binary64, Lanes, One, horner, rounder};
use crate::engine::Kernel;
use crate::functions::base::{Base, InBase};
use crate::rounding::estimate::Rough;
use crate::rounding::{Estimate, SpareBits};

/// The bound on the relative error of both kernels.
pub const ERROR: f64 = power_of_two(-36);

/// (2ⁿ, f) with bˣ = 2ⁿ·2ᶠ and |f| ≤ 1/2N.
#[inline(always)]
fn reduce<A: Binary64>(x: A, base: Base) -> (A, A) {
    let (log2_base, rounder) = (A::constant(LOG2_BASE[base as usize]), rounder::<A>(INDEX_BITS));
    let shifted = x.mul_add(log2_base, rounder).named("shifted");
    let [lead, _] = A::lookup(POWERS, shifted.to_index(0));
    let f = x.mul_add(log2_base, -(shifted - rounder).named("n")).named("f");
    (lead.scale(shifted, INDEX_BITS).named("power"), f)
}

/// bˣ, wherever it is a normal `f32`.
#[inline(always)]
pub fn power<A: Binary64>(x: A, base: Base) -> Rough<A> {
    let (power, f) = reduce(x, base);
    Rough {
        value: (power * f).mul_add(horner(f, SINGLE_POLYNOMIAL).named("p"), power),
        error: ERROR,
    }
}

/// [`power`] as a kernel. It serves zero too, so that a zero among other arguments costs no branch.
pub struct Power<B>(PhantomData<B>);

impl<B: InBase> Kernel for Power<B> {
    type Arity = One;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(0.0, single_limits(B::BASE).normal)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        power(x, B::BASE)
    }
}

/// eˣ − 1, over the same range.
pub struct Expm1;

impl Kernel for Expm1 {
    type Arity = One;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(single_limits(Base::E).negligible, single_limits(Base::E).normal)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        Rough { value: expm1(x), error: ERROR }
    }
}

/// eˣ − 1, wherever eˣ is a normal double. Around x = 0, the power is exactly 1.
#[inline(always)]
pub fn expm1<A: Binary64>(x: A) -> A {
    let (power, f) = reduce(x, Base::E);
    (power * f).mul_add(horner(f, SINGLE_EXPM1_POLYNOMIAL), power - A::constant(1.0))
}
