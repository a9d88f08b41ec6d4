//! Four words, under the names that `u128` gives its methods.
//!
//! The sum of two `Float`s shifts by a count as random as a coin, so here a shift has no branch.

use crate::arithmetic::limbs::Limbs;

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
        let (high, low) = Limbs::from_u128(a).product(Limbs::from_u128(b));
        Self { high: high.to_u128(), low: low.to_u128() }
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
