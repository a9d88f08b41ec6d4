//! The exponentials.

use std::ops::RangeInclusive;

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::exp::{Base, Expm1, Exponential, SMALL, accurate, expm1, tables};
use rug::Float;

use super::{Code, Subject, corrected};
use crate::inputs::{in_binades, signed, uniform};
use crate::oracle::{Mpfr, ln_base, real};
use crate::phases::Approximation;

pub const EXP: Subject = exponential::<0>("exp", Float::exp_round, Float::ln_round);
pub const EXP2: Subject = exponential::<2>("exp2", Float::exp2_round, Float::log2_round);
pub const EXP10: Subject = exponential::<10>("exp10", Float::exp10_round, Float::log10_round);

pub const EXPM1: Subject = Subject {
    name: "expm1",
    code: Code::of::<Expm1>(),
    first_step: None,
    accurate: |x| match x.abs() {
        expm1::NEGLIGIBLE..expm1::SMALL => {
            Some(corrected(x, 1, expm1::small_rest_q126(Parts::of(x))))
        }
        expm1::SMALL.. if expm1::SATURATED < x && x < Base::E.saturated() => {
            let (floor, unit) = expm1::general(Parts::of(x));
            Some(Approximation::new(real(floor) << unit, 116))
        }
        _ => None,
    },
    mpfr: Float::exp_m1_round,
    inverse: Float::ln_1p_round,
    sample: |rng| {
        if rng.bool() {
            uniform(rng, -40.0, 40.0) / f64::from(1 << rng.u32(..14))
        } else {
            sample::<0>(rng)
        }
    },
    edges: || {
        edges::<0>().into_iter().chain([expm1::SMALL, -expm1::SMALL, expm1::SATURATED]).collect()
    },
    single_ranges: SINGLE_RANGES,
};

const SINGLE_RANGES: &[RangeInclusive<f32>] = &[1e-17..=1100.0, -1e-17..=-1100.0];

const fn exponential<const B: u32>(name: &'static str, mpfr: Mpfr, inverse: Mpfr) -> Subject {
    Subject {
        name,
        code: Code::of::<Exponential<B>>(),
        first_step: Some(|x| {
            let reduced = reduce(x, Base::of(B))?;
            Some(Approximation::first(
                real(reduced.first_q62()) << (reduced.exponent() - 62),
                accurate::FIRST_ERROR,
            ))
        }),
        accurate: |x| match reduce(x, Base::of(B)) {
            Some(reduced) => Some(Approximation::new(
                real(reduced.last_q126()) << (reduced.exponent() - 126),
                122,
            )),
            None => (Base::of(B).negligible()..SMALL).contains(&x.abs()).then(|| small(x)),
        },
        mpfr,
        inverse,
        sample: sample::<B>,
        edges: edges::<B>,
        single_ranges: SINGLE_RANGES,
    }
}

fn reduce(x: f64, base: Base) -> Option<accurate::Reduced> {
    let least = if base == Base::E { SMALL } else { base.negligible() };
    (least..base.saturated()).contains(&x.abs()).then(|| accurate::reduce(Parts::of(x), base))
}

fn small(x: f64) -> Approximation {
    let parts = Parts::of(x);
    let value: Float =
        (real(accurate::small_rest_q118(parts)) << (2 * parts.exponent - 118)) + x + 1;
    assert_eq!(real(&value << 126).floor(), accurate::small(parts));
    Approximation::new(value, 170)
}

fn sample<const B: u32>(rng: &mut Rng) -> f64 {
    let (normal, saturated) = (Base::of(B).normal(), Base::of(B).saturated());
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

fn edges<const B: u32>() -> Vec<f64> {
    let base = Base::of(B);
    let binade = ln_base(Base::Two) / ln_base(base);
    let mut edges =
        vec![base.negligible(), SMALL, base.normal(), base.single_normal(), base.saturated()];
    edges.extend((1..=1076).flat_map(|k| [real(&binade * k).to_f64(), k.into()]));
    // Half-steps meet both the middle of each row, where r changes sign, and its end.
    for (rows, k) in [(1_usize << tables::INDEX_BITS, 0), (4096, 0), (4096, 1020)] {
        let half_steps = 2 * rows * k..=2 * rows * (k + 1);
        edges.extend(half_steps.map(|n| (real(&binade * n) / (2 * rows)).to_f64()));
    }
    edges.into_iter().flat_map(|x| [x, -x]).collect()
}
