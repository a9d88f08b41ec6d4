//! bˣ in fixed point: a first step of 59 bits, and a last of 122 bits and more.

use super::tables::{
    BASE_STEP_Q139, BASE_STEP_REST_Q179, COARSE_POWERS_Q127, FINE_POWERS_Q127, FINE_STEP_Q140,
    FINE_STEP_REST_Q180, FIRST_SERIES_Q52, INVERSE_LN2_Q62, LN_BASE_Q126, LOG2_BASE_Q61,
    SERIES_Q127, SMALL_SERIES_Q120,
};
use crate::arithmetic::binary64::Parts;
use crate::arithmetic::fixed::{high, mul, mul_high};
use crate::functions::base::Base;

/// The relative error of [`Reduced::first_q62`], in units of 2^-64.
pub const FIRST_ERROR: u64 = 20;

/// x·ln b = n·ln 2/4096 + r, with n = 4096k + 64i + j and 0 ≤ r < 2^-12.5.
#[derive(Clone, Copy)]
pub struct Reduced {
    n: i64,
    r_q140: u128,
}

/// Reduces an x that is not negligible or saturated, nor [`SMALL`](super::SMALL) if b = e.
#[inline(always)]
pub const fn reduce(x: Parts, base: Base) -> Reduced {
    if let Base::E = base { reduce_natural(x) } else { reduce_in_base(x, base as usize) }
}

/// As [`reduce_natural`], with d = x − n·log_b 2/4096 in place of r. Then r = d·ln b.
#[inline(always)]
const fn reduce_in_base(x: Parts, base: usize) -> Reduced {
    let x_q116 = (x.signed_significand() as i128) << (116 - 52 + x.exponent);
    let n_q37 = (((x_q116 >> 64) * LOG2_BASE_Q61[base] as i128) >> 64) as i64 - 1;
    let n = n_q37 >> 37;
    let d_q139 = ((x_q116 << (139 - 116)) as u128)
        .wrapping_sub((n as u128).wrapping_mul(BASE_STEP_Q139[base]))
        .wrapping_sub(((n * BASE_STEP_REST_Q179[base]) >> (179 - 139)) as u128);
    Reduced { n, r_q140: mul_high(d_q139, LN_BASE_Q126[base]) << (140 - 137) }
}

#[inline(always)]
const fn reduce_natural(x: Parts) -> Reduced {
    let x_q53 = (x.signed_significand() << 10) >> (9 - x.exponent);
    by_fine_steps(x_q53, (x.to_fixed(82) << (140 - 82)) as u128)
}

/// Reduces an x in fixed point that is not saturated, for b = e.
#[inline(always)]
pub const fn reduce_fixed(x_q117: i128) -> Reduced {
    by_fine_steps((x_q117 >> (117 - 53)) as i64, (x_q117 << (140 - 117)) as u128)
}

/// Reduces x, given its leading bits and its last.
#[inline(always)]
const fn by_fine_steps(x_q53: i64, x_q140: u128) -> Reduced {
    // One unit off the quotient keeps r positive.
    let n_q39 = ((x_q53 as i128 * INVERSE_LN2_Q62 as i128) >> 64) as i64 - 1;
    let n = n_q39 >> 39;
    // The leading bits of both terms cancel, so they may overflow away.
    let r_q140 = x_q140
        .wrapping_sub((n as u128).wrapping_mul(FINE_STEP_Q140))
        .wrapping_sub(((n * FINE_STEP_REST_Q180) >> (180 - 140)) as u128);
    Reduced { n, r_q140 }
}

impl Reduced {
    /// k.
    #[inline(always)]
    pub const fn exponent(self) -> i32 {
        (self.n >> 12) as i32
    }

    /// 2^(i/64) and 2^(j/4096).
    #[inline(always)]
    const fn powers_q127(self) -> (u128, u128) {
        (COARSE_POWERS_Q127[(self.n >> 6) as usize % 64], FINE_POWERS_Q127[self.n as usize % 64])
    }

    /// bˣ/2ᵏ from the high words alone.
    #[inline(always)]
    pub const fn first_q62(self) -> u64 {
        let (coarse_q127, fine_q127) = self.powers_q127();
        let power_q62 = high(mul(high(coarse_q127), high(fine_q127)));
        let r_q76 = high(self.r_q140);
        let rest_q64 = high(mul(r_q76, FIRST_SERIES_Q52.narrow_at(false, r_q76)));
        power_q62 + high(mul(power_q62, rest_q64))
    }

    /// bˣ/2ᵏ.
    #[inline(always)]
    pub const fn last_q126(self) -> u128 {
        // r = head + tail with tail < 2^-76, so e^r ≈ (1 + tail)·e^head.
        let (head_q76, tail_q140) = (high(self.r_q140), self.r_q140 as u64);
        let series_q127 = SERIES_Q127.at(false, head_q76);
        let (coarse_q127, fine_q127) = self.powers_q127();
        let power_q126 = mul_high(coarse_q127, fine_q127);
        let power_q126 = power_q126 + (mul(high(power_q126), tail_q140) >> (140 - 64));
        mul_high(power_q126 << 1, series_q127)
    }
}

/// e^x in Q126, for 2^-54 ≤ |x| < [`SMALL`](super::SMALL).
///
/// 1 + x is exact in Q126. The rest joins rounded down, which crosses no rounding boundary.
#[inline(always)]
pub const fn small(x: Parts) -> u128 {
    let rest_q126 = small_rest_q118(x) >> (118 - 126 - 2 * x.exponent);
    ((1 << 126) + x.to_fixed(126)) as u128 + rest_q126
}

/// (e^x − 1 − x)/2^2e = m²·(1/2 + x/6 + …) for small x = 2^e·m: a scale that follows x.
#[inline(always)]
pub const fn small_rest_q118(x: Parts) -> u128 {
    let m_q63 = x.significand << (63 - 52);
    let size_q93 = m_q63 >> (63 - 93 - x.exponent);
    mul_high(mul(m_q63, m_q63), SMALL_SERIES_Q120.at(x.negative, size_q93))
}
