//! The proofs of xʸ and xⁿ. Their last phase is a formula in balls, which needs none here.

mod accurate;
mod kernels;

use anyhow::{Result, bail};
use halfulp_internals::internals::arithmetic::Format;
use halfulp_internals::internals::functions::base::Base;
use halfulp_internals::internals::functions::exp::limits::limits_in;
use halfulp_internals::internals::functions::pow::exact::EXPONENT_BITS;
use halfulp_internals::internals::functions::pow::signed::WHOLE_LIMIT;
use halfulp_reference::oracle::{ln_base, real};
use halfulp_reference::point::Pair;

use crate::tools::family::Family;
use crate::tools::pairs::Probes;
use crate::tools::report::Report;
use crate::tools::wiring::Function;

pub static OF_PAIRS: Family<Pair> = Family { special, proof: kernels::proof, rest };

fn special(function: &Function<Pair>) -> Result<Probes> {
    let [finest, longest] = [-EXPONENT_BITS, EXPONENT_BITS + 1].map(|bits| 2_f64.powi(bits));
    Ok(match function.name {
        "pow" => Probes::at(&[finest, longest, WHOLE_LIMIT]),
        "powi" => Probes {
            is_second: |y| f64::from(y as i32).to_bits() == y.to_bits(),
            ..Probes::at(&[longest, i32::MAX.into()])
        },
        name => bail!("{name} has no proof"),
    })
}

fn rest(report: &mut Report, function: &Function<Pair>) {
    saturated::<f64>(report, Base::E);
    saturated::<f32>(report, Base::Two);
    accurate::prove(report, function);
}

/// The shortcut's y·log_b x errs as a kernel's logarithm does, and by a rounding: by less than 2^-40 of
/// itself. A power overflows before its inverse vanishes.
fn saturated<T: Format>(report: &mut Report, base: Base) {
    let least = real(limits_in::<T>(base).saturated) * (1.0 - 2_f64.powi(-40));
    let in_halves = (-least * ln_base(base)).exp() * 2_u32 / T::from_word(1).to_f64();
    let claim = format!("special: a saturated f{}, in halves of the least", T::LAYOUT.width);
    report.bound(&claim, in_halves.to_f64(), 1.0);
}
