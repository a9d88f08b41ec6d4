//! The circular functions of half turns.

use fastrand::Rng;
use halfulp_internals::internals::functions::half_turn::limits::{LEAST, TINY, negligible};
use halfulp_internals::internals::functions::half_turn::{self, word};
use halfulp_internals::internals::functions::trig::ratio::{Cosine, OfRatio, Ratio, Sine, Tangent};
use rug::Float;
use rug::float::Constant;

use super::Subject;
use crate::approximation::in_both_widths;
use crate::delicate::Grid;
use crate::enclosure::{Rungs, rungs};
use crate::inputs::{
    self, Distribution, ONE, SLIGHT, TEN, UNIT, WHOLE, ZERO, in_binades, signed, uniform, whole,
    with_negatives,
};
use crate::oracle::{Mpfr, real};

const QUARTERS: Distribution = ("n/4", |rng| whole(rng, -16..=16) / 4.0);
const TWIDDLES: Distribution = ("2k/1024", |rng| whole(rng, 0..=1023) / 512.0);
const DEGREES: Distribution = ("n/180", |rng| whole(rng, -360..=360) / 180.0);

pub const fn sinpi() -> Subject {
    let rungs = rungs!(half_turn::sin);
    in_half_turns::<Sine>("sinpi", Float::sin_pi_round, Float::asin_pi_round, rungs)
}

pub const fn cospi() -> Subject {
    let rungs = rungs!(half_turn::cos);
    in_half_turns::<Cosine>("cospi", Float::cos_pi_round, Float::acos_pi_round, rungs)
}

pub const fn tanpi() -> Subject {
    let rungs = rungs!(half_turn::tan);
    in_half_turns::<Tangent>("tanpi", Float::tan_pi_round, Float::atan_pi_round, rungs)
}

const fn in_half_turns<R: OfRatio>(
    name: &'static str,
    mpfr: Mpfr,
    inverse: Mpfr,
    rungs: Rungs,
) -> Subject {
    Subject {
        name,
        mpfr,
        inverse,
        sample: |rng| sample(rng, Grid::DOUBLE),
        sample_single: |rng| sample(rng, Grid::SINGLE),
        edges,
        delicate,
        single_ranges: &[1e-45..=8388608.0, -1e-45..=-8388608.0],
        searched_ranges: &[0.25..=1.0],
        exhausted_seconds: &[],
        timed: &[TEN, UNIT],
        timed_singles: &[TEN, UNIT],
        everyday: &[ZERO, ONE, WHOLE, inputs::TINY, SLIGHT, QUARTERS, TWIDDLES, DEGREES],
        word: |x| in_both_widths!(is_computed::<R>(x), word::ratio(x, R::RATIO)),
        first_step: None,
        accurate: None,
        formula: Some((rungs, is_computed::<R>)),
    }
}

fn is_computed<R: OfRatio>(x: f64) -> bool {
    let steps = if R::RATIO == Ratio::Tangent { 4.0 } else { 2.0 };
    let least = if R::RATIO == Ratio::Cosine { negligible::<f64>() } else { 0.0 };
    x.abs() >= least && (steps * x).fract().abs() > 0.0
}

fn sample(rng: &mut Rng, grid: Grid) -> f64 {
    let size = match rng.u32(..8) {
        0..3 => uniform(rng, 0.0, 4.0),
        3..5 => in_binades(rng, -40..=grid.precision),
        5 => in_binades(rng, -10..=-5),
        6 => grid.any(rng),
        _ => {
            let offset = in_binades(rng, -grid.precision..=-6);
            f64::from(rng.u32(1..1000) >> rng.u32(..9)) / 4.0 + signed(rng, offset)
        }
    };
    signed(rng, size)
}

fn edges() -> Vec<f64> {
    let half_steps = (1..=1024).map(|n| f64::from(n) / 512.0);
    with_negatives(half_steps.chain([TINY, LEAST, negligible::<f64>()]))
}

/// Multiples of 1/4 in every binade that has both kinds, and the arguments at which πx underflows.
fn delicate(grid: Grid) -> Vec<f64> {
    let starts = (0..=grid.precision + 2).map(|e| 2_f64.powi(e)).chain([0.0]);
    let quarters = starts.flat_map(|start| (0..=8).map(move |n| start + f64::from(n) / 4.0));
    let small = grid.ends().into_iter().skip(3).map(|y| grid.nearest(&(y / real(Constant::Pi))));
    with_negatives(quarters.chain(small))
}
