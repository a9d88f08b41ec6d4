//! asin x and acos x in one word, for an x that is no special case. One series serves both halves of the range.

use super::tables::SINE_SERIES;
use crate::arithmetic::binary64::Parts;
use crate::functions::atan::word::HALF_PI;
use crate::functions::root::word::sqrt;
use crate::rounding::OneWord;

/// asin x.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn asin<const W: u32>(x: Parts) -> OneWord {
    let angle = from_nearer_end::<W>(x);
    if is_small(x) { angle } else { HALF_PI.minus(angle) }.signed(x.negative)
}

/// acos x.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn acos<const W: u32>(x: Parts) -> OneWord {
    let angle = from_nearer_end::<W>(x);
    match (is_small(x), x.negative) {
        (true, false) => HALF_PI.minus(angle),
        (true, true) => HALF_PI.plus(angle),
        (false, false) => angle,
        (false, true) => HALF_PI.scaled(1).minus(angle),
    }
}

#[inline(always)]
const fn is_small(x: Parts) -> bool {
    x.exponent < -1
}

/// asin |x| below 1/2, and from there on acos |x| = 2·asin √((1 − |x|)/2).
#[cfg_attr(not(unoptimised), inline(always))]
const fn from_nearer_end<const W: u32>(x: Parts) -> OneWord {
    let sine = if is_small(x) {
        OneWord::magnitude_of(x)
    } else {
        sqrt::<W>(OneWord::distance_from_one(x).scaled(-1))
    };
    sine.odd_series::<W>(false, &SINE_SERIES).scaled(!is_small(x) as i32).normalised()
}
