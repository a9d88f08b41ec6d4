//! The proofs of the arctangent. Its last phase is a formula in balls, which needs none here.

mod accurate;
pub mod kernels;

use anyhow::{Result, ensure};
use halfulp_internals::internals::functions::atan::limits::{NEGLIGIBLE, SATURATED};

use crate::tools::domain::Span;
use crate::tools::family::Family;
use crate::tools::report::Report;
use crate::tools::single;
use crate::tools::special::{Reason, Rows, from, tiny};
use crate::tools::wiring::Function;

pub static FAMILY: Family = Family { special, proof: kernels::proof, rest };

fn special(function: &Function) -> Result<Rows> {
    ensure!(function.name == "atan", "{} has no proof", function.name);
    Ok(Rows::default()
        .with(Reason::BesideArgument, tiny(NEGLIGIBLE))
        .with(Reason::Computed, Span::below(NEGLIGIBLE, SATURATED).with_negatives())
        .with(Reason::Constant, from(SATURATED).with_negatives()))
}

fn rest(report: &mut Report, function: &Function) {
    single::allow_for(report, function, kernels::single_error());
    single::allow_for_narrow(report, function, kernels::narrow_error());
    accurate::prove(report, function);
}
