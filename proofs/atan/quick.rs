//! The facts that the Gappa scripts assume, taken from the compiled tables and from MPFR.

use std::ops::Range;

use halfulp_internals::internals::atan::quick::SINGLE_ERROR;
use halfulp_internals::internals::atan::tables::{ANGLES, GREATEST, LEAST, POLYNOMIAL};
use halfulp_internals::internals::atan::{Atan, LARGE};
use halfulp_tests::oracle::real;

use crate::rounding::traces;
use crate::tools::gappa::Facts;
use crate::tools::interval::{Interval, rational, two_to};
use crate::tools::report::Report;
use crate::tools::sollya::Polynomial;
use crate::trig::quick::quotients;

/// (x − c)/(1 + x·c) in row `j`, which is not the first. It grows with x.
fn reduced(j: usize) -> Interval {
    let centres = &ANGLES[0];
    let ends = Interval::between(
        centres[j].midpoint(centres[j - 1]).max(LEAST * (1.0 - 1.0 / 128.0)),
        centres.get(j + 1).map_or(LARGE, |&next| centres[j].midpoint(next)),
    );
    ends.map(|x| (x.clone() - rational(centres[j])) / (x * rational(centres[j]) + 1))
}

/// The binades of 1 + x·c.
fn binades() -> Vec<Facts> {
    let case = |k: i32| {
        Facts::default()
            .with("binade", Interval::between(2_f64.powi(k), 2_f64.powi(k + 1)))
            .with("half_ulp", format!("1b{}", k - 53))
    };
    (0..=(LARGE * GREATEST).log2() as i32).map(case).collect()
}

pub fn prove(report: &mut Report) -> Option<()> {
    let reach = Interval::symmetric(two_to(-7) + two_to(-30));
    let polynomial = Polynomial {
        name: "atan",
        family: "atan",
        function: "atan(x)",
        start: "x",
        first_degree: 3,
        stride: 2,
        coefficients: &POLYNOMIAL,
        relative: true,
    };
    let facts = polynomial.certify(report, &reach, "Z", Facts::default())?;
    Polynomial { coefficients: &POLYNOMIAL[..2], ..polynomial }.certify_single(
        report,
        &reach,
        1.0,
        SINGLE_ERROR,
    );

    for trace in traces!(Atan) {
        let (script, cases) = if trace.fused {
            ("atan/fused_denominator.gappa", binades())
        } else {
            ("atan/denominator.gappa", vec![Facts::default()])
        };
        trace.lemma(report, "atan denominator", &[script], &cases);
        let quotient =
            trace.lemma(report, "atan quotient", &["trig/quotient.gappa"], &quotients(None))?;
        let [z_lo, z_error] = [
            quotient["quotient_ratio"].greatest(),
            quotient["quotient_error"].greatest() + two_to(-72),
        ]
        .map(Interval::symmetric);

        let case = |rows: Range<usize>, true_z: Interval| {
            let z = true_z * (Interval::point(1) + Interval::symmetric(two_to(-40)));
            let error = |j: usize| {
                Interval::double(ANGLES[1][j]) + Interval::double(ANGLES[2][j])
                    - Interval::enclosing(real(ANGLES[0][j]).atan())
            };
            facts
                .clone()
                .with("z_lo", z.clone() * z_lo.clone())
                .with("z_error", z.clone() * z_error.clone())
                .with("z", z)
                .with("angle", Interval::span(rows.clone().map(|j| ANGLES[1][j])))
                .with("angle_lo", Interval::span(rows.clone().map(|j| ANGLES[2][j])))
                .with("angle_error", Interval::hull(rows.clone().map(error)))
                .with("beside_zero", rows.start == 0)
        };
        let mut cases = [1..129, 129..ANGLES[0].len()]
            .map(|rows| case(rows.clone(), Interval::hull(rows.map(reduced))))
            .to_vec();
        let ladder = Interval::ladder(&rational(LEAST), &[-7.5, -8.5, -11.0, -16.0, -21.5, -27.0]);
        cases.extend(ladder.into_iter().map(|z| case(0..1, z)));
        trace.prove(report, "atan", &["atan/quick.gappa", "rounding/sum.gappa"], &cases);
    }
    Some(())
}
