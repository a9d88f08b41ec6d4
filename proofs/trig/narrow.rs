//! The parts of the error bound in lanes of `f32` that are not roundings of the kernel's small terms.

use anyhow::Result;
use halfulp_internals::internals::functions::trig::tables::{
    NARROW_COS_POLYNOMIAL, NARROW_SIN_POLYNOMIAL, NARROW_SINES, NARROW_STEP, NARROW_TAN_POLYNOMIAL,
};
use halfulp_reference::oracle::real;
use rug::Float;
use rug::float::Constant;

use super::kernels::{COSINE, SINE, TANGENT};
use crate::tools::interval::Interval;
use crate::tools::report::Report;
use crate::tools::single::{allow_for_narrow, narrow_bound};
use crate::tools::sollya::Polynomial;
use crate::tools::wiring::Function;

/// The greatest relative error of a rounding.
const UNIT: f64 = f32::EPSILON as f64 / 2.0;

pub fn prove(report: &mut Report, function: &Function) {
    let limit = function.narrow.iter().map(|kernel| kernel.domain.hull().last).fold(0.0, f64::max);
    allow_for_narrow(report, function, polynomial_error(function.name, limit));
    report.bound(
        "lanes of f32: the reduction, beside a zero",
        beside_zero(limit),
        narrow_bound(function),
    );
}

fn step() -> Float {
    real(Constant::Pi) * 2_u32 / NARROW_SINES.columns[0].len()
}

/// That of the function `name`, after the reduction of an x below `limit`.
pub fn polynomial_error(name: &str, limit: f64) -> Result<f64> {
    // The inverse of the step is rounded, so n may be a little off.
    let reach = step().to_f64() / 2.0 + limit * UNIT;
    let error = |path: &str, coefficients: &[f64], like: Polynomial| -> Result<f64> {
        Ok(Polynomial { path, coefficients, ..like }
            .certify("r", &Interval::between(-reach, reach))?
            .bound())
    };
    if name == "tan" {
        return error("trig/tan_narrow", &NARROW_TAN_POLYNOMIAL, TANGENT);
    }
    // In the second row, the table's sine may be twice the result.
    Ok(error("trig/sin_narrow", &NARROW_SIN_POLYNOMIAL, SINE)?
        + 2.0 * error("trig/cos_narrow", &NARROW_COS_POLYNOMIAL, COSINE)?)
}

/// The relative error there that grows with x, for x below `limit`.
fn beside_zero(limit: f64) -> f64 {
    let [first, second, third] = NARROW_STEP;
    // For each step, the low part of r has up to this much. It is rounded once, and thrice more in the test.
    let low = UNIT * second.abs() + third.abs();
    let per_step = 4.0 * UNIT * low + real(step() - first - second - third).abs().to_f64();
    let at_multiple = |k: u32| {
        let multiple: Float = real(Constant::Pi) * k / 2_u32;
        let distance = real(&multiple - multiple.to_f32()).abs();
        (multiple / step() * per_step / distance).to_f64()
    };
    (1..=(limit / std::f64::consts::FRAC_PI_2) as u32 + 1).map(at_multiple).fold(0.0, f64::max)
}
