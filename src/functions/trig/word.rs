//! sin x, cos x and tan x in one word.

use super::ratio::Ratio;
use super::tables::{QUARTER_PI_Q64, SINE_WORD_SERIES, SINES_Q64, VERSINE_WORD_SERIES};
use crate::arithmetic::ball::circular::{quarter_turns, quarter_turns_of_single};
use crate::arithmetic::binary64::{FRACTION_BITS, Parts};
use crate::arithmetic::fixed::{complement_if, high};
use crate::arithmetic::fraction::{Fraction, PLACE};
use crate::arithmetic::limbs::Limbs;
use crate::rounding::OneWord;

/// The count of steps in a quarter of a turn.
const ROWS: usize = SINES_Q64.len() - 1;
const INDEX_BITS: u32 = ROWS.ilog2();

/// One of the three functions, for an x that is not negligible. In 32 bits, x must be an `f32`.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn ratio<const W: u32>(x: Parts, ratio: Ratio) -> OneWord {
    let turns_q126 = if W == 32 {
        const SINGLE_BITS: u32 = f32::MANTISSA_DIGITS - 1;
        let count = (x.significand >> (FRACTION_BITS - SINGLE_BITS)) as u32;
        quarter_turns_of_single(count, x.exponent - SINGLE_BITS as i32)
    } else {
        let turns = quarter_turns::<1>(x.significand, x.exponent - FRACTION_BITS as i32);
        (turns.high.top() as u128) << 64 | turns.guard as u128
    };
    of_turns::<W>(complement_if(x.negative, turns_q126), ratio)
}

/// The same of an angle in quarter turns, which is at least 2^-62 from a whole count of them.
#[cfg_attr(not(unoptimised), inline(always))]
pub const fn of_turns<const W: u32>(turns_q126: u128, ratio: Ratio) -> OneWord {
    let angle = Angle::of::<W>(turns_q126);
    let result = angle.sine::<W>(matches!(ratio, Ratio::Cosine) as u32);
    if let Ratio::Tangent = ratio { result.over::<W>(angle.sine::<W>(1)) } else { result }
}

/// x = `quadrant`·π/2 ± (a + r), where a is a row of the table, r is below a step, and a + r ≤ π/4.
struct Angle {
    quadrant: u32,
    subtracts: bool,
    /// a + r, in quarter turns.
    turns_q128: u128,
    /// 8·sin r.
    sine: Fraction,
    /// 64·(1 − cos r).
    versine: Fraction,
}

impl Angle {
    #[cfg_attr(not(unoptimised), inline(always))]
    const fn of<const W: u32>(turns_q126: u128) -> Self {
        let half_quadrants = (turns_q126 >> 125) as u32;
        let subtracts = half_quadrants % 2 == 1;
        let turns_q128 = complement_if(subtracts, turns_q126 << 2);

        // r = u·π/32 = v/8.
        let v = leading(turns_q128, INDEX_BITS).times::<W>(Fraction::nearest(QUARTER_PI_Q64));
        let square = v.times::<W>(v);
        Self {
            quadrant: half_quadrants.div_ceil(2),
            subtracts,
            turns_q128,
            sine: v.minus(SINE_WORD_SERIES.third_order::<W>(true, v, -3).shifted(6)),
            versine: square.times::<W>(VERSINE_WORD_SERIES.at::<W>(true, square)),
        }
    }

    /// sin(x + `quarters`·π/2).
    #[cfg_attr(not(unoptimised), inline(always))]
    const fn sine<const W: u32>(&self, quarters: u32) -> OneWord {
        let quadrant = self.quadrant + quarters;
        let is_cosine = quadrant % 2 == 1;
        let negative = (quadrant & 2 != 0) ^ (self.subtracts & !is_cosine);
        let row = (high(self.turns_q128) >> (64 - INDEX_BITS)) as usize % (ROWS / 2);
        if row == 0 && !is_cosine {
            return beside_zero::<W>(negative, self.turns_q128);
        }
        // sin(a + r) = S − S·(1 − cos r) + C·sin r, and cos(a + r) = C − C·(1 − cos r) − S·sin r.
        let (own, other) = if is_cosine { (ROWS - row, row) } else { (row, ROWS - row) };
        let (start, slope) = (Fraction::floor(SINES_Q64[own]), Fraction::floor(SINES_Q64[other]));
        let curved = start.minus(start.times::<W>(self.versine).shifted(6));
        let linear = slope.times::<W>(self.sine).shifted(3);
        OneWord::new(negative, curved.plus_or_minus(is_cosine, linear), 0)
    }
}

/// The sine in the first row, at a scale that follows the angle.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
const fn beside_zero<const W: u32>(negative: bool, turns_q128: u128) -> OneWord {
    let zeros = (high(turns_q128) | 1).leading_zeros();
    let m = leading(turns_q128, zeros).times::<64>(Fraction::nearest(QUARTER_PI_Q64));
    OneWord::third_order::<W>(negative, m, 1 - zeros as i32, &SINE_WORD_SERIES)
}

/// The word that starts `skipped` bits into a reduced angle. No double has one below 2^-62, and no `f32`
/// one below 2^-30, so the reduction's error stays within two last places.
#[cfg_attr(not(unoptimised), inline(always))]
const fn leading(turns_q128: u128, skipped: u32) -> Fraction {
    Fraction::floor(Limbs::from_u128(turns_q128).shifted_left(skipped, 0).top()).widened(2 * PLACE)
}
