//! The proofs of asin and acos. Their last phases are formulas in balls, which need none here.

mod kernels;

use anyhow::{Result, bail};
use halfulp_internals::internals::functions::asin::limits::negligible;
use halfulp_internals::internals::functions::asin::tables::{NARROW_POLYNOMIAL, POLYNOMIAL};
use halfulp_internals::internals::functions::trig::ratio::Ratio;

use self::kernels::{ARCSINE, reach};
use crate::tools::domain::Span;
use crate::tools::family::Family;
use crate::tools::report::Report;
use crate::tools::single::{allow_for, allow_for_narrow};
use crate::tools::sollya::Polynomial;
use crate::tools::special::{Reason, Rows, from, tiny};
use crate::tools::wiring::Function;

pub static FAMILY: Family = Family { special, proof: kernels::proof, rest };

fn special(function: &Function) -> Result<Rows> {
    let (reason, least) = match function.name {
        "asin" => (Reason::BesideArgument, negligible::<f64>(Ratio::Sine)),
        "acos" => (Reason::Constant, negligible::<f64>(Ratio::Cosine)),
        name => bail!("{name} has no proof"),
    };
    let constant = [Span::point(1.0), from(1.0_f64.next_up())];
    Ok(Rows::default()
        .with(reason, tiny(least))
        .with(Reason::Computed, Span::below(least, 1.0).with_negatives())
        .with(Reason::Constant, constant.into_iter().flat_map(Span::with_negatives)))
}

fn rest(report: &mut Report, function: &Function) {
    let short = Polynomial { coefficients: &POLYNOMIAL[..2], ..ARCSINE };
    allow_for(report, function, short.bound("z", &reach::<f64>()).map(|error| error.bound()));
    let narrow =
        Polynomial { path: "asin/asin_narrow", coefficients: &NARROW_POLYNOMIAL, ..ARCSINE };
    allow_for_narrow(
        report,
        function,
        narrow.certify("z", &reach::<f32>()).map(|error| error.bound()),
    );
}
