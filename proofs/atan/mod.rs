//! The proofs of the arctangent, and the hardest arguments that the published searches found.

mod accurate;
mod quick;

use crate::tools::report::Report;

pub fn prove(report: &mut Report) {
    report.heading("atan");
    quick::prove(report);
    accurate::prove(
        report,
        &[("|x| < 2^-10", 0x3eae000000000546), ("the rest", 0x4006298b5896ed3c)],
    );
}
