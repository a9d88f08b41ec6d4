//! The proofs of the exponentials, and the hardest arguments that the published searches found.

mod accurate;
mod quick;

use halfulp_internals::internals::exp::Base;

use crate::tools::report::Report;

pub fn prove(report: &mut Report) {
    let hardest = [
        ("|x| < 2^-30", 0x3cafffffffffffff),
        ("normal results", 0xbe4ed318efb627ea),
        ("subnormal results", 0xc0862a3977938b01),
    ];
    exponential::<0>(report, "exp", &hardest);
    exponential::<2>(report, "exp2", &[("all arguments", 0x3f5e4596526bf94d)]);
    exponential::<10>(report, "exp10", &[("all arguments", 0xbfe1416c72a588a6)]);

    report.heading("expm1");
    quick::expm1(report);
    let hardest = [
        ("|x| < 2^-10", 0xbce8000000000003),
        ("|x| < 2^-5", 0x3f5274bbf1efb1a2),
        ("the rest", 0x40183d4bcdebb3f4),
    ];
    accurate::expm1(report, &hardest);
}

fn exponential<const B: u32>(report: &mut Report, name: &'static str, hardest: &[(&str, u64)]) {
    report.heading(name);
    quick::exponential::<B>(report, name);
    accurate::exponential(report, name, Base::of(B), hardest);
}
