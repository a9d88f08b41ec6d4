//! Integers of several words: the arithmetic under the balls, the fixed point and the tables.

use super::LIMB_BITS;
use super::limb::{LIMB_MAX, divide_pair, join, leading_zeros, split};

/// An integer modulo 2^[`BITS`](Self::BITS), least significant limb first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limbs<const N: usize>(pub [u64; N]);

/// Runs `$body` for each index below `$count`, in rising order. A `const fn` has no `for`.
macro_rules! each {
    ($i:ident in $count:expr => $body:expr) => {{
        let mut $i = 0;
        while $i < $count {
            $body;
            $i += 1;
        }
    }};
}

impl<const N: usize> Limbs<N> {
    /// The count of all bits.
    pub const BITS: u32 = N as u32 * LIMB_BITS;
    /// 0.
    pub const ZERO: Self = Self([0; N]);
    /// The leading bit alone.
    pub const TOP: Self = Self::from_top(1 << (LIMB_BITS - 1));

    /// `limb`, followed by zeros.
    #[inline(always)]
    pub const fn from_top(limb: u64) -> Self {
        let mut limbs = [0; N];
        limbs[N - 1] = limb;
        Self(limbs)
    }

    /// The leading limb.
    #[inline(always)]
    pub const fn top(self) -> u64 {
        self.0[N - 1]
    }

    /// Whether the leading bit is set.
    #[inline(always)]
    pub const fn has_top_bit(self) -> bool {
        self.top() >> (LIMB_BITS - 1) != 0
    }

    /// The leading `M` limbs, followed by zeros if there are fewer.
    #[inline(always)]
    pub const fn leading<const M: usize>(&self) -> Limbs<M> {
        let mut limbs = [0; M];
        each!(i in if M < N { M } else { N } => limbs[M - 1 - i] = self.0[N - 1 - i]);
        Limbs(limbs)
    }

    /// Whether it is 0.
    #[inline(always)]
    pub const fn is_zero(self) -> bool {
        let mut any = 0;
        each!(i in N => any |= self.0[i]);
        any == 0
    }

    /// Whether self < `other`.
    #[inline(always)]
    pub const fn is_below(self, other: Self) -> bool {
        self.borrowing_sub(other, false).1
    }

    /// The count of zeros in front of the first one.
    #[inline(always)]
    pub const fn leading_zeros(self) -> u32 {
        let mut zeros = 0;
        each!(i in N => zeros = leading_zeros(self.0[i]) + if self.0[i] == 0 { zeros } else { 0 });
        zeros
    }

