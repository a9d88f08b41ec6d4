//! Joins a traced [`Program`] with hand-written `.gappa` files, and runs Gappa on the result.
//!
//! `README.md` describes those files.

use std::collections::{BTreeMap, HashMap};
use std::fmt::Display;

use anyhow::{Context, Result, bail, ensure};
use rug::{Integer, Rational};

use super::interval::Interval;
use super::trace::Program;

/// The values of a script's placeholders, for one part of the domain.
#[derive(Clone, Default)]
pub struct Facts(BTreeMap<&'static str, String>);

impl Facts {
    pub fn with(mut self, name: &'static str, value: impl Display) -> Self {
        self.0.insert(name, value.to_string());
        self
    }

    /// With the fact `from` under the name `to`.
    pub fn renamed(mut self, from: &str, to: &'static str) -> Self {
        let value = self.0.remove(from).unwrap_or_default();
        self.with(to, value)
    }
}

const SECTIONS: [&str; 6] = ["[exact]", "[forget]", "[define]", "[assume]", "[prove]", "[hints]"];

/// The statements of some files, by section.
pub struct Script([Vec<String>; 6]);

impl Script {
    /// Reads files by their paths from `proofs/`.
    pub fn read(paths: &[&str]) -> Result<Self> {
        let mut sections: [Vec<String>; 6] = Default::default();
        for path in paths {
            let (mut section, mut statement) = (0, String::new());
            for line in super::read(&format!("proofs/{path}"))?.lines() {
                let line = line.split('#').next().unwrap_or_default().trim();
                match SECTIONS.iter().position(|&heading| heading == line) {
                    Some(next) => section = next,
                    None => statement = format!("{statement} {line}"),
                }
                if let Some(whole) = statement.strip_suffix(';') {
                    sections[section].extend(whole.split(';').map(|part| part.trim().into()));
                    statement.clear();
                }
            }
            ensure!(statement.trim().is_empty(), "{path} ends within a statement");
        }
        Ok(Self(sections))
    }

    /// Proves the goals, and returns the enclosure of each that ends in `in ?`.
    ///
    /// Gappa's input stays in `target/proofs/LABEL.gappa`.
    pub fn prove(
        &self,
        label: &str,
        program: &Program,
        facts: &Facts,
    ) -> Result<HashMap<String, Interval>> {
        let text = self.text(program, facts)?;
        let directory = concat!(env!("CARGO_MANIFEST_DIR"), "/../target/proofs");
        std::fs::create_dir_all(directory)?;
        std::fs::write(format!("{directory}/{label}.gappa"), &text)?;

        let options = ["-Eprecision=256", "-Echange-threshold=0.001", "-Eno-auto-dichotomy"];
        let outcome = super::run("gappa", &options, &text).and_then(|(_, output)| {
            // A hint that is no identity, or hypotheses that contradict, only draw a warning.
            let results = output.lines().filter(|&line| line != "Results:").map(result);
            results.collect::<Option<_>>().with_context(|| format!("Gappa warns:\n{output}"))
        });
        outcome.with_context(|| format!("in target/proofs/{label}.gappa"))
    }

    fn text(&self, program: &Program, facts: &Facts) -> Result<String> {
        let [sums, forgotten, sections @ ..] = &self.0;
        let [definitions, hypotheses, goals, hints] = sections.each_ref().map(|statements| {
            statements
                .iter()
                .filter_map(|text| fill(text, program, facts).transpose())
                .collect::<Result<Vec<_>>>()
        });
        let list = |statements: Vec<String>| {
            statements.into_iter().map(|text| text + ";\n").collect::<String>()
        };
        let [hypotheses, goals] = [hypotheses?, goals?].map(|claims| claims.join("\n  /\\ "));
        let (definitions, hints) = (list(definitions?), list(hints?));
        let text = format!("{definitions}\n{{    {hypotheses}\n  -> {goals} }}\n\n{hints}");
        Ok(format!("{}\n{text}", program.definitions(&text, sums, forgotten)?))
    }
}

/// Fills in a statement's placeholders. One that starts with `if FACT` stands only if that is true.
fn fill(statement: &str, program: &Program, facts: &Facts) -> Result<Option<String>> {
    let fact = |name: &str| facts.0.get(name).with_context(|| format!("no fact is called {name}"));
    let mut text = String::new();
    for (i, part) in statement.split('`').enumerate() {
        text += &match part.split_whitespace().collect::<Vec<_>>()[..] {
            _ if i % 2 == 0 => program.canonical(part),
            [keyword @ ("if" | "unless"), name] => {
                if fact(name)?.parse::<bool>()? != (keyword == "if") {
                    return Ok(None);
                }
                String::new()
            }
            ["unrounded", name] => program.unrounded(name)?,
            ["dominant", name] => program.dominant(name)?,
            ["untested", name] => program.untested(name)?,
            ["ideal", name, ref replacements @ ..] => {
                let pairs =
                    replacements.iter().map(|word| word.split_once('=').unwrap_or((word, word)));
                program.ideal(name, &pairs.collect::<Vec<_>>())?
            }
            [name] => fact(name)?.clone(),
            _ => bail!("`{part}` is no placeholder"),
        };
    }
    Ok(Some(text))
}

/// Reads `  NAME in [3b-4 {0.1875, 2^(-2.4)}, 1]`.
fn result(line: &str) -> Option<(String, Interval)> {
    let (name, range) = line.trim().strip_suffix(']')?.split_once(" in [")?;
    let exact: String = range.split(['{', '}']).step_by(2).collect();
    let number = |text: &str| {
        let (digits, exponent) = text.trim().split_once('b').unwrap_or((text.trim(), "0"));
        Some(Rational::from(digits.parse::<Integer>().ok()?) << exponent.parse::<i32>().ok()?)
    };
    let (lo, hi) = exact.split_once(',')?;
    Some((name.into(), Interval::new(number(lo)?, number(hi)?)))
}
