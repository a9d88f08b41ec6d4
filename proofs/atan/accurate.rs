//! The model of `src/functions/atan/accurate.rs`.

use anyhow::Result;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::functions::atan::limits::NEGLIGIBLE;
use halfulp_internals::internals::functions::atan::tables::{ANGLES_Q127, SERIES_Q127};
use halfulp_reference::oracle::real;
use rug::Rational;

use crate::tools::fixed::Fixed;
use crate::tools::interval::{Interval, rational, two_to};
use crate::tools::report::Report;
use crate::tools::two_words;
use crate::tools::wiring::Function;

/// log₂ of u/t.
const SCALE: i32 = 6;

pub fn prove(report: &mut Report, function: &Function) {
    two_words::prove(report, function.subject, sizes(), at);
}

fn sizes() -> Result<Vec<Fixed>> {
    let below = |limit: i32| Interval::new(0, two_to(limit) - two_to(-128));
    let mantissa = Fixed::exact(Interval::new(two_to(-1), below(0).hi));
    let exponents = Parts::of(NEGLIGIBLE).exponent..-SCALE;
    let mut sizes = exponents.map(|e| small(&mantissa, e)).collect::<Result<Vec<_>>>()?;
    // Where c = 0, t is the ratio itself, and so is not negative. Nor is it below 2^-64.
    for (i, subtracts) in (0..=32).flat_map(|i| [(i, false), (i, i > 0)]) {
        let u =
            Fixed::exact(Interval::new(if i == 0 { two_to(-64) } else { 0.into() }, below(0).hi));
        for is_inverted in [false, true] {
            sizes.push(general(i, subtracts, &u, is_inverted)?);
        }
    }
    Ok(sizes)
}

fn at(x: f64) -> Result<Fixed> {
    let (size, exponent) = (rational(x.abs()), Parts::of(x).exponent);
    let result = if exponent < -SCALE {
        small(&Fixed::exact(Interval::point(size).scaled(-1 - exponent)), exponent)?
            .scaled(1 + exponent)
    } else {
        let ratio = if size >= 1 { size.recip() } else { size };
        let i = (ratio.clone() * 32_u32 + two_to(-1)).floor();
        let c: Rational = i.clone() / 32;
        let t = (ratio.clone() - &c) / (ratio * c + 1_u32);
        let u = Fixed::exact(Interval::point(t.clone().abs()).scaled(SCALE));
        general(i.to_f64() as usize, t < 0, &u, exponent >= 0)?
    };
    Ok(if x < 0.0 { result.negated() } else { result })
}

/// atan x/2^(`exponent` + 1), where that power leaves `mantissa` of x.
fn small(mantissa: &Fixed, exponent: i32) -> Result<Fixed> {
    mantissa.mul_high(128, &series(&mantissa.scaled(1 + SCALE + exponent).floor(128))?, 127)
}

fn general(i: usize, subtracts: bool, exact_u: &Fixed, is_inverted: bool) -> Result<Fixed> {
    let angle = |i: usize| Fixed::constant(ANGLES_Q127[i], 127, (real(i) / 32_u32).atan());
    let u = exact_u.floor(128);
    let rest = u.mul_high(128, &series(&u)?, 127)?.scaled(-SCALE).floor(127);
    let sum = angle(i).plus(&rest.complement_if(subtracts, 127));
    if is_inverted { angle(32).scaled(1).minus(&sum) } else { sum }.unsigned(128, 127)
}

/// atan t/t. Its series alternates, so the first term that is left out bounds the rest.
fn series(u: &Fixed) -> Result<Fixed> {
    let coefficient = |n: u32| real(2 * n + 1).recip() >> (2 * SCALE * n as i32);
    let terms = SERIES_Q127.wide.len() + SERIES_Q127.narrow.len();
    let sum = Fixed::long_series(&SERIES_Q127, &u.mul_high(128, u, 128)?, coefficient)?;
    Ok(sum.approximating(Interval::enclosing(coefficient(terms as u32)).hi))
}
