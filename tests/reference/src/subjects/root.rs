//! The roots.

use fastrand::Rng;
use halfulp_internals::internals::functions::root::word;
use rug::Float;
use rug::ops::PowAssignRound;

use super::Subject;
use crate::approximation::in_both_widths;
use crate::delicate::{self, Grid};
use crate::inputs::{
    Distribution, EXPONENTS, ONE, SINGLE_EXPONENTS, TEN, WHOLE, ZERO, in_binades, signed, uniform,
    whole,
};
use crate::oracle;
use crate::point::Pair;

const POSITIVE: Distribution = ("[0.1, 10]", |rng| uniform(rng, 0.1, 10.0));
const COUNTS: Distribution = ("whole", |rng| whole(rng, 1..=1000));
const CUBES: Distribution = ("n³", |rng| whole(rng, -100..=100).powi(3));
const SQUARES: Distribution = ("n²", |rng| whole(rng, 1..=100).powi(2));
const POWERS_OF_FOUR: Distribution = ("4^n", |rng| 4_f64.powi(rng.i32(-15..=15)));

const PLANE: Distribution<Pair> = ("[-10, 10]²", |rng| (TEN.1(rng), TEN.1(rng)));
const SCALES: Distribution<Pair> =
    ("2^-10 to 2^10", |rng| (in_binades(rng, -10..=9), in_binades(rng, -10..=9)));
const TRIPLES: Distribution<Pair> = ("triples", |rng| {
    let (m, n) = (whole(rng, 11..=30), whole(rng, 1..=10));
    (m * m - n * n, 2.0 * m * n)
});
const LATTICE: Distribution<Pair> = ("whole", |rng| (WHOLE.1(rng), WHOLE.1(rng)));
const AXES: Distribution<Pair> =
    ("on an axis", |rng| if rng.bool() { (TEN.1(rng), 0.0) } else { (0.0, TEN.1(rng)) });
const ORIGIN: Distribution<Pair> = ("0", |_| (0.0, 0.0));

pub const fn cbrt() -> Subject {
    Subject {
        name: "cbrt",
        mpfr: Float::cbrt_round,
        inverse: |x, round| x.pow_assign_round(3, round),
        sample: |rng| sample_signed(rng, Grid::DOUBLE),
        sample_single: |rng| sample_signed(rng, Grid::SINGLE),
        edges,
        delicate: delicate::root::cbrt,
        single_ranges: &[1e-45..=f32::MAX, -1e-45..=f32::MIN],
        searched_ranges: &[1.0..=8.0, -1.0..=-8.0],
        exhausted_seconds: &[],
        timed: &[TEN, EXPONENTS],
        timed_singles: &[TEN, SINGLE_EXPONENTS],
        everyday: &[ZERO, ONE, WHOLE, CUBES],
        word: |x| in_both_widths!(is_regular(x), word::cbrt(x)),
        first_step: None,
        accurate: None,
        formula: None,
    }
}

pub const fn rsqrt() -> Subject {
    Subject {
        name: "rsqrt",
        mpfr: oracle::rsqrt,
        inverse: |x, round| x.pow_assign_round(-2, round),
        sample: |rng| sample(rng, Grid::DOUBLE),
        sample_single: |rng| sample(rng, Grid::SINGLE),
        delicate: delicate::root::rsqrt,
        single_ranges: &[1e-45..=f32::MAX],
        searched_ranges: &[1.0..=4.0],
        timed: &[POSITIVE, EXPONENTS],
        timed_singles: &[POSITIVE, SINGLE_EXPONENTS],
        everyday: &[ZERO, ONE, COUNTS, SQUARES, POWERS_OF_FOUR],
        word: |x| in_both_widths!(is_regular(x) && x > 0.0, word::rsqrt(x)),
        ..cbrt()
    }
}

pub const fn hypot() -> Subject<Pair> {
    Subject {
        name: "hypot",
        mpfr: Float::hypot_round,
        inverse: |x, y, round| {
            *x = x.clone().square() - oracle::real(y).square();
            x.sqrt_round(round)
        },
        sample: |rng| sample_legs(rng, Grid::DOUBLE),
        sample_single: |rng| sample_legs(rng, Grid::SINGLE),
        edges: edges_of_legs,
        delicate: delicate::root::hypot,
        single_ranges: &[],
        searched_ranges: &[],
        exhausted_seconds: &[],
        timed: &[PLANE, SCALES],
        timed_singles: &[PLANE, SCALES],
        everyday: &[TRIPLES, LATTICE, AXES, ORIGIN],
        word: |(x, y)| {
            let (long, short) = if x.abs() < y.abs() { (y, x) } else { (x, y) };
            in_both_widths!(is_regular(x) && is_regular(y), word::hypot([long, short]))
        },
        first_step: None,
        accurate: None,
        formula: None,
    }
}

fn is_regular(x: f64) -> bool {
    x != 0.0 && x.is_finite()
}

fn sample(rng: &mut Rng, grid: Grid) -> f64 {
    if rng.bool() { grid.any(rng) } else { in_binades(rng, -3..=2) }
}

fn sample_signed(rng: &mut Rng, grid: Grid) -> f64 {
    let size = sample(rng, grid);
    signed(rng, size)
}

fn sample_legs(rng: &mut Rng, grid: Grid) -> Pair {
    let x = sample_signed(rng, grid);
    let reach = [1, 1, 6, grid.precision / 2 + 4][rng.usize(..4)];
    let y = if rng.u32(..16) == 0 { grid.any(rng) } else { x * in_binades(rng, -reach..=reach) };
    (x, signed(rng, y))
}

/// A seed's error repeats every two or three binades, and has its extremes at the ends and between them.
fn edges() -> Vec<f64> {
    let mantissas = (256..512).map(|n| f64::from(n) / 256.0);
    let scales = [-1022, -1021, -1020, 0, 1, 2, 1021, 1022, 1023].map(|e| 2_f64.powi(e));
    mantissas.flat_map(|m| scales.map(|scale| m * scale)).collect()
}

/// Every binade, with legs that are alike, and with one that is about to be negligible.
fn edges_of_legs() -> Vec<Pair> {
    let longer = (-1022..=1023).map(|e| 2_f64.powi(e));
    let ratios = [1.0, 3_f64.sqrt(), 2_f64.powi(-26), 2_f64.powi(-27)];
    longer.flat_map(|x| ratios.map(|ratio| (x, x * ratio))).collect()
}
