//! The steps and the cases of each quick kernel's proof. The facts come from the compiled tables and from MPFR.

use anyhow::{Result, ensure};
use halfulp_internals::internals::arithmetic::Format;
use halfulp_internals::internals::functions::base::Base;
use halfulp_internals::internals::functions::log::quick::reciprocals;
use halfulp_internals::internals::functions::log::tables::{
    INVERSE_LN, NARROW_POLYNOMIAL, POLYNOMIAL, RECIPROCALS, SHORT_INVERSE_LN, SINGLE_INDEX_BITS,
    SINGLE_POLYNOMIAL, SIXTEEN_RECIPROCALS, SMALL_TABLE_POLYNOMIAL, THIRTY_TWO_RECIPROCALS,
};
use halfulp_reference::oracle::ln_base;

use super::table::Table;
use crate::catalog::theorem;
use crate::tools::case::{Case, Cases, ladder};
use crate::tools::domain::{Domain, Span};
use crate::tools::interval::{Interval, literal, two_to};
use crate::tools::proof::Proof;
use crate::tools::sollya::Polynomial;
use crate::tools::special::from;
use crate::tools::wiring::{Kernel, Role};

pub fn proof(kernel: &Kernel) -> Result<Proof> {
    match (kernel.subject.name, kernel.role) {
        ("log", Role::InRegisters) => in_registers(kernel),
        ("log1p", Role::InRegisters) => log1p_in_registers(kernel),
        ("log", _) => natural(kernel),
        ("log1p", _) => log1p(kernel),
        (name, role) if role == Role::InRegisters || !kernel.fused => {
            divided(kernel, super::logarithm(name)?.0)
        }
        (name, _) => in_base(kernel, super::logarithm(name)?.0),
    }
}

pub const LOGARITHM: Polynomial = Polynomial {
    path: "log/log",
    function: "log1p(x)",
    start: "x",
    first_degree: 2,
    stride: 1,
    coefficients: &POLYNOMIAL[Base::E as usize],
    relative: true,
};

/// Holds the reduced argument of an `f32`.
pub fn single_reach() -> Interval {
    Interval::symmetric(3 * two_to(-2 - SINGLE_INDEX_BITS as i32))
}

/// The error that the polynomial of the `f32` kernels causes.
pub fn single_error() -> Result<f64> {
    let polynomial = Polynomial { path: "log/logf", coefficients: &SINGLE_POLYNOMIAL, ..LOGARITHM };
    // Beside the rows of x = 1, ln(1 + r) is at most a little above the result.
    Ok(1.02 * polynomial.certify("r", &single_reach())?.bound())
}

pub const BEYOND_QUADRATIC: Polynomial = Polynomial {
    path: "log/log_registers",
    start: "x - 0.5 * x * x",
    first_degree: 3,
    coefficients: &SMALL_TABLE_POLYNOMIAL,
    ..LOGARITHM
};

/// The same in lanes of `f32`.
pub fn narrow_error() -> Result<f64> {
    let factors = THIRTY_TWO_RECIPROCALS.columns[0].map(f64::from);
    let ends = (0..)
        .zip(factors)
        .flat_map(|(j, c)| [-0.5, 0.5].map(|half| (1.0 + (f64::from(j) + half) / 32.0) * c - 1.0));
    let polynomial =
        Polynomial { path: "log/log_narrow", coefficients: &NARROW_POLYNOMIAL, ..BEYOND_QUADRATIC };
    Ok(1.05 * polynomial.certify("r", &Interval::span(ends))?.bound())
}

/// Holds x − 1 for every x of the format `T` near 1. x = 1 is a special case.
pub fn distances_from_one<T: Format>() -> Domain {
    let ulp = 1.0 / T::LAYOUT.min_normal() as f64;
    Domain::new([from(ulp / 2.0).negated(), from(ulp)])
}

