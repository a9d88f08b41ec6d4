//! Roots to 35 bits, from products alone. That is enough for an `f32`. Lanes of `f32` give 18 bits or more.
//!
//! A seed g, made from the encoding of x, has x·gᵏ = 1 − e with a small e. A polynomial in e mends it.
//! The error is the polynomial's. The roundings add less than 2^-50: no sum cancels but e, whose error
//! counts absolutely.

use core::marker::PhantomData;

use super::tables::{
    CUBE_POLYNOMIAL, INVERSE_CUBE_POLYNOMIAL, NARROW_INVERSE_CUBE_POLYNOMIAL, NARROW_POLYNOMIAL,
    SQUARE_POLYNOMIAL,
};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Binary64, Degree, Format, Lanes, One, Reduction, Two, constants, horner};
use crate::engine::Kernel;
use crate::rounding::estimate::Rough;
use crate::rounding::{Estimate, Guarded, SpareBits};

/// The bound on the relative errors of [`square_root`]. The polynomial's is 2^-35.3.
pub const SQUARE_ERROR: f64 = power_of_two(-35);
/// That of [`cube_root`]. The polynomial's is 2^-34.7.
pub const CUBE_ERROR: f64 = power_of_two(-34);

/// A k-th root of x, with what Newton's step needs.
pub struct Root<A> {
    /// The root.
    pub root: A,
    /// That over x, with about the same relative error.
    pub inverse: A,
}

/// A way to a square root.
pub trait Way {
    /// That of a positive normal x.
    fn square_root<A: Reduction>(x: A) -> Root<A>;
}

/// By [`square_root`]. On vectors, that is quicker than the instruction.
pub struct BySeed;

impl Way for BySeed {
    #[inline(always)]
    fn square_root<A: Reduction>(x: A) -> Root<A> {
        square_root(x)
    }
}

/// By the instruction, where it is sure to exist. On one double, that leaves the other units to the rest of a kernel.
pub struct ByInstruction;

impl Way for ByInstruction {
    #[inline(always)]
    fn square_root<A: Reduction>(x: A) -> Root<A> {
        if !A::FUSED {
            return square_root(x);
        }
        let root = x.named("radicand").square_root();
        Root { root, inverse: A::constant(1.0) / root }
    }
}

/// √x = x·g·(1 − e)^(−1/2), for a positive normal x.
#[inline(always)]
pub fn square_root<A: Reduction>(x: A) -> Root<A> {
    let g = x.named("radicand").seed(Degree::Square).named("g");
    let guess = x * g;
    let e = (-guess).mul_add(g, A::constant(1.0)).named("defect");
    let p = if const { A::Format::IS_NARROW } {
        let [c0, c1, c2, c3] = constants::<A, 4>(NARROW_POLYNOMIAL);
        e.mul_add(e.mul_add(e.mul_add(c3, c2), c1), c0)
    } else {
        let [c0, c1, c2, c3, c4, c5, c6] = constants::<A, 7>(SQUARE_POLYNOMIAL);
        by_pairs(e, [e.mul_add(c1, c0), e.mul_add(c3, c2), e.mul_add(c5, c4), c6])
    };
    Root { root: guess * p, inverse: g * p }
}

/// ∛x = x·g²·(1 − e)^(−2/3), for a normal x.
#[inline(always)]
pub fn cube_root<A: Binary64>(x: A) -> Root<A> {
    let g = x.named("radicand").seed(Degree::Cube).named("g");
    let square = g * g;
    let guess = x * square;
    let e = (-guess).mul_add(g.times_sign(x), A::constant(1.0)).named("defect");
    let [c0, c1, c2, c3, c4, c5, c6, c7] = constants::<A, 8>(CUBE_POLYNOMIAL);
    let p =
        by_pairs(e, [e.mul_add(c1, c0), e.mul_add(c3, c2), e.mul_add(c5, c4), e.mul_add(c7, c6)]);
    Root { root: guess * p, inverse: square * p }
}

/// 1/∛x = g·(1 − e)^(−1/3), for a normal x, but only to 23 bits in doubles.
#[inline(always)]
pub fn inverse_cube_root<A: Reduction>(x: A) -> A {
    let g = x.named("radicand").seed(Degree::Cube).named("g").times_sign(x);
    let e = (-(x * g)).mul_add(g * g, A::constant(1.0)).named("defect");
    g * if const { A::Format::IS_NARROW } {
        horner(e, NARROW_INVERSE_CUBE_POLYNOMIAL)
    } else {
        horner(e, INVERSE_CUBE_POLYNOMIAL)
    }
}

/// A polynomial from its pairs of terms, by Horner's rule in e².
#[inline(always)]
fn by_pairs<A: Reduction>(e: A, [first, second, third, fourth]: [A; 4]) -> A {
    let square = e * e;
    square.mul_add(square.mul_add(square.mul_add(fourth, third), second), first)
}

/// ∛x for an `f32`. Each that is finite and not zero is a normal double.
pub struct Cbrt;

impl Kernel for Cbrt {
    type Arity = One;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(f64::MIN_POSITIVE, f64::INFINITY)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        Rough { value: cube_root(x).root, error: CUBE_ERROR }
    }
}

/// 1/√x, likewise.
pub struct Rsqrt;

impl Kernel for Rsqrt {
    type Arity = One;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.is_between(f64::MIN_POSITIVE, f64::INFINITY)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        Rough { value: square_root(x).inverse, error: SQUARE_ERROR }
    }
}

/// The root of a sum of squares in this range is a normal `f32`.
pub const SUM_RANGE: [f64; 2] = [power_of_two(-251), power_of_two(255)];

/// √(x² + y²) for two `f32`s, whose squares are doubles.
pub struct Hypot<W>(PhantomData<W>);

impl<W: Way> Kernel for Hypot<W> {
    type Arity = Two;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(_: (L, L)) -> L::Mask {
        L::everywhere()
    }

    #[inline(always)]
    fn estimate<A: Binary64>((x, y): (A, A)) -> impl Estimate<A> {
        let sum = x.mul_add(x, y * y);
        let estimate =
            Rough { value: W::square_root(sum).root.named("rough"), error: SQUARE_ERROR };
        Guarded { estimate, value: sum, range: SUM_RANGE }
    }
}
