//! Numbers in one word of fixed point, which derive their own error bounds.
//!
//! Each operation carries the bounds along with the number. They depend on the operations alone, and
//! not on the operands. So the compiler computes them, and they hold for every argument.
//!
//! A step is written once, over the count `W` of the bits that each factor keeps: 32 or 64.

mod quotient;
mod series;

/// Made by `tables/fraction.rs`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/fraction.rs"));
}

pub use quotient::NearOne;
pub use series::ShortSeries;

use super::fixed::{high, mul_halves, mul_in_line};

/// A last place, in the unit of errors.
pub const PLACE: u64 = 1 << 8;

/// A number in [0, 1), which stands for an ideal one nearby.
#[derive(Clone, Copy)]
pub struct Fraction {
    /// The number, in Q64.
    pub bits: u64,
    /// The most that `bits` can be.
    most: u64,
    /// How far below it the ideal can lie.
    below: u64,
    /// How far above.
    above: u64,
}

/// The high word of a·b, from `W` bits of each.
#[cfg_attr(not(any(compact, short_products)), inline(always))]
#[cfg_attr(any(compact, short_products), inline(never))]
const fn product<const W: u32>(a: u64, b: u64) -> u64 {
    product_in_line::<W>(a, b)
}

/// The same, for a loop that is worth a copy of its own.
#[inline(always)]
const fn product_in_line<const W: u32>(a: u64, b: u64) -> u64 {
    if W == 32 { mul_halves((a >> 32) as u32, (b >> 32) as u32) } else { high(mul_in_line(a, b)) }
}

/// `bound`·`factor_q64`, rounded up.
#[inline(always)]
const fn scaled(bound: u64, factor_q64: u64) -> u64 {
    (bound as u128 * factor_q64 as u128).div_ceil(1 << 64) as u64
}

#[inline(always)]
const fn greater(a: u64, b: u64) -> u64 {
    if a > b { a } else { b }
}

impl Fraction {
    /// The ideal itself.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn exact(bits: u64) -> Self {
        Self { bits, most: u64::MAX, below: 0, above: 0 }
    }

    /// The ideal, rounded down.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn floor(bits: u64) -> Self {
        Self { above: PLACE, ..Self::exact(bits) }
    }

    /// The ideal, rounded to nearest, as a table has it.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn nearest(bits: u64) -> Self {
        Self::exact(bits).widened(PLACE / 2)
    }

    /// With `error` more to either side.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn widened(self, error: u64) -> Self {
        Self { below: self.below + error, above: self.above + error, ..self }
    }

    /// How far the ideal can lie to either side.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn error(self) -> u64 {
        greater(self.below, self.above)
    }

    /// self + `other`, where the ideal sum is at most 1.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn plus(self, other: Self) -> Self {
        Self {
            bits: self.bits.saturating_add(other.bits),
            most: self.most.saturating_add(other.most),
            below: self.below + other.below,
            above: greater(self.above + other.above, PLACE),
        }
    }

    /// self − `other`, where the ideal difference is not negative.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn minus(self, other: Self) -> Self {
        Self {
            bits: self.bits.saturating_sub(other.bits),
            most: self.most,
            below: self.below + other.above,
            above: self.above + other.below,
        }
    }

    /// The difference if `subtracts`, and otherwise the sum, with the bounds of both.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn plus_or_minus(self, subtracts: bool, other: Self) -> Self {
        let (sum, difference) = (self.plus(other), self.minus(other));
        Self {
            bits: if subtracts { difference.bits } else { sum.bits },
            most: sum.most,
            below: greater(sum.below, difference.below),
            above: greater(sum.above, difference.above),
        }
    }

    /// self·`other`. With errors α and β, the ideal is a·b + α·b + β·a + α·β.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn times<const W: u32>(self, other: Self) -> Self {
        // In 32 bits the factors are cut off, and in 64 the product.
        let (of_factor, of_product) = if W == 32 { (PLACE << 32, 0) } else { (0, PLACE) };
        let a = Self { above: self.above + of_factor, ..self };
        let b = Self { above: other.above + of_factor, ..other };
        Self {
            bits: product::<W>(a.bits, b.bits),
            most: scaled(a.most, b.most),
            below: scaled(a.below, b.most) + scaled(b.below, a.most),
            above: scaled(a.above, b.most) + scaled(b.above, a.most) + of_product,
        }
        .widened(scaled(a.error(), b.error().div_ceil(PLACE)))
    }

    /// self/2^`count`, for a constant count.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn shifted(self, count: u32) -> Self {
        Self {
            bits: self.bits >> count,
            most: self.most >> count,
            below: self.below.div_ceil(1 << count),
            above: self.above.div_ceil(1 << count) + PLACE,
        }
    }

    /// The same for any count, with the bounds that hold for all.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn shifted_by(self, count: u32) -> Self {
        Self { bits: self.bits.unbounded_shr(count), ..self.shifted(0) }
    }

    /// self·2^`count`, as its whole part and its fraction, for a constant count.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn split(self, count: u32) -> (usize, Self) {
        let (below, above) = (self.below << count, self.above << count);
        (
            (self.bits >> (64 - count)) as usize,
            Self { below, above, ..Self::exact(self.bits << count) },
        )
    }
}
