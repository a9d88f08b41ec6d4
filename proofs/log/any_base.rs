//! The proofs of log_b x for a base that is an argument. Its last phase is a formula in balls, which needs none here.

use anyhow::{Result, ensure};
use halfulp_internals::internals::functions::log::any_base::ACCURATE_BITS;
use halfulp_reference::point::Pair;

use super::{accurate, precise};
use crate::arithmetic::quotients;
use crate::tools::case::Case;
use crate::tools::domain::{Domain, Span};
use crate::tools::family::Family;
use crate::tools::pairs::Probes;
use crate::tools::proof::Proof;
use crate::tools::report::Report;
use crate::tools::wiring::{Function, Kernel};

pub static OF_PAIRS: Family<Pair> = Family { special, proof, rest };

fn special(function: &Function<Pair>) -> Result<Probes> {
    ensure!(function.name == "log_base", "{} has no proof", function.name);
    Ok(Probes::at(&[]))
}

fn proof(kernel: &Kernel<Pair>) -> Result<Proof<Pair>> {
    // The guard is the quotient. Without zero, it leaves out x = 1, which the lemmas do not cover.
    let normal =
        Span { first: 2.0 * f64::from(f32::MIN_POSITIVE), last: f64::from(f32::MAX) / 2.0 };
    let is_normal = Domain::new(normal.with_negatives()).includes(kernel.guarded()?);
    ensure!(is_normal, "the guard accepts quotients that are not normal");

    let proof = Proof::of(kernel)
        .after(&precise::lemma(kernel, "x", &kernel.domain)?, "top_truth")?
        .after(&precise::lemma(kernel, "y", &kernel.y_domain)?, "bottom_truth")?;
    if kernel.is_single {
        proof.then(
            &["log/any_base_single"],
            Case::default().any_mantissa("n_hi").any_mantissa("d_hi"),
        )
    } else {
        proof.then(&["log/any_base"], quotients(true))
    }
}

/// A ball holds each logarithm. It takes the magnitude by a complement, which loses one unit of Q181.
fn rest(report: &mut Report, _: &Function<Pair>) {
    let complement = 2_f64.powi(-181) / accurate::LEAST;
    let error = accurate::bound() + 2.0 * complement;
    report.bound("model: the radius of each logarithm's ball", error, 2_f64.powi(-ACCURATE_BITS));
}
