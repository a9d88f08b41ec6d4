//! e^x to 122 bits and more, in fixed point.

use super::tables::{
    COARSE_POWERS_Q127, FINE_POWERS_Q127, FINE_STEP_Q140, FINE_STEP_REST_Q180, INVERSE_LN2_Q62,
    SERIES_Q126, SMALL_SERIES_Q120,
};
use crate::arithmetic::binary64::{FRACTION_BITS, Parts};
use crate::arithmetic::fixed::{high, mul_high};

/// x·2^`bits` modulo 2^128, which must be an integer.
#[inline(always)]
const fn to_fixed(x: Parts, bits: i32) -> i128 {
    (x.signed_significand() as i128) << (x.exponent + bits - FRACTION_BITS as i32)
}

/// (m in Q126, k) with e^x ≈ 2^k·m, for [`SMALL`](super::SMALL) ≤ |x| < 1024.
#[inline(always)]
pub const fn general(x: Parts) -> (i128, i32) {
    // x = n·ln 2/4096 + r, with n = 4096k + 64i + j and |r| < 2^-13.5.
    let x_q117 = to_fixed(x, 117);
    let n_q39 = high(high(x_q117) as i128 * INVERSE_LN2_Q62 as i128);
    let n = (n_q39 + (1 << (39 - 1))) >> 39;
    // The leading bits of both terms cancel, so they may overflow away.
    let r_q140 = (x_q117 << (140 - 117))
        .wrapping_sub((n as i128).wrapping_mul(FINE_STEP_Q140 as i128))
        - ((n * FINE_STEP_REST_Q180) >> (180 - 140)) as i128;

    // 2^(i/64)·2^(j/4096), in [1, 2).
    let (i, j) = ((n >> 6) as usize % 64, n as usize % 64);
    let power_q126 = mul_high(COARSE_POWERS_Q127[i], FINE_POWERS_Q127[j]);

    // r = head + tail with 0 ≤ tail < 2^-76, so e^r ≈ (1 + tail)·e^head.
    let (head_q76, tail_q140) = (high(r_q140), r_q140 as u64);
    let power_q126 = power_q126 + (((power_q126 >> 64) * tail_q140 as u128) >> (140 - 64));
    let series_q126 = SERIES_Q126.at(head_q76) as u128;
    (mul_high(power_q126 << 1, series_q126 << 1) as i128, (n >> 12) as i32)
}

/// ⌊e^x·2^126⌋, for [`NEGLIGIBLE`](super::NEGLIGIBLE) ≤ |x| < [`SMALL`](super::SMALL).
///
/// 1 + x is exact in Q126. The rest joins rounded down, which crosses no rounding boundary.
#[inline(always)]
pub const fn small(x: Parts) -> i128 {
    let rest_q126 = small_rest_q118(x) >> (118 - 126 - 2 * x.exponent);
    (1 << 126) + to_fixed(x, 126) + rest_q126 as i128
}

/// (e^x − 1 − x)/2^2e = m²·(1/2 + x/6 + …) for small x = 2^e·m: a scale that follows x.
#[inline(always)]
pub const fn small_rest_q118(x: Parts) -> u128 {
    let x_q93 = (to_fixed(x, 126) >> (126 - 93)) as i64;
    let m_q63 = (x.significand << (63 - FRACTION_BITS)) as u128;
    mul_high(m_q63 * m_q63, SMALL_SERIES_Q120.at(x_q93) as u128)
}
