//! The logarithms in one word.

use super::tables::{
    HALF_INVERSE_LN2_Q128, LN2_Q64, LOGS_Q64, TWICE_INVERSE_LN10_Q128, WORD_SERIES,
};
use crate::arithmetic::binary64::{FRACTION_BITS, MIN_NORMAL, Parts};
use crate::arithmetic::fixed::{high, mul_short};
use crate::arithmetic::fraction::{Fraction, NearOne, PLACE};
use crate::functions::base::Base;
use crate::rounding::OneWord;

/// Within 2 to the minus this of 1, the table would cancel too much.
const NEAR_BITS: u32 = NearOne::INDEX_BITS;

/// log_b x, for a positive x other than 1.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn log<const W: u32>(x: Parts, base: Base) -> OneWord {
    const ONE_Q53: u64 = 2 * MIN_NORMAL;
    let distance_q53 = match x.exponent {
        0 => 2 * x.significand - ONE_Q53,
        -1 => ONE_Q53 - x.significand,
        _ => ONE_Q53,
    };
    let natural = if distance_q53 < ONE_Q53 >> NEAR_BITS {
        let shift = (distance_q53 | 1).leading_zeros() - MIN_NORMAL.leading_zeros();
        near_one::<W>(Parts {
            negative: x.exponent < 0,
            exponent: -1 - shift as i32,
            significand: distance_q53 << shift,
        })
    } else {
        by_table::<W>(x.significand << (63 - FRACTION_BITS), x.exponent)
    };
    in_base(natural, base)
}

/// ln(1 + x), for an x above −1 that is not negligible.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn log1p<const W: u32>(x: Parts) -> OneWord {
    if x.exponent < -(NEAR_BITS as i32) {
        return near_one::<W>(x);
    }
    // The sum is exact, until the 1 has no place beside x.
    let scale = if x.exponent > 0 { x.exponent } else { 0 };
    let size_q62 = x.significand << (62 - FRACTION_BITS as i32 + x.exponent - scale);
    let one_q62 = (1_u64 << 62).unbounded_shr(scale as u32);
    let sum_q62 = if x.negative { one_q62 - size_q62 } else { one_q62 + size_q62 };
    let zeros = (sum_q62 | 1).leading_zeros();
    by_table::<W>(sum_q62 << zeros, scale + 1 - zeros as i32)
}

/// ln x, for an x of 3/2 or more. Its relative error is at most twice that of its size.
#[cfg_attr(not(unoptimised), inline(always))]
pub const fn of_word<const W: u32>(x: OneWord) -> OneWord {
    let OneWord { size_q64, exponent, error, .. } = x.normalised();
    let log = by_table::<W>(size_q64, exponent - 1);
    // The term of second order is less than a thousandth of the first.
    let spread = (2 * error + error / 512).unbounded_shr(log.exponent as u32) + 2;
    OneWord { error: log.error + spread, ..log }
}

/// A `natural` logarithm, divided by ln b.
#[inline(always)]
pub const fn in_base(natural: OneWord, base: Base) -> OneWord {
    let (factor_q128, exponent) = match base {
        Base::E => return natural,
        Base::Two => (HALF_INVERSE_LN2_Q128, 1),
        Base::Ten => (TWICE_INVERSE_LN10_Q128, -1),
    };
    natural.times(high(factor_q128 + (1 << 63)), exponent)
}

/// ln(1 + d), for |d| < 1/32.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
const fn near_one<const W: u32>(d: Parts) -> OneWord {
    OneWord::second_order::<W>(d, !d.negative, &WORD_SERIES)
}

/// ln(2ᵉ·m) = e·ln 2 − ln c + ln(1 + u/32), for a number that is at least 1/32 from 1.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
const fn by_table<const W: u32>(m_q63: u64, e: i32) -> OneWord {
    let NearOne { row, u, .. } = NearOne::of(m_q63);
    let rest = WORD_SERIES.second_order::<W>(true, u, -(NEAR_BITS as i32)).shifted(NEAR_BITS);
    let ln_m = Fraction::nearest(LOGS_Q64[row]).plus(u.minus(rest).shifted(NEAR_BITS));

    let whole_q64 = mul_short(LN2_Q64, e.unsigned_abs());
    let size_q64 =
        if e < 0 { whole_q64 - ln_m.bits as u128 } else { whole_q64 + ln_m.bits as u128 };
    let (upper, lower) = (high(size_q64), size_q64 as u64);
    let length = u32::BITS - (upper as u32).leading_zeros();
    // The shift loses a last place. `LN2_Q64` is within 1/4 of one, and counts thrice at most after
    // the shift. The 1 that log1p may lose is 1/16 more.
    let size = Fraction::exact(upper << 1 << (63 - length) | lower >> length);
    OneWord::new(e < 0, size.widened(ln_m.error() + 2 * PLACE), length as i32)
}
