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

/// Checks that a polynomial's `error` takes at most an eighth of the bound of each kernel in lanes of
/// `f32`. The kernel's file counts the roundings, which take the rest.
pub fn allow_for_narrow(report: &mut Report, function: &Function, error: Result<f64>) {
    let claim = "lanes of f32: approximation, within an eighth of the bound";
    if let Some(error) = report.step(claim, error) {
        report.bound(claim, error, narrow_bound(function) / 8.0);
    }
}

/// The least bound of those kernels.
pub fn narrow_bound(function: &Function) -> f64 {
    function.narrow.iter().map(|kernel| kernel.error).fold(f64::INFINITY, f64::min)
}
