//! The hyperbolic functions.

use std::f64::consts::LN_2;

use fastrand::Rng;
use halfulp_internals::internals::functions::hyperbolic::limits::{normal, saturated};
use halfulp_internals::internals::functions::hyperbolic::{self, word};
use halfulp_internals::internals::functions::trig::limits::NEGLIGIBLE;
use halfulp_internals::internals::functions::trig::ratio::Ratio::{self, Sine, Tangent};
use rug::Float;

use super::Subject;
use crate::approximation::in_both_widths;
use crate::delicate::Grid;
use crate::enclosure::rungs;
use crate::inputs::{
    Distribution, ONE, SLIGHT, TEN, TINY, UNIT, WHOLE, ZERO, in_binades, signed, uniform,
    with_negatives,
};
use crate::oracle::real;

const FIFTY: Distribution = ("50", |_| 50.0);
const FAR: Distribution = ("[1000, 5000]", |rng| uniform(rng, 1000.0, 5000.0));

pub const fn sinh() -> Subject {
    Subject {
        name: "sinh",
        mpfr: Float::sinh_round,
        inverse: Float::asinh_round,
        sample: |rng| sample(rng, 712.0),
        sample_single: |rng| sample(rng, 90.0),
        edges,
        delicate,
        single_ranges: &[2e-4..=90.0, -2e-4..=-90.0],
        searched_ranges: &[0.25..=1.0],
        exhausted_seconds: &[],
        timed: &[TEN, UNIT],
        timed_singles: &[TEN, UNIT],
        everyday: &[ZERO, ONE, WHOLE, TINY, SLIGHT, FAR],
        word: |x| in_both_widths!(is_computed(x, Sine), word::sinh(x)),
        first_step: None,
        accurate: None,
        formula: Some((rungs!(hyperbolic::sinh), |x| is_computed(x, Sine))),
    }
}

pub const fn cosh() -> Subject {
    Subject {
        name: "cosh",
        mpfr: Float::cosh_round,
        inverse: Float::acosh_round,
        word: |x| in_both_widths!(is_computed(x, Sine), word::cosh(x)),
        formula: Some((rungs!(hyperbolic::cosh), |x| is_computed(x, Sine))),
        ..sinh()
    }
}

pub const fn tanh() -> Subject {
    Subject {
        name: "tanh",
        mpfr: Float::tanh_round,
        inverse: Float::atanh_round,
        sample: |rng| sample(rng, 24.0),
        sample_single: |rng| sample(rng, 12.0),
        single_ranges: &[2e-4..=10.0, -2e-4..=-10.0],
        everyday: &[ZERO, ONE, WHOLE, TINY, SLIGHT, FIFTY, FAR],
        word: |x| in_both_widths!(is_computed(x, Tangent), word::tanh(x)),
        formula: Some((rungs!(hyperbolic::tanh), |x| is_computed(x, Tangent))),
        ..sinh()
    }
}

fn is_computed(x: f64, ratio: Ratio) -> bool {
    (NEGLIGIBLE..saturated::<f64>(ratio)).contains(&x.abs())
}

fn sample(rng: &mut Rng, greatest: f64) -> f64 {
    let size = match rng.u32(..4) {
        0 => uniform(rng, 0.0, greatest),
        1 => in_binades(rng, -29..=3),
        2 => in_binades(rng, -12..=-5),
        _ => uniform(rng, 0.0, 3.0),
    };
    signed(rng, size)
}

fn edges() -> Vec<f64> {
    let half_steps = (1..=4096).map(|n| f64::from(n) * LN_2 / 2048.0);
    let binades = (1..=1025).map(|n| f64::from(n) * LN_2);
    let limits = [Sine, Tangent].map(|ratio| {
        [saturated::<f64>, saturated::<f32>, normal::<f64>, normal::<f32>].map(|limit| limit(ratio))
    });
    with_negatives(half_steps.chain(binades).chain(limits.concat()).chain([0.25, 0.5]))
}

/// Where the sine and the cosine overflow, and where the tangent reaches the last boundaries below 1.
fn delicate(grid: Grid) -> Vec<f64> {
    let overflowing = grid.ends().into_iter().take(3).map(Float::asinh);
    let last = (1..=8).map(|n| (1_u32 - (real(n) >> (grid.precision + 1))).atanh());
    with_negatives(overflowing.chain(last).map(|x| grid.nearest(&x)))
}
