//! The exponentials.

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::functions::base::{Base, Binary, Decimal, InBase, Natural};
use halfulp_internals::internals::functions::exp::limits::{Limits, limits, single_limits};
use halfulp_internals::internals::functions::exp::{SMALL, accurate, expm1, tables, word};
use rug::Float;

use super::Subject;
use crate::approximation::{Approximation, in_both_widths};
use crate::inputs::{
    Distribution, ONE, SLIGHT, TEN, TINY, UNIT, WHOLE, ZERO, in_binades, signed, uniform,
};
use crate::oracle::{Mpfr, ln_base, real};

const WIDE: Distribution = ("[-700, 700]", |rng| uniform(rng, -700.0, 700.0));
const NATURAL: Distribution = ("0 to 10", |rng| rng.u32(..=10).into());
const VANISHING: Distribution = ("[-5000, -1100]", |rng| uniform(rng, -5000.0, -1100.0));
const OVERFLOWING: Distribution = ("[1100, 5000]", |rng| uniform(rng, 1100.0, 5000.0));
const MASKED: Distribution = ("-∞", |_| f64::NEG_INFINITY);

pub const fn exp() -> Subject {
    exponential::<Natural>("exp", Float::exp_round, Float::ln_round)
}

pub const fn exp2() -> Subject {
    exponential::<Binary>("exp2", Float::exp2_round, Float::log2_round)
}

pub const fn exp10() -> Subject {
    Subject {
        timed: &[TEN],
        ..exponential::<Decimal>("exp10", Float::exp10_round, Float::log10_round)
    }
}

pub const fn expm1() -> Subject {
    Subject {
        sample: sample_expm1,
        sample_single: sample_expm1,
        edges: || {
            edges::<Natural>()
                .into_iter()
                .chain([expm1::SMALL, -expm1::SMALL, expm1::SATURATED])
                .collect()
        },
        timed: &[TEN, UNIT],
        word: |x| {
            let is_served = x.abs() >= expm1::NEGLIGIBLE
                && expm1::SATURATED < x
                && x < limits(Base::E).saturated;
            in_both_widths!(is_served, word::expm1(x))
        },
        first_step: None,
        accurate: Some(|x| match x.abs() {
            expm1::NEGLIGIBLE..expm1::SMALL => {
                Some(Approximation::corrected(x, 1, expm1::small_rest_q126(Parts::of(x)), 121))
            }
            expm1::SMALL.. if expm1::SATURATED < x && x < limits(Base::E).saturated => {
                let (floor, unit) = expm1::general(Parts::of(x));
                Some(Approximation::new(real(floor) << unit, 116))
            }
            _ => None,
        }),
        ..exponential::<Natural>("expm1", Float::exp_m1_round, Float::ln_1p_round)
    }
}

const fn exponential<B: InBase>(name: &'static str, mpfr: Mpfr, inverse: Mpfr) -> Subject {
    Subject {
        name,
        mpfr,
        inverse,
        sample: sample::<B>,
        sample_single: sample::<B>,
        edges: edges::<B>,
        delicate: |_| Vec::new(),
        single_ranges: &[1e-17..=1100.0, -1e-17..=-1100.0],
        searched_ranges: &[1e-6..=151.0, -1e-6..=-151.0],
        exhausted_seconds: &[],
        timed: &[TEN, WIDE],
        timed_singles: &[TEN],
        everyday: &[ZERO, ONE, WHOLE, NATURAL, TINY, SLIGHT, VANISHING, OVERFLOWING, MASKED],
        formula: None,
        word: |x| {
            let Limits { negligible, saturated, .. } = limits(B::BASE);
            in_both_widths!((negligible..saturated).contains(&x.abs()), word::power(x, B::BASE))
        },
        first_step: Some(|x| {
            let reduced = reduce(x, B::BASE)?;
            Some(Approximation::first(
                real(reduced.first_q62()) << (reduced.exponent() - 62),
                accurate::FIRST_ERROR,
            ))
        }),
        accurate: Some(|x| match reduce(x, B::BASE) {
            Some(reduced) => Some(Approximation::new(
                real(reduced.last_q126()) << (reduced.exponent() - 126),
                122,
            )),
            None => (limits(B::BASE).negligible..SMALL).contains(&x.abs()).then(|| small(x)),
        }),
    }
}

fn reduce(x: f64, base: Base) -> Option<accurate::Reduced> {
    let least = if base == Base::E { SMALL } else { limits(base).negligible };
    (least..limits(base).saturated).contains(&x.abs()).then(|| accurate::reduce(Parts::of(x), base))
}

fn small(x: f64) -> Approximation {
    let parts = Parts::of(x);
    let value: Float =
        (real(accurate::small_rest_q118(parts)) << (2 * parts.exponent - 118)) + x + 1;
    assert_eq!(real(&value << 126).floor(), accurate::small(parts));
    Approximation::new(value, 170)
}

fn sample<B: InBase>(rng: &mut Rng) -> f64 {
    let Limits { normal, saturated, .. } = limits(B::BASE);
    match rng.u32(..8) {
        0..3 => uniform(rng, -saturated - 4.0, normal + 4.0),
        3 => uniform(rng, -saturated, 1.0 - normal),
        4 => uniform(rng, -1.0, 1.0),
        _ => {
            let size = in_binades(rng, -58..=9);
            signed(rng, size)
        }
    }
}

fn sample_expm1(rng: &mut Rng) -> f64 {
    if rng.bool() {
        uniform(rng, -40.0, 40.0) / f64::from(1 << rng.u32(..14))
    } else {
        sample::<Natural>(rng)
    }
}

fn edges<B: InBase>() -> Vec<f64> {
    let Limits { negligible, normal, saturated } = limits(B::BASE);
    let single = single_limits(B::BASE);
    let binade = ln_base(Base::Two) / ln_base(B::BASE);
    let mut edges = vec![negligible, SMALL, normal, saturated, single.normal, single.saturated];
    edges.extend((1..=1076).flat_map(|k| [real(&binade * k).to_f64(), k.into()]));
    // Half-steps meet both the middle of each row, where r changes sign, and its end.
    for (rows, k) in [(1_usize << tables::INDEX_BITS, 0), (4096, 0), (4096, 1020)] {
        let half_steps = 2 * rows * k..=2 * rows * (k + 1);
        edges.extend(half_steps.map(|n| (real(&binade * n) / (2 * rows)).to_f64()));
    }
    edges.into_iter().flat_map(|x| [x, -x]).collect()
}
