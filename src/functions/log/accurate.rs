//! ln x in fixed point: a first step of 61 bits, and a last of 124.
//!
//! The method is that of Le Maire, de Dinechin, Muller and Brunie, "Computing floating-point
//! logarithms with fixed-point operations" (ARITH 2016).

use super::tables::{
    COARSE_LOGS_Q181, COARSE_RECIPROCALS_Q9, FINE_LOGS_Q181, FINE_REACH, FINE_RECIPROCALS_Q14,
    FIRST_SERIES_Q62, HALF_INVERSE_LN2_Q128, LN2_Q181, SERIES_Q126, TWICE_INVERSE_LN10_Q128,
};
use crate::arithmetic::I192;
use crate::arithmetic::binary64::{FRACTION_BITS, MIN_NORMAL, Parts};
use crate::arithmetic::fixed::{complement_if, mul};
use crate::arithmetic::fraction::{Fraction, PLACE};
use crate::arithmetic::limbs::Limbs;
use crate::functions::base::Base;
use crate::rounding::OneWord;

/// The relative error of [`Reduced::first_q117`], in units of 2^-64.
pub const FIRST_ERROR: u64 = 7;

/// x = 2^e·m and m·c₁·c₂ = 1 + z exactly, with |z| < 2^-12.6.
///
/// So ln x = e·ln 2 − ln c₁ − ln c₂ + ln(1 + z). Within 2^-14 of x = 1 the first three terms
/// cancel, and the error of the last is relative to z.
#[derive(Clone, Copy)]
pub struct Reduced {
    /// e.
    pub exponent: i32,
    /// The row of c₁.
    pub coarse: usize,
    /// The row of c₂.
    pub fine: usize,
    /// z.
    pub z_q75: i64,
}

/// Brings the significand of a positive x near 1 with two short reciprocals.
#[inline(always)]
pub const fn reduce(x: Parts) -> Reduced {
    let m_q52 = x.significand;
    // m ≈ 1 + i/64, and |m·c₁ − 1| ≤ 2^-7 + 2^-10.
    let coarse = nearest(m_q52 % MIN_NORMAL, FRACTION_BITS - 6);
    let near_q61 = m_q52.wrapping_mul(COARSE_RECIPROCALS_Q9[coarse] as u64);

    // m·c₁ ≈ 1 + j/4096. The row is in range; the comparison shows the compiler so.
    let fine = nearest(near_q61, 61 - 12).wrapping_sub(4096 - FINE_REACH as usize);
    let fine = if fine < FINE_RECIPROCALS_Q14.len() { fine } else { 0 };
    // The leading 1 of the product overflows away.
    let z_q75 = near_q61.wrapping_mul(FINE_RECIPROCALS_Q14[fine] as u64) as i64;
    Reduced { exponent: x.exponent, coarse, fine, z_q75 }
}

/// The integer nearest to `value`/2^`bits`.
#[inline(always)]
const fn nearest(value: u64, bits: u32) -> usize {
    ((value + (1 << (bits - 1))) >> bits) as usize
}

/// (n, q) with log_b x ≈ n/2^q, given ln x.
#[inline(always)]
pub const fn in_base(natural_q181: I192, base: Base) -> (I192, i32) {
    let (factor_q128, bits) = match base {
        Base::E => return (natural_q181, 181),
        Base::Two => (HALF_INVERSE_LN2_Q128, 180),
        Base::Ten => (TWICE_INVERSE_LN10_Q128, 182),
    };
    let negative = natural_q181.upper() < 0;
    (natural_q181.complement_if(negative).times_q128(factor_q128).complement_if(negative), bits)
}

impl Reduced {
    /// c₁·c₂.
    #[inline(always)]
    pub const fn reciprocal_q23(self) -> u64 {
        COARSE_RECIPROCALS_Q9[self.coarse] as u64 * FINE_RECIPROCALS_Q14[self.fine] as u64
    }

    /// ln x from two words of each table entry, and a series in one word.
    #[inline(always)]
    pub const fn first_q117(self) -> i128 {
        let (negative, size_q75) = (self.z_q75 < 0, self.z_q75.unsigned_abs());
        let rest_q137 = mul(size_q75, FIRST_SERIES_Q62.narrow_at(!negative, size_q75));
        LN2_Q181.upper() * self.exponent as i128
            + COARSE_LOGS_Q181[self.coarse].upper()
            + FINE_LOGS_Q181[self.fine].upper()
            + complement_if(negative, rest_q137 >> (137 - 117)) as i128
    }

    /// The leading word of that. Its magnitude is at least 2^-53, so the high word of `first_q117` is not zero.
    #[inline(always)]
    pub const fn first(self) -> OneWord {
        let sum_q117 = self.first_q117();
        let size_q117 = Limbs::from_u128(complement_if(sum_q117 < 0, sum_q117 as u128));
        let zeros = size_q117.top().leading_zeros();
        let size = Fraction::floor(size_q117.shifted_left(zeros, 0).top());
        OneWord::new(sum_q117 < 0, size.widened(FIRST_ERROR * PLACE), 128 - 117 - zeros as i32)
    }

    /// ln x.
    #[inline(always)]
    pub const fn last_q181(self) -> I192 {
        let Self { exponent, coarse, fine, z_q75 } = self;
        let whole_q181 = LN2_Q181.times(exponent.unsigned_abs() as u64).complement_if(exponent < 0);
        // ln(1 + z) = z·Σ (−z)ⁿ/(n + 1).
        let (negative, size_q75) = (z_q75 < 0, z_q75.unsigned_abs());
        let rest_q201 = I192::of_product(size_q75, SERIES_Q126.at(!negative, size_q75));
        let rest_q181 = rest_q201.shifted_right(201 - 181, 0).complement_if(negative);
        whole_q181.plus(COARSE_LOGS_Q181[coarse]).plus(FINE_LOGS_Q181[fine]).plus(rest_q181)
    }
}
