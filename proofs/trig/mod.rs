//! The proofs of sin, cos and tan, and the hardest arguments that the published searches found.

mod accurate;
pub mod quick;

use halfulp_internals::internals::trig::Ratio;

use crate::tools::report::Report;

pub fn prove(report: &mut Report) {
    report.heading("sin");
    let theorems = quick::sine(report);
    accurate::reduction(report);
    accurate::prove(
        report,
        "sin",
        Ratio::Sine,
        &[("|x| < 2^-10", 0x3ebe0000000001c2), ("the rest", 0x7506ac5b262ca1ff)],
    );

    report.heading("cos");
    quick::cosine(report);
    accurate::prove(
        report,
        "cos",
        Ratio::Cosine,
        &[("|x| < 2^-10", 0x3e88000000000009), ("the rest", 0x7516ac5b262ca1ff)],
    );

    report.heading("tan");
    theorems.inspect(|theorems| quick::tangent(report, theorems));
    accurate::prove(
        report,
        "tan",
        Ratio::Tangent,
        &[("|x| < 2^-10", 0x3e9dffffffffff1f), ("a partial list", 0x3fa50486b2f87014)],
    );
}
