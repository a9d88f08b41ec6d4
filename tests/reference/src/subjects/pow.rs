//! The powers.

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::functions::exp::accurate::{Reduced, reduce_fixed};
use halfulp_internals::internals::functions::pow::{accurate, formula, word};
use rug::ops::PowAssignRound;

use super::Subject;
use crate::approximation::Approximation;
use crate::delicate::{self, Grid};
use crate::enclosure::rungs;
use crate::inputs::{Distribution, beside_one, in_binades, signed, uniform, whole};
use crate::oracle::real;
use crate::point::Pair;

const MODERATE: Distribution<Pair> =
    ("[0.1, 10]^[-10, 10]", |rng| (uniform(rng, 0.1, 10.0), uniform(rng, -10.0, 10.0)));
const GAMMA: Distribution<Pair> = ("[0, 1]^2.4", |rng| (uniform(rng, 0.0, 1.0), 2.4));
const COMPOUND: Distribution<Pair> = ("(1 ± 2^-10)^[0, 10^4]", |rng| {
    (uniform(rng, 1.0 - 1.0 / 1024.0, 1.0 + 1.0 / 1024.0), uniform(rng, 0.0, 1e4))
});
const WHOLE_EXPONENTS: Distribution<Pair> =
    ("[0.1, 10]^n", |rng| (uniform(rng, 0.1, 10.0), whole(rng, -10..=10)));
const WHOLE_COMPOUND: Distribution<Pair> =
    ("(1 ± 2^-10)^n", |rng| (COMPOUND.1(rng).0, whole(rng, 0..=10_000)));

const SQUARES: Distribution<Pair> = ("x^2", |rng| (uniform(rng, -10.0, 10.0), 2.0));
const CUBES: Distribution<Pair> = ("x^3", |rng| (uniform(rng, -10.0, 10.0), 3.0));
const FIRST_POWERS: Distribution<Pair> = ("x^1", |rng| (uniform(rng, -10.0, 10.0), 1.0));
const ZEROTH_POWERS: Distribution<Pair> = ("x^0", |rng| (uniform(rng, -10.0, 10.0), 0.0));
const OF_TEN: Distribution<Pair> = ("10^n", |rng| (10.0, whole(rng, -10..=22)));
const OF_TWO: Distribution<Pair> = ("2^n", |rng| (2.0, whole(rng, -30..=30)));
const OF_INTEGERS: Distribution<Pair> = ("m^n", |rng| (whole(rng, -20..=20), whole(rng, 2..=5)));
const ROOTS: Distribution<Pair> = ("x^0.5", |rng| (uniform(rng, 0.1, 10.0), 0.5));
const EXACT_ROOTS: Distribution<Pair> = ("(n²)^0.5", |rng| (whole(rng, 1..=100).powi(2), 0.5));
const OF_ZERO: Distribution<Pair> = ("0^y", |rng| (0.0, uniform(rng, 0.1, 10.0)));
const OF_ONE: Distribution<Pair> = ("1^y", |rng| (1.0, uniform(rng, -10.0, 10.0)));

pub const fn pow() -> Subject<Pair> {
    Subject {
        name: "pow",
        mpfr: |x, y, round| x.pow_assign_round(y, round),
        inverse: |x, y, round| x.pow_assign_round(real(y).recip(), round),
        sample: |rng| sample(rng, Grid::DOUBLE),
        sample_single: |rng| sample(rng, Grid::SINGLE),
        edges,
        delicate: delicate::pow::pow,
        single_ranges: &[],
        searched_ranges: &[0.125..=2.0],
        exhausted_seconds: &[2.4, 1.0 / 2.4, 1.0 / 3.0, -1.5],
        timed: &[MODERATE, GAMMA, COMPOUND],
        timed_singles: &[MODERATE, GAMMA, COMPOUND],
        everyday: &[
            SQUARES,
            CUBES,
            FIRST_POWERS,
            ZEROTH_POWERS,
            OF_TEN,
            OF_TWO,
            OF_INTEGERS,
            ROOTS,
            EXACT_ROOTS,
            OF_ZERO,
            OF_ONE,
        ],
        word: |pair| [parts(pair).and_then(|(x, y)| word::pow::<32>(x, y)), None],
        first_step: Some(|pair| {
            let reduced = reduce(pair)?;
            let value = real(reduced.first_q62()) << (reduced.exponent() - 62);
            Some(Approximation::first(value, accurate::FIRST_ERROR))
        }),
        accurate: Some(|pair| {
            let reduced = reduce(pair)?;
            let power_q126 = reduced.last_q126();
            Some(Approximation {
                value: real(power_q126) << (reduced.exponent() - 126),
                bound: accurate::LAST_ERROR_Q126 as f64 / power_q126 as f64,
            })
        }),
        formula: Some((rungs!(formula(x, y)), |pair| reduce(pair).is_some())),
    }
}

