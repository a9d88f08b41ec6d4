//! On which side of a number a circular function lies. The arctangent asks that too.

use super::ratio::Ratio;
use crate::arithmetic::binary64::Parts;
use crate::arithmetic::long::tables::{HALF_PI, TWO_OVER_PI};
use crate::arithmetic::long::{Balance, Dyadic, Long, Tilt};

/// The sign of one of the three functions of x, less y.
#[inline(always)]
pub const fn ratio(x: Parts, ratio: Ratio, y: Dyadic, length: usize) -> Tilt {
    excess(Dyadic::of(x), ratio, y, length)
}

/// The same for any angle t.
pub const fn excess(t: Dyadic, ratio: Ratio, y: Dyadic, length: usize) -> Tilt {
    // With |t| = q·π/2 + r, cos |t| + i·sin |t| = Σ i^(q + n)·rⁿ/n!.
    let (quadrant, fraction) = Long::reduced(t, &TWO_OVER_PI, length);
    let (terms, mut balance) = (fraction.exponential_terms(&HALF_PI), Balance::new(length));

    // For the tangent, it is the sign of (sin t − y·cos t)/cos t. A large y scales both terms down.
    let bits = y.unit + (y.count | 1).ilog2() as i32;
    let scale = if bits > 0 { -bits } else { 0 };
    let (sine, none) = (Dyadic::ONE.times(t.negative, scale), Dyadic { count: 0, ..y });
    let (weights, constant) = match ratio {
        Ratio::Sine => ([none, sine], y),
        Ratio::Cosine => ([Dyadic::ONE, none], y),
        Ratio::Tangent => ([y.times(true, scale), sine], none),
    };
    let mut n = 0;
    while n < terms.len() {
        let turn = (quadrant as usize).wrapping_add(n);
        balance.add(weights[turn % 2].times(turn % 4 >= 2, 0), &terms[n]);
        n += 1;
    }
    balance.add_dyadic(constant.times(true, 0));
    balance.tilt().negated_if(matches!((ratio, quadrant % 4), (Ratio::Tangent, 1 | 2)))
}
