//! Holds the error bound of an `f32` kernel against its parts. Its proof is the exhaustive check.

use anyhow::Result;

use super::report::Report;
use super::wiring::Function;

/// What the roundings of a kernel in doubles add. Each kernel's file says why.
const ROUNDINGS: f64 = 1.0 / (1_u64 << 41) as f64;

/// Checks that each `f32` kernel allows for `error`, which is all but its roundings.
pub fn allow_for(report: &mut Report, function: &Function, error: Result<f64>) {
    let claim = "f32: approximation, and 2^-41 for roundings";
    if let Some(error) = report.step(claim, error) {
        let least =
            function.singles.iter().map(|kernel| kernel.error).fold(f64::INFINITY, f64::min);
        report.bound(claim, error + ROUNDINGS, least);
    }
}
