//! The model of `reduce_on_integers` in `src/functions/trig/reduction.rs`, and what it rests on.

use anyhow::{Result, ensure};
use fastrand::Rng;
use halfulp_internals::internals::arithmetic::Format;
use halfulp_internals::internals::arithmetic::ball::tables::{TWO_OVER_PI, TWO_OVER_PI_ZEROS};
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::functions::trig::payne_hanek::quarter_turns_q126;
use halfulp_internals::internals::functions::trig::reduction::reduce_on_integers;
use halfulp_internals::internals::functions::trig::tables::HALF_PI_Q127;
use halfulp_reference::hard_cases::near_multiples_of_half_pi;
use halfulp_reference::inputs::{in_binades, signed};
use halfulp_reference::oracle::real;
use rayon::prelude::*;
use rug::float::Constant;
use rug::integer::Order;
use rug::ops::RemRounding;
use rug::{Float, Integer, Rational};

use super::accurate::quarter_turns_q190;
use super::kernels::TURN;
use crate::tools::case::Case;
use crate::tools::domain::Domain;
use crate::tools::fixed::Fixed;
use crate::tools::interval::{Interval, two_to};
use crate::tools::program::Source;
use crate::tools::report::Report;
use crate::tools::wiring::Function;

/// The weight of the last bit of [`TWO_OVER_PI`].
const TABLE_UNIT: i32 = 64 * (TWO_OVER_PI_ZEROS as i32 - TWO_OVER_PI.len() as i32);
/// Payne and Hanek's reduction serves the exponents from this one up.
const LEAST_EXPONENT: i32 = -64;
/// No double is within 2 to this power of a quarter turn from a multiple of π/2.
pub const LEAST_DISTANCE: i32 = -62;

/// |x|·2/π modulo 4, less something within [`deficit`].
fn quarter_turns(x: f64) -> Rational {
    Rational::from(quarter_turns_q126(Parts::of(x))) >> 126_u32
}

/// Under two units of Payne and Hanek's last place, and the bits after Q126.
fn deficit() -> Interval {
    Interval::new(0, two_to(-126) + 2 * two_to(-190))
}

fn two_over_pi() -> Float {
    Float::with_val(64 * TWO_OVER_PI.len() as u32 + 256, Constant::Pi).recip() << 1
}

/// r_hi and r_lo, for an angle that is a `fraction` of a step from the nearest row.
///
/// `fraction` has one sign. The error of the whole is that of r_lo.
fn reduce(fraction: Interval) -> Result<(Fixed, Fixed)> {
    let (is_negative, steps_in_quarter) = (fraction.lo < 0, (TURN / 4).ilog2() as i32);
    let size = Fixed::exact(if is_negative { -fraction } else { fraction })
        .approximating(deficit().hi << steps_in_quarter);
    let half_pi = Fixed::constant(HALF_PI_Q127, 127, real(Constant::Pi) >> 1);
    let size = size.mul_high(128, &half_pi, 127)?.scaled(-steps_in_quarter).signed(128, 134)?;
    let (hi, lo) = if is_negative { size.negated() } else { size }.floor(113).split(60);
    // Each part is an integer that a double holds, times a power of two.
    Ok((hi.signed(54, 60)?, lo.signed(55, 113)?))
}

/// Adds the facts of `large.gappa`.
pub fn case(case: Case, domain: &Domain) -> Result<Case> {
    ensure!(domain.sizes().hull().first >= 2_f64.powi(LEAST_EXPONENT), "it reduces {domain}");
    let halves = [reduce(Interval::between(-0.5, 0.0))?, reduce(Interval::between(0.0, 0.5))?];
    let (hi, lo): (Vec<Fixed>, Vec<Fixed>) = halves.into_iter().unzip();
    let (hi, lo, [shifted, r_hi, r_lo]) =
        (Fixed::any_of(hi), Fixed::any_of(lo), Source::routine(reduce_on_integers));
    Ok(case
        .source("shifted", &shifted)
        .source("r_hi", &r_hi)
        .source("r_lo", &r_lo)
        .modelled_multiple("r_hi", hi.value, -60)
        .modelled_multiple("r_lo", lo.value, -113)
        .modelled("r_error", lo.error))
}

/// Runs Payne and Hanek's reduction beside MPFR, and the model beside the code.
fn compare(x: f64, two_over_pi: &Float) -> Result<()> {
    let turns = quarter_turns(x);
    for (turns, limit) in [(&turns, deficit().hi), (&quarter_turns_q190(x), two_to(-189))] {
        let exact = (two_over_pi.clone() * x.abs() - turns) / 4_u32;
        let lack = (exact.clone() - exact.round()) * 4_u32;
        ensure!(
            0 <= lack && lack <= limit,
            "Payne and Hanek's reduction lacks {:e} at {x:e}",
            lack.to_f64()
        );
    }

    let steps = if x < 0.0 { -turns } else { turns } * (TURN / 4);
    let n = (steps.clone() + two_to(-1)).floor();
    let (hi, lo) = reduce(Interval::point(steps - &n))?;
    let row = n.numer().clone().rem_euc(TURN as u32);
    let model =
        [Interval::double(f64::LAYOUT.rounder(0)) + Interval::point(row), hi.value, lo.value];
    ensure!(model == reduce_on_integers(x).map(Interval::double), "they differ at {x:e}");
    Ok(())
}

pub fn prove(report: &mut Report, function: &Function) {
    let two_over_pi = two_over_pi();
    let table = Integer::from_digits(&TWO_OVER_PI, Order::Msf);
    report.holds(
        "large: the table holds 2/π, rounded down",
        (two_over_pi.clone() >> TABLE_UNIT).floor() == table,
    );

    let (near, distances): (Vec<f64>, Vec<f64>) = near_multiples_of_half_pi().into_iter().unzip();
    let closest = distances.into_iter().fold(1.0, f64::min);
    report.bound("large: least distance to a multiple of π/2", 2_f64.powi(LEAST_DISTANCE), closest);

    // Each binade reads another window of the table.
    let mut rng = Rng::with_seed(function.name.bytes().map(u64::from).sum());
    let mut arguments = near;
    for exponent in (LEAST_EXPONENT..f64::MAX_EXP).flat_map(|exponent| [exponent; 4]) {
        let size = in_binades(&mut rng, exponent..=exponent);
        arguments.push(signed(&mut rng, size));
    }
    let outcome = arguments.par_iter().try_for_each(|&x| compare(x, &two_over_pi));
    report.fact("large: the model has the code's bits, in every binade", outcome);
}
