//! The arithmetic that the kernels are written in.
//!
//! A quick kernel is generic over [`Reduction`], so that one text serves a double, a vector of
//! doubles, and the tracer that turns it into a proof. An accurate kernel is a `const fn` over
//! the integers of [`fixed`].

pub mod binary64;
pub mod double_double;
pub mod fixed;
mod lanes;
pub mod scalar;

use core::ops::{Add, Mul, Neg, Sub};

pub use fixed::{I192, Series};
pub use lanes::{Bits, Lanes};

/// Floating-point numbers whose operations round to nearest, ties to even.
pub trait Arithmetic:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Neg<Output = Self>
{
    /// Whether [`mul_add`](Self::mul_add) rounds only once.
    const FUSED: bool;

    /// `value`, which must be representable.
    fn constant(value: f64) -> Self;

    /// self·`factor` + `addend`. The product is rounded too, unless [`FUSED`](Self::FUSED).
    fn mul_add(self, factor: Self, addend: Self) -> Self;

    /// Gives a value the name by which the proofs refer to it.
    #[inline(always)]
    fn named(self, _name: &'static str) -> Self {
        self
    }
}

/// The exact steps of an argument reduction, which work on the encoding of doubles.
pub trait Reduction: Arithmetic {
    /// An integer that selects a table row.
    type Index: Copy;

    /// The integer n, given [`ROUNDER`](binary64::ROUNDER) + n.
    fn to_index(self) -> Self::Index;

    /// Row `index` mod N of a table stored by columns.
    fn lookup<const N: usize, const K: usize>(
        columns: &'static [[f64; N]; K],
        index: Self::Index,
    ) -> [Self; K];

    /// self·2^⌊`index`/2^`index_bits`⌋, if both that and `self` are normal.
    fn scale(self, index: Self::Index, index_bits: u32) -> Self;

    /// Takes apart a positive normal number, for a table of 2^`index_bits` + 1 rows.
    fn decompose(self, index_bits: u32) -> Decomposed<Self>;

    /// The number cut off after `precision` significant bits.
    fn truncate(self, precision: u32) -> Self;
}

/// x = 2^`exponent`·`mantissa`.
pub struct Decomposed<A: Reduction> {
    /// An integer in [−1022, 1023].
    pub exponent: A,
    /// In [1, 2).
    pub mantissa: A,
    /// The integer nearest to (`mantissa` − 1)·2^`index_bits`, with ties rounded up.
    pub index: A::Index,
}

/// Each of `values` as an `A`.
#[inline(always)]
pub fn constants<A: Arithmetic, const N: usize>(values: [f64; N]) -> [A; N] {
    let mut result = [A::constant(0.0); N];
    for i in 0..N {
        result[i] = A::constant(values[i]);
    }
    result
}
