//! A result on its way to being cut to the limbs of a ball.

use super::LIMB_BITS;
use super::limb::{join, leading_zeros, split};
use super::limbs::Limbs;

/// An integer of `N` limbs and one more.
#[derive(Clone, Copy)]
pub struct Guarded<const N: usize> {
    /// The leading limbs.
    pub high: Limbs<N>,
    /// The last.
    pub guard: u64,
}

impl<const N: usize> Guarded<N> {
    /// `high`, followed by a limb of zeros.
    #[inline(always)]
    pub const fn new(high: Limbs<N>) -> Self {
        Self { high, guard: 0 }
    }

    /// self + `other`, or self − `other` if `subtracts`; and the carry out of that sum.
    #[inline(always)]
    pub const fn add(self, other: Self, subtracts: bool) -> (Self, bool) {
        let addend = Limbs([other.guard]).complement_if(subtracts);
        let (Limbs([guard]), carry) = Limbs([self.guard]).carrying_add(addend, subtracts);
        let (high, carry) = self.high.carrying_add(other.high.complement_if(subtracts), carry);
        (Self { high, guard }, carry)
    }

    /// −self if `negative`, modulo its width.
    #[inline(always)]
    pub const fn negated_if(self, negative: bool) -> Self {
        Self::new(Limbs::ZERO).add(self, negative).0
    }

    /// The same, one unit less, which needs no carry.
    #[inline(always)]
    pub const fn complement_if(self, negative: bool) -> Self {
        let guard = Limbs([self.guard]).complement_if(negative).top();
        Self { high: self.high.complement_if(negative), guard }
    }

    /// ⌊self/2^`count`⌋, and whether that cut anything off.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn shifted_right(mut self, count: u32) -> (Self, bool) {
        let (mut is_cut, mut limbs) = (false, 0);
        while limbs < count / LIMB_BITS && limbs <= N as u32 {
            is_cut |= self.guard != 0;
            ((self.high, self.guard), limbs) = (self.high.pushed_down(0), limbs + 1);
        }
        let count = count % LIMB_BITS;
        let guard = split(join(self.high.0[0], self.guard) >> count).0;
        let high = self.high.shifted_right(count, 0);
        (Self { high, guard }, is_cut | (self.guard & ((1 << count) - 1) != 0))
    }

    /// Shifted left by less than a limb.
    #[inline(always)]
    pub const fn shifted_left(self, count: u32) -> Self {
        let guard = Limbs([self.guard]).shifted_left(count, 0).top();
        Self { high: self.high.shifted_left(count, self.guard), guard }
    }

    /// Shifted left until its top bit is set, and by how much. `None` if it is zero.
    #[inline(always)]
    pub const fn normalised(mut self) -> Option<(Self, u32)> {
        let mut zeros = 0;
        while self.high.top() == 0 {
            if zeros == Limbs::<N>::BITS {
                return None;
            }
            (self, zeros) = (Self::new(self.high.pushed_up(self.guard).1), zeros + LIMB_BITS);
        }
        let count = leading_zeros(self.high.top());
        Some((self.shifted_left(count), zeros + count))
    }
}