/// The cases of a kernel on [`RECIPROCALS`] that takes apart `arguments`.
fn parts(table: &Table, case: Case, arguments: Span, distances: &Domain) -> Result<Cases> {
    const LAST: usize = RECIPROCALS.columns[0].len() - 1;
    let starts = |e: i32| match e {
        -1 => vec![LAST - 5, LAST - 1, LAST],
        0 => vec![1, 2, 4],
        _ => Vec::new(),
    };
    let case = case.certified("", &LOGARITHM.certify("r", &Interval::symmetric(3 * two_to(-11)))?);
    let cuts = [ladder(&[-12.0, -14.0, -18.0, -26.0, -42.0]), vec![2_f64.powi(-11)]].concat();
    Ok(table
        .parts(case, table.exponents(arguments)?, starts, distances)
        .each(|case| beside_one(case, &cuts)))
}

pub fn beside_one(case: Case, cuts: &[f64]) -> Cases {
    let is_beside_one = case.is("beside_one").is_ok_and(|is| is);
    case.cut("exact_r", if is_beside_one { cuts } else { &[] })
}

fn natural(kernel: &Kernel) -> Result<Proof> {
    let table = Table::new(RECIPROCALS.columns, Base::E);
    let parts = parts(&table, table.case("x"), kernel.domain.hull(), &distances_from_one::<f64>())?;
    Proof::of(kernel)
        .then(&["log/reduction"], table.reductions(table.case("x")))?
        .then(&["log/quick"], parts)
}

fn in_base(kernel: &Kernel, base: Base) -> Result<Proof> {
    let [k, k_lo] = INVERSE_LN[base as usize].map(literal);
    let coefficients = POLYNOMIAL[base as usize].iter().zip(LOGARITHM.coefficients).rev();
    let gap = coefficients.fold("0".into(), |rest: String, (&scaled, &natural)| {
        format!("(({} - inverse * {}) + r * {rest})", literal(scaled), literal(natural))
    });
    let table = Table::new(reciprocals(base).columns, base);
    let case = table
        .case("x")
        .real("inverse", ln_base(base).recip())
        .with("k", k)
        .with("k_lo", k_lo)
        .with("coefficient_errors", gap);
    let parts = parts(&table, case, kernel.domain.hull(), &distances_from_one::<f64>())?;
    Proof::of(kernel)
        .then(&["log/reduction"], table.reductions(table.case("x")))?
        .then(&["log/in_base"], parts)
}

/// The cases of a kernel on [`SIXTEEN_RECIPROCALS`] that takes apart `arguments`.
fn parts_in_registers(
    table: &Table,
    case: Case,
    arguments: Span,
    distances: &Domain,
) -> Result<Cases> {
    let case =
        case.certified("", &BEYOND_QUADRATIC.certify("r", &Interval::new(-35, 32).scaled(-10))?);
    let starts = |e: i32| match e {
        -1 => vec![14, 15],
        0 => vec![1, 2, 3],
        _ => Vec::new(),
    };
    let above = [-5.5, -6.5, -9.0, -14.0, -24.0, -44.0].map(f64::exp2);
    let below = [-8.0, -13.0, -23.0, -44.0].map(|exponent: f64| -exponent.exp2());
    let parts = table.parts(case, table.exponents(arguments)?, starts, distances).each(|case| {
        // In the rows beside the first, whole − hi is exact for a different reason at each end.
        let cuts =
            match (case.counts("e").into_inner(), case.range("c").single().map(|c| c.to_f64())) {
                ((-1, -1), Some(c)) if c == SIXTEEN_RECIPROCALS.columns[0][15] => vec![0.0],
                ((0, 0), Some(c)) if c == SIXTEEN_RECIPROCALS.columns[0][1] => vec![-0.032],
                _ => Vec::new(),
            };
        case.cut("exact_r", &cuts).each(|case| beside_one(case, &[&above[..], &below].concat()))
    });
    Ok(parts)
}

