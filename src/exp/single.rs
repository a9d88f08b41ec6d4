//! The exponentials of an `f32`, to 35 bits.
//!
//! The error is the polynomial's. The roundings add less than 2^-41: the largest is that of
//! x·log₂ b, which is below 2^7.

use super::Base;
use super::tables::{INDEX_BITS, LOG2_BASE, POWERS, SINGLE_EXPM1_POLYNOMIAL, SINGLE_POLYNOMIAL};
use crate::arithmetic::binary64::{power_of_two, rounder};
use crate::arithmetic::{Reduction, horner};

/// The bound on the relative error of both kernels.
pub const ERROR: f64 = power_of_two(-36);

/// (2ⁿ, f) with bˣ = 2ⁿ·2ᶠ and |f| ≤ 1/2N.
#[inline(always)]
fn reduce<A: Reduction>(x: A, base: Base) -> (A, A) {
    let (log2_base, rounder) =
        (A::constant(LOG2_BASE[base as usize]), A::constant(rounder(INDEX_BITS)));
    let shifted = x.mul_add(log2_base, rounder);
    let [lead, _] = A::lookup(&POWERS, shifted.to_index(0));
    (lead.scale(shifted, INDEX_BITS), x.mul_add(log2_base, -(shifted - rounder)))
}

/// bˣ, for |x| below [`Base::single_normal`].
#[inline(always)]
pub fn power<A: Reduction>(x: A, base: Base) -> A {
    let (power, f) = reduce(x, base);
    (power * f).mul_add(horner(f, SINGLE_POLYNOMIAL), power)
}

/// eˣ − 1, over the same range. Around x = 0, the power is exactly 1.
#[inline(always)]
pub fn expm1<A: Reduction>(x: A) -> A {
    let (power, f) = reduce(x, Base::E);
    (power * f).mul_add(horner(f, SINGLE_EXPM1_POLYNOMIAL), power - A::constant(1.0))
}
