//! The cases of the lemmas that several families share.

use crate::tools::case::{Case, Cases};
use crate::tools::interval::{Interval, two_to};

/// The facts of `rounder.gappa`, where n is a multiple of 2^-`bits`.
pub fn rounder(case: Case, bits: u32) -> Case {
    let bits = bits as i32;
    let half_binade = Interval::symmetric(two_to(51 - bits) - two_to(-bits));
    case.with("rounder", 1.5 * 2_f64.powi(52 - bits))
        .with("count_unit", -bits)
        .with("counts", half_binade)
}

/// Cuts the range of `x` at ±`near`, below which `central.gappa` shows that n = 0.
pub fn around_centre(cases: Cases, near: f64) -> Cases {
    cases.cut("x", &[-near, near]).each(|case| {
        let is_central = case.range("x").greatest() <= near;
        case.flag("central", is_central)
    })
}

/// The cases of `quotient.gappa`, given whether the numerator has a low part.
pub fn quotients(has_low: bool) -> Cases {
    let case = Case::default().flag("has_low", has_low).any_mantissa("n_hi").any_mantissa("d_hi");
    case.cut("n_hi", &[1.4]).cut("d_hi", &[1.4])
}
