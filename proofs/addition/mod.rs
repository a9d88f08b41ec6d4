//! The steps that the proofs of the addition formulas share (`src/functions/addition.rs`).

use anyhow::Result;

use crate::arithmetic::quotients;
use crate::tools::arguments::Arguments;
use crate::tools::case::{Case, Cases};
use crate::tools::proof::Proof;

/// The step of `denominator.gappa`, for a divisor whose low part is called `low`.
pub fn denominator<P: Arguments>(proof: Proof<P>, low: &str) -> Result<Proof<P>> {
    let divisors = Case::default().any_mantissa("bottom_sum").cut("bottom_sum", &[1.5]);
    proof.then(&[&format!("addition/denominator with {low} for bottom_small")], divisors)
}

/// The last steps for a tangent. In each of `cases`, `lemmas` bound r, and the `row` of the `family` gives S and C.
pub fn tangent(proof: Proof, family: &str, lemmas: &[&str], cases: Cases) -> Result<Proof> {
    let [top, bottom] = ["top", "bottom"].map(|term| format!("addition/{term} as {family}"));
    let scripts = [lemmas, &["addition/small_tangent", &top, &bottom]].concat();
    denominator(proof.then(&scripts, cases)?, "bottom_small")?
        .then(&["arithmetic/ratio"], quotients(true))
}
