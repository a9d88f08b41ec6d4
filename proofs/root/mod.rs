//! The proofs of the roots. Their last phase is an exact residual, so they rest on no search.

pub mod kernels;
mod residual;
mod seed;

use anyhow::{Result, bail};
use halfulp_internals::internals::arithmetic::{Degree, Format};
use halfulp_internals::internals::functions::root::hypot::negligible_bits;
use halfulp_reference::oracle::real;
use halfulp_reference::point::Pair;

use self::kernels::Rough;
use crate::tools::domain::Span;
use crate::tools::family::Family;
use crate::tools::interval::two_to;
use crate::tools::pairs::Probes;
use crate::tools::report::Report;
use crate::tools::single;
use crate::tools::special::{Reason, Rows, from};
use crate::tools::wiring::Function;

pub static FAMILY: Family = Family { special, proof: kernels::proof, rest };

pub static OF_PAIRS: Family<Pair> =
    Family { special: probes, proof: kernels::hypot, rest: rest_of_hypot };

fn special(function: &Function) -> Result<Rows> {
    let [negative, positive] = from(0.0_f64.next_up()).with_negatives();
    Ok(match function.name {
        "cbrt" => Rows::default().with(Reason::Computed, [Span::FINITE]),
        "rsqrt" => {
            Rows::default().with(Reason::Constant, [negative]).with(Reason::Computed, [positive])
        }
        name => bail!("{name} has no proof"),
    })
}

fn rest(report: &mut Report, function: &Function) {
    let (rough, root) = match function.name {
        "cbrt" => (Rough::Cube, residual::CBRT),
        _ => (Rough::Square, residual::RSQRT),
    };
    seed::prove::<f64>(report, rough.degree());
    single::allow_for(
        report,
        function,
        kernels::certificate::<f64>(rough).map(|error| error.bound()),
    );
    if rough == Rough::Cube {
        in_lanes_of_cbrt(report, function);
    }
    root.prove(report);
}

/// The step adds up to 2δ. `NARROW_CBRT_ERROR` counts 8.25 roundings of that, and a flushed subnormal.
fn in_lanes_of_cbrt(report: &mut Report, function: &Function) {
    seed::prove::<f32>(report, Degree::Cube);
    let claim = "lanes of f32: what the step leaves, and its roundings";
    if let Some(certificate) = report.step(claim, kernels::certificate::<f32>(Rough::InverseCube)) {
        let [rounding, flushed] = [-24, -42].map(|exponent| two_to(exponent).to_f64());
        let delta = certificate.bound() + 4.0 * rounding;
        let error = 14.0 * delta.powi(3) + 2.0 * delta * 8.25 * rounding + flushed;
        report.bound(claim, error, single::narrow_bound(function));
    }
}

/// Where a side becomes negligible beside 1, and where the sum of squares leaves each format.
fn probes(_: &Function<Pair>) -> Result<Probes> {
    let negligible = [negligible_bits::<f64>(), negligible_bits::<f32>()];
    let negligible = negligible.map(|bits| two_to(-(bits as i32)).to_f64());
    let overflowing = [f64::MAX, f32::MAX.into()].map(|greatest| greatest / 2_f64.sqrt());
    Ok(Probes::at(&[negligible, overflowing].concat()))
}

fn rest_of_hypot(report: &mut Report, _: &Function<Pair>) {
    seed::prove::<f32>(report, Degree::Square);
    beside_longer_side::<f64>(report);
    beside_longer_side::<f32>(report);
    residual::HYPOT.prove(report);
}

/// The result's distance from the longer side grows with the shorter. No boundary is within 2^-(p + 1) of a side.
fn beside_longer_side<T: Format>(report: &mut Report) {
    let ratio = real(1) >> negligible_bits::<T>();
    report.bound(
        &format!("special: beside the longer side in f{}", T::LAYOUT.width),
        (ratio.hypot(&real(1)) - 1_u32).to_f64_round(rug::float::Round::Down),
        two_to(-2 - T::LAYOUT.fraction_bits as i32).to_f64(),
    );
}
