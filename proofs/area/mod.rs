//! The proofs of asinh, acosh and atanh. Their last phases are formulas in balls, which need none here.

mod kernels;

use anyhow::Result;
use halfulp_internals::internals::functions::trig::limits::NEGLIGIBLE;
use halfulp_internals::internals::functions::trig::ratio::Ratio;

use crate::hyperbolic::ratio;
use crate::log;
use crate::tools::domain::Span;
use crate::tools::family::Family;
use crate::tools::report::Report;
use crate::tools::single::{allow_for, allow_for_narrow};
use crate::tools::special::{Reason, Rows, from, tiny};
use crate::tools::wiring::Function;

pub static FAMILY: Family = Family { special, proof: kernels::proof, rest };

fn special(function: &Function) -> Result<Rows> {
    let (one, beyond) = (Span::point(1.0), from(1.0_f64.next_up()));
    let odd = Rows::default().with(Reason::BesideArgument, tiny(NEGLIGIBLE));
    Ok(match ratio(function.name)? {
        Ratio::Sine => odd.with(Reason::Computed, from(NEGLIGIBLE).with_negatives()),
        Ratio::Cosine => Rows::default()
            .with(Reason::Constant, [Span::below(f64::MIN, 1.0), one])
            .with(Reason::Computed, [beyond]),
        Ratio::Tangent => odd
            .with(Reason::Computed, Span::below(NEGLIGIBLE, 1.0).with_negatives())
            .with(Reason::Constant, [one, beyond].into_iter().flat_map(Span::with_negatives)),
    })
}

fn rest(report: &mut Report, function: &Function) {
    // `src/functions/area/single.rs` says what the logarithm's argument adds.
    let error = log::kernels::single_error().map(|error| error + (-39.5_f64).exp2());
    allow_for(report, function, error);
    allow_for_narrow(report, function, log::kernels::narrow_error());
}
