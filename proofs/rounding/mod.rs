//! The theorem that every quick phase must satisfy, whatever its function.

pub mod small;

use std::collections::HashMap;

use anyhow::Result;
use halfulp_internals::internals::arithmetic::Arithmetic;
use halfulp_internals::internals::rounding::Estimate;
use rayon::prelude::*;

use crate::tools::gappa::{Facts, Script};
use crate::tools::interval::{Interval, literal, rational, upper_bound};
use crate::tools::report::Report;
use crate::tools::trace::{Program, Trace, end_of_kernel, record};

/// The enclosure of each goal that ends in `in ?`, over all the cases.
pub type Theorem = HashMap<String, Interval>;

/// A quick kernel and both rounding tests, as operations.
#[derive(PartialEq)]
pub struct Traced {
    program: Program,
    pub fused: bool,
    /// The error bound that the tests use.
    error: f64,
}

impl Traced {
    /// Runs `kernel` on an unknown `x`.
    pub fn of<const FUSED: bool, E: Estimate<Trace<FUSED>>>(
        kernel: impl Fn(Trace<FUSED>) -> E,
    ) -> Self {
        let mut error = 0.0;
        let program = record(|| {
            let estimate = kernel(Trace::input().named("x"));
            end_of_kernel();
            let ([outer, inner], split) = (estimate.bracket(), estimate.split());
            outer.named("outer_result");
            inner.named("inner_result");
            split.hi.named("split_hi");
            split.lo.named("split_lo");
            error = estimate.error();
        });
        Self { program, fused: FUSED, error }
    }

    /// Proves the goals of `files` in each of `cases`.
    pub fn lemma(
        &self,
        report: &mut Report,
        name: &str,
        files: &[&str],
        cases: &[Facts],
    ) -> Option<Theorem> {
        let claim = self.claim(name, "lemma");
        report.step(&claim, self.run(name, files, cases)).inspect(|_| report.fact(&claim, Ok(())))
    }

    /// Proves the goals of `files` and of `tests.gappa` in each of `cases`, and compares the
    /// least error bound with which each test is right to the bound that it uses.
    pub fn prove(
        &self,
        report: &mut Report,
        name: &str,
        files: &[&str],
        cases: &[Facts],
    ) -> Option<Theorem> {
        let theorem = self.run(name, &[files, &["rounding/tests.gappa"]].concat(), cases);
        let theorem = report.step(&self.claim(name, "all goals"), theorem)?;
        let margin = theorem["outer_margin"].lo.clone().min(theorem["inner_margin"].lo.clone());
        for (test, error) in [
            ("to nearest", rational(self.error) - margin),
            ("directed", theorem["split_error"].greatest()),
        ] {
            report.bound(&self.claim(name, test), upper_bound(&error), self.error);
        }
        Some(theorem)
    }

    fn variant(&self) -> &'static str {
        if self.fused { "FMA" } else { "plain" }
    }

    fn claim(&self, name: &str, what: &str) -> String {
        format!("Gappa: {name}, {}, {what}", self.variant())
    }

    fn run(&self, name: &str, files: &[&str], cases: &[Facts]) -> Result<Theorem> {
        let script = Script::read(files)?;
        let one_case = |(number, facts): (usize, &Facts)| {
            let facts =
                facts.clone().with("fused", self.fused).with("epsilon", literal(self.error));
            let label = format!("{name}-{}-{number}", self.variant()).replace(' ', "-");
            script.prove(&label, &self.program, &facts)
        };
        let results: Vec<Theorem> =
            cases.par_iter().enumerate().map(one_case).collect::<Result<_>>()?;
        let hull = |goal: &String| {
            (goal.clone(), Interval::hull(results.iter().map(|found| found[goal].clone())))
        };
        Ok(results[0].keys().map(hull).collect())
    }
}

/// The quick phase of a `Function`, without FMA and with.
macro_rules! traces {
    ($function:ty) => {{
        use halfulp_internals::internals::function::Function;
        [
            $crate::rounding::Traced::of::<false, _>(<$function>::quick),
            $crate::rounding::Traced::of::<true, _>(<$function>::quick),
        ]
    }};
}
pub(crate) use traces;
