//! The error bound of the `f32` kernel in `src/functions/trig/single.rs`, most of which is its reduction's.

use anyhow::{Result, ensure};
use halfulp_internals::internals::functions::trig::tables::SINGLE_STEP;
use halfulp_reference::oracle::real;
use rug::Float;

use super::kernels::{COSINE, SINE, TURN, half_step, step};
use crate::tools::interval::lowest_bit;
use crate::tools::report::Report;
use crate::tools::single::allow_for;
use crate::tools::sollya::Polynomial;
use crate::tools::wiring::{Function, Role};

pub fn prove(report: &mut Report, function: &Function) {
    let moderate = function.singles.iter().filter(|kernel| kernel.role == Role::Scalar);
    let limit = moderate.map(|kernel| kernel.domain.sizes().hull().last).fold(0.0, f64::max);
    let steps = (limit / step()).ceil().to_f64();
    let Some(reduction) = report.step("f32: the reduction", reduction_error(steps)) else { return };

    let distance = least_distance(steps as usize / (TURN / 4));
    report.note(&format!(
        "the least distance from an f32 to a multiple of π/2 is 2^{:.2}",
        distance.log2()
    ));
    allow_for(report, function, polynomial_error().map(|error| error + reduction / distance));
}

/// The absolute error of x − n·step, for n up to `steps`.
fn reduction_error(steps: f64) -> Result<f64> {
    let [first, second] = SINGLE_STEP;
    ensure!(steps * first < 2_f64.powi(53 + lowest_bit([first])), "its first product is not exact");
    let product = steps * second.abs();
    let half_ulp = (product.next_up() - product) / 2.0;
    Ok(half_ulp + steps * real(step() - first - second).abs().to_f64())
}

/// How near an `f32` comes to one of the first `count` positive multiples of π/2.
fn least_distance(count: usize) -> f64 {
    let half_pi = step() * (TURN / 4);
    let distance = |k: usize| {
        let multiple: Float = half_pi.clone() * k;
        let nearest = multiple.to_f32();
        (multiple - nearest).abs().to_f64()
    };
    (1..=count).map(distance).fold(f64::INFINITY, f64::min)
}

/// The kernel has each polynomial's first two terms. Cancellation beside a zero makes that up to four times worse.
fn polynomial_error() -> Result<f64> {
    let error = |full: Polynomial| {
        Polynomial { coefficients: &full.coefficients[..2], ..full }.bound("r", &half_step(-31))
    };
    Ok(4.0 * (error(SINE)?.bound() + error(COSINE)?.bound()))
}
