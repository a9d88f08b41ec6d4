//! Doubles as the processor holds them: one, or a vector of them.

use super::binary64::{BIAS, FRACTION_BITS, INFINITY, MIN_NORMAL, ONE, SIGN, power_of_two};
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
    /// Row `index` in each lane. The index is taken mod N if N is a power of two.
    fn gather<const N: usize>(column: &[f64; N], index: Self::Bits) -> Self;

    /// Where `bits` has none of the bits of `mask` set.
    fn none_set(bits: Self::Bits, mask: u64) -> Self::Mask;
    /// Where `bits` < `limit`.
    fn below(bits: Self::Bits, limit: u64) -> Self::Mask;
    /// Where self = `other`. A NaN may give either answer.
    fn equal(self, other: Self) -> Self::Mask;
    /// Where both are true.
    fn both(a: Self::Mask, b: Self::Mask) -> Self::Mask;
    /// `chosen` where `mask` is true, and `other` elsewhere.
    fn choose(mask: Self::Mask, chosen: Self, other: Self) -> Self;

    /// Where the encoding is from that of `start` up to, and without, that of `end`.
    #[inline(always)]
    fn is_between(self, start: f64, end: f64) -> Self::Mask {
        Self::below(
            self.to_bits().minus(Self::Bits::splat(start.to_bits())),
            end.to_bits() - start.to_bits(),
        )
    }

    /// Where |self| < `limit`.
    #[inline(always)]
    fn is_smaller(self, limit: f64) -> Self::Mask {
        Self::below(self.to_bits().and(Self::Bits::splat(!SIGN)), limit.to_bits())
    }

    /// Where `least` ≤ |self| < `limit`. The low words of both must be zero.
    #[inline(always)]
    fn has_magnitude_in(self, least: f64, limit: f64) -> Self::Mask {
        Self::from_bits(self.to_bits().and(Self::Bits::splat(!SIGN))).is_between(least, limit)
    }

    /// ⌊log₂ self⌋, for a positive normal number.
    #[inline(always)]
    fn exponent(self) -> Self {
        // The exponent field becomes the last bits of a double whose ulp is 1.
        const UNIT_ULP: f64 = power_of_two(FRACTION_BITS as i32);
        let field = self.to_bits().right(FRACTION_BITS).plus(Self::Bits::splat(UNIT_ULP.to_bits()));
        Self::from_bits(field) - Self::constant(UNIT_ULP + BIAS as f64)
    }

    /// As [`Reduction::scale`].
    #[inline(always)]
    fn times_power(self, shifted: Self, index_bits: u32) -> Self {
        // The rounder's own bits leave at the top.
        Self::from_bits(
            self.to_bits().plus(shifted.to_bits().right(index_bits).left(FRACTION_BITS)),
        )
    }
}

impl<L: Lanes> Reduction for L {
    type Index = L::Bits;

    #[inline(always)]
    fn to_index(self, skipped_bits: u32) -> L::Bits {
        self.to_bits().right(skipped_bits)
    }

    #[inline(always)]
    fn advance(index: L::Bits, rows: u64) -> L::Bits {
        index.plus(L::Bits::splat(rows))
    }

    #[inline(always)]
    fn index_by_size(self, least: f64, greatest: f64, index_bits: u32) -> L::Bits {
        // The encodings are evenly spaced in each binade, and run on from one to the next.
        let floor = f64::from_bits(least.to_bits() - (MIN_NORMAL >> index_bits));
        let size = L::from_bits(self.to_bits().and(L::Bits::splat(!SIGN)));
        let size = L::choose(self.is_smaller(greatest), size, L::constant(greatest));
        let size = L::choose(size.is_smaller(floor), L::constant(floor), size);
        size.to_bits()
            .minus(L::Bits::splat(floor.to_bits()))
            .plus(half_row(index_bits))
            .right(FRACTION_BITS - index_bits)
    }

    #[inline(always)]
    fn times_sign(self, sign: L) -> L {
        L::from_bits(self.to_bits().plus(sign.to_bits().and(L::Bits::splat(SIGN))))
    }

    #[inline(always)]
    fn lookup<const N: usize, const K: usize>(columns: &[[f64; N]; K], index: L::Bits) -> [L; K] {
        let mut row = [L::constant(0.0); K];
        for k in 0..K {
            row[k] = L::gather(&columns[k], index);
        }
        row
    }

    #[inline(always)]
    fn scale(self, shifted: L, index_bits: u32) -> L {
        self.times_power(shifted, index_bits)
    }

    #[inline(always)]
    fn decompose(self, index_bits: u32) -> Decomposed<L> {
        let fraction = self.to_bits().and(L::Bits::splat(MIN_NORMAL - 1));
        Decomposed {
            exponent: self.exponent(),
            mantissa: L::from_bits(fraction.plus(L::Bits::splat(ONE))),
            index: fraction.plus(half_row(index_bits)).right(FRACTION_BITS - index_bits),
        }
    }

    #[inline(always)]
    fn decompose_cyclic(self, index_bits: u32) -> Decomposed<L> {
        let rounded = self.to_bits().plus(half_row(index_bits));
        let fraction = rounded.and(L::Bits::splat(MIN_NORMAL - 1));
        Decomposed {
            exponent: L::from_bits(rounded).exponent(),
            mantissa: L::from_bits(fraction.plus(L::Bits::splat(ONE)).minus(half_row(index_bits))),
            index: rounded.right(FRACTION_BITS - index_bits),
        }
    }

    #[inline(always)]
    fn relative_to(self, other: L) -> L {
        self * L::from_bits(
            L::Bits::splat(2 * ONE).minus(other.to_bits().and(L::Bits::splat(INFINITY))),
        )
    }

    #[inline(always)]
    fn truncate(self, precision: u32) -> L {
        L::from_bits(self.to_bits().and(L::Bits::splat(u64::MAX << (53 - precision))))
    }
}

/// Half the count of doubles in a row of a table that splits a binade into 2^`index_bits`.
#[inline(always)]
fn half_row<B: Bits>(index_bits: u32) -> B {
    B::splat(MIN_NORMAL >> (index_bits + 1))
}
