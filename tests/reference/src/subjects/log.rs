//! The logarithms.

use std::ops::RangeInclusive;

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::functions::base::{Base, Binary, Decimal, InBase, Natural};
use halfulp_internals::internals::functions::log::{accurate, any_base, log1p, tables, word};
use rug::Float;
use rug::ops::{AssignRound, Pow};

use super::Subject;
use crate::approximation::{Approximation, in_both_widths};
use crate::delicate::{self, Grid};
use crate::enclosure::rungs;
use crate::inputs::{
    Distribution, EXPONENTS, ONE, SINGLE_EXPONENTS, SLIGHT, TINY, UNIT, ZERO, beside_one,
    in_binades, powers_of_two, signed, uniform,
};
use crate::oracle::{self, Mpfr, from_words, ln_base, real};
use crate::point::Pair;

const HALF_TO_TWO: Distribution = ("[0.5, 2]", |rng| uniform(rng, 0.5, 2.0));
const NEAR_ONE: Distribution =
    ("1 ± 2^-10", |rng| uniform(rng, 1.0 - 1.0 / 1024.0, 1.0 + 1.0 / 1024.0));
const ABOVE_MINUS_HALF: Distribution = ("[-0.5, 10]", |rng| uniform(rng, -0.5, 10.0));
const COUNTS: Distribution = ("whole", |rng| rng.u32(1..=1000).into());
const POWERS_OF_TWO: Distribution = ("2^n", |rng| 2_f64.powi(rng.i32(-30..=30)));
const POWERS_OF_TEN: Distribution = ("10^n", |rng| 10_u64.pow(rng.u32(..=10)) as f64);

const ANY_BASE: Distribution<Pair> =
    ("[0.1, 1000] to [2, 20]", |rng| (uniform(rng, 0.1, 1000.0), uniform(rng, 2.0, 20.0)));
const DECADES: Distribution<Pair> = ("10^n to 10", |rng| (POWERS_OF_TEN.1(rng), 10.0));
const OCTAVES: Distribution<Pair> = ("2^n to 2", |rng| (POWERS_OF_TWO.1(rng), 2.0));
const DIGITS: Distribution<Pair> =
    ("whole to whole", |rng| (COUNTS.1(rng), rng.u32(2..=16).into()));
const OWN_POWERS: Distribution<Pair> = ("b^n to b", |rng| {
    let base = rng.u32(2..=16);
    (base.pow(rng.u32(1..=6)).into(), base.into())
});
const OF_ONE: Distribution<Pair> = ("1 to [2, 20]", |rng| (1.0, uniform(rng, 2.0, 20.0)));

pub const fn log() -> Subject {
    Subject {
        timed: &[HALF_TO_TWO, EXPONENTS, NEAR_ONE],
        timed_singles: &[HALF_TO_TWO, SINGLE_EXPONENTS],
        first_step: Some(|x| {
            Some(Approximation::first(real(reduce(x)?.first_q117()) >> 117, accurate::FIRST_ERROR))
        }),
        ..logarithm::<Natural>("log", Float::ln_round, Float::exp_round)
    }
}

pub const fn log2() -> Subject {
    logarithm::<Binary>("log2", Float::log2_round, Float::exp2_round)
}

pub const fn log10() -> Subject {
    logarithm::<Decimal>("log10", Float::log10_round, Float::exp10_round)
}

pub const fn log1p() -> Subject {
    Subject {
        name: "log1p",
        mpfr: Float::ln_1p_round,
        inverse: Float::exp_m1_round,
        sample: sample_log1p,
        sample_single: sample_log1p,
        edges: || edges::<Natural>().into_iter().map(|x| x - 1.0).collect(),
        delicate: |_| Vec::new(),
        single_ranges: &[1e-17..=f32::MAX, -1e-17..=-1.0],
        searched_ranges: &[1e-6..=f32::MAX, -1e-6..=-1.0],
        exhausted_seconds: &[],
        timed: &[ABOVE_MINUS_HALF, UNIT],
        timed_singles: &[ABOVE_MINUS_HALF],
        everyday: &[ZERO, ONE, COUNTS, TINY, SLIGHT],
        formula: Some((rungs!(log1p::formula), computes_log1p)),
        word: |x| in_both_widths!(computes_log1p(x), word::log1p(x)),
        first_step: None,
        accurate: Some(|x| match x.abs() {
            log1p::NEGLIGIBLE..log1p::SMALL => Some(Approximation::corrected(
                x,
                -1,
                log1p::small_rest_q126(Parts::of(x)),
                log1p::SMALL_BITS,
            )),
            log1p::SMALL..f64::INFINITY if x > -1.0 => Some(Approximation::new(
                from_words(log1p::general_q181(Parts::of(x))) >> 181,
                log1p::GENERAL_BITS as i32,
            )),
            _ => None,
        }),
    }
}

