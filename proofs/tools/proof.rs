//! The proof of one quick kernel: lemmas, and then the premises of both rounding tests.

use std::collections::HashSet;
use std::sync::Mutex;

use anyhow::{Context, Result, ensure};
use rayon::prelude::*;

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
pub struct Proof {
    pub kernel: Kernel,
    symmetry: Option<Symmetry>,
    cited: Knowledge,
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
    /// The least error bounds with which the test to nearest and the directed test are right.
    pub errors: [f64; 2],
    /// What holds in all the cases that the test does not refuse.
    knowledge: Knowledge,
    function: &'static str,
    domain: Domain,
}

/// Settles an input, and adds its goals to what is known. It gets a label for the input too.
type Settle<'a> = &'a (dyn Fn(Input, &mut Knowledge, &dyn Fn() -> String) -> Result<()> + Sync);

impl Proof {
    pub fn of(kernel: &Kernel) -> Self {
        Self {
            kernel: kernel.clone(),
            symmetry: None,
            cited: Knowledge::default(),
            steps: Vec::new(),
        }
    }

    /// Leaves a sign or a scale out of every step, after a check that the code allows that.
    pub fn using(self, symmetry: Symmetry) -> Self {
        Self { symmetry: Some(symmetry), ..self }
    }

    /// Lets scripts recall a theorem on another kernel, for the values that both compute alike.
    pub fn citing(mut self, theorem: &Theorem) -> Result<Self> {
        let Theorem { function, domain, knowledge, .. } = theorem;
        ensure!(
            domain.includes(&self.kernel.domain),
            "the theorem on {function} covers only {domain}"
        );
        self.cited.import(knowledge, function);
        Ok(self)
    }

    /// Adds a step. The last must use `rounding/tests.gappa`.
    pub fn then(mut self, scripts: &[&str], cases: impl Into<Cases>) -> Result<Self> {
        let Kernel { fused, is_positive, error, .. } = self.kernel;
        let complete = |case: Case| {
            case.flag("fused", fused).flag("positive", is_positive).with("epsilon", literal(error))
        };
        let cases = cases.into().each(complete).into_vec();
        let mut flags = HashSet::new();
        let examples = cases.iter().filter(|case| flags.insert(case.flags())).cloned().collect();
        let scripts = scripts.iter().map(|name| Script::read(name)).collect::<Result<_>>()?;
        self.steps.push(Step { scripts, cases, examples });
        Ok(self)
    }

    /// Has Gappa prove it of the kernel. The inputs stay in `target/proofs/FUNCTION/`.
    pub fn prove(&self) -> Result<Theorem> {
        let (name, kernel) = (self.kernel.subject.name, self.kernel.to_string().replace(", ", "-"));
        self.theorem(&self.kernel.program, &|input, knowledge, label| {
            let file = format!("{kernel}-{}.gappa", label()).replace([' ', '/'], "-");
            std::fs::write(folder(name)?.join(&file), &input.text)?;
            ask_gappa(input, knowledge).with_context(|| format!("in target/proofs/{name}/{file}"))
        })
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
        let simplified = self.symmetry.map(|symmetry| symmetry.remove(program)).transpose()?;
        let program = simplified.as_ref().unwrap_or(program);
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
        let Kernel { subject, domain, error, is_positive, .. } = &self.kernel;
        ensure!(Domain::new([Span::FINITE]).includes(domain), "it serves an infinity or a NaN");
        let is_up_to_sign = matches!(self.symmetry, Some(Symmetry::Odd))
            || self.steps.iter().flat_map(|step| &step.cases).any(|case| case.is_up_to_sign);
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
        let margins = Interval::hull([
            range(&knowledge, "outer_margin")?,
            range(&knowledge, "inner_margin")?,
        ]);
        let errors = [rational(*error) - margins.lo, range(&knowledge, "split_error")?.greatest()];
        Ok(Theorem {
            errors: errors.each_ref().map(upper_bound),
            knowledge,
            function: subject.name,
            domain: domain.clone(),
        })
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
