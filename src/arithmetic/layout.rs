//! The fields of an IEEE 754 encoding, whatever its width.

/// A binary interchange format. The methods that return encodings serve widths up to 64.
#[derive(Clone, Copy)]
pub struct Layout {
    /// The count of all bits.
    pub width: u32,
    /// How many bits of the significand are stored.
    pub fraction_bits: u32,
}

impl Layout {
    /// The exponent field of 1, and the greatest exponent.
    #[inline(always)]
    pub const fn bias(self) -> i32 {
        (1 << (self.width - self.fraction_bits - 2)) - 1
    }

    /// The sign bit.
    #[inline(always)]
    pub const fn sign(self) -> u64 {
        1 << (self.width - 1)
    }

    /// The encoding of the smallest normal number, and the weight of the implicit bit.
    #[inline(always)]
    pub const fn min_normal(self) -> u64 {
        1 << self.fraction_bits
    }

    /// The encoding of 1.
    #[inline(always)]
    pub const fn one(self) -> u64 {
        self.bias() as u64 * self.min_normal()
    }

    /// The encoding of +∞.
    #[inline(always)]
    pub const fn infinity(self) -> u64 {
        self.sign() - self.min_normal()
    }

    /// Adding this rounds a small number to a multiple of 2^-`bits`. The count of those multiples
    /// is then in the last bits of the sum.
    #[inline(always)]
    pub const fn rounder(self, bits: u32) -> f64 {
        1.5 * (self.min_normal() >> bits) as f64
    }
}