pub const fn powi() -> Subject<Pair> {
    Subject {
        name: "powi",
        sample: |rng| sample_whole(rng, Grid::DOUBLE),
        sample_single: |rng| sample_whole(rng, Grid::SINGLE),
        edges: || edges().into_iter().map(|(x, y)| (x, (y as i32).into())).collect(),
        delicate: delicate::pow::powi,
        exhausted_seconds: &[],
        timed: &[WHOLE_EXPONENTS, WHOLE_COMPOUND],
        timed_singles: &[WHOLE_EXPONENTS, WHOLE_COMPOUND],
        everyday: &[SQUARES, CUBES, FIRST_POWERS, ZEROTH_POWERS, OF_TEN, OF_TWO, OF_INTEGERS],
        ..pow()
    }
}

/// The parts of a positive x and of y, unless they are a special case.
fn parts((x, y): Pair) -> Option<(Parts, Parts)> {
    let is_regular = x > 0.0 && x != 1.0 && x.is_finite() && y != 0.0 && y.is_finite();
    is_regular.then(|| (Parts::of(x), Parts::of(y)))
}

/// y·ln x as the exponential takes it, unless the result hugs 1 or is out of range.
fn reduce(pair: Pair) -> Option<Reduced> {
    let (x, y) = parts(pair)?;
    let (negative, size_q117) = accurate::exponent_q117(x, y);
    let is_computed = (accurate::NEGLIGIBLE_Q117..accurate::SATURATED_Q117).contains(&size_q117);
    is_computed.then(|| reduce_fixed(if negative { !size_q117 } else { size_q117 } as i128))
}

/// log₂ of a result: anywhere in the range or just beyond, among the subnormal numbers, or small.
fn binades(rng: &mut Rng, grid: Grid) -> f64 {
    match rng.u32(..8) {
        0..5 => uniform(rng, (grid.least - 4).into(), (grid.limit + 4).into()),
        5 => uniform(rng, (grid.least - 2).into(), (grid.normal() + 2).into()),
        _ => {
            let size = in_binades(rng, -grid.precision - 4..=4);
            signed(rng, size)
        }
    }
}

fn sample(rng: &mut Rng, grid: Grid) -> Pair {
    let x = match rng.u32(..16) {
        0..2 => return MODERATE.1(rng),
        2 => return (rng.f64(), pow().exhausted_seconds[rng.usize(..4)].into()),
        3..5 => return sample_whole(rng, grid),
        5 => return (whole(rng, 1..=4096) / 64.0, whole(rng, -64..=64) / 8.0),
        6..10 => grid.any(rng),
        10..13 => in_binades(rng, -1..=0),
        _ => beside_one(rng, 1 - grid.precision..=-4),
    };
    (x, binades(rng, grid) / x.log2())
}

fn sample_whole(rng: &mut Rng, grid: Grid) -> Pair {
    let greatest = if rng.bool() { 4 } else { 30.min(grid.precision + 4) };
    let size = in_binades(rng, 0..=greatest).floor();
    let n = signed(rng, size);
    let x = (binades(rng, grid) / n).exp2();
    (signed(rng, x), n)
}

/// The ends of the logarithm's rows, with exponents that magnify its error most.
fn edges() -> Vec<Pair> {
    let mut rng = Rng::with_seed(45);
    let mantissas = (1024..2048).map(|n| f64::from(n) / 1024.0);
    let bases =
        mantissas.flat_map(|m| [f64::MIN_POSITIVE, 0.5, 1.0, 2_f64.powi(1023)].map(|s| m * s));
    let with_exponents = |x: f64| {
        // The last result is at the end of a row of the exponential.
        let binades = [1021.0, -1021.0, whole(&mut rng, -8192..=8192) / 1024.0];
        binades.map(|binades| (x, (binades / real(x).log2()).to_f64()))
    };
    bases.filter(|&x| x != 1.0).flat_map(with_exponents).collect()
}
