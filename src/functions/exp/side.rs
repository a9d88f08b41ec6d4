//! On which side of a number bˣ lies. The logarithms ask that too.

use crate::arithmetic::binary64::Parts;
use crate::arithmetic::long::tables::{LN2, LOG2_BASE};
use crate::arithmetic::long::{Balance, Dyadic, Long, Tilt};
use crate::functions::base::Base;

/// The sign of bˣ − y.
#[inline(always)]
pub const fn power(x: Parts, base: Base, y: Dyadic, length: usize) -> Tilt {
    excess(Dyadic::of(x), base, y, false, length)
}

/// That of eˣ − 1 − y.
#[inline(always)]
pub const fn expm1(x: Parts, y: Dyadic, length: usize) -> Tilt {
    excess(Dyadic::of(x), Base::E, y, true, length)
}

/// That of bᵗ − v, where v is y, and 1 more if `adds_one`. It must be at most twice bᵗ, and |t| below 2^11.
pub const fn excess(t: Dyadic, base: Base, y: Dyadic, adds_one: bool, length: usize) -> Tilt {
    // With b^|t| = 2ᵏ·eʳ, that is the sign of eʳ − v/2ᵏ, or for a negative t that of 1 − 2ᵏ·v·eʳ.
    let (k, fraction) = Long::reduced(t, &LOG2_BASE[base as usize], length);
    let scale = if t.negative { k as i32 } else { -(k as i32) };
    let v = [y.times(true, scale), Dyadic { negative: true, count: adds_one as u64, unit: scale }];
    let power = [Dyadic::ONE, Dyadic { count: 0, ..Dyadic::ONE }];
    let (weights, constants) = if t.negative { (v, power) } else { (power, v) };

    let (terms, mut balance, mut i) = (fraction.exponential_terms(&LN2), Balance::new(length), 0);
    while i < 8 {
        balance.add(weights[i / 4], &terms[i % 4]);
        i += 1;
    }
    balance.add_dyadic(constants[0]);
    balance.add_dyadic(constants[1]);
    balance.tilt()
}
