//! The steps and the cases of each quick kernel's proof. The facts come from the compiled tables and from MPFR.

use anyhow::{Result, ensure};
use halfulp_internals::internals::arithmetic::{Reduction, Scalar};
use halfulp_internals::internals::functions::atan::tables::{
    ANGLES, GREATEST, INDEX_BITS, LEAST, NARROW_POLYNOMIAL, POLYNOMIAL,
};
use halfulp_reference::oracle::real;
use rug::float::Constant;
use rug::ops::Pow;

use crate::arithmetic::quotients;
use crate::tools::case::{Case, Cases, ladder};
use crate::tools::domain::Span;
use crate::tools::interval::{Interval, rational, two_to};
use crate::tools::proof::Proof;
use crate::tools::sollya::Polynomial;
use crate::tools::special::from;
use crate::tools::symmetry::Symmetry;
use crate::tools::wiring::{Kernel, Role};

pub const ARCTANGENT: Polynomial = Polynomial {
    path: "atan/atan",
    function: "atan(x)",
    start: "x",
    first_degree: 3,
    stride: 2,
    coefficients: &POLYNOMIAL,
    relative: true,
};
pub const NARROW_ARCTANGENT: Polynomial =
    Polynomial { path: "atan/atan_narrow", coefficients: &NARROW_POLYNOMIAL, ..ARCTANGENT };

fn reach() -> Interval {
    Interval::symmetric(two_to(-7) + two_to(-30))
}

/// The error that the polynomial of the `f32` kernel causes. It has the first two terms.
pub fn single_error() -> Result<f64> {
    Ok(Polynomial { coefficients: &POLYNOMIAL[..2], ..ARCTANGENT }.bound("z", &reach())?.bound())
}

/// The same in lanes of `f32`.
pub fn narrow_error() -> Result<f64> {
    Ok(NARROW_ARCTANGENT.certify("z", &Interval::symmetric(two_to(-6) + two_to(-28)))?.bound())
}

/// The row that the code reads for `x`. It grows with |x|.
fn row(x: f64) -> usize {
    Scalar::<false>(x).index_by_size(LEAST, GREATEST, INDEX_BITS) as usize
}

/// The least positive x in row `j` or beyond.
fn start(j: usize) -> f64 {
    from(0.0).first_with(|x| row(x) >= j).unwrap_or(f64::INFINITY)
}

/// Adds the facts on the rows that the x of a case read.
fn in_rows(case: Case) -> Case {
    let ([centres, angles, lows], x) = (ANGLES.columns, Span::enclosing(case.range("x")));
    let rows = Vec::from_iter(row(x.first)..=row(x.last));
    let error = |j: usize| {
        Interval::double(angles[j]) + Interval::double(lows[j])
            - Interval::enclosing(real(centres[j]).atan())
    };
    // (x − c)/(1 + x·c) grows with x.
    let reduced = |j: usize| {
        let (ends, c) = (
            Interval::between(start(j).max(x.first), start(j + 1).min(x.last)),
            rational(centres[j]),
        );
        ends.map(|x| (x.clone() - &c) / (x * &c + 1))
    };
    case.column("c", centres, &rows)
        .column("angle", angles, &rows)
        .column("angle_lo", lows, &rows)
        .tabulated("angle_error", &rows, error)
        .tabulated("Z", &rows, reduced)
        .flag("from_zero", rows == [0])
}

pub fn proof(kernel: &Kernel) -> Result<Proof> {
    ensure!(kernel.subject.name == "atan", "{} has no proof", kernel.subject.name);
    if kernel.role == Role::Second { large(kernel) } else { moderate(kernel) }
}

fn large(kernel: &Kernel) -> Result<Proof> {
    // t − atan t is between 0 and t³/3.
    let sizes = kernel.domain.sizes();
    let case = Case::default()
        .real("half_pi", real(Constant::Pi) >> 1)
        .modelled("remainder", Interval::new(0, rational(sizes.hull().first).pow(-3) / 3));
    Proof::of(kernel).using(Symmetry::Odd).then(&["atan/large"], case.among("x", &sizes))
}

fn moderate(kernel: &Kernel) -> Result<Proof> {
    let case = Case::default()
        .with("index", format!("IndexBySize(x, {LEAST}, {GREATEST}, {INDEX_BITS})"))
        .certified("", &ARCTANGENT.certify("Z", &reach())?);
    let pieces = |cuts: &[f64]| -> Cases {
        case.clone().among("x", &kernel.domain.sizes()).cut("x", cuts).each(in_rows)
    };
    let binades =
        |least: f64| (least.log2() as i32..f64::MAX_EXP).map(|exponent| 2_f64.powi(exponent));

    let by_binade = pieces(&binades(LEAST).chain([start(1)]).collect::<Vec<_>>());
    let proof = Proof::of(kernel).using(Symmetry::Odd);
    let proof = if kernel.fused {
        let limit = kernel.domain.hull().last * GREATEST + 1.0;
        let cuts: Vec<f64> = binades(2.0).take_while(|&cut| cut <= limit).collect();
        proof.then(&["atan/numerator"], by_binade)?.then(
            &["atan/fused_denominator"],
            in_rows(case.clone().double("x", kernel.domain.sizes().hull()))
                .anything("binade")
                .cut("binade", &cuts),
        )?
    } else {
        proof.then(&["atan/numerator", "atan/denominator"], by_binade)?
    };
    let cuts = [ladder(&[-7.5, -8.5, -11.0, -16.0, -21.5]), vec![start(1), start(129)]].concat();
    proof.then(&["atan/argument"], quotients(false))?.then(&["atan/quick"], pieces(&cuts))
}
