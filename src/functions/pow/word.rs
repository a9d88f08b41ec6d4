//! xʸ in one word, for an `f32`.

use crate::arithmetic::binary64::{FRACTION_BITS, Parts};
use crate::arithmetic::fixed::{complement_if, high};
use crate::arithmetic::fraction::PLACE;
use crate::functions::base::Base;
use crate::functions::{exp, log};
use crate::rounding::OneWord;

/// y·log₂ x has a size of at least 2^-9. From this scale on, its power is far beyond every `f32`.
const SATURATED_SCALE: i32 = 18;
/// So it is from this magnitude on.
const SATURATED: u64 = 1 << 8;

/// |x|ʸ = 2^(y·log₂ |x|) for |x| ≠ 1, unless it is far out of range.
///
/// y magnifies the error of the logarithm. That is near 2^-40 even in 32 bits, since its first order is exact.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn pow<const W: u32>(x: Parts, y: Parts) -> Option<OneWord> {
    let m_q64 = y.significand << (63 - FRACTION_BITS);
    let t = log::word::log::<W>(x, Base::Two).times(m_q64, y.exponent + 1);
    let (size_q64, error) = match t.exponent {
        SATURATED_SCALE.. => return None,
        0.. => ((t.size_q64 as u128) << t.exponent, t.error << t.exponent),
        _ => (t.size_q64.unbounded_shr(-t.exponent as u32) as u128, t.error + PLACE),
    };
    if high(size_q64) >= SATURATED {
        return None;
    }
    // The size of the power is at most 1, and so is its slope.
    let power = exp::word::power_of_two::<W>(complement_if(t.negative ^ y.negative, size_q64));
    Some(OneWord { error: power.error + error + PLACE, ..power })
}