fn in_registers(kernel: &Kernel) -> Result<Proof> {
    let table = Table::new(SIXTEEN_RECIPROCALS.columns, Base::E);
    let parts = parts_in_registers(
        &table,
        table.case("x"),
        kernel.domain.hull(),
        &distances_from_one::<f64>(),
    )?;
    Proof::of(kernel)
        .then(&["log/reduction"], table.reductions(table.case("x")))?
        .then(&["log/beside_one", "log/registers"], parts)
}

fn log1p_in_registers(kernel: &Kernel) -> Result<Proof> {
    let table = Table::new(SIXTEEN_RECIPROCALS.columns, Base::E);
    let sums = |span: &Span| Span { first: 1.0 + span.first, last: 1.0 + span.last };
    // Near 1, these differences are exact.
    let distances = kernel
        .domain
        .spans()
        .iter()
        .map(sums)
        .map(|u| Span { first: u.first - 1.0, last: u.last - 1.0 });
    let identity = Polynomial { coefficients: &[], ..LOGARITHM }
        .bound("s", &Interval::symmetric(two_to(-53) + two_to(-60)))?;
    let case = table.case("u").certified("linear_", &identity);
    let parts =
        parts_in_registers(&table, case, sums(&kernel.domain.hull()), &Domain::new(distances))?;
    Proof::of(kernel)
        .then(&["log/log1p_quotient"], Case::default().any_mantissa("sum"))?
        .then(&["log/reduction"], table.reductions(table.case("u")))?
        .then(&["log/beside_one", "log/log1p_registers"], parts)
}

fn divided(kernel: &Kernel, base: Base) -> Result<Proof> {
    let [hi, lo] =
        if kernel.fused { INVERSE_LN } else { SHORT_INVERSE_LN }[base as usize].map(literal);
    let case = Case::default()
        .real("inverse", ln_base(base).recip())
        .with("factor", literal(INVERSE_LN[base as usize][0]))
        .with("factor_hi", hi)
        .with("factor_lo", lo)
        .any_mantissa("natural_hi");
    Proof::of(kernel)
        .citing(&theorem("log", kernel)?)?
        .then(&["log/divided"], case.cut("natural_hi", &[1.25, 1.5]))
}

fn log1p(kernel: &Kernel) -> Result<Proof> {
    // w is u_lo/2ᵉ, and the first two steps prove these bounds of u_lo.
    const HALF_ULP: i32 = -(f64::MANTISSA_DIGITS as i32);
    let (half_ulp, least_unit) = (Interval::symmetric(two_to(HALF_ULP)), kernel.domain.unit());
    let low = Case::default().with("half_ulp", HALF_ULP).with("least_unit", least_unit);
    let w_unit = |e: i32| least_unit - e;
    let table = Table::new(RECIPROCALS.columns, Base::E).with_low_part(half_ulp.clone());
    let [first, last] = kernel.domain.hull().ends().map(|x| 1.0 + x);
    let sums = Span { first, last };
    ensure!(w_unit(*table.exponents(sums)?.end()) >= -1074, "w may underflow");

    let identity = Polynomial { coefficients: &[], ..LOGARITHM }
        .bound("s", &Interval::symmetric(two_to(-60)))?;
    let parts =
        parts(&table, table.case("u").certified("linear_", &identity), sums, &kernel.domain)?.each(
            |case| {
                let unit = w_unit(*case.counts("e").end());
                case.modelled_multiple("w", half_ulp.clone(), unit)
            },
        );
    Proof::of(kernel)
        .then(&["log/log1p_low"], low.clone().flag("scaled", true).any_mantissa("sum"))?
        .then(&["log/log1p_low"], low.flag("scaled", false).among("x", &kernel.domain))?
        .then(&["log/reduction"], table.reductions(table.case("u")))?
        .then(&["log/log1p_reduction", "log/log1p"], parts)
}
