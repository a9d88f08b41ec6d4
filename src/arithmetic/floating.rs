//! What a quick kernel may do to its numbers.
//!
//! A kernel is generic over these traits, so that one text serves a number, a vector, and the
//! tracer that turns it into a proof.

use core::ops::{Add, Div, Mul, Neg, Sub};

use super::unrolled::unrolled;
use super::{Degree, Format, Table};

/// Floating-point numbers whose operations round to nearest, ties to even.
pub trait Arithmetic:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// Whether [`mul_add`](Self::mul_add) rounds only once.
    const FUSED: bool;

    /// Whether it is for a small processor, which is short of flash and slow to fuse. On a Cortex-M,
    /// `asm!` takes four instructions for that.
    const SPARING: bool = false;

    /// The count of significant bits.
    const PRECISION: u32 = 53;

    /// `value`, which must be representable.
    fn constant(value: f64) -> Self;

    /// self·`factor` + `addend`. The product is rounded too, unless [`FUSED`](Self::FUSED).
    fn mul_add(self, factor: Self, addend: Self) -> Self;

    /// The same, where the product is so small that a [`SPARING`](Self::SPARING) arithmetic may round it too.
    #[inline(always)]
    fn small_mul_add(self, factor: Self, addend: Self) -> Self {
        if Self::SPARING { self * factor + addend } else { self.mul_add(factor, addend) }
    }

    /// Gives a value the name by which the proofs refer to it.
    #[inline(always)]
    fn named(self, name: &'static str) -> Self {
        self.named_in("", name)
    }

    /// The same in a step that a kernel takes more than once. The name has `scope` in front.
    #[inline(always)]
    fn named_in(self, _scope: &'static str, _name: &'static str) -> Self {
        self
    }
}

/// The exact steps of an argument reduction, which work on encodings.
pub trait Reduction: Arithmetic {
    /// The format of the numbers, and of the tables.
    type Format: Format;
    /// An integer that selects a table row.
    type Index: Copy;

    /// The encoding without its last `skipped_bits`. If `self` is a [`rounder`](super::Layout::rounder)
    /// plus i of its units, that is ⌊i/2^`skipped_bits`⌋ modulo a large power of two.
    fn to_index(self, skipped_bits: u32) -> Self::Index;

    /// `index` + `rows`.
    fn advance(index: Self::Index, rows: u64) -> Self::Index;

    /// Rounds the lesser of |self| and `greatest` to `index_bits` + 1 bits, and counts the numbers
    /// of that precision from `least` up to it, both included.
    fn index_by_size(self, least: f64, greatest: f64, index_bits: u32) -> Self::Index;

    /// `self`, negated if `sign` is negative.
    fn times_sign(self, sign: Self) -> Self;

    /// The same, where the result is better kept out of the integer registers, as in a kernel's last step.
    #[inline(always)]
    fn times_sign_in_unit(self, sign: Self) -> Self {
        self.times_sign(sign)
    }

    /// A row of a table. The index is taken mod N if N is a power of two.
    fn lookup<const N: usize, const K: usize>(
        table: Table<Self::Format, N, K>,
        index: Self::Index,
    ) -> [Self; K];

    /// `f` of each number by itself: for a step on integers, which vectors cannot take.
    fn per_lane<const K: usize>(
        self,
        f: impl Fn(Self::Format) -> [Self::Format; K] + Send + Sync + 'static,
    ) -> [Self; K];

    /// self·2^⌊n⌋, where `shifted` is `rounder(index_bits)` + n. Both it and `self` must be normal.
    fn scale(self, shifted: Self, index_bits: u32) -> Self;

    /// Takes apart a positive normal number, for a table of 2^`index_bits` + 1 rows.
    fn decompose(self, index_bits: u32) -> Decomposed<Self>;

    /// The same below the last binade, with the last row folded onto the first. There the exponent is one
    /// more, and the mantissa just below 1.
    fn decompose_cyclic(self, index_bits: u32) -> Decomposed<Self>;

    /// self/2^⌊log₂ `other`⌋, for `other` positive, normal and below the last binade.
    fn relative_to(self, other: Self) -> Self;

    /// A guess g at the power −1/k of a normal number. For k = 2, self is positive, and self·g² is within
    /// 35/512 of 1. For k = 3, it has either sign, g is positive, and |self|·g³ is within 105/1024 of 1,
    /// or for an `f32` within 15/128.
    fn seed(self, degree: Degree) -> Self;

    /// √self to nearest, by the processor's instruction. Only a [`FUSED`](Arithmetic::FUSED) arithmetic is
    /// sure to have that.
    fn square_root(self) -> Self;

    /// The lesser and the greater of two numbers. Two zeros may give either sign.
    fn sorted(self, other: Self) -> [Self; 2];

    /// The nearest number from `least` to `greatest`.
    #[inline(always)]
    fn clamped(self, [least, greatest]: [f64; 2]) -> Self {
        self.sorted(Self::constant(greatest))[0].sorted(Self::constant(least))[1]
    }

    /// `below` where |self| < `limit`, and `beyond` elsewhere. A NaN may give either.
    fn by_size(self, limit: f64, below: Self, beyond: Self) -> Self;

    /// The number cut off after `precision` significant bits.
    fn truncate(self, precision: u32) -> Self;
}

/// A [`Reduction`] on doubles.
pub trait Binary64: Reduction<Format = f64> {}

impl<A: Reduction<Format = f64>> Binary64 for A {}

/// One on `f32`s.
pub trait Binary32: Reduction<Format = f32> {}

impl<A: Reduction<Format = f32>> Binary32 for A {}

/// x = 2^`exponent`·`mantissa`.
pub struct Decomposed<A: Reduction> {
    /// An integer.
    pub exponent: A,
    /// In [1, 2).
    pub mantissa: A,
    /// The integer nearest to (`mantissa` − 1)·2^`index_bits`, with ties rounded up.
    pub index: A::Index,
}

/// As [`Layout::rounder`](super::Layout::rounder), in the format of `A`.
#[inline(always)]
pub fn rounder<A: Reduction>(bits: u32) -> A {
    A::constant(A::Format::LAYOUT.rounder(bits))
}

/// Each of `values` as an `A`.
#[inline(always)]
pub fn constants<A: Arithmetic, const N: usize>(values: [f64; N]) -> [A; N] {
    let mut result = [A::constant(0.0); N];
    unrolled!(i in N => result[i] = A::constant(values[i]));
    result
}

/// The polynomial with these `coefficients`, lowest degree first, by Horner's rule, for a small x.
#[inline(always)]
pub fn horner<A: Arithmetic, const N: usize>(x: A, coefficients: [f64; N]) -> A {
    let mut sum = A::constant(coefficients[N - 1]);
    unrolled!(i in N - 1 => sum = x.small_mul_add(sum, A::constant(coefficients[N - 2 - i])));
    sum
}
