//! The ball, and its operations.
//!
//! Each operation works on the midpoints, and cuts the result off after its limbs. The new radius is
//! one ulp if that lost anything, plus a bound on what the operands' radii can do. Below, the
//! operands are a ± α and b ± β.

use super::guarded::Guarded;
use super::limbs::Limbs;
use super::magnitude::Magnitude;
use super::{LIMB_BITS, RADIUS_BITS};

/// A midpoint with an exponent beyond this, either way, goes into the radius.
pub const EXPONENT_LIMIT: i32 = 1 << 22;

/// The reals within `radius` of ±0.`limbs`·2^`exponent`.
///
/// An operation's ball holds the exact result for all members of its operands.
#[derive(Clone, Copy, Debug)]
pub struct Ball<const LIMBS: usize> {
    /// The sign of the midpoint.
    pub negative: bool,
    /// Its significand: zero, or with the top bit set.
    pub limbs: Limbs<LIMBS>,
    /// Its exponent. That of zero is the least.
    pub exponent: i32,
    /// The bound on its error.
    pub radius: Magnitude,
}

#[allow(clippy::should_implement_trait, reason = "an operator cannot be `const`")]
impl<const LIMBS: usize> Ball<LIMBS> {
    /// The count of bits in a midpoint.
    pub const PRECISION: i32 = Limbs::<LIMBS>::BITS as i32;
    /// Exactly 0.
    pub const ZERO: Self = Self {
        negative: false,
        limbs: Limbs::ZERO,
        exponent: -2 * EXPONENT_LIMIT,
        radius: Magnitude::ZERO,
    };
    /// Exactly 1.
    pub const ONE: Self = Self { limbs: Limbs::TOP, exponent: 1, ..Self::ZERO };
    /// Anything, or undefined. It is the result of every operation on it.
    pub const UNKNOWN: Self = Self { radius: Magnitude::INFINITE, ..Self::ZERO };

