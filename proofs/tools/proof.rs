//! The proof of one quick kernel: lemmas, and then the premises of both rounding tests.

use std::collections::HashSet;
use std::sync::Mutex;

use anyhow::{Context, Result, ensure};
use rayon::prelude::*;

use super::arguments::Arguments;
use super::case::{Case, Cases};
use super::domain::{Domain, Span};
use super::external::folder;
use super::gappa;
use super::input::Input;
use super::interval::{Interval, literal, rational, two_to, upper_bound};
use super::knowledge::Knowledge;
use super::notation::Style;
use super::program::Program;
use super::script::Script;
use super::symmetry::Symmetry;
use super::wiring::Kernel;

/// What to prove of a kernel, and in which order. It holds nothing of the kernel's operations.
pub struct Proof<P: Arguments = f64> {
    pub kernel: Kernel<P>,
    /// In the order in which they are taken out.
    symmetries: Vec<Symmetry>,
    cited: Knowledge,
    /// The parts of the kernel that are proved by themselves.
    parts: Vec<Program>,
    steps: Vec<Step>,
}

/// Scripts that run one after the other in each case. Later steps know what holds in all the cases.
struct Step {
    scripts: Vec<Script>,
    cases: Vec<Case>,
    /// One case for each way to read the scripts.
    examples: Vec<Case>,
}

/// What a proof has shown.
pub struct Theorem {
    /// Each test, and the least error bound with which it is right.
    pub errors: Vec<(&'static str, f64)>,
    /// What holds in all the cases that the test does not refuse.
    knowledge: Knowledge,
    function: &'static str,
    domains: [Domain; 2],
}

/// Settles an input, and adds its goals to what is known. It gets a label for the input too.
type Settle<'a> = &'a (dyn Fn(Input, &mut Knowledge, &dyn Fn() -> String) -> Result<()> + Sync);

impl<P: Arguments> Proof<P> {
    pub fn of(kernel: &Kernel<P>) -> Self {
        Self {
            kernel: kernel.clone(),
            symmetries: Vec::new(),
            cited: Knowledge::default(),
            parts: Vec::new(),
            steps: Vec::new(),
        }
    }

    /// Leaves a sign or a scale out of every step, after a check that the code allows that.
    pub fn using(mut self, symmetry: Symmetry) -> Self {
        self.symmetries.push(symmetry);
        self
    }

    /// Lets scripts recall a theorem on another kernel, for the values that both compute alike.
    pub fn citing(mut self, theorem: &Theorem) -> Result<Self> {
        let Theorem { function, domains, knowledge, .. } = theorem;
        for (domain, served) in domains.iter().zip([&self.kernel.domain, &self.kernel.y_domain]) {
            ensure!(domain.includes(served), "the theorem on {function} covers only {domain}");
        }
        self.cited.import(knowledge, function);
        Ok(self)
    }

    /// Proves the steps of `part`, which is [`Kernel::with`] the trace of a part of this kernel, and lets
    /// scripts recall them likewise. Its `truth` is here called `name`, and its own names are hidden.
    pub fn after(mut self, part: &Self, name: &str) -> Result<Self> {
        let cases =
            part.run(&part.kernel.program, Style::Names, |step| &step.cases, &part.filing())?;
        self.cited.import(&Knowledge::common(&cases), name);
        self.parts.push(part.kernel.program.clone());
        Ok(self)
    }

    /// Adds a step. The last must use `rounding/tests.gappa`, or `rounding/rough.gappa` for an `f32` in a double.
    pub fn then(mut self, scripts: &[&str], cases: impl Into<Cases>) -> Result<Self> {
        let Kernel { fused, is_single, is_positive, error, .. } = self.kernel;
        let layout = self.kernel.program.layout();
        let quarter_ulp = format!("1b-{}", layout.fraction_bits + 3);
        let complete = |case: Case| {
            case.flag("fused", fused)
                .flag("single", is_single)
                .flag("positive", is_positive)
                .with("epsilon", literal(error))
                .with("quarter_ulp", &quarter_ulp)
        };
        let cases = cases.into().each(complete).into_vec();
        let mut flags = HashSet::new();
        let examples = cases.iter().filter(|case| flags.insert(case.flags())).cloned().collect();
        let scripts = scripts.iter().map(|name| Script::read(name)).collect::<Result<_>>()?;
        self.steps.push(Step { scripts, cases, examples });
        Ok(self)
    }

    /// Has Gappa prove it of the kernel.
    pub fn prove(&self) -> Result<Theorem> {
        self.theorem(&self.kernel.program, &self.filing())
    }

    /// Asks Gappa, and leaves each input in `target/proofs/FUNCTION/`.
    fn filing(&self) -> impl Fn(Input, &mut Knowledge, &dyn Fn() -> String) -> Result<()> + Sync {
        let (name, kernel) = (self.kernel.subject.name, self.kernel.to_string().replace(", ", "-"));
        move |input, knowledge, label| {
            let file = format!("{kernel}-{}.gappa", label()).replace([' ', '/'], "-");
            std::fs::write(folder(name)?.join(&file), &input.text)?;
            ask_gappa(input, knowledge).with_context(|| format!("in target/proofs/{name}/{file}"))
        }
    }

    /// Has Gappa prove it of other operations.
    pub fn prove_of(&self, program: &Program) -> Result<Theorem> {
        self.theorem(program, &|input, knowledge, _| ask_gappa(input, knowledge))
    }

