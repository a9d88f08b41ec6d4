//! Arguments whose results lie very near a rounding boundary: a double, or a midpoint.

use std::ops::RangeInclusive;

use fastrand::Rng;
use rug::Float;
use rug::float::{Constant, Round};

use crate::delicate::Grid;
use crate::oracle::real;
use crate::point::Point;
use crate::shared;
use crate::subjects::Subject;

/// For each circular function, an argument from the published lists whose result is within 2^-126 of
/// a boundary. That is too near for a step in two words.
pub const BEYOND_TWO_WORDS: [(&str, f64); 4] = [
    ("sin", f64::from_bits(0x3ebe0000000001c2)),
    ("cos", f64::from_bits(0x3e88000000000009)),
    ("tan", f64::from_bits(0x3e9dffffffffff1f)),
    ("atan", f64::from_bits(0x3eae000000000546)),
];

/// Tiny arguments at which expf, expm1f and log1pf come within 2^-64 of a boundary. A step in one word
/// gets them right only by adding its small terms last.
pub const TINY_SINGLES: [f32; 3] =
    [f32::from_bits(0xb480_0001), f32::from_bits(0xb5c0_0003), f32::from_bits(0x3540_0003)];

/// That of the constructions. [`search`] reads 128 bits after the round bit.
const PRECISION: u32 = 192;

/// The functions that have no published list.
const UNLISTED: [&str; 4] = ["powi", "log_base", "tgamma", "lgamma"];

/// The published hard cases, if they are at hand.
pub fn published<P: Point>(subject: &Subject<P>) -> Option<Vec<P>> {
    published_in(Grid::DOUBLE, subject)
}

/// The same in either format. In `f32`, only functions of two arguments have lists.
pub fn published_in<P: Point>(grid: Grid, subject: &Subject<P>) -> Option<Vec<P>> {
    match subject.name {
        name if UNLISTED.contains(&name) => None,
        name if grid == Grid::DOUBLE => list(name, f64::from_bits),
        name if P::ARITY == 2 => {
            list(&format!("{name}f"), |bits| f32::from_bits(bits as u32).into())
        }
        _ => None,
    }
}

fn list<P: Point>(name: &str, decode: fn(u64) -> f64) -> Option<Vec<P>> {
    let text = shared::read(&format!("hard-cases/{name}.txt"))?;
    let input = |line: &str, place: usize| {
        let word = line.split_whitespace().nth(place);
        let bits = word.and_then(|hex| u64::from_str_radix(hex, 16).ok());
        decode(bits.unwrap_or_else(|| panic!("not a hard case: {line:?}")))
    };
    let point = |line: &str| P::from_doubles([0, P::ARITY - 1].map(|place| input(line, place)));
    Some(text.lines().map(point).collect())
}

/// The exponent of the spacing of the rounding boundaries around `y`.
fn boundary_exponent(y: &Float) -> Option<i32> {
    y.get_exp().filter(|exponent| (-1074..=1024).contains(exponent)).map(|e| (e - 54).max(-1075))
}

/// The distance from the exact result to the nearest rounding boundary, relative to the result.
///
/// `None` if it is on one, or out of range.
pub fn relative_distance<P: Point>(subject: &Subject<P>, x: P) -> Option<f64> {
    let y = subject.precisely(x);
    let scaled = real(&y >> boundary_exponent(&y)?);
    Some(((scaled.clone().round() - &scaled) / scaled).abs().to_f64())
        .filter(|&distance| distance > 0.0)
}

/// The hardest of the `window` first arguments from `start` on, which has about log₂ `window` identical
/// bits after the round bit.
///
/// Over so short a range the function is a parabola, and finite differences walk along it.
pub fn search<P: Point>(subject: &Subject<P>, start: P, window: u64) -> Option<P> {
    let first = start.doubles()[0].to_bits();
    let argument = |step: u64| start.with_first(f64::from_bits(first.wrapping_add(step)));
    let ys = [0, 1, 2].map(|step| subject.value(argument(step), PRECISION));
    let unit = boundary_exponent(&ys[0])?;
    let [a, b, c] = ys.map(|y| (y >> (unit - 128)).to_integer().map(|n| n.to_u128_wrapping()));
    let (mut position, mut slope) = (a?, b?.wrapping_sub(a?));
    let curvature = c?.wrapping_sub(b?).wrapping_sub(slope);

    let (mut best, mut reach) = ((u128::MAX, 0), u64::MAX);
    for step in 0..window {
        // The top word alone rules out nearly every step.
        if ((position >> 64) as i64).unsigned_abs() <= reach {
            best = best.min(((position as i128).unsigned_abs(), step));
            reach = (best.0 >> 64) as u64 + 1;
        }
        (position, slope) = (position.wrapping_add(slope), slope.wrapping_add(curvature));
    }
    Some(argument(best.1))
}

/// The first argument whose result is nearest to the boundary just above f(`x`).
///
/// Where the function is flat, as exp is around 0, that is very near indeed.
pub fn invert<P: Point>(subject: &Subject<P>, x: P) -> Option<P> {
    let y = subject.value(x, PRECISION);
    let unit = boundary_exponent(&y)?;
    let mut boundary = (y >> unit).ceil() << unit;
    x.apply(subject.inverse, &mut boundary, Round::Nearest);
    Some(x.with_first(boundary.to_f64()))
}

/// About 2·`count` hard cases, spread over the function's domain.
pub fn constructed<P: Point>(subject: &Subject<P>, count: usize) -> Vec<P> {
    let mut rng = Rng::with_seed(1);
    let mut cases = Vec::new();
    for i in 0..count {
        let x = (subject.sample)(&mut rng);
        cases.extend(search(subject, x, if i % 100 == 0 { 1 << 22 } else { 1 << 15 }));
        cases.extend(invert(subject, x));
    }
    cases
}

/// [`near_multiples_in`] all doubles from 1 up.
pub fn near_multiples_of_half_pi() -> Vec<(f64, f64)> {
    near_multiples_in(f64::MANTISSA_DIGITS, 0..=f64::MAX_EXP - 1)
}

/// For each of the `binades`, numbers x of this `precision` that come nearest to a multiple of π/2,
/// and how near x·2/π is to an integer. None comes nearer than the best of these.
///
/// With x = M·2ᵘ and α = 2ᵘ·2/π, no M of that precision brings M·α nearer to an integer than the last
/// denominator of α's continued fraction does. A multiple of that lies in the binade itself.
pub fn near_multiples_in(precision: u32, binades: RangeInclusive<i32>) -> Vec<(f64, f64)> {
    let two_over_pi = Float::with_val(1400, Constant::Pi).recip() << 1_u32;
    let in_binade = |exponent: i32| {
        let unit = exponent + 1 - precision as i32;
        let alpha = (two_over_pi.clone() << unit).fract();
        let (mut rest, mut previous, mut best) = (alpha.clone(), 0_u128, 1_u128);
        loop {
            let inverse = rest.recip();
            let quotient =
                inverse.clone().floor().to_integer().and_then(|n| n.to_u64()).unwrap_or(u64::MAX);
            let next = u128::from(quotient) * best + previous;
            if next >= 1 << precision {
                break;
            }
            (rest, previous, best) = (inverse.fract(), best, next);
        }
        [best, (1_u128 << (precision - 1)).next_multiple_of(best)].map(|m| {
            let turns = alpha.clone() * m;
            ((real(m) << unit).to_f64(), (turns.clone().round() - turns).abs().to_f64())
        })
    };
    binades.flat_map(in_binade).collect()
}
