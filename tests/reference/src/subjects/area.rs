//! The inverse hyperbolic functions.

use fastrand::Rng;
use halfulp_internals::internals::functions::area::quick::Logarithmic;
use halfulp_internals::internals::functions::area::{self, word};
use halfulp_internals::internals::functions::trig::limits::NEGLIGIBLE;
use rug::Float;

use super::Subject;
use crate::approximation::in_both_widths;
use crate::delicate::Grid;
use crate::enclosure::rungs;
use crate::inputs::{
    Distribution, HUGE, ONE, SINGLE_HUGE, SLIGHT, TEN, TINY, UNIT, WHOLE, ZERO, in_binades, signed,
    uniform, whole, with_negatives, within_one,
};

const ONE_TO_TEN: Distribution = ("[1, 10]", |rng| uniform(rng, 1.0, 10.0));
const NEAR_ONE: Distribution = ("1 + [0, 2^-10]", |rng| uniform(rng, 1.0, 1.0 + 1.0 / 1024.0));
const COUNTS: Distribution = ("whole", |rng| whole(rng, 1..=1000));
const TENTHS: Distribution = ("n/10", |rng| whole(rng, -9..=9) / 10.0);

pub const fn asinh() -> Subject {
    Subject {
        name: "asinh",
        mpfr: Float::asinh_round,
        inverse: Float::sinh_round,
        sample: |rng| sample_signed(rng, Grid::DOUBLE),
        sample_single: |rng| sample_signed(rng, Grid::SINGLE),
        edges: || edges(f64::sinh),
        delicate: |_| Vec::new(),
        single_ranges: &[2e-4..=f32::MAX, -2e-4..=f32::MIN],
        searched_ranges: &[0.25..=1.0],
        exhausted_seconds: &[],
        timed: &[TEN, UNIT, HUGE],
        timed_singles: &[TEN, UNIT, SINGLE_HUGE],
        everyday: &[ZERO, ONE, WHOLE, TINY, SLIGHT],
        word: |x| in_both_widths!(is_below(x, f64::INFINITY), word::asinh(x)),
        first_step: None,
        accurate: None,
        formula: Some((rungs!(area::asinh), |x| is_below(x, f64::INFINITY))),
    }
}

pub const fn acosh() -> Subject {
    const fn is_computed(x: f64) -> bool {
        x > 1.0 && x.is_finite()
    }
    Subject {
        name: "acosh",
        mpfr: Float::acosh_round,
        inverse: Float::cosh_round,
        sample: |rng| 1.0 + sample(rng, Grid::DOUBLE, -52),
        sample_single: |rng| 1.0 + sample(rng, Grid::SINGLE, -23),
        edges: || edges(f64::cosh),
        delicate: |grid| (1..=300).map(|steps| grid.beside_one(steps)).collect(),
        single_ranges: &[1.0..=f32::MAX],
        searched_ranges: &[1.0..=4.0],
        timed: &[ONE_TO_TEN, NEAR_ONE, HUGE],
        timed_singles: &[ONE_TO_TEN, NEAR_ONE, SINGLE_HUGE],
        everyday: &[ONE, COUNTS],
        word: |x| in_both_widths!(is_computed(x), word::acosh(x)),
        formula: Some((rungs!(area::acosh), is_computed)),
        ..asinh()
    }
}

pub const fn atanh() -> Subject {
    Subject {
        name: "atanh",
        mpfr: Float::atanh_round,
        inverse: Float::tanh_round,
        sample: within_one,
        sample_single: within_one,
        edges: || edges(|log| (log / 2.0).tanh()),
        delicate: |grid| with_negatives((1..=300).map(|steps| grid.beside_one(-steps))),
        single_ranges: &[2e-4..=1.0, -2e-4..=-1.0],
        timed: &[UNIT],
        timed_singles: &[UNIT],
        everyday: &[ZERO, TENTHS, TINY, SLIGHT],
        word: |x| in_both_widths!(is_below(x, 1.0), word::atanh(x)),
        formula: Some((rungs!(area::atanh), |x| is_below(x, 1.0))),
        ..asinh()
    }
}

fn is_below(x: f64, limit: f64) -> bool {
    (NEGLIGIBLE..limit).contains(&x.abs())
}

fn sample(rng: &mut Rng, grid: Grid, least: i32) -> f64 {
    match rng.u32(..4) {
        0 => uniform(rng, 0.0, 3.0),
        1 => in_binades(rng, 0..=grid.limit - 1),
        _ => in_binades(rng, least..=30),
    }
}

fn sample_signed(rng: &mut Rng, grid: Grid) -> f64 {
    let size = sample(rng, grid, -29);
    signed(rng, size)
}

/// The limits, and the arguments at which the logarithm's row changes, given the `argument` for a logarithm.
fn edges(argument: fn(f64) -> f64) -> Vec<f64> {
    let rows = (1..=3072).map(|j| argument((f64::from(j) / 1024.0).ln_1p()));
    let limits = [f64::MODERATE, f32::MODERATE, [f64::LIMIT, f32::LIMIT]].concat();
    with_negatives(rows.chain(limits).chain([0.5, 1.0, 1.5]))
}
