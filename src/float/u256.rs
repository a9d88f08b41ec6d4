//! Four words, under the names that `u128` gives its methods.

use crate::arithmetic::fixed::{high, mul};

/// An unsigned integer of 256 bits.
#[derive(Clone, Copy)]
pub struct U256 {
    pub high: u128,
    pub low: u128,
}

impl U256 {
    pub const BITS: u32 = 256;

    /// a·b.
    #[inline(always)]
    pub const fn product(a: u128, b: u128) -> Self {
        let lowest = mul(a as u64, b as u64);
        let first = mul(high(a), b as u64) + (lowest >> 64);
        let second = mul(a as u64, high(b)) + first as u64 as u128;
        Self {
            high: mul(high(a), high(b)) + (first >> 64) + (second >> 64),
            low: second << 64 | lowest as u64 as u128,
        }
    }

    #[inline(always)]
    pub const fn wrapping_add(self, other: Self) -> Self {
        let (low, carry) = self.low.overflowing_add(other.low);
        Self { high: self.high.wrapping_add(other.high).wrapping_add(carry as u128), low }
    }

    #[inline(always)]
    pub const fn wrapping_neg(self) -> Self {
        Self {
            high: (!self.high).wrapping_add((self.low == 0) as u128),
            low: self.low.wrapping_neg(),
        }
    }

    #[inline(always)]
    pub const fn unbounded_shl(self, count: u32) -> Self {
        let crossing = self.low.unbounded_shr(128_u32.wrapping_sub(count))
            | self.low.unbounded_shl(count.wrapping_sub(128));
        Self { high: self.high.unbounded_shl(count) | crossing, low: self.low.unbounded_shl(count) }
    }

    #[inline(always)]
    pub const fn unbounded_shr(self, count: u32) -> Self {
        let crossing = self.high.unbounded_shl(128_u32.wrapping_sub(count))
            | self.high.unbounded_shr(count.wrapping_sub(128));
        Self { high: self.high.unbounded_shr(count), low: self.low.unbounded_shr(count) | crossing }
    }

    #[inline(always)]
    pub const fn leading_zeros(self) -> u32 {
        if self.high == 0 { 128 + self.low.leading_zeros() } else { self.high.leading_zeros() }
    }

    #[inline(always)]
    pub const fn trailing_zeros(self) -> u32 {
        if self.low == 0 { 128 + self.high.trailing_zeros() } else { self.low.trailing_zeros() }
    }
}
