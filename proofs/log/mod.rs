//! The proofs of the logarithms, and the hardest arguments that the published searches found.

mod accurate;
mod in_base;
mod log1p;
mod quick;

use halfulp_internals::internals::exp::Base;

use crate::tools::report::Report;

pub fn prove(report: &mut Report) {
    report.heading("log");
    let theorems = quick::natural(report);
    accurate::natural(report, &[("all arguments", 0x6a562a88613629b6)]);
    // Their failure is on record, and the rest would have nothing to start from.
    let Some(theorems) = theorems else { return };

    report.heading("log2");
    quick::in_base::<2>(report, "log2", &theorems);
    in_base::prove(report, "log2", Base::Two, &[("all arguments", 0x7fe61555f75885b4)]);

    report.heading("log10");
    quick::in_base::<10>(report, "log10", &theorems);
    in_base::prove(report, "log10", Base::Ten, &[("all arguments", 0x5ace12d66744ff81)]);

    report.heading("log1p");
    quick::log1p(report, &theorems);
    log1p::prove(report, &[("|x| < 2^-12", 0xbcd7fffffffffffd), ("the rest", 0x6a562a88613629b6)]);
}