    /// Shows `look` a specimen of each input that Gappa would get for `program`, without running it.
    ///
    /// Values are numbered as the text mentions them, so no name and no operation elsewhere leaves a mark.
    pub fn rehearse(
        &self,
        program: &Program,
        look: impl FnMut(&str) -> Result<()> + Send,
    ) -> Result<()> {
        let look = Mutex::new(look);
        let settle = |input: Input, knowledge: &mut Knowledge, _: &dyn Fn() -> String| {
            look.lock().expect("no panic")(&input.text)?;
            input.conclude(knowledge, |_| Ok(Interval::symmetric(two_to(1024))))
        };
        self.run(program, Style::Numbers, |step| &step.examples, &settle).map(drop)
    }

    /// What is known in each case of the last step.
    fn run(
        &self,
        program: &Program,
        style: Style,
        cases: fn(&Step) -> &[Case],
        settle: Settle,
    ) -> Result<Vec<Knowledge>> {
        let mut symmetries = self.symmetries.iter();
        let program =
            symmetries.try_fold(program.clone(), |program, symmetry| symmetry.remove(&program))?;
        let program = &self.parts.iter().fold(program, |program, part| program.hiding(part));
        self.steps.iter().try_fold(vec![self.cited.clone()], |earlier, step| {
            let common = Knowledge::common(&earlier);
            let one_case = |(number, case): (usize, &Case)| {
                let mut knowledge = common.clone();
                for script in &step.scripts {
                    if script.applies(case)? {
                        let input = Input::new(script, program, case, &knowledge, style);
                        let input = input.with_context(|| format!("{}.gappa", script.name))?;
                        settle(input, &mut knowledge, &|| format!("{}-{number}", script.name))?;
                    }
                }
                Ok(knowledge)
            };
            cases(step).par_iter().enumerate().map(one_case).collect()
        })
    }

    fn theorem(&self, program: &Program, settle: Settle) -> Result<Theorem> {
        let Kernel { subject, domain, y_domain, error, is_positive, .. } = &self.kernel;
        self.is_finite(program)?;
        let is_up_to_sign = self.symmetries.iter().any(|symmetry| symmetry.is_of_sign())
            || self.steps.last().iter().flat_map(|step| &step.cases).any(|case| case.is_up_to_sign);
        ensure!(
            !(is_up_to_sign && *is_positive),
            "the test takes a sign for granted that the proof leaves out"
        );

        let cases = self.run(program, Style::Names, |step| &step.cases, settle)?;
        let (bounded, refused): (Vec<_>, Vec<_>) =
            cases.into_iter().partition(|case| case.get("refused_results").is_none());
        if !refused.is_empty() {
            self.refusal(&Knowledge::common(&refused))?;
        }
        let knowledge = Knowledge::common(&bounded);
        let errors = if self.kernel.is_rough() {
            // It counts in whole ulps of a double, of which an `f32` has 2^29 to one of its own.
            let is_in_range = (f64::EPSILON..=f64::from(f32::EPSILON) / 16.0).contains(error);
            ensure!(
                is_in_range && error.log2().fract() == 0.0,
                "the test takes no bound of {error:e}"
            );
            vec![("spare bits", range(&knowledge, "rough_error")?.greatest())]
        } else {
            let margins = Interval::hull([
                range(&knowledge, "outer_margin")?,
                range(&knowledge, "inner_margin")?,
            ]);
            let split = range(&knowledge, "split_error")?.greatest();
            vec![("to nearest", rational(*error) - margins.lo), ("directed", split)]
        };
        Ok(Theorem {
            errors: errors.iter().map(|(test, error)| (*test, upper_bound(error))).collect(),
            knowledge,
            function: subject.name,
            domains: [domain.clone(), y_domain.clone()],
        })
    }

    /// Checks that an accepted result comes from finite arguments, since Gappa knows no others.
    ///
    /// A finite guard shows that of every value that would pass an infinity or a NaN on to it.
    fn is_finite(&self, program: &Program) -> Result<()> {
        let Kernel { domain, y_domain, .. } = &self.kernel;
        let is_finite = |domain: &Domain| domain.finite() == *domain;
        let guard = program.guard().filter(|_| self.kernel.guarded().is_ok());
        for (name, domain) in P::NAMES.iter().zip([domain, y_domain]) {
            let argument = program.id(name)?;
            let is_guarded = guard.is_some_and(|guard| program.spreads(argument, guard));
            ensure!(is_finite(domain) || is_guarded, "it serves an infinity or a NaN for {name}");
        }
        Ok(())
    }

    /// Checks that the test accepts none of the results that `knowledge` describes.
    fn refusal(&self, knowledge: &Knowledge) -> Result<()> {
        let results = Interval::hull([
            range(knowledge, "refused_results")?,
            range(knowledge, "refused_split")?,
        ]);
        // A directed result may be the next double.
        let reach = upper_bound(&results.greatest()).next_up();
        let accepted = self.kernel.trusted.within(Span { first: -reach, last: reach });
        ensure!(
            accepted.spans().is_empty(),
            "the test accepts results in {accepted}, which have no error bound"
        );
        Ok(())
    }
}

fn range(knowledge: &Knowledge, name: &str) -> Result<Interval> {
    Ok(knowledge
        .get(name)
        .with_context(|| format!("in some case, nothing bounds {name}"))?
        .range
        .clone())
}

fn ask_gappa(input: Input, knowledge: &mut Knowledge) -> Result<()> {
    let answers = gappa::prove(&input.text)?;
    input.conclude(knowledge, |expression| answers.get(expression))
}
