//! The error bound of the `f32` kernels in `src/functions/trig/single.rs`, most of which is their reductions'.

use anyhow::{Result, ensure};
use halfulp_internals::internals::functions::trig::tables::{
    BINADE_BITS, INVERSE_STEP_TAILS, SINGLE_SIN_POLYNOMIAL, SINGLE_STEP,
};
use halfulp_reference::hard_cases::near_multiples_in;
use halfulp_reference::oracle::real;
use rug::Float;

use super::kernels::{COSINE, SINE, TANGENT, TURN, half_step, step};
use crate::tools::interval::lowest_bit;
use crate::tools::report::Report;
use crate::tools::single::allow_for;
use crate::tools::sollya::Polynomial;
use crate::tools::wiring::{Function, Role};

pub fn prove(report: &mut Report, function: &Function) {
    let moderate = function.singles.iter().filter(|kernel| kernel.role == Role::Scalar);
    let limit = moderate.map(|kernel| kernel.domain.sizes().hull().last).fold(0.0, f64::max);
    let errors = moderate_error((limit / step()).ceil().to_f64())
        .and_then(|error| Ok([error, large_error()?]));
    let Some(errors) = report.step("f32: the reductions", errors) else { return };

    let distances = [0..=limit.log2().next_down() as i32, 0..=f32::MAX_EXP - 1].map(|binades| {
        let near = near_multiples_in(f32::MANTISSA_DIGITS, binades).into_iter();
        near.map(|near| near.1 * std::f64::consts::FRAC_PI_2).fold(1.0, f64::min)
    });
    let [moderate, all] = distances.map(f64::log2);
    report.note(&format!(
        "the least distance from an f32 to a multiple of π/2 is 2^{all:.2}, and 2^{moderate:.2} for the first kernel"
    ));
    let reduction = (errors[0] / distances[0]).max(errors[1] / distances[1]);
    allow_for(report, function, polynomial_error().map(|error| error + reduction));
}

/// The absolute error of x − n·step, for n up to `steps`.
fn moderate_error(steps: f64) -> Result<f64> {
    let [first, second] = SINGLE_STEP;
    ensure!(steps * first < 2_f64.powi(53 + lowest_bit([first])), "its first product is not exact");
    let product = steps * second.abs();
    let half_ulp = (product.next_up() - product) / 2.0;
    Ok(half_ulp + steps * real(step() - first - second).abs().to_f64())
}

/// That of the reduction by [`INVERSE_STEP_TAILS`].
fn large_error() -> Result<f64> {
    let in_row = |row: usize| {
        // An `f32` of this row is a multiple of `ulp`, and is below `limit`.
        let least = 2_f64.powi(1 + ((row as i32) << BINADE_BITS));
        let (ulp, limit) = (least * f64::from(f32::EPSILON), least * 2_f64.powi(1 << BINADE_BITS));
        let [first, second, third] = INVERSE_STEP_TAILS.columns.map(|column| column[row]);
        let is_short = |part: f64| Float::with_val(29, part) == part;
        let is_coarse = (second * ulp * 2_f64.powi(53)).fract() == 0.0;
        ensure!(is_short(first) && is_short(second) && is_coarse, "row {row} is not exact");

        let turns = (step().recip() - first - second - third) * ulp / TURN as u32;
        let lack = ((turns.clone().round() - turns) * TURN as u32 / ulp).abs().to_f64();
        Ok((lack + third.abs() * f64::EPSILON / 2.0) * limit * step().to_f64())
    };
    (0..INVERSE_STEP_TAILS.columns[0].len())
        .try_fold(0.0, |most, row| Ok(f64::max(most, in_row(row)?)))
}

/// The kernels have the first two terms of the cosine's and the tangent's polynomials. Cancellation
/// beside a zero makes their errors up to four times worse. The sine's term is barely more than the result.
fn polynomial_error() -> Result<f64> {
    let reach = half_step(-16);
    let error = |full: Polynomial| {
        let short = Polynomial { coefficients: &full.coefficients[..2], ..full };
        short.bound("r", &reach).map(|certificate| 4.0 * certificate.bound())
    };
    let sine = Polynomial { path: "trig/sinf", coefficients: &SINGLE_SIN_POLYNOMIAL, ..SINE };
    Ok((1.01 * sine.certify("r", &reach)?.bound() + error(COSINE)?).max(error(TANGENT)?))
}
