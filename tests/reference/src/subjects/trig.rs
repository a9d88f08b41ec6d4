//! The sine, the cosine and the tangent.

use std::f64::consts::TAU;
use std::ops::RangeInclusive;

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::functions::trig::{
    self,
    accurate::Angle,
    limits::{LARGE, NEGLIGIBLE},
    ratio::{Cosine, OfRatio, Sine, Tangent},
    word,
};
use rug::Float;
use rug::float::Constant;

use super::Subject;
use crate::approximation::{Approximation, in_both_widths};
use crate::enclosure::{Rungs, rungs};
use crate::hard_cases::near_multiples_of_half_pi;
use crate::inputs::{
    Distribution, HUGE, OCTANT, ONE, QUARTERS, SINGLE_HUGE, SLIGHT, TEN, TINY, WHOLE, ZERO,
    in_binades, signed, uniform,
};
use crate::oracle::{Mpfr, real};

const EIGHTHS: Distribution = ("n·45°", |rng| f64::from(45 * rng.i32(-8..=8)).to_radians());
const TWIDDLES: Distribution = ("2πk/1024", |rng| TAU * f64::from(rng.u32(..1024)) / 1024.0);

pub const fn sin() -> Subject {
    Subject {
        accurate: Some(|x| in_two_words(x, 0)),
        ..circular::<Sine>("sin", Float::sin_round, Float::asin_round, rungs!(trig::sin))
    }
}

pub const fn cos() -> Subject {
    Subject {
        accurate: Some(|x| in_two_words(x, 1)),
        ..circular::<Cosine>("cos", Float::cos_round, Float::acos_round, rungs!(trig::cos))
    }
}

pub const fn tan() -> Subject {
    circular::<Tangent>("tan", Float::tan_round, Float::atan_round, rungs!(trig::tan))
}

const fn circular<R: OfRatio>(
    name: &'static str,
    mpfr: Mpfr,
    inverse: Mpfr,
    rungs: Rungs,
) -> Subject {
    const MODERATE: &[RangeInclusive<f32>] = &[1e-4..=LARGE as f32, -1e-4..=-LARGE as f32];
    Subject {
        name,
        mpfr,
        inverse,
        sample,
        sample_single: sample,
        edges,
        delicate: |_| Vec::new(),
        single_ranges: &[7e-9..=f32::MAX, -7e-9..=f32::MIN],
        searched_ranges: MODERATE,
        exhausted_seconds: &[],
        timed: &[TEN, OCTANT, HUGE],
        timed_singles: &[TEN, OCTANT, SINGLE_HUGE],
        everyday: &[ZERO, ONE, WHOLE, TINY, SLIGHT, EIGHTHS, QUARTERS, TWIDDLES],
        word: |x| in_both_widths!(is_computed(x), word::ratio(x, R::RATIO)),
        first_step: None,
        accurate: None,
        formula: Some((rungs, is_computed)),
    }
}

fn is_computed(x: f64) -> bool {
    (NEGLIGIBLE..f64::INFINITY).contains(&x.abs())
}

fn in_two_words(x: f64, quarters: u32) -> Option<Approximation> {
    is_computed(x).then(|| Approximation::two_words(Angle::of(Parts::of(x)).sine(quarters)))
}

fn sample(rng: &mut Rng) -> f64 {
    let size = match rng.u32(..8) {
        0..2 => uniform(rng, 0.0, 10.0),
        2..5 => in_binades(rng, -29..=17),
        5 => in_binades(rng, 17..=1023),
        6 => in_binades(rng, -8..=-4),
        _ => {
            let offset = in_binades(rng, -56..=-6);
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
