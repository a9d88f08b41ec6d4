//! The proofs of atan2. Its last phase is a formula in balls, which needs none here.

mod kernels;

use anyhow::Result;
use halfulp_internals::internals::functions::atan2::NEGLIGIBLE_GAPS;
use halfulp_reference::point::Pair;

use crate::tools::family::Family;
use crate::tools::pairs::Probes;
use crate::tools::report::Report;
use crate::tools::wiring::Function;

pub static OF_PAIRS: Family<Pair> = Family { special, proof: kernels::proof, rest };

fn special(_: &Function<Pair>) -> Result<Probes> {
    Ok(Probes::at(&NEGLIGIBLE_GAPS.map(|gap| 2_f64.powi(-gap))))
}

/// With q = y/x below 2^(1 − gap), atan q is within q²/3 of q, relatively.
///
/// An exact q has 53 bits, so the next boundary is 2^-54 of it away. For any other q and a boundary m, y − m·x is a
/// multiple of the last bits of m and x, which have 54 and 53 bits. So m is more than 2^-107 of itself from q.
fn rest(report: &mut Report, _: &Function<Pair>) {
    let cases = ["exact", "other"].into_iter().zip(NEGLIGIBLE_GAPS).zip([-54, -107]);
    for ((kind, gap), distance) in cases {
        let claim = format!("special: beside a tiny {kind} quotient");
        report.bound(&claim, 4_f64.powi(1 - gap) / 3.0, 2_f64.powi(distance));
    }
}
