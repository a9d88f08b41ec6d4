//! The arctangent.

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::functions::atan::limits::{
    LARGE, NEGLIGIBLE, QUICK_LIMIT, SATURATED,
};
use halfulp_internals::internals::functions::atan::tables::{ANGLES, LEAST};
use halfulp_internals::internals::functions::atan::{accurate, formula, word};
use rug::Float;

use super::Subject;
use crate::approximation::{Approximation, in_both_widths};
use crate::enclosure::rungs;
use crate::inputs::{
    Distribution, OCTANT, ONE, SINGLE_HUGE, SLIGHT, TEN, TINY, WHOLE, ZERO, in_binades, signed,
};

const FAR: Distribution = ("saturated", |rng| in_binades(rng, 60..=126));

pub const fn atan() -> Subject {
    Subject {
        name: "atan",
        mpfr: Float::atan_round,
        inverse: Float::tan_round,
        sample,
        sample_single: sample,
        edges,
        delicate: |_| Vec::new(),
        single_ranges: &[7e-9..=4e16, -7e-9..=-4e16],
        searched_ranges: &[1e-4..=131072.0, -1e-4..=-131072.0],
        exhausted_seconds: &[],
        timed: &[TEN, OCTANT, SINGLE_HUGE],
        timed_singles: &[TEN, OCTANT, SINGLE_HUGE],
        everyday: &[ZERO, ONE, WHOLE, TINY, SLIGHT, FAR],
        word: |x| in_both_widths!(is_computed(x), word::atan(x)),
        first_step: None,
        accurate: Some(|x| {
            is_computed(x).then(|| Approximation::two_words(accurate::atan(Parts::of(x))))
        }),
        formula: Some((rungs!(formula), is_computed)),
    }
}

fn is_computed(x: f64) -> bool {
    (NEGLIGIBLE..SATURATED).contains(&x.abs())
}

fn sample(rng: &mut Rng) -> f64 {
    let binades = if rng.bool() { -8..=8 } else { -29..=56 };
    let size = in_binades(rng, binades);
    signed(rng, size)
}

fn edges() -> Vec<f64> {
    let centres = ANGLES.columns[0];
    let ends = centres.windows(2).map(|pair| pair[0].midpoint(pair[1]));
    let slow_rows = (1..=64).map(|i| f64::from(i) / 64.0).flat_map(|t| [t, t.recip()]);
    let limits = [LARGE, SATURATED, QUICK_LIMIT, LEAST * (1.0 - 1.0 / 256.0)];
    ends.chain(centres).chain(slow_rows).chain(limits).flat_map(|x| [x, -x]).collect()
}
