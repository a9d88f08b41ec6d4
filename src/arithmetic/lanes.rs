//! Doubles as the processor holds them: one, or a vector of them.

use super::binary64::{BIAS, FRACTION_BITS, MIN_NORMAL, ONE};
use super::{Arithmetic, Decomposed, Reduction};

/// A 64-bit word in each lane. Sums wrap.
pub trait Bits: Copy {
    /// `value` in every lane.
    fn splat(value: u64) -> Self;
    /// self + `other`.
    fn plus(self, other: Self) -> Self;
    /// self − `other`.
    fn minus(self, other: Self) -> Self;
    /// Bitwise and.
    fn and(self, other: Self) -> Self;
    /// Shifts left.
    fn left(self, count: u32) -> Self;
    /// Shifts right, filling with zeros.
    fn right(self, count: u32) -> Self;
}

/// An [`Arithmetic`] on binary64 lanes whose encodings can be read.
pub trait Lanes: Arithmetic {
    /// The encodings.
    type Bits: Bits;
    /// One truth value for each lane.
    type Mask: Copy;

    /// The encoding of each lane.
    fn to_bits(self) -> Self::Bits;
    /// The lanes with these encodings.
    fn from_bits(bits: Self::Bits) -> Self;
    /// Each word, less `offset`, as a double. Both are below 2^31.
    fn from_integer(bits: Self::Bits, offset: i32) -> Self;
    /// Row `index` mod N in each lane.
    fn gather<const N: usize, const K: usize>(
        columns: &[[f64; N]; K],
        index: Self::Bits,
    ) -> [Self; K];

    /// Where `bits` has none of the bits of `mask` set.
    fn none_set(bits: Self::Bits, mask: u64) -> Self::Mask;
    /// Where self = `other`. A NaN may give either answer.
    fn equal(self, other: Self) -> Self::Mask;
}

impl<L: Lanes> Reduction for L {
    type Index = L::Bits;

    #[inline(always)]
    fn to_index(self) -> L::Bits {
        self.to_bits()
    }

    #[inline(always)]
    fn lookup<const N: usize, const K: usize>(columns: &[[f64; N]; K], index: L::Bits) -> [L; K] {
        L::gather(columns, index)
    }

    #[inline(always)]
    fn scale(self, index: L::Bits, index_bits: u32) -> L {
        // The bits of ROUNDER itself leave at the top.
        L::from_bits(self.to_bits().plus(index.right(index_bits).left(FRACTION_BITS)))
    }

    #[inline(always)]
    fn decompose(self, index_bits: u32) -> Decomposed<L> {
        let fraction = self.to_bits().and(L::Bits::splat(MIN_NORMAL - 1));
        let half_row = L::Bits::splat(MIN_NORMAL >> (index_bits + 1));
        Decomposed {
            exponent: L::from_integer(self.to_bits().right(FRACTION_BITS), BIAS),
            mantissa: L::from_bits(fraction.plus(L::Bits::splat(ONE))),
            index: fraction.plus(half_row).right(FRACTION_BITS - index_bits),
        }
    }

    #[inline(always)]
    fn truncate(self, precision: u32) -> L {
        L::from_bits(self.to_bits().and(L::Bits::splat(u64::MAX << (53 - precision))))
    }
}
