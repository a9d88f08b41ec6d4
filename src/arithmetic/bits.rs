//! Encodings, as integers.

/// An unsigned word in each lane, as wide as the lane. Sums wrap.
pub trait Bits: Copy {
    /// The last bits of `value`, in every lane.
    fn splat(value: u64) -> Self;
    /// self + `other`.
    fn plus(self, other: Self) -> Self;
    /// self − `other`.
    fn minus(self, other: Self) -> Self;
    /// Bitwise and.
    fn and(self, other: Self) -> Self;
    /// The bits that are set in just one.
    fn xor(self, other: Self) -> Self;
    /// Shifts left.
    fn left(self, count: u32) -> Self;
    /// Shifts right, filling with zeros.
    fn right(self, count: u32) -> Self;
}

macro_rules! one_lane {
    ($($word:ident)*) => {$(
        impl Bits for $word {
            #[inline(always)]
            fn splat(value: u64) -> Self {
                value as _
            }

            #[inline(always)]
            fn plus(self, other: Self) -> Self {
                self.wrapping_add(other)
            }

            #[inline(always)]
            fn minus(self, other: Self) -> Self {
                self.wrapping_sub(other)
            }

            #[inline(always)]
            fn and(self, other: Self) -> Self {
                self & other
            }

            #[inline(always)]
            fn xor(self, other: Self) -> Self {
                self ^ other
            }

            #[inline(always)]
            fn left(self, count: u32) -> Self {
                self << count
            }

            #[inline(always)]
            fn right(self, count: u32) -> Self {
                self >> count
            }
        }
    )*};
}
one_lane!(u32 u64);
