//! The arcsine and the arccosine.

use std::f64::consts::{FRAC_PI_4, SQRT_2};

use halfulp_internals::internals::functions::asin::limits::negligible;
use halfulp_internals::internals::functions::asin::quick::Tabulated;
use halfulp_internals::internals::functions::asin::{self, word};
use halfulp_internals::internals::functions::trig::ratio::Ratio::{self, Cosine, Sine};
use rug::Float;

use super::Subject;
use crate::approximation::in_both_widths;
use crate::enclosure::rungs;
use crate::inputs::{
    Distribution, ONE, SLIGHT, TINY, UNIT, UNITS, ZERO, in_binades, uniform, whole, with_negatives,
    within_one,
};

const NEAR_ONE: Distribution = ("[0.99, 1]", |rng| uniform(rng, 0.99, 1.0));
const QUARTERS: Distribution = ("n/4", |rng| whole(rng, -4..=4) / 4.0);

pub const fn asin() -> Subject {
    Subject {
        name: "asin",
        mpfr: Float::asin_round,
        inverse: Float::sin_round,
        sample: within_one,
        sample_single: within_one,
        edges,
        delicate: |grid| with_negatives((1..=300).map(|steps| grid.beside_one(-steps))),
        single_ranges: &[2e-4..=1.0, -2e-4..=-1.0],
        searched_ranges: &[0.25..=1.0],
        exhausted_seconds: &[],
        timed: &[UNIT, NEAR_ONE],
        timed_singles: &[UNIT, NEAR_ONE],
        everyday: &[ZERO, ONE, UNITS, QUARTERS, TINY, SLIGHT],
        word: |x| in_both_widths!(is_computed(x, Sine), word::asin(x)),
        first_step: None,
        accurate: None,
        formula: Some((rungs!(asin::asin), |x| is_computed(x, Sine))),
    }
}

pub const fn acos() -> Subject {
    Subject {
        name: "acos",
        mpfr: Float::acos_round,
        inverse: Float::cos_round,
        sample: |rng| {
            within_one(rng) * if rng.u32(..8) == 0 { in_binades(rng, -30..=-1) } else { 1.0 }
        },
        single_ranges: &[1e-8..=1.0, -1e-8..=-1.0],
        word: |x| in_both_widths!(is_computed(x, Cosine), word::acos(x)),
        formula: Some((rungs!(asin::acos), |x| is_computed(x, Cosine))),
        ..asin()
    }
}

fn is_computed(x: f64, ratio: Ratio) -> bool {
    (negligible::<f64>(ratio)..1.0).contains(&x.abs())
}

/// The ends and the centres of the rows. sin θ − cos θ is √2·sin(θ − π/4).
fn edges() -> Vec<f64> {
    let halves = [f64::MIDDLE, f32::MIDDLE].into_iter().flat_map(|middle| {
        (1..4 * middle as u32).map(move |j| f64::from(j) / (2.0 * middle) - 1.0)
    });
    with_negatives(halves.map(|w| ((w / SQRT_2).asin() + FRAC_PI_4).sin()).chain([0.5, 1.0]))
}
