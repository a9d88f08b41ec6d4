//! The facts that the Gappa scripts assume, taken from the compiled tables and from MPFR.

use std::ops::RangeInclusive;

use anyhow::anyhow;
use halfulp_internals::internals::trig::tables::{
    COS_POLYNOMIAL, INVERSE_STEP, SIN_POLYNOMIAL, SINES,
};
use halfulp_internals::internals::trig::{Cos, LARGE, Sin, Tan, single};
use halfulp_tests::oracle::real;
use rug::float::Constant;

use crate::rounding::{Theorem, traces};
use crate::tools::gappa::Facts;
use crate::tools::interval::{Interval, literal, rational, two_to};
use crate::tools::report::Report;
use crate::tools::sollya::Polynomial;

/// The theorems on the sine, without FMA and with.
pub fn sine(report: &mut Report) -> Option<[Theorem; 2]> {
    let step = Interval::enclosing(real(Constant::Pi) >> 8);
    let r_hi = Interval::symmetric(step.hi.clone() / 2 + two_to(-32));
    let reach = Interval::symmetric(r_hi.hi.clone() + two_to(-40));
    let sin = Polynomial {
        name: "sin",
        family: "trig",
        function: "sin(x)",
        start: "x",
        first_degree: 3,
        stride: 2,
        coefficients: &SIN_POLYNOMIAL,
        relative: true,
    };
    let cos = Polynomial {
        name: "cos",
        function: "cos(x)",
        start: "1",
        first_degree: 2,
        coefficients: &COS_POLYNOMIAL,
        relative: false,
        ..sin
    };
    let facts = cos.certify(report, &reach, "R", Facts::default())?;
    let facts =
        facts.renamed("polynomial", "cos_polynomial").renamed("approximation", "cos_approximation");
    let facts = sin.certify(report, &reach, "R", facts)?;
    // The f32 kernel has each polynomial's first two terms. Its reduction takes most of the bound.
    for polynomial in [sin, cos] {
        Polynomial { coefficients: &polynomial.coefficients[..2], ..polynomial }.certify_single(
            report,
            &reach,
            4.0,
            single::ERROR / 10.0,
        );
    }

    let facts = facts
        .with("r_hi", &r_hi)
        .with("r_lo", Interval::symmetric(two_to(-41)))
        .with("r_error", Interval::symmetric(two_to(-93)));
    let reduction = |lo: f64, hi: f64| {
        facts
            .clone()
            .with("x", Interval::between(lo, hi))
            .with("step", &step)
            .with("inverse", literal(INVERSE_STEP))
    };
    let near = 1.0 / 256.0;

    let rows = |rows: RangeInclusive<usize>| {
        let column = |k: usize, of: fn(usize) -> usize| {
            Interval::span(rows.clone().map(|j| SINES[k][of(j)]))
        };
        let error =
            |of: fn(usize) -> usize| Interval::hull(rows.clone().map(|j| table_error(of(j))));
        let facts = facts
            .clone()
            .with("s", column(0, |j| j))
            .with("s_lo", column(1, |j| j))
            .with("s_error", error(|j| j));
        facts
            .with("c", column(0, |j| 128 - j))
            .with("c_lo", column(1, |j| 128 - j))
            .with("c_error", error(|j| 128 - j))
            .with("beside_zero", *rows.end() == 0)
    };
    let is_symmetric = (0..=128).all(|j| {
        SINES.iter().all(|column| {
            [column[256 - j], -column[256 + j], -column[(512 - j) % 512]] == [column[j]; 3]
        })
    });
    report.fact(
        "the table has the symmetries of the sine",
        is_symmetric.then_some(()).ok_or(anyhow!("it has not")),
    );
    let mut cases = [1..=1, 2..=3, 4..=9, 10..=32, 33..=128].map(rows).to_vec();
    // Below the last rung, the result is not trusted.
    let ladder = Interval::ladder(&r_hi.hi, &[-9.0, -14.0, -21.0, -27.01]);
    cases.extend(ladder.into_iter().map(|r_hi| rows(0..=0).with("r_hi", r_hi)));

    let [plain, fused] = traces!(Sin).map(|trace| {
        trace.lemma(report, "sin near 0", &["exp/central.gappa"], &[reduction(-near, near)]);
        trace.lemma(
            report,
            "sin reduction",
            &["trig/reduction.gappa"],
            &[reduction(-LARGE, -near), reduction(near, LARGE)],
        );
        trace.prove(report, "sin", &["trig/quick.gappa", "rounding/sum.gappa"], &cases)
    });
    Some([plain?, fused?])
}

fn table_error(j: usize) -> Interval {
    Interval::double(SINES[0][j]) + Interval::double(SINES[1][j])
        - Interval::enclosing((real(j) >> 8_u32).sin_pi())
}

/// The cosine only reads other rows, so the sine's theorem is its own.
pub fn cosine(report: &mut Report) {
    let is_same = traces!(Cos) == traces!(Sin);
    report.fact(
        "the quick phase has the operations of sin's",
        is_same.then_some(()).ok_or(anyhow!("it has not")),
    );
}

/// The cases of `quotient.gappa`, given how large the numerator's low part may be.
pub fn quotients(lo_ratio: Option<&Interval>) -> Vec<Facts> {
    let halves = [(1.0, 1.4), (1.4, 2.0)].map(|(lo, hi)| Interval::between(lo, hi));
    let case = |n: &Interval, d: &Interval| {
        let n_lo =
            n.clone() * Interval::symmetric(lo_ratio.map(Interval::greatest).unwrap_or_default());
        Facts::default()
            .with("n_hi", n)
            .with("d_hi", d)
            .with("n_lo", n_lo)
            .with("has_low", lo_ratio.is_some())
    };
    halves.iter().flat_map(|n| halves.iter().map(|d| case(n, d))).collect()
}

pub fn tangent(report: &mut Report, theorems: &[Theorem; 2]) {
    for (trace, theorem) in traces!(Tan).into_iter().zip(theorems) {
        // Normalising the denominator changes its high part by less than a hundredth.
        let error = Interval::symmetric(theorem["sine_error"].greatest() * rational(1.01));
        let cases: Vec<_> = quotients(Some(&theorem["lo_ratio"]))
            .into_iter()
            .map(|case| case.with("sine_error", &error))
            .collect();
        trace.prove(
            report,
            "tan",
            &["trig/quotient.gappa", "trig/tan.gappa", "rounding/sum.gappa"],
            &cases,
        );
    }
}
