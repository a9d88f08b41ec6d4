//! atan x in one word.
//!
//! As in the [accurate step](super::accurate), but c is a multiple of 1/16, and is found without a division.

use super::tables::{ANGLES_Q64, WORD_SERIES};
use crate::arithmetic::binary64::{FRACTION_BITS, Parts};
use crate::arithmetic::fraction::{Fraction, NearOne};
use crate::rounding::OneWord;

/// log₂ of u/t, and of the count of steps of c.
const SCALE: u32 = 4;

/// atan x, for an x that is neither negligible nor saturated.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn atan<const W: u32>(x: Parts) -> OneWord {
    let Parts { negative, exponent, significand } = x;
    if exponent < -(SCALE as i32) {
        let m = Fraction::exact(significand << (63 - FRACTION_BITS));
        return OneWord::third_order::<W>(negative, m, exponent + 1, &WORD_SERIES);
    }

    // q is in [1, 2), and both it and p are exact in Q57.
    let (is_inverted, one_q57, m_q57) =
        (exponent >= 0, 1_u64 << 57, significand << (57 - FRACTION_BITS));
    let (p, q) =
        if is_inverted { (one_q57 >> exponent, m_q57) } else { (m_q57 >> -exponent, one_q57) };
    // The reciprocal is at most 1/32 too great, so |t| < 1/20. The comparison shows the compiler the range.
    let ratio_q30 = (p >> (57 - 15)) as u32 * NearOne::of(q << (63 - 57)).c_q15;
    let i = (ratio_q30 >> (30 - SCALE - 1)).div_ceil(2) as u64;
    let i = if i < 16 { i } else { 16 };

    // The divisor is in [1, 4). Half of u is 8 times the quotient.
    let (dividend_q61, divisor_q61) = ((16 * p).abs_diff(i * q), 16 * q + i * p);
    let shift = if divisor_q61 < 2 << 61 { 2 } else { 1 };
    let (_, u) =
        Fraction::quotient::<W>(dividend_q61 << (shift + SCALE), divisor_q61 << shift).split(1);

    let rest = u.minus(WORD_SERIES.third_order::<W>(u, -(SCALE as i32)).shifted(2 * SCALE));
    let angle = Fraction::nearest(ANGLES_Q64[i as usize])
        .plus_or_minus(16 * p < i * q, rest.shifted(SCALE));
    if is_inverted {
        OneWord::new(negative, Fraction::nearest(ANGLES_Q64[16]).minus(angle.shifted(1)), 1)
    } else {
        OneWord::new(negative, angle, 0)
    }
}
