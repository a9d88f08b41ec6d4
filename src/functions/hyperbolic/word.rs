//! sinh x, cosh x and tanh x in one word, for an x that is neither negligible nor saturated.

use super::tables::SINE_SERIES;
use crate::arithmetic::binary64::Parts;
use crate::functions::base::Base;
use crate::functions::exp::word::{expm1, power};
use crate::rounding::OneWord;

/// sinh x. From 1/2 on, less than a bit cancels.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn sinh<const W: u32>(x: Parts) -> OneWord {
    if x.exponent < -1 {
        return OneWord::magnitude_of(x).signed(x.negative).odd_series::<W>(false, &SINE_SERIES);
    }
    let [greater, lesser] = powers::<W>(x);
    greater.minus(lesser).scaled(-1).signed(x.negative)
}

/// cosh x.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn cosh<const W: u32>(x: Parts) -> OneWord {
    let [greater, lesser] = powers::<W>(x);
    greater.plus(lesser).scaled(-1)
}

/// tanh x = m/(m + 2), where m = e²ˣ − 1.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn tanh<const W: u32>(x: Parts) -> OneWord {
    let m = expm1::<W>(Parts { negative: false, exponent: x.exponent + 1, ..x });
    m.over::<W>(m.plus(OneWord::ONE.scaled(1))).signed(x.negative)
}

/// e^|x| and its inverse.
#[cfg_attr(not(unoptimised), inline(always))]
const fn powers<const W: u32>(x: Parts) -> [OneWord; 2] {
    [
        power::<W>(Parts { negative: false, ..x }, Base::E),
        power::<W>(Parts { negative: true, ..x }, Base::E),
    ]
}