    /// ±0.`wide`·2^`exponent`, cut to a ball. If `is_inexact`, it only stands for the exact result,
    /// which must still be within one ulp of what is kept.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn cut(
        negative: bool,
        wide: Guarded<LIMBS>,
        exponent: i32,
        is_inexact: bool,
    ) -> Self {
        let Some((wide, zeros)) = wide.normalised() else { return Self::ZERO };
        let exponent = exponent - zeros as i32;
        if exponent.abs() > EXPONENT_LIMIT {
            let tiny = Self { radius: Magnitude::power_of_two(-EXPONENT_LIMIT), ..Self::ZERO };
            return if exponent > 0 { Self::UNKNOWN } else { tiny };
        }
        let ulp = Magnitude::power_of_two(exponent - Self::PRECISION);
        let radius = if is_inexact | (wide.guard != 0) { ulp } else { Magnitude::ZERO };
        Self { negative, limbs: wide.high, exponent, radius }
    }

    /// The same for `wide` with a bit in front, if that is set.
    #[inline(always)]
    const fn cut_with_carry(
        negative: bool,
        (wide, carry): (Guarded<LIMBS>, bool),
        exponent: i32,
        is_inexact: bool,
    ) -> Self {
        let (mut wide, is_cut) = wide.shifted_right(carry as u32);
        wide.high.0[LIMBS - 1] |= (carry as u64) << (LIMB_BITS - 1);
        Self::cut(negative, wide, exponent + carry as i32, is_inexact | is_cut)
    }

    /// With Σ a·b more in the radius.
    #[inline(always)]
    pub const fn widened<const K: usize>(self, products: [(Magnitude, Magnitude); K]) -> Self {
        Self { radius: Magnitude::sum(self.radius, products), ..self }
    }

    /// The midpoint's magnitude, rounded down.
    #[inline(always)]
    const fn floor(self) -> Magnitude {
        let count = (self.limbs.top() >> (LIMB_BITS - RADIUS_BITS)) as u32;
        let unit = self.exponent - RADIUS_BITS as i32;
        if count == 0 { Magnitude::ZERO } else { Magnitude { count, unit } }
    }

    /// At least the midpoint's magnitude.
    #[inline(always)]
    const fn size(self) -> Magnitude {
        let floor = self.floor();
        Magnitude { count: floor.count + (floor.count != 0) as u32, ..floor }
    }

    /// At least the magnitude of every member.
    #[inline(always)]
    pub const fn greatest(self) -> Magnitude {
        self.size().plus(self.radius)
    }

    /// At most the magnitude of every member.
    #[inline(always)]
    pub const fn least(self) -> Magnitude {
        self.floor().minus(self.radius)
    }

    /// |midpoint|·2^`bits`, rounded down from its leading limb, or the greatest `u32` if that is less.
    #[inline(always)]
    pub const fn to_fixed(self, bits: i32) -> u32 {
        match self.exponent + bits {
            ..=0 => 0,
            length @ 1..=32 => {
                (self.limbs.top() << (u64::BITS - LIMB_BITS) >> (u64::BITS - length as u32)) as u32
            }
            _ => u32::MAX,
        }
    }

    /// |midpoint|/2^`exponent`, which must be below 1, as the limbs after the point, rounded down.
    #[inline(always)]
    pub const fn to_fraction(self, exponent: i32) -> Limbs<LIMBS> {
        Guarded::new(self.limbs).shifted_right((exponent - self.exponent) as u32).0.high
    }

    /// Whether the radius is infinite.
    #[inline(always)]
    pub const fn is_unknown(self) -> bool {
        self.radius.unit == Magnitude::INFINITE.unit
    }

    /// Whether every member is sure to be above zero.
    #[inline(always)]
    pub const fn is_positive(self) -> bool {
        !self.negative && self.least().count != 0
    }

    /// −self if `negative`.
    #[inline(always)]
    pub const fn negated_if(self, negative: bool) -> Self {
        Self { negative: self.negative ^ negative, ..self }
    }

    /// −self.
    #[inline(always)]
    pub const fn neg(self) -> Self {
        self.negated_if(true)
    }

    /// self·2^`exponent`.
    pub const fn scaled(self, exponent: i32) -> Self {
        if exponent.unsigned_abs() > EXPONENT_LIMIT as u32 {
            return Self::UNKNOWN;
        }
        Self::cut(self.negative, Guarded::new(self.limbs), self.exponent + exponent, false)
            .widened([(self.radius, Magnitude::power_of_two(exponent))])
    }

    /// self + `other`. The radii add.
    pub const fn add(self, other: Self) -> Self {
        let swaps = self.exponent < other.exponent + self.limbs.is_below(other.limbs) as i32;
        let (large, small) = if swaps { (other, self) } else { (self, other) };
        // Only a gap of more than a limb cuts bits off, and then at most one leading bit cancels.
        let gap = (large.exponent - small.exponent) as u32;
        let (aligned, is_cut) = Guarded::new(small.limbs).shifted_right(gap);
        let subtracts = self.negative ^ other.negative;
        let (sum, carry) = Guarded::new(large.limbs).add(aligned, subtracts);
        Self::cut_with_carry(large.negative, (sum, carry & !subtracts), large.exponent, is_cut)
            .widened([(self.radius, Magnitude::ONE), (other.radius, Magnitude::ONE)])
    }

    /// self − `other`.
    #[inline(always)]
    pub const fn sub(self, other: Self) -> Self {
        self.add(other.neg())
    }

    /// self·`other`. A product of members is within |a|·β + |b|·α + α·β of a·b.
    pub const fn mul(self, other: Self) -> Self {
        let (high, low) = self.limbs.product(other.limbs);
        let (guard, rest) = low.pushed_up(0);
        let (negative, exponent) = (self.negative ^ other.negative, self.exponent + other.exponent);
        Self::cut(negative, Guarded { high, guard }, exponent, !rest.is_zero()).widened([
            (self.size(), other.radius),
            (other.size(), self.radius),
            (self.radius, other.radius),
        ])
    }

    /// self/`other`. A quotient of members is within (α + |a/b|·β)/(|b| − β) of a/b.
    pub const fn div(self, other: Self) -> Self {
        let least = other.least();
        if least.count == 0 {
            return Self::UNKNOWN;
        }
        // The quotient of the significands is below 2. A leading 1 comes off first.
        let (reduced, is_short) = self.limbs.borrowing_sub(other.limbs, false);
        let dividend = if is_short { self.limbs } else { reduced };
        let (fraction, remainder) = Limbs::divide(dividend, Limbs::ZERO, other.limbs);
        let quotient = Self::cut_with_carry(
            self.negative ^ other.negative,
            (Guarded::new(fraction), !is_short),
            self.exponent - other.exponent,
            !remainder.is_zero(),
        );
        let spread = Magnitude::sum(self.radius, [(quotient.greatest(), other.radius)]);
        quotient.widened([(spread.over(least), Magnitude::ONE)])
    }

    /// √self. With s = √a, the root of a member x is within α/(s + √x) ≤ α·s/(2a − α) of s,
    /// since √(a − α) ≥ (a − α)/s.
    pub const fn sqrt(self) -> Self {
        if !self.is_positive() {
            return if self.greatest().count == 0 { Self::ZERO } else { Self::UNKNOWN };
        }
        let odd = (self.exponent & 1) as u32;
        let (even, _) = Guarded::new(self.limbs).shifted_right(odd);
        let (limbs, is_exact) = Limbs::square_root(even.high, Limbs::from_top(even.guard));
        let root = Self::cut(false, Guarded::new(limbs), (self.exponent + 1) >> 1, !is_exact);
        let twice = Magnitude { unit: self.floor().unit + 1, ..self.floor() };
        root.widened([(self.radius.over(twice.minus(self.radius)), root.greatest())])
    }
}
