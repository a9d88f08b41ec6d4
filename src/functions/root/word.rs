//! The roots in one word.
//!
//! With x = 2^(k·n + j)·m and m·c = 1 + z, the power α = ±1/k of x is 2^±n·(2ʲ/c)^α·(1 + z)^α.

use super::tables::{
    CUBE_LEADS_Q64, CUBE_SERIES, INVERSE_LEADS_Q64, INVERSE_SERIES, SQUARE_LEADS_Q64, SQUARE_SERIES,
};
use crate::arithmetic::binary64::{FRACTION_BITS, Parts};
use crate::arithmetic::fixed::{high, mul, mul_halves, mul_short};
use crate::arithmetic::fraction::{Fraction, NearOne, PLACE, ShortSeries};
use crate::rounding::OneWord;

/// ∛x.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn cbrt<const W: u32>(x: Parts) -> OneWord {
    // From the root of the least double, the exponent counts up. It then needs no signed division.
    const LEAST: i32 = (f64::MIN_EXP - f64::MANTISSA_DIGITS as i32).div_euclid(3);
    let count = (x.exponent - 3 * LEAST) as u32;
    let leads_q64 = &CUBE_LEADS_Q64[(count % 3) as usize];
    let (lead, change) = terms::<W>(mantissa_q63(x), leads_q64, &CUBE_SERIES);
    OneWord::new(x.negative, lead.plus(change), LEAST + (count / 3) as i32 + 1)
}

/// 1/√x, for a positive x.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn rsqrt<const W: u32>(x: Parts) -> OneWord {
    // x = 4ⁿ·a, with a in [1, 4).
    let (m_q63, is_odd) = (mantissa_q63(x), x.exponent as usize % 2);
    let (half, exponent) = (half_inverse(m_q63, is_odd), -(x.exponent >> 1));
    if W == 32 {
        return OneWord::new(false, half, exponent + 1);
    }

    // Newton's step takes fewer products than a longer series does. r is below 1/√a by d < 3·2^-32.
    const { assert!(half_inverse(1 << 63, 0).error() < PLACE << (64 - 33)) };
    let (a_q62, r_q32) = (m_q63 >> (1 - is_odd), ((half.bits >> (63 - 32)) - 1) as u32);
    let shortfall_q64 = (((1 << 126) - mul(a_q62, mul_halves(r_q32, r_q32))) >> (126 - 64)) as u64;
    let size_q64 = ((r_q32 as u64) << 32) + (mul_short(shortfall_q64, r_q32) >> (32 + 1)) as u64;
    // It leaves 3d²·√a/2, which is under 27 last places. The two shifts lose under 2 more.
    OneWord::new(false, Fraction::exact(size_q64).widened(29 * PLACE), exponent)
}

/// Half of 1/√(2ʲ·m), from factors of 32 bits.
#[cfg_attr(not(unoptimised), inline(always))]
const fn half_inverse(m_q63: u64, j: usize) -> Fraction {
    let (lead, change) = terms::<32>(m_q63, &INVERSE_LEADS_Q64[j], &INVERSE_SERIES);
    lead.minus(change)
}

/// √(x² + y²), where the exponent of x is at least that of y.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn hypot<const W: u32>(x: Parts, y: Parts) -> OneWord {
    // At the scale of x, the sum is in [1, 8).
    let x_q62 = mantissa_q63(x) / 2;
    let y_q62 = (mantissa_q63(y) / 2).unbounded_shr((x.exponent - y.exponent) as u32);
    let sum_q60 = high(mul(x_q62, x_q62) + mul(y_q62, y_q62));
    let zeros = ((sum_q60 >> 32) as u32 | 1 << 28).leading_zeros();
    let exponent = 63 - 60 - zeros;

    let leads_q64 = &SQUARE_LEADS_Q64[exponent as usize % 2];
    let (lead, change) = terms::<W>(sum_q60 << zeros, leads_q64, &SQUARE_SERIES);
    // The sum lacks under 2^-60, and under 2^-70 more if y has lost bits. Half its root has a slope of at most 1/4.
    let size = lead.plus(change).widened(4 * PLACE + 1);
    OneWord::new(false, size, x.exponent + (exponent / 2) as i32 + 1)
}

/// √x. Half the root of 2ʲ·m has a slope of at most 0.71 in the size of x, which is m/2.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn sqrt<const W: u32>(x: OneWord) -> OneWord {
    let OneWord { size_q64, exponent, error, .. } = x.normalised();
    let leads_q64 = &SQUARE_LEADS_Q64[(exponent - 1) as usize % 2];
    let (lead, change) = terms::<W>(size_q64, leads_q64, &SQUARE_SERIES);
    OneWord::new(false, lead.plus(change).widened(error - error / 4), (exponent + 1) >> 1)
}

#[inline(always)]
const fn mantissa_q63(x: Parts) -> u64 {
    x.significand << (63 - FRACTION_BITS)
}

/// Half of (2ʲ/c)^α, and by how much the factor (1 + z)^α changes that.
#[cfg_attr(not(unoptimised), inline(always))]
const fn terms<const W: u32>(
    m_q63: u64,
    leads_q64: &[u64; 1 << NearOne::INDEX_BITS],
    series: &ShortSeries,
) -> (Fraction, Fraction) {
    let NearOne { row, u, .. } = NearOne::of(m_q63);
    let lead = Fraction::nearest(leads_q64[row]);
    let growth = u.times::<W>(series.at::<W>(true, u));
    (lead, lead.times::<W>(growth).shifted(NearOne::INDEX_BITS))
}
