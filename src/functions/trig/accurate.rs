//! sin x, cos x and tan x to 156 bits, in fixed point.
//!
//! That is far beyond the hardest published cases, and needs no table of sines.

use super::payne_hanek::quarter_turns_q254;
use super::ratio::Ratio;
use super::tables::{COS_SERIES_Q255, HALF_PI_Q255, SIN_SERIES_Q255};
use crate::arithmetic::binary64::Parts;
use crate::arithmetic::division::leading_digit;
use crate::arithmetic::fixed::high;
use crate::arithmetic::u256::U256;
use crate::rounding::Outcome;

/// ±`count`·2^`unit`.
#[derive(Clone, Copy)]
pub struct Scaled {
    /// The sign.
    pub negative: bool,
    /// At least 2^252.
    pub count: U256,
    /// The weight of its last bit.
    pub unit: i32,
}

/// |x| = `quadrant`·π/2 + r modulo 2π, with |r| ≤ π/4.
#[derive(Clone, Copy)]
pub struct Reduced {
    quadrant: u32,
    r: Scaled,
    square_q256: U256,
}

/// Reduces |x|. No double is within 2^-62·π/2 of a multiple of π/2, so r keeps 188 bits.
#[inline(always)]
pub const fn reduce(x: Parts) -> Reduced {
    let turns_q254 = quarter_turns_q254(x);
    let fraction_q256 = turns_q254.unbounded_shl(2);
    let negative = fraction_q256.high >> 127 != 0;
    let size_q256 = if negative { fraction_q256.wrapping_neg() } else { fraction_q256 };

    let zeros = size_q256.leading_zeros();
    let count = size_q256.unbounded_shl(zeros).mul_high(HALF_PI_Q255);
    // r² = count²·2^(−510 − 2·zeros), and zeros is 0 only if |r| is π/4, which it never is.
    let square_q256 = count.mul_high(count).unbounded_shr(2 * zeros.saturating_sub(1));
    let quadrant = (turns_q254.high >> 126) as u32 + negative as u32;
    Reduced { quadrant, r: Scaled { negative, count, unit: -255 - zeros as i32 }, square_q256 }
}

impl Reduced {
    /// sin(|x| + `quarters`·π/2).
    #[inline(always)]
    pub const fn sine(self, quarters: u32) -> Scaled {
        let (quadrant, r) = (self.quadrant + quarters, self.r);
        let negative = quadrant & 2 != 0;
        if quadrant & 1 == 0 {
            let count = r.count.mul_high(U256::alternating(&SIN_SERIES_Q255, self.square_q256));
            Scaled { negative: negative ^ r.negative, count, unit: r.unit + 1 }
        } else {
            Scaled {
                negative,
                count: U256::alternating(&COS_SERIES_Q255, self.square_q256),
                unit: -255,
            }
        }
    }
}

/// The function at a finite x that is not negligible.
#[inline(never)]
pub const fn outcome(x: Parts, ratio: Ratio) -> Outcome {
    let reduced = reduce(x);
    let is_cosine = matches!(ratio, Ratio::Cosine);
    let Scaled { negative, count, unit } = reduced.sine(is_cosine as u32);
    let negative = negative ^ (x.negative & !is_cosine);
    if !matches!(ratio, Ratio::Tangent) {
        return Outcome::truncated(negative, high(count.high), unit + 192);
    }

    // The quotient is rounded down exactly, from 192 bits of the divisor. The dividend is below 2^255.
    let cosine = reduced.sine(1);
    let zeros = cosine.count.leading_zeros();
    let digit = leading_digit(count, cosine.count.unbounded_shl(zeros));
    Outcome::truncated(negative ^ cosine.negative, digit, unit - cosine.unit + zeros as i32 - 64)
}
