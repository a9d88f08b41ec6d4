//! The theorem on a step in two words that tests its own result, and its tie to the code.

use anyhow::{Result, ensure};
use fastrand::Rng;
use halfulp_internals::internals::rounding::TwoWords;
use halfulp_reference::oracle::real;
use halfulp_reference::subjects::Subject;
use rayon::prelude::*;

use super::fixed::Fixed;
use super::interval::upper_bound;
use super::report::Report;

/// `sizes` stand for every result, each at the scale where its unit is 2^-127. `at` is the model's
/// result for one argument, with its sign and scale.
pub fn prove(
    report: &mut Report,
    subject: &Subject,
    sizes: Result<Vec<Fixed>>,
    at: impl Fn(f64) -> Result<Fixed> + Sync,
) {
    let claim = "model: two words, no overflow, error in units";
    if let Some(sizes) = report.step(claim, sizes) {
        let units = upper_bound(&Fixed::any_of(sizes).error.scaled(127).greatest());
        report.bound(claim, units, TwoWords::ERROR as f64);
    }
    report.fact("model: two words, the same bits as the code", compare(subject, at));
}

fn compare(subject: &Subject, at: impl Fn(f64) -> Result<Fixed> + Sync) -> Result<()> {
    let mut rng = Rng::with_seed(8);
    let mut inputs: Vec<f64> = (0..2500).map(|_| (subject.sample)(&mut rng)).collect();
    inputs.extend(rng.choose_multiple((subject.edges)(), 500));
    inputs.into_par_iter().try_for_each(|x| {
        let Some(code) = subject.accurate.and_then(|code| code(x)) else { return Ok(()) };
        let model = at(x)?.value;
        ensure!(
            model.single().is_some_and(|model| code.value == real(model)),
            "they differ at {x:e}"
        );
        Ok(())
    })
}
