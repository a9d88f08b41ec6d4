//! The sine, the cosine, the tangent and the arctangent.

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::atan::{self, Atan};
use halfulp_internals::internals::trig::{Circular, LARGE, NEGLIGIBLE, Ratio, accurate};
use rug::Float;
use rug::float::Constant;

use super::{Code, Subject};
use crate::hard_cases::near_multiples_of_half_pi;
use crate::inputs::{in_binades, signed, uniform};
use crate::oracle::{Mpfr, from_u256, real};
use crate::phases::Approximation;

pub const SIN: Subject = circular::<0>("sin", Float::sin_round, Float::asin_round);
pub const COS: Subject = circular::<1>("cos", Float::cos_round, Float::acos_round);
pub const TAN: Subject = circular::<2>("tan", Float::tan_round, Float::atan_round);

pub const ATAN: Subject = Subject {
    name: "atan",
    code: Code::of::<Atan>(),
    first_step: None,
    accurate: |x| {
        let size = (atan::NEGLIGIBLE..atan::SATURATED)
            .contains(&x.abs())
            .then(|| atan::accurate::size_q255(Parts::of(x)))?;
        Some(Approximation::new((from_u256(size) >> 255) * x.signum(), 156))
    },
    mpfr: Float::atan_round,
    inverse: Float::tan_round,
    sample: |rng| {
        let binades = if rng.bool() { -8..=8 } else { -29..=56 };
        let size = in_binades(rng, binades);
        signed(rng, size)
    },
    edges: || {
        let centres = atan::tables::ANGLES[0];
        let ends = centres.windows(2).map(|pair| pair[0].midpoint(pair[1]));
        let sixteenths = (1..=32).map(|i| f64::from(i) / 32.0).flat_map(|t| [t, t.recip()]);
        let limits = [atan::LARGE, atan::tables::LEAST * (1.0 - 1.0 / 256.0)];
        ends.chain(centres).chain(sixteenths).chain(limits).flat_map(|x| [x, -x]).collect()
    },
    single_ranges: &[7e-9..=4e16, -7e-9..=-4e16],
};

const fn circular<const R: usize>(name: &'static str, mpfr: Mpfr, inverse: Mpfr) -> Subject {
    Subject {
        name,
        code: Code::of::<Circular<R>>(),
        first_step: None,
        accurate: |x| {
            (NEGLIGIBLE..f64::INFINITY)
                .contains(&x.abs())
                .then(|| approximation(x, Circular::<R>::RATIO))
        },
        mpfr,
        inverse,
        sample,
        edges,
        single_ranges: &[7e-9..=f32::MAX, -7e-9..=f32::MIN],
    }
}

fn approximation(x: f64, ratio: Ratio) -> Approximation {
    let reduced = accurate::reduce(Parts::of(x));
    let [sine, cosine] = [0, 1]
        .map(|quarters| reduced.sine(quarters))
        .map(|y| (from_u256(y.count) << y.unit) * if y.negative { -1 } else { 1 });
    let value = match ratio {
        Ratio::Sine => sine * x.signum(),
        Ratio::Cosine => cosine,
        Ratio::Tangent => sine / cosine * x.signum(),
    };
    Approximation::new(value, 156)
}

fn sample(rng: &mut Rng) -> f64 {
    let size = match rng.u32(..8) {
        0..2 => uniform(rng, 0.0, 10.0),
        2..5 => in_binades(rng, -29..=17),
        5 => in_binades(rng, 17..=1023),
        6 => in_binades(rng, -8..=-4),
        _ => {
            let offset = in_binades(rng, -32..=-6);
            f64::from(rng.u32(1..90_000) >> rng.u32(..16)) * std::f64::consts::FRAC_PI_2
                + signed(rng, offset)
        }
    };
    signed(rng, size)
}

fn edges() -> Vec<f64> {
    let last = (LARGE * 512.0 / std::f64::consts::PI) as u32;
    let half_steps = (1..=1024)
        .chain(last - 1024..=last + 1024)
        .map(|n| (real(Constant::Pi) * n / 512_u32).to_f64());
    half_steps
        .chain(near_multiples_of_half_pi().into_iter().map(|near| near.0))
        .flat_map(|x| [x, -x])
        .collect()
}
