//! The arctangent.

use halfulp_internals::internals::functions::atan::formula;
use halfulp_internals::internals::functions::atan::limits::{LARGE, NEGLIGIBLE, SATURATED};
use halfulp_internals::internals::functions::atan::tables::{ANGLES, LEAST};
use rug::Float;

use super::Subject;
use crate::enclosure::rungs;
use crate::inputs::{HUGE, OCTANT, SINGLE_HUGE, TEN, in_binades, signed};

pub const fn atan() -> Subject {
    Subject {
        name: "atan",
        mpfr: Float::atan_round,
        inverse: Float::tan_round,
        is_monotonic: true,
        sample: |rng| {
            let binades = if rng.bool() { -8..=8 } else { -29..=56 };
            let size = in_binades(rng, binades);
            signed(rng, size)
        },
        edges,
        single_ranges: &[7e-9..=4e16, -7e-9..=-4e16],
        searched_ranges: &[1e-5..=131072.0, -1e-5..=-131072.0],
        timed: &[TEN, OCTANT, HUGE],
        timed_singles: &[TEN, SINGLE_HUGE],
        first_step: None,
        accurate: None,
        formula: Some((rungs!(formula), |x| (NEGLIGIBLE..SATURATED).contains(&x.abs()))),
    }
}

fn edges() -> Vec<f64> {
    let centres = ANGLES[0];
    let ends = centres.windows(2).map(|pair| pair[0].midpoint(pair[1]));
    let slow_rows = (1..=32).map(|i| f64::from(i) / 32.0).flat_map(|t| [t, t.recip()]);
    let limits = [LARGE, SATURATED, LEAST * (1.0 - 1.0 / 256.0)];
    ends.chain(centres).chain(slow_rows).chain(limits).flat_map(|x| [x, -x]).collect()
}
