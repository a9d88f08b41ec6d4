//! What lemmas have proved, filed under the identities of the values that they describe.

use std::collections::HashMap;

use super::interval::Interval;
use super::program::Identity;

/// An enclosure of an expression. That of `@FIX(v)` holds the exponents of v's possible last bits.
#[derive(Clone)]
pub struct Conclusion {
    pub range: Interval,
    /// The traced values in the expression.
    pub described: Vec<Identity>,
}

/// Conclusions by their subjects: an expression in identities without spaces, or the name that a script gave it.
#[derive(Clone, Default)]
pub struct Knowledge(HashMap<String, Conclusion>);

impl Knowledge {
    pub fn get(&self, subject: &str) -> Option<&Conclusion> {
        self.0.get(subject)
    }

    /// A name takes its new meaning. What is known of an expression only grows.
    pub fn learn(&mut self, subject: String, mut conclusion: Conclusion) {
        if let Some(known) = self.0.get(&subject).filter(|_| is_expression(&subject)) {
            conclusion.range = conclusion.range.intersection(&known.range);
        }
        self.0.insert(subject, conclusion);
    }

    /// What holds in all of `cases`.
    pub fn common(cases: &[Self]) -> Self {
        let in_all = |(subject, first): (&String, &Conclusion)| {
            let ranges = cases.iter().map(|case| Some(case.get(subject)?.range.clone()));
            let range = Interval::hull(ranges.collect::<Option<Vec<_>>>()?);
            Some((subject.clone(), Conclusion { range, described: first.described.clone() }))
        };
        Self(cases.iter().take(1).flat_map(|first| &first.0).filter_map(in_all).collect())
    }

    /// Learns what `other` says of traced values. Its `truth` is here called by the name of its `function`.
    pub fn import(&mut self, other: &Self, function: &str) {
        for (subject, conclusion) in other.0.iter().filter(|(subject, _)| is_expression(subject)) {
            self.learn(subject.replace("truth", function), conclusion.clone());
        }
    }
}

fn is_expression(subject: &str) -> bool {
    subject.contains('#')
}
