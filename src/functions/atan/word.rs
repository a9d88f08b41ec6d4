//! atan x in one word.
//!
//! As in the [accurate step](super::accurate), but c is a multiple of 1/16, and is found without a division.

use super::tables::{ANGLES_Q64, WORD_SERIES};
use crate::arithmetic::binary64::{FRACTION_BITS, Parts};
use crate::arithmetic::fraction::{Fraction, NearOne};
use crate::rounding::OneWord;

/// log₂ of u/t, and of the count of steps of c.
const SCALE: u32 = 4;

/// π/2.
pub const HALF_PI: OneWord = OneWord::new(false, Fraction::nearest(ANGLES_Q64[16]), 1);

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
    let angle = in_octant::<W>(p, q);
    if is_inverted {
        OneWord::new(negative, Fraction::nearest(ANGLES_Q64[16]).minus(angle.shifted(1)), 1)
    } else {
        OneWord::new(negative, angle, 0)
    }
}

/// atan(`short`/`long`), for the magnitudes of two numbers in that order.
#[cfg_attr(not(unoptimised), inline(always))]
pub const fn of_ratio<const W: u32>(short: Parts, long: Parts) -> OneWord {
    let gap = (long.exponent - short.exponent) as u32;
    if gap > SCALE {
        let t = OneWord::magnitude_of(short).over::<W>(OneWord::magnitude_of(long));
        return OneWord::third_order::<W>(false, t.size(), t.exponent, &WORD_SERIES);
    }
    let shift = 57 - FRACTION_BITS;
    let angle = in_octant::<W>(short.significand << (shift - gap), long.significand << shift);
    OneWord::new(false, angle, 0)
}

/// atan(p/q), for p ≤ q in Q57, with q in [1, 2).
#[cfg_attr(not(unoptimised), inline(always))]
const fn in_octant<const W: u32>(p: u64, q: u64) -> Fraction {
    // The reciprocal is at most 1/32 too great, so |t| < 1/20. The comparison shows the compiler the range.
    let ratio_q30 = (p >> (57 - 15)) as u32 * NearOne::of(q << (63 - 57)).c_q15;
    let i = (ratio_q30 >> (30 - SCALE - 1)).div_ceil(2) as u64;
    let i = if i < 16 { i } else { 16 };

    // The divisor is in [1, 4). Half of u is 8 times the quotient.
    let (dividend_q61, divisor_q61) = ((16 * p).abs_diff(i * q), 16 * q + i * p);
    let shift = if divisor_q61 < 2 << 61 { 2 } else { 1 };
    let (_, u) =
        Fraction::quotient::<W>(dividend_q61 << (shift + SCALE), divisor_q61 << shift).split(1);

    let cubic = WORD_SERIES.third_order::<W>(true, u, -(SCALE as i32));
    let rest = u.minus(cubic.shifted(2 * SCALE)).shifted(SCALE);
    Fraction::nearest(ANGLES_Q64[i as usize]).plus_or_minus(16 * p < i * q, rest)
}
