//! The cases of the lemmas that several families share.

use halfulp_internals::internals::arithmetic::Format;

use crate::tools::case::{Case, Cases};
use crate::tools::interval::{Interval, two_to};

/// The facts of `rounder.gappa`, where n is a multiple of 2^-`bits`.
pub fn rounder(case: Case, bits: u32) -> Case {
    rounder_in::<f64>(case, bits)
}

/// The same in lanes of the format `T`.
pub fn rounder_in<T: Format>(case: Case, bits: u32) -> Case {
    let (unit, fraction_bits) = (-(bits as i32), T::LAYOUT.fraction_bits as i32);
    let half_binade = Interval::symmetric(two_to(unit + fraction_bits - 1) - two_to(unit));
    case.with("rounder", 1.5 * 2_f64.powi(unit + fraction_bits))
        .with("count_unit", unit)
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
