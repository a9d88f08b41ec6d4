//! The proofs of sin, cos and tan. Their last phases are formulas in balls, which need none here.

mod accurate;
mod integers;
pub mod kernels;
pub mod narrow;
pub mod single;

use anyhow::{Result, bail};
use halfulp_internals::internals::functions::trig::limits::NEGLIGIBLE;

use crate::tools::family::Family;
use crate::tools::report::Report;
use crate::tools::special::{Reason, Rows, from, tiny};
use crate::tools::wiring::Function;

pub static FAMILY: Family = Family { special, proof: kernels::proof, rest };

fn special(function: &Function) -> Result<Rows> {
    let reason = match function.name {
        "sin" | "tan" => Reason::BesideArgument,
        "cos" => Reason::Constant,
        name => bail!("{name} has no proof"),
    };
    Ok(Rows::default()
        .with(reason, tiny(NEGLIGIBLE))
        .with(Reason::Computed, from(NEGLIGIBLE).with_negatives()))
}

fn rest(report: &mut Report, function: &Function) {
    single::prove(report, function);
    narrow::prove(report, function);
    integers::prove(report, function);
    accurate::prove(report, function);
}
