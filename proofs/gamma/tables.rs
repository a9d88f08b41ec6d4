//! The functions of both tables, in terms that Sollya knows. DLMF is NIST's Digital Library of Mathematical Functions.

use anyhow::Result;
use halfulp_internals::internals::functions::gamma::limits::TABULATED;
use halfulp_internals::internals::functions::gamma::tables::{LN_FACTORIAL, REFLECTION};
use halfulp_reference::oracle::{real, stirling};
use rug::Float;
use rug::float::Constant;

use crate::piecewise::{Reference, Row, Source, Table, series};
use crate::tools::domain::Span;
use crate::tools::interval::literal;

/// Above what any of the series below leaves out, with the rounding of its coefficients.
const REMAINDER: f64 = 1.0 / (1_u128 << 90) as f64;
/// Stirling's series is taken from here on, with this many terms. The next is then below 2^-95.
const SHIFTED: (f64, u32) = (17.0, 13);

/// G(y) = ln Γ(1 + y).
pub fn ln_factorial() -> Result<Table> {
    let source = Source {
        path: "gamma/ln_factorial",
        is_relative: true,
        reference: factorial_reference,
        exact: |y| (y + 1_u32).ln_gamma(),
    };
    let arguments = Span { first: TABULATED[0] - 1.0, last: TABULATED[1] };
    Table::new(LN_FACTORIAL, &[arguments], &source)
}

/// S(d) = ln(πd/sin πd).
pub fn reflection() -> Result<Table> {
    let source = Source {
        path: "gamma/reflection",
        is_relative: false,
        reference: reflection_reference,
        exact: |d| (d.clone() * real(Constant::Pi) / d.sin_pi()).ln(),
    };
    Table::new(REFLECTION, &[Span { first: 0.0, last: 0.5 }], &source)
}

fn factorial_reference(row: &Row) -> Reference {
    let expression = if row.centre == 0.0 || row.centre == 1.0 {
        // ln Γ(2 + x) (DLMF 5.7.3). Each term is below 2·|x/2|ᵏ, and |x| ≤ 1/15.
        let coefficient = |k: u32| match k {
            0 => real(0),
            1 => 1 - real(Constant::Euler),
            _ => (real(Float::zeta_u(k)) - 1) / k * if k.is_multiple_of(2) { 1 } else { -1 },
        };
        series((0..24).map(coefficient), "x") + if row.centre == 0.0 { " - log1p(x)" } else { "" }
    } else {
        // Stirling's series (DLMF 5.11.1) errs by less than its next term (DLMF 5.11(ii)).
        let count = (SHIFTED.0 - 1.0 - row.span.first).ceil().max(0.0) as u32;
        let shifted = |k: u32| format!("({} + {k} + x)", literal(row.centre));
        let z = shifted(count + 1);
        let corrections = series((1..=SHIFTED.1).map(stirling), "x");
        // Sollya takes several times as long over the logarithm of their product.
        let factors: String = (1..=count).map(|k| format!(" - log{}", shifted(k))).collect();
        format!(
            "({z} - 1/2) * log({z}) - {z} + log(2 * pi) / 2 + (horner({corrections}))(1 / {z}^2) / {z}{factors}"
        )
    };
    Reference { expression, remainder: REMAINDER }
}

fn reflection_reference(row: &Row) -> Reference {
    let angle = format!("(pi * ({} + x))", literal(row.centre));
    let expression = if row.centre == 0.0 {
        // Σ ζ(2k)·d²ᵏ/k (DLMF 4.19.7), for d ≤ 1/60.
        let coefficient = |k: u32| if k == 0 { real(0) } else { real(Float::zeta_u(2 * k)) / k };
        series((0..10).map(coefficient), "x^2")
    } else {
        format!("log({angle} / sin({angle}))")
    };
    Reference { expression, remainder: REMAINDER }
}
