//! sin πx, cos πx and tan πx in one word.

use super::limits::TINY;
use crate::arithmetic::binary64::{FRACTION_BITS, Parts};
use crate::arithmetic::fixed::complement_if;
use crate::arithmetic::fraction::PLACE;
use crate::functions::trig::ratio::Ratio;
use crate::functions::trig::tables::QUARTER_PI_Q64;
use crate::functions::trig::word::of_turns;
use crate::rounding::OneWord;

/// One of the three functions, for an x that is no special case.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn ratio<const W: u32>(x: Parts, ratio: Ratio) -> OneWord {
    if x.exponent < Parts::of_normal(TINY).exponent {
        let angle = OneWord::magnitude_of(x).times(QUARTER_PI_Q64, 2);
        return OneWord { negative: x.negative, error: angle.error + PLACE / 64, ..angle };
    }
    // Whole turns overflow away.
    let shift = x.exponent + 1 + 126 - FRACTION_BITS as i32;
    let turns_q126 = (x.significand as u128).unbounded_shl(shift as u32);
    of_turns::<W>(complement_if(x.negative, turns_q126), ratio)
}