    /// self + `other` + `carry`, and the carry out of it.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn carrying_add(mut self, other: Self, carry: bool) -> (Self, bool) {
        let mut carry = carry as u64;
        each!(i in N => (self.0[i], carry) = split(self.0[i] as u128 + other.0[i] as u128 + carry as u128));
        (self, carry != 0)
    }

    /// self − `other` − `borrow`, and the borrow out of it.
    #[inline(always)]
    pub const fn borrowing_sub(self, other: Self, borrow: bool) -> (Self, bool) {
        let (difference, carry) = self.carrying_add(other.complement_if(true), !borrow);
        (difference, !carry)
    }

    /// self + `other`.
    #[inline(always)]
    pub const fn plus(self, other: Self) -> Self {
        self.carrying_add(other, false).0
    }

    /// self − `other`.
    #[inline(always)]
    pub const fn minus(self, other: Self) -> Self {
        self.borrowing_sub(other, false).0
    }

    /// self, or −self − 1 if `negative`: a negation that is one unit off, and needs no carry.
    #[inline(always)]
    pub const fn complement_if(mut self, negative: bool) -> Self {
        each!(i in N => self.0[i] ^= LIMB_MAX & (negative as u64).wrapping_neg());
        self
    }

    /// self·`factor` + `addend`: the limbs that fit, and the one above them.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn mul_limb(mut self, factor: u64, addend: Self) -> (Self, u64) {
        let mut carry = 0;
        each!(i in N => {
            let product = self.0[i] as u128 * factor as u128;
            (self.0[i], carry) = split(product + addend.0[i] as u128 + carry as u128)
        });
        (self, carry)
    }

    /// self·`other`: the high half, and the low.
    #[inline(always)]
    pub const fn product(self, other: Self) -> (Self, Self) {
        let (mut high, mut low) = (Self::ZERO, Self::ZERO);
        each!(i in N => {
            let (sum, top) = self.mul_limb(other.0[i], high);
            (high, low.0[i]) = sum.pushed_down(top)
        });
        (high, low)
    }

    /// With `top` in front: the leading limbs, and the last one, which drops out.
    #[inline(always)]
    pub const fn pushed_down(self, top: u64) -> (Self, u64) {
        let mut limbs = [top; N];
        each!(i in N - 1 => limbs[i] = self.0[i + 1]);
        (Self(limbs), self.0[0])
    }

    /// With `bottom` behind: the first limb, which drops out, and the rest.
    #[inline(always)]
    pub const fn pushed_up(self, bottom: u64) -> (u64, Self) {
        let mut limbs = [bottom; N];
        each!(i in N - 1 => limbs[i + 1] = self.0[i]);
        (self.top(), Self(limbs))
    }

    /// Shifted left by less than a limb, taking bits in from the front of `bottom`.
    #[inline(always)]
    pub const fn shifted_left(mut self, count: u32, bottom: u64) -> Self {
        let (below, count) = (self.pushed_up(bottom).1, count % LIMB_BITS);
        each!(i in N => self.0[i] = (self.0[i] << count | below.0[i] >> 1 >> (LIMB_BITS - 1 - count)) & LIMB_MAX);
        self
    }

    /// Shifted right by less than a limb, taking bits in from the end of `top`.
    #[inline(always)]
    pub const fn shifted_right(mut self, count: u32, top: u64) -> Self {
        let (above, count) = (self.pushed_down(top).0, count % LIMB_BITS);
        each!(i in N => self.0[i] = (self.0[i] >> count | above.0[i] << 1 << (LIMB_BITS - 1 - count)) & LIMB_MAX);
        self
    }

    /// With `top` in front, over `divisor`, rounded down, for `top` < `divisor`. The divisor must
    /// suit [`divide_pair`].
    #[inline(always)]
    pub const fn div_limb(mut self, top: u64, divisor: u64) -> Self {
        let mut remainder = top;
        each!(i in N => (self.0[N - 1 - i], remainder) = divide_pair(remainder, self.0[N - 1 - i], divisor));
        self
    }

    /// The quotient and the remainder of `high`, followed by `low`, by `divisor`.
    ///
    /// The divisor has its top bit set, and is above `high`. This is Knuth's algorithm D.
    pub const fn divide(high: Self, low: Self, divisor: Self) -> (Self, Self) {
        let (mut quotient, mut remainder) = (Self::ZERO, high);
        each!(i in N => {
            // The digit from the leading limbs is too great by at most 2.
            let (top, rest) = remainder.pushed_up(low.0[N - 1 - i]);
            let mut digit = if top < divisor.top() {
                divide_pair(top, rest.top(), divisor.top()).0
            } else {
                LIMB_MAX
            };
            let (product, product_top) = divisor.mul_limb(digit, Self::ZERO);
            let (mut rest, borrow) = rest.borrowing_sub(product, false);
            let mut deficit = product_top.wrapping_sub(top).wrapping_add(borrow as u64);
            each!(_turn in 2 => if deficit != 0 {
                let carry;
                (rest, carry) = rest.carrying_add(divisor, false);
                (digit, deficit) = (digit.wrapping_sub(1), deficit - carry as u64);
            });
            (quotient.0[N - 1 - i], remainder) = (digit, rest)
        });
        (quotient, remainder)
    }

    /// The square root of `high`, followed by `low`, rounded down, and whether that is exact.
    ///
    /// One of the two leading bits must be set.
    pub const fn square_root(high: Self, low: Self) -> (Self, bool) {
        // Heron's step on integers falls until it reaches the root, and doubles the right bits each time.
        let start = join(high.top(), high.pushed_up(low.top()).1.top()).isqrt() as u64;
        let mut root = Self([LIMB_MAX; N]);
        root.0[N - 1] = start;
        each!(_turn in N.ilog2() + 4 => {
            // The root is never below `high`, and equals it only just short of the next power of 4.
            if !high.is_below(root) {
                break;
            }
            let (quotient, remainder) = Self::divide(high, low, root);
            if !quotient.is_below(root) {
                return (root, remainder.is_zero() && !root.is_below(quotient));
            }
            let (sum, carry) = root.carrying_add(quotient, false);
            root = sum.shifted_right(1, carry as u64)
        });
        (root, false)
    }
}