pub const fn log_base() -> Subject<Pair> {
    Subject {
        name: "log_base",
        mpfr: oracle::log_base,
        inverse: |x, base, round| x.assign_round(base.pow(x.clone()), round),
        sample: |rng| (sample(rng), sample(rng)),
        sample_single: |rng| (sample_single(rng), sample_single(rng)),
        edges: || {
            let mut rng = Rng::with_seed(46);
            let [xs, mut bases] = [(); 2].map(|()| rng.choose_multiple(edges::<Natural>(), 8000));
            rng.shuffle(&mut bases);
            xs.into_iter().zip(bases).collect()
        },
        delicate: delicate::log::log_base,
        single_ranges: &[],
        searched_ranges: &[],
        exhausted_seconds: &[],
        timed: &[ANY_BASE],
        timed_singles: &[ANY_BASE],
        everyday: &[DECADES, OCTAVES, DIGITS, OWN_POWERS, OF_ONE],
        word: |(x, base)| in_both_widths!(computes_quotient((x, base)), any_base::word([x, base])),
        first_step: None,
        accurate: Some(|(x, base)| {
            let quotient = || any_base::accurate_log(x).div(any_base::accurate_log(base));
            computes_quotient((x, base)).then(|| Approximation::ball(quotient().into()))
        }),
        formula: Some((rungs!(any_base::formula(x, base)), computes_quotient)),
    }
}

const fn logarithm<B: InBase>(name: &'static str, mpfr: Mpfr, inverse: Mpfr) -> Subject {
    const SINGLE_RANGES: &[RangeInclusive<f32>] = &[1e-45..=f32::MAX];
    Subject {
        name,
        mpfr,
        inverse,
        sample,
        sample_single: sample,
        edges: edges::<B>,
        delicate: |_| Vec::new(),
        single_ranges: SINGLE_RANGES,
        searched_ranges: &[1e-12..=1e12],
        exhausted_seconds: &[],
        timed: &[HALF_TO_TWO, EXPONENTS],
        timed_singles: &[HALF_TO_TWO],
        everyday: &[ZERO, ONE, COUNTS, POWERS_OF_TWO, POWERS_OF_TEN],
        formula: None,
        word: |x| in_both_widths!(reduce(x).is_some(), word::log(x, B::BASE)),
        first_step: None,
        accurate: Some(|x| {
            let (logarithm, bits) = accurate::in_base(reduce(x)?.last_q181(), B::BASE);
            let precision = if B::BASE == Base::E { 125 } else { 124 };
            Some(Approximation::new(from_words(logarithm) >> bits, precision))
        }),
    }
}

fn computes_log1p(x: f64) -> bool {
    x > -1.0 && (log1p::NEGLIGIBLE..f64::INFINITY).contains(&x.abs())
}

fn computes_quotient((x, base): Pair) -> bool {
    reduce(x).is_some() && reduce(base).is_some()
}

fn reduce(x: f64) -> Option<accurate::Reduced> {
    (x > 0.0 && x.is_finite() && x != 1.0).then(|| accurate::reduce(Parts::of(x)))
}

fn sample(rng: &mut Rng) -> f64 {
    match rng.u32(..16) {
        0..5 => in_binades(rng, -1022..=1023),
        5 => f64::from_bits(rng.u64(..1 << 52) >> rng.u32(..52)),
        6..10 => in_binades(rng, -1..=0),
        kind => beside_one(rng, if kind < 13 { -53..=-3 } else { -13..=-7 }),
    }
}

fn sample_single(rng: &mut Rng) -> f64 {
    match rng.u32(..3) {
        0 => Grid::SINGLE.any(rng),
        1 => in_binades(rng, -1..=0),
        _ => beside_one(rng, -23..=-3),
    }
}

fn sample_log1p(rng: &mut Rng) -> f64 {
    match rng.u32(..8) {
        0..2 => sample(rng) - 1.0,
        2 => in_binades(rng, 0..=130),
        3 => in_binades(rng, -53..=-1) - 1.0,
        kind => {
            let size = in_binades(rng, if kind < 6 { -56..=-1 } else { -13..=-1 });
            signed(rng, size)
        }
    }
}

fn edges<B: InBase>() -> Vec<f64> {
    let half_steps = 2 << tables::INDEX_BITS;
    let mut mantissas: Vec<f64> =
        (half_steps..2 * half_steps).map(|n| n as f64 / half_steps as f64).collect();
    // The ends of the rows of the accurate phase's second reduction.
    for c in tables::COARSE_RECIPROCALS_Q9 {
        let ends = (8192 - 73..=8192 + 73).step_by(2);
        mantissas.extend(ends.map(|n| f64::from(n) / 16.0 / f64::from(c)));
    }
    let scales = [f64::MIN_POSITIVE, 0.5, 1.0, f64::MAX / 2.0_f64.next_down()];
    let mut edges: Vec<f64> = mantissas.iter().flat_map(|m| scales.map(|s| m * s)).collect();
    edges.extend(
        powers_of_two().map(|y| (ln_base(B::BASE) * y).exp().to_f64()).filter(|&x| x != 1.0),
    );
    edges.extend((-323..=308).map(|n| real(n).exp10().to_f64()));
    edges
}
