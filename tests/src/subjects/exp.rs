//! The exponential.

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::exp::{
    Exp, NEGLIGIBLE, NORMAL, SATURATED, SMALL, accurate, tables,
};
use rug::Float;
use rug::float::Constant;

use super::Subject;
use crate::backends::backends;
use crate::inputs::{in_binades, signed, uniform};
use crate::oracle::real;
use crate::phases::{Approximation, Quick, last_step};

pub const EXP: Subject = Subject {
    name: "exp",
    alias: None,
    quick: Quick::all::<Exp>(),
    backends: backends::<Exp>,
    first_step: Some(first_step),
    accurate: approximation,
    last_step: last_step::<Exp>,
    mpfr: Float::exp_round,
    inverse: Float::ln_round,
    sample,
    edges,
};

fn first_step(x: f64) -> Option<Approximation> {
    let reduced = (SMALL..SATURATED).contains(&x.abs()).then(|| accurate::reduce(Parts::of(x)))?;
    Some(Approximation::first(
        real(reduced.first_q62()) << (reduced.exponent() - 62),
        accurate::FIRST_ERROR,
    ))
}

fn approximation(x: f64) -> Option<Approximation> {
    let parts = Parts::of_normal(x);
    match x.abs() {
        NEGLIGIBLE..SMALL => {
            let rest = real(accurate::small_rest_q118(parts)) << (2 * parts.exponent - 118);
            let value: Float = rest + x + 1;
            assert_eq!(real(&value << 126).floor(), accurate::small(parts));
            Some(Approximation::new(value, 170))
        }
        SMALL..SATURATED => {
            let reduced = accurate::reduce(parts);
            Some(Approximation::new(real(reduced.last_q126()) << (reduced.exponent() - 126), 121))
        }
        _ => None,
    }
}

fn sample(rng: &mut Rng) -> f64 {
    match rng.u32(..8) {
        0..3 => uniform(rng, -750.0, 712.0),
        3 => uniform(rng, -746.0, -707.0),
        4 => uniform(rng, -1.0, 1.0),
        _ => {
            let size = in_binades(rng, -56..=9);
            signed(rng, size)
        }
    }
}

fn edges() -> Vec<f64> {
    let ln2 = real(Constant::Log2);
    let mut edges = vec![NEGLIGIBLE, SMALL, NORMAL, SATURATED];
    edges.extend((1..=1076).map(|k| real(&ln2 * k).to_f64()));
    // Half-steps meet both the middle of each row, where r changes sign, and its end.
    for rows in [1_usize << tables::INDEX_BITS, 4096] {
        for binade in [0, 1020] {
            let half_steps = 2 * rows * binade..=2 * rows * (binade + 1);
            edges.extend(half_steps.map(|n| (real(&ln2 * n) / (2 * rows)).to_f64()));
        }
    }
    edges.into_iter().flat_map(|x| [x, -x]).collect()
}
