//! The proofs of the logarithms, and the hardest arguments that the published searches found.

pub mod accurate;
mod any_base;
pub mod kernels;
pub mod precise;
mod table;

pub use any_base::OF_PAIRS;

use anyhow::{Result, bail};
use halfulp_internals::internals::functions::base::Base;
use halfulp_internals::internals::functions::log::log1p;

use crate::tools::domain::Span;
use crate::tools::family::Family;
use crate::tools::margin::{self, ALL};
use crate::tools::report::Report;
use crate::tools::single;
use crate::tools::special::{Reason, Rows, from, tiny};
use crate::tools::wiring::Function;

pub static FAMILY: Family = Family { special, proof: kernels::proof, rest };

/// The base that a function's name calls for, and the bits of its hardest argument.
fn logarithm(name: &str) -> Result<(Base, u64)> {
    Ok(match name {
        "log" => (Base::E, 0x6a562a88613629b6),
        "log2" => (Base::Two, 0x7fe61555f75885b4),
        "log10" => (Base::Ten, 0x5ace12d66744ff81),
        _ => bail!("{name} has no proof"),
    })
}

fn special(function: &Function) -> Result<Rows> {
    Ok(if function.name == "log1p" {
        Rows::default()
            .with(Reason::Constant, [from(1.0_f64.next_up()).negated(), Span::point(-1.0)])
            .with(Reason::BesideArgument, tiny(log1p::NEGLIGIBLE))
            .with(
                Reason::Computed,
                [Span::below(log1p::NEGLIGIBLE, 1.0).negated(), from(log1p::NEGLIGIBLE)],
            )
    } else {
        let positive = from(0.0_f64.next_up());
        Rows::default()
            .with(Reason::Constant, [positive.negated(), Span::point(1.0)])
            .with(Reason::Computed, [positive])
    })
}

fn rest(report: &mut Report, function: &Function) {
    single::allow_for(report, function, kernels::single_error());
    single::allow_for_narrow(report, function, kernels::narrow_error());
    if function.name == "log1p" {
        let least = function
            .singles
            .iter()
            .map(|kernel| kernel.domain.sizes().hull().first)
            .fold(1.0, f64::min);
        let ulp = f64::from((least as f32).next_up() - least as f32);
        report.holds("f32: 1 + x is exact for the least x", ulp >= f64::EPSILON);
        return accurate::log1p::prove(report);
    }
    let Some((base, hardest)) = report.step("model", logarithm(function.name)) else { return };
    if base == Base::E {
        accurate::natural(report);
    } else {
        accurate::in_base::prove(report, function.name, base);
    }
    margin::prove(report, function, &[("all arguments", ALL, hardest)]);
}
