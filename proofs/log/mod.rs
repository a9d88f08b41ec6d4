//! The proofs of the natural logarithm.

mod accurate;
mod quick;

use crate::tools::report::Report;

pub fn prove(report: &mut Report) {
    quick::prove(report);
    accurate::prove(report);
}
