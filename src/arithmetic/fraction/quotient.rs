//! Division by products alone, since a small processor has no divider.

use super::Fraction;
use super::tables::{GEOMETRIC_SERIES, RECIPROCALS_Q15};
use crate::arithmetic::fixed::mul_short;

/// m·c = 1 + u/32, for m in [1, 2). c is from a table, and just above 1/m at the start of a row.
#[derive(Clone, Copy)]
pub struct NearOne {
    /// ⌊32·(m − 1)⌋.
    pub row: usize,
    /// c.
    pub c_q15: u32,
    /// u.
    pub u: Fraction,
}

impl NearOne {
    /// log₂ of the count of rows.
    pub const INDEX_BITS: u32 = RECIPROCALS_Q15.len().ilog2();

    /// Reduces m.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn of(m_q63: u64) -> Self {
        let row = (m_q63 >> (63 - Self::INDEX_BITS)) as usize % RECIPROCALS_Q15.len();
        let c_q15 = RECIPROCALS_Q15[row] as u32;
        // The leading 1 of the product overflows away.
        let u_q64 = (mul_short(m_q63, c_q15) >> (63 + 15 - Self::INDEX_BITS - 64)) as u64;
        Self { row, c_q15, u: Fraction::floor(u_q64) }
    }
}

impl Fraction {
    /// n/m = n·c·(1 − z/(1 + z)), for m in [1, 2) and z = m·c − 1.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn quotient<const W: u32>(n_q64: u64, m_q63: u64) -> Self {
        let NearOne { c_q15, u, .. } = NearOne::of(m_q63);
        let rough = Self::floor((mul_short(n_q64, c_q15) >> 15) as u64);
        let excess = u.times::<W>(GEOMETRIC_SERIES.at::<W>(true, u));
        rough.minus(rough.times::<W>(excess).shifted(NearOne::INDEX_BITS - 1))
    }
}
