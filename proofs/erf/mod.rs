//! The proofs of erf and erfc. Their last phases are formulas in balls, which need none here.

use anyhow::{Result, bail};
use halfulp_internals::internals::arithmetic::{Scalar, lane};
use halfulp_internals::internals::functions::erf::limits::{
    FAR, SINGLE_VARYING, negligible, saturated, vanishing,
};
use halfulp_internals::internals::functions::erf::single;
use halfulp_internals::internals::functions::erf::tables::{ERF, LN_ERFC, NARROW_ERF};
use halfulp_reference::enclosure::wide;
use rug::Float;
use rug::float::Constant;

use crate::exp;
use crate::piecewise::{Reference, Row, Source, Table, any_outcome, rows, series};
use crate::tools::domain::Span;
use crate::tools::family::Family;
use crate::tools::interval::literal;
use crate::tools::proof::Proof;
use crate::tools::report::Report;
use crate::tools::single::{allow_for, allow_for_narrow};
use crate::tools::special::{Reason, Rows, from, tiny};
use crate::tools::symmetry::Symmetry;
use crate::tools::wiring::{Function, Kernel};

pub static FAMILY: Family = Family { special, proof, rest };

const SIZES: Span = Span { first: 0.0, last: FAR };

const OF_ERF: Source = Source {
    path: "erf/erf",
    is_relative: true,
    reference: |row| known("erf(Y)", row),
    exact: Float::erf,
};

const OF_LOGARITHM: Source = Source {
    path: "erf/ln_erfc",
    is_relative: false,
    reference: logarithm_reference,
    exact: |x| x.erfc().ln(),
};

fn known(function: &str, row: &Row) -> Reference {
    let argument = format!("{} + x", literal(row.centre));
    Reference { expression: function.replace('Y', &argument), remainder: 0.0 }
}

/// Sollya is slow to bound erfc where it falls steeply. There this takes Taylor's series of w(y) = e^(y²)·erfc y,
/// from w′ = 2y·w − 2/√π.
///
/// With y + t in the integral of erfc, w(y) = 2/√π·∫ e^(−t² − 2yt) dt. So the remainder after n terms is below |r/y|ⁿ/(y·√π) at the least y.
/// With |r/y| ≤ 1/16 and w above 1/(2y·√π), that moves the logarithm by less than 4·16⁻ⁿ.
fn logarithm_reference(row: &Row) -> Reference {
    const TERMS: u32 = 24;
    if row.span.first < 2.0 {
        return known("log(erfc(Y))", row);
    }
    let (centre, slope) = (wide(row.centre), wide(Constant::Pi).recip_sqrt() * 2_u32);
    let first = centre.clone().square().exp() * centre.clone().erfc();
    let mut terms = vec![first.clone(), first * &centre * 2_u32 - slope];
    for k in 2..TERMS {
        let [before, last] = terms.last_chunk().expect("there are two");
        terms.push((last.clone() * &centre + before) * 2_u32 / k);
    }
    let function = format!("log({}) - (Y)^2", series(terms.into_iter(), "x"));
    Reference { remainder: 2_f64.powi(3 - 4 * TERMS as i32), ..known(&function, row) }
}

fn table(name: &str) -> Result<Table> {
    let signed = [Span::below(-FAR, 0.0), Span::below(0.0, vanishing::<f64>())];
    match name {
        "erf" => Table::new(ERF, &[SIZES], &OF_ERF),
        "erfc" => Table::new(LN_ERFC, &signed, &OF_LOGARITHM),
        _ => bail!("{name} has no proof"),
    }
}

fn special(function: &Function) -> Result<Rows> {
    let saturated = saturated::<f64>();
    if function.name == "erf" {
        return Ok(Rows::default()
            .with(Reason::Computed, tiny(saturated))
            .with(Reason::Constant, from(saturated).with_negatives()));
    }
    let (negligible, vanishing) = (negligible::<f64>(), vanishing::<f64>());
    let computed =
        [Span::below(negligible, saturated).negated(), Span::below(negligible, vanishing)];
    Ok(Rows::default()
        .with(Reason::Constant, tiny(negligible))
        .with(Reason::Computed, computed)
        .with(Reason::Constant, [from(saturated).negated(), from(vanishing)]))
}

fn proof(kernel: &Kernel) -> Result<Proof> {
    let (table, unit) = (table(kernel.subject.name)?, kernel.domain.unit());
    let proof = if kernel.subject.name == "erf" {
        Proof::of(kernel).using(Symmetry::WithSign).then(
            &[table.script(), "piecewise/beside_zero", "rounding/relative"],
            table.cases("size", &kernel.domain.sizes(), unit, |case, _| case),
        )?
    } else {
        let cases = table.cases("x", &kernel.domain, unit, |case, _| case);
        exp::precise::after(Proof::of(kernel), &[table.script()], cases)?
    };
    proof.then(&["rounding/pair"], any_outcome())
}

fn rest(report: &mut Report, function: &Function) {
    let Some(table) = report.step("the rows", table(function.name)) else { return };
    table.allow_for_words(report, function.name);
    if function.name == "erfc" {
        let [first, last] = SINGLE_VARYING;
        let source = Source { path: "erf/erfcf", ..OF_LOGARITHM };
        let rows = evenly_spaced(single::logarithm_row, Span { first, last }, &source);
        let exponent = rows.map(|rows| greatest(&rows, 0));
        let error = exponent.and_then(|exponent| Ok(exponent + exp::kernels::single_error("exp")?));
        return allow_for(report, function, error);
    }
    let even = evenly_spaced(single::row, SIZES, &Source { path: "erf/erff", ..OF_ERF });
    allow_for(report, function, even.map(|rows| greatest(&rows, 1)));
    let narrow = Table::new(NARROW_ERF, &[SIZES], &Source { path: "erf/erf_narrow", ..OF_ERF });
    allow_for_narrow(report, function, narrow.map(|table| greatest(&table.rows, 1)));
}

/// The certified rows of an `f32` kernel.
fn evenly_spaced(
    row: fn(Scalar<false>) -> single::Row<Scalar<false>>,
    served: Span,
    source: &Source,
) -> Result<Vec<Row>> {
    let read = |x: f64| {
        let (coefficients, centre) = row(lane(x));
        Vec::from_iter([centre].iter().chain(&coefficients).map(|number| number.0))
    };
    rows(&read, 6, &[served], source)
}

/// The greatest of one `kind` of [`Row::errors`].
fn greatest(rows: &[Row], kind: usize) -> f64 {
    rows.iter().map(|row| row.errors(None)[kind]).fold(0.0, f64::max)
}
