//! The proofs of xʸ and xⁿ. Their last phase is a formula in balls, which needs none here.

mod accurate;
mod kernels;

use anyhow::{Result, bail};
use halfulp_internals::internals::functions::pow::exact::EXPONENT_BITS;
use halfulp_internals::internals::functions::pow::signed::WHOLE_LIMIT;
use halfulp_reference::point::Pair;

use crate::tools::family::Family;
use crate::tools::pairs::Probes;
use crate::tools::wiring::Function;

pub static OF_PAIRS: Family<Pair> =
    Family { special, proof: kernels::proof, rest: accurate::prove };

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
