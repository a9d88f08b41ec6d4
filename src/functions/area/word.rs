//! The area functions in one word, for an x that is no special case. A series serves where a logarithm would cancel.

use super::tables::TANGENT_SERIES;
use crate::arithmetic::binary64::{MIN_NORMAL, Parts};
use crate::functions::asin::tables::SINE_SERIES;
use crate::functions::log::word::of_word as log;
use crate::functions::root::word::sqrt;
use crate::rounding::OneWord;

/// asinh x.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn asinh<const W: u32>(x: Parts) -> OneWord {
    let size = OneWord::magnitude_of(x);
    if x.exponent < -1 {
        return size.signed(x.negative).odd_series::<W>(true, &SINE_SERIES);
    }
    log::<W>(size.plus(sqrt::<W>(size.square().plus(OneWord::ONE)))).signed(x.negative)
}

/// acosh x. Below 3/2, it is 2·asinh √((x − 1)/2).
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn acosh<const W: u32>(x: Parts) -> OneWord {
    if x.exponent == 0 && x.significand < 3 * MIN_NORMAL / 2 {
        let root = sqrt::<W>(OneWord::distance_from_one(x).scaled(-1));
        return root.odd_series::<W>(true, &SINE_SERIES).scaled(1);
    }
    let size = OneWord::magnitude_of(x);
    log::<W>(size.plus(sqrt::<W>(size.square().minus(OneWord::ONE))))
}

/// atanh x.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn atanh<const W: u32>(x: Parts) -> OneWord {
    let size = OneWord::magnitude_of(x);
    if x.exponent < -1 {
        return size.signed(x.negative).odd_series::<W>(false, &TANGENT_SERIES);
    }
    let ratio = size.plus(OneWord::ONE).over::<W>(OneWord::distance_from_one(x));
    log::<W>(ratio).scaled(-1).signed(x.negative)
}
