//! The logarithms.

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::exp::Base;
use halfulp_internals::internals::log::{Log1p, Logarithm, accurate, log1p, tables};
use rug::Float;

use super::{Code, Subject, corrected};
use crate::inputs::{in_binades, powers_of_two, signed};
use crate::oracle::{Mpfr, from_words, ln_base, real};
use crate::phases::Approximation;

pub const LOG: Subject = Subject {
    first_step: Some(|x| {
        Some(Approximation::first(real(reduce(x)?.first_q117()) >> 117, accurate::FIRST_ERROR))
    }),
    ..logarithm::<0>("log", Float::ln_round, Float::exp_round)
};
pub const LOG2: Subject = logarithm::<2>("log2", Float::log2_round, Float::exp2_round);
pub const LOG10: Subject = logarithm::<10>("log10", Float::log10_round, Float::exp10_round);

pub const LOG1P: Subject = Subject {
    name: "log1p",
    code: Code::of::<Log1p>(),
    first_step: None,
    accurate: |x| match x.abs() {
        log1p::NEGLIGIBLE..log1p::SMALL => {
            Some(corrected(x, -1, log1p::small_rest_q126(Parts::of(x))))
        }
        log1p::SMALL..f64::INFINITY if x > -1.0 => {
            Some(Approximation::new(from_words(log1p::general_q181(Parts::of(x))) >> 181, 121))
        }
        _ => None,
    },
    mpfr: Float::ln_1p_round,
    inverse: Float::exp_m1_round,
    sample: |rng| match rng.u32(..8) {
        0..2 => sample(rng) - 1.0,
        2 => in_binades(rng, 0..=130),
        3 => in_binades(rng, -53..=-1) - 1.0,
        kind => {
            let size = in_binades(rng, if kind < 6 { -56..=-1 } else { -13..=-1 });
            signed(rng, size)
        }
    },
    edges: || edges::<0>().into_iter().map(|x| x - 1.0).collect(),
    single_ranges: &[1e-17..=f32::MAX, -1e-17..=-1.0],
};

const fn logarithm<const B: u32>(name: &'static str, mpfr: Mpfr, inverse: Mpfr) -> Subject {
    Subject {
        name,
        code: Code::of::<Logarithm<B>>(),
        first_step: None,
        accurate: |x| {
            let (logarithm, bits) = accurate::in_base(reduce(x)?.last_q181(), Base::of(B));
            Some(Approximation::new(from_words(logarithm) >> bits, if B == 0 { 125 } else { 124 }))
        },
        mpfr,
        inverse,
        sample,
        edges: edges::<B>,
        single_ranges: &[1e-45..=f32::MAX],
    }
}

fn reduce(x: f64) -> Option<accurate::Reduced> {
    (x > 0.0 && x.is_finite() && x != 1.0).then(|| accurate::reduce(Parts::of(x)))
}

fn sample(rng: &mut Rng) -> f64 {
    match rng.u32(..16) {
        0..5 => in_binades(rng, -1022..=1023),
        5 => f64::from_bits(rng.u64(..1 << 52) >> rng.u32(..52)),
        6..10 => in_binades(rng, -1..=0),
        kind => {
            let distance = in_binades(rng, if kind < 13 { -53..=-3 } else { -13..=-7 });
            1.0 + signed(rng, distance)
        }
    }
}

fn edges<const B: u32>() -> Vec<f64> {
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
        powers_of_two().map(|y| (ln_base(Base::of(B)) * y).exp().to_f64()).filter(|&x| x != 1.0),
    );
    edges.extend((-323..=308).map(|n| real(n).exp10().to_f64()));
    edges
}
