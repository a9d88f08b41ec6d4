//! Four words, under the names that `u128` gives its methods.

#![allow(missing_docs)]

use super::fixed::{high, mul, mul_word};

/// An unsigned integer of 256 bits.
#[derive(Clone, Copy, Debug)]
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

    /// self·`other`/2^256 from the leading three words of each: less by under 6·2^64, and a multiple of 2^64.
    #[inline(always)]
    pub const fn mul_high(self, other: Self) -> Self {
        let (a, b) = (self.high, other.high);
        let below = high(mul(a as u64, b as u64)) as u128
            + high(mul(high(a), high(other.low))) as u128
            + high(mul(high(self.low), high(b))) as u128;
        let middle = mul(a as u64, high(b));
        let upper = Self {
            high: mul_word(high(a), b),
            low: (high(a).wrapping_mul(b as u64) as u128) << 64,
        };
        upper
            .wrapping_add(Self { high: middle >> 64, low: middle << 64 })
            .wrapping_add(Self { high: below >> 64, low: below << 64 })
    }

    /// Σ cₙ·(−z)ⁿ for z in Q256, in the format of the decreasing, positive coefficients.
    #[inline(never)]
    pub const fn alternating(mut coefficients: &[Self], z: Self) -> Self {
        let mut sum = Self { high: 0, low: 0 };
        while let [rest @ .., last] = coefficients {
            (sum, coefficients) = (last.wrapping_add(z.mul_high(sum).wrapping_neg()), rest);
        }
        sum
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
