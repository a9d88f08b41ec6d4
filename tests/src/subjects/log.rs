//! The natural logarithm.

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::log::{Log, accurate, tables};
use rug::Float;

use super::Subject;
use crate::backends::backends;
use crate::inputs::{in_binades, powers_of_two, signed};
use crate::oracle::{from_words, real};
use crate::phases::{Approximation, Quick, last_step};

pub const LOG: Subject = Subject {
    name: "log",
    alias: Some("ln"),
    quick: Quick::all::<Log>(),
    backends: backends::<Log>,
    first_step: Some(|x| {
        Some(Approximation::first(real(reduce(x)?.first_q117()) >> 117, accurate::FIRST_ERROR))
    }),
    accurate: |x| Some(Approximation::new(from_words(reduce(x)?.last_q181()) >> 181, 123)),
    last_step: last_step::<Log>,
    mpfr: Float::ln_round,
    inverse: Float::exp_round,
    sample,
    edges,
};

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

fn edges() -> Vec<f64> {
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
    edges.extend(powers_of_two().map(|y| real(y).exp().to_f64()).filter(|&x| x != 1.0));
    edges
}
