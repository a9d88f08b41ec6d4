//! Short floating-point numbers that bound sizes and errors.

use super::RADIUS_BITS;

/// No finite magnitude has a unit more than a word beyond this, either way.
const UNIT_LIMIT: i32 = 1 << 24;

/// The number `count`·2^`unit`. Unless it is zero, `count` is from 2^([`RADIUS_BITS`] − 1) to twice that.
#[derive(Clone, Copy, Debug)]
pub struct Magnitude {
    /// The significand.
    pub count: u32,
    /// The weight of its last bit.
    pub unit: i32,
}

impl Magnitude {
    /// 0. Its products have units below half its own, and no others have.
    pub const ZERO: Self = Self { count: 0, unit: -8 * UNIT_LIMIT };
    /// 1.
    pub const ONE: Self = Self::power_of_two(0);
    /// Above every number. So are all its products, even with zero.
    pub const INFINITE: Self = Self { unit: 32 * UNIT_LIMIT, ..Self::ONE };

    /// 2^`exponent`.
    #[inline(always)]
    pub const fn power_of_two(exponent: i32) -> Self {
        Self { count: 1 << (RADIUS_BITS - 1), unit: exponent - (RADIUS_BITS as i32 - 1) }
    }

    /// `count`·2^`unit`, rounded up.
    #[inline(always)]
    pub const fn at_least(count: u64, unit: i32) -> Self {
        if unit > UNIT_LIMIT {
            return Self::INFINITE;
        }
        if count == 0 {
            return Self::ZERO;
        }
        let floor = Self::at_most(count, if unit < -UNIT_LIMIT { -UNIT_LIMIT } else { unit });
        let is_cut = count << count.leading_zeros() << RADIUS_BITS != 0;
        Self { count: floor.count + is_cut as u32, ..floor }
    }

    /// `count`·2^`unit`, rounded down. The unit must be well within range.
    #[inline(always)]
    pub const fn at_most(count: u64, unit: i32) -> Self {
        if count == 0 {
            return Self::ZERO;
        }
        let (zeros, spare) = (count.leading_zeros(), u64::BITS - RADIUS_BITS);
        Self { count: (count << zeros >> spare) as u32, unit: unit + spare as i32 - zeros as i32 }
    }

    /// `extra` + Σ a·b over up to six pairs, rounded up.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn sum<const K: usize>(extra: Self, products: [(Self, Self); K]) -> Self {
        let (mut unit, mut i) = (extra.unit + Self::ONE.unit, 0);
        while i < K {
            let own = products[i].0.unit + products[i].1.unit;
            (unit, i) = (if own > unit { own } else { unit }, i + 1);
        }
        if unit < Self::ZERO.unit / 2 {
            return Self::ZERO;
        }
        let (mut total, mut i) = (extra.times_in_units(Self::ONE, unit), 0);
        while i < K {
            (total, i) = (total + products[i].0.times_in_units(products[i].1, unit), i + 1);
        }
        Self::at_least(total, unit)
    }

    /// ⌈self·`other`/2^`unit`⌉, for a unit that is not below the product's own.
    #[inline(always)]
    const fn times_in_units(self, other: Self, unit: i32) -> u64 {
        let (product, gap) =
            (self.count as i64 * other.count as i64, unit - self.unit - other.unit);
        -(-product >> if gap < 63 { gap } else { 63 }) as u64
    }

    /// self + `other`, rounded up.
    #[inline(always)]
    pub const fn plus(self, other: Self) -> Self {
        Self::sum(self, [(other, Self::ONE)])
    }

    /// self − `other`, rounded down, or zero if that is negative.
    #[inline(always)]
    pub const fn minus(self, other: Self) -> Self {
        // At a gap of 2, `other` is the greater already.
        if other.unit > self.unit + 1 {
            return Self::ZERO;
        }
        let unit = self.unit + 1 + Self::ONE.unit;
        let (a, b) = (self.times_in_units(Self::ONE, unit), other.times_in_units(Self::ONE, unit));
        Self::at_most(a.saturating_sub(b), unit)
    }

    /// self/`divisor`, rounded up. A divisor of zero gives infinity.
    #[inline(always)]
    pub const fn over(self, divisor: Self) -> Self {
        if divisor.count == 0 {
            return Self::INFINITE;
        }
        let quotient = ((self.count as u64) << u32::BITS).div_ceil(divisor.count as u64);
        Self::at_least(quotient, self.unit - divisor.unit - u32::BITS as i32)
    }

    /// Whether self is sure to be above `other`.
    #[inline(always)]
    pub const fn exceeds(self, other: Self) -> bool {
        self.minus(other).count != 0
    }
}
