//! What a family of functions provides, and the checks that follow from it.

use anyhow::Result;

use super::arguments::Arguments;
use super::blend;
use super::mutants;
use super::proof::Proof;
use super::report::Report;
use super::shipped;
use super::wiring::{Function, Kernel};

pub struct Family<P: Arguments = f64> {
    /// The special cases of a function, from the code's thresholds.
    pub special: fn(&Function<P>) -> Result<P::Special>,
    /// The proof of a quick kernel. Every one that is wired for `f64` must have one, and with two
    /// arguments every one for `f32` too, unless it is a [`blend`] of those.
    pub proof: fn(&Kernel<P>) -> Result<Proof<P>>,
    /// The checks of the `f32` kernels and of the integer path.
    pub rest: fn(&mut Report, &Function<P>),
}

impl<P: Arguments> Family<P> {
    /// Runs every check of `function`. Of each kernel's mutants, `sample` go through Gappa.
    pub fn check(&self, report: &mut Report, function: &Function<P>, sample: usize) {
        report.heading(function.name);
        let singles = function.singles.iter().filter(|_| P::ARITY > 1);
        let kernels = function.kernels.iter().chain(singles);
        let proofs: Vec<Proof<P>> = kernels
            .clone()
            .filter(|kernel| blend::limit(&kernel.program).is_none())
            .filter_map(|kernel| self.prove(report, kernel))
            .collect();
        let proved = Vec::from_iter(proofs.iter().map(|proof| &proof.kernel));
        for kernel in kernels {
            if let Some(limit) = blend::limit(&kernel.program) {
                let claim = format!("blend: {kernel}: a proved kernel on each side of {limit:.3e}");
                report.fact(&claim, blend::check(kernel, limit, &proved));
            }
        }
        report.fact(
            "the compiled kernels and tests do as their traces do",
            shipped::compare(function),
        );
        if let Some(special) = report.step("special cases", (self.special)(function)) {
            P::prove_special(report, function, &special);
        }
        (self.rest)(report, function);
        for proof in &proofs {
            mutate(report, proof, sample);
        }
    }

    /// The proof, if it goes through.
    pub fn prove(&self, report: &mut Report, kernel: &Kernel<P>) -> Option<Proof<P>> {
        let proof = report.step(&format!("Gappa: {kernel}"), (self.proof)(kernel))?;
        let theorem = report.step(&format!("Gappa: {kernel}"), proof.prove())?;
        for (test, error) in theorem.errors {
            report.bound(&format!("Gappa: {kernel}, {test}"), error, kernel.error);
        }
        Some(proof)
    }
}

fn mutate<P: Arguments>(report: &mut Report, proof: &Proof<P>, sample: usize) -> Option<()> {
    let claim = format!("mutants: {}", proof.kernel);
    let census = report.step(&claim, mutants::census(proof))?;
    let count = census.for_gappa.len();
    report.fact(
        &format!("{claim}: {} refused, {count} change Gappa's input", census.refused),
        Ok(()),
    );

    let survivors = report.step(&claim, mutants::survivors(proof, &census.for_gappa, sample))?;
    if sample > 0 {
        let tried = sample.min(count);
        report.fact(
            &format!("{claim}: Gappa rejects {} of {tried}", tried - survivors.len()),
            Ok(()),
        );
        survivors.iter().for_each(|survivor| report.note(&format!("still proved: {survivor}")));
    }
    Some(())
}
