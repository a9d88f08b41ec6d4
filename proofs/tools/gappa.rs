//! Has Gappa prove a text, and reads its answers.

use std::collections::HashMap;

use anyhow::{Context, Result};

use super::external::GAPPA;
use super::interval::Interval;

/// The enclosure of each goal that ends in `in ?`.
pub struct Answers(HashMap<String, Interval>);

/// Proves every goal of `text`.
pub fn prove(text: &str) -> Result<Answers> {
    let output = GAPPA.run(text)?.errors;
    let answers = output.lines().filter(|&line| line != "Results:").map(answer);
    answers.collect::<Option<_>>().map(Answers).with_context(|| format!("Gappa says:\n{output}"))
}

/// Reads `  EXPRESSION in [3b-4 {0.1875, 2^(-2.4)}, 1]`.
fn answer(line: &str) -> Option<(String, Interval)> {
    let (expression, range) = line.split_once(" in ")?;
    let exact: String = range.split(['{', '}']).step_by(2).collect();
    Some((expression.replace(' ', ""), exact.parse().ok()?))
}

impl Answers {
    pub fn get(&self, expression: &str) -> Result<Interval> {
        let range = self.0.get(&expression.replace(' ', "")).cloned();
        range.with_context(|| format!("Gappa writes {expression} otherwise: define a name for it"))
    }
}
