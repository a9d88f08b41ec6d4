//! Doubles as the processor holds them: one, or a vector of them.

use super::binary64::{FRACTION_BITS, MIN_NORMAL, ONE};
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
    /// Bitwise exclusive or.
    fn xor(self, other: Self) -> Self;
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
    /// The signed integer in the top twelve bits of each word.
    fn from_top_bits(bits: Self::Bits) -> Self;
    /// Row `index` mod N in each lane, for N a power of two.
    fn gather<const N: usize, const K: usize>(
        table: &[[f64; K]; N],
        index: Self::Bits,
    ) -> [Self; K];

    /// |self|.
    fn abs(self) -> Self;
    /// Where self < `other`.
    fn less(self, other: Self) -> Self::Mask;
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
    fn lookup<const N: usize, const K: usize>(table: &[[f64; K]; N], index: L::Bits) -> [L; K] {
        L::gather(table, index)
    }

    #[inline(always)]
    fn scale(self, index: L::Bits, index_bits: u32) -> L {
        // The bits of ROUNDER itself leave at the top.
        L::from_bits(self.to_bits().plus(index.right(index_bits).left(FRACTION_BITS)))
    }

    #[inline(always)]
    fn decompose(self, index_bits: u32) -> Decomposed<L> {
        const EXPONENT_FIELD: u64 = !(MIN_NORMAL - 1);
        let row_width = MIN_NORMAL >> index_bits;
        let rounded = self.to_bits().minus(L::Bits::splat(ONE - row_width / 2));
        let exponent_bits = rounded.and(L::Bits::splat(EXPONENT_FIELD));
        Decomposed {
            exponent: L::from_top_bits(rounded),
            mantissa: L::from_bits(self.to_bits().minus(exponent_bits)),
            index: rounded.right(FRACTION_BITS - index_bits),
        }
    }
}
