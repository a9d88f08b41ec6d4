//! Groups the words of the input into calls.

use std::collections::VecDeque;
use std::io::{self, Write};

use crate::input::{self, Argument};

/// A function in one format.
pub struct Function {
    /// Its names.
    pub names: &'static [&'static str],
    /// Those of its arguments.
    pub arguments: &'static [&'static str],
    /// Takes a word for each argument, and reports on the call if all can be read.
    pub report: fn(&mut Calls) -> Option<String>,
}

impl Function {
    /// As in `pow(x, y)`.
    pub fn signature(&self) -> String {
        format!("{}({})", self.names[0], self.arguments.join(", "))
    }
}

/// The calls of one function, as their words arrive.
pub struct Calls {
    function: &'static Function,
    /// The words of the next call, each after its place in the input.
    waiting: VecDeque<(String, String)>,
    /// The faults that are yet to be printed.
    faults: Vec<String>,
    is_faultless: bool,
}

impl Calls {
    pub fn of(function: &'static Function) -> Self {
        Self { function, waiting: VecDeque::new(), faults: Vec::new(), is_faultless: true }
    }

    /// Takes the words of a line, and prints each call that they complete.
    pub fn feed(&mut self, place: &str, line: &str) -> io::Result<()> {
        // A line of several numbers starts a new call, so a gap does not shift the later ones.
        if input::words(line).nth(1).is_some() {
            self.abandon()?;
        }
        for word in input::words(line) {
            self.waiting.push_back((place.into(), word.into()));
            if self.waiting.len() == self.function.arguments.len() {
                match (self.function.report)(self) {
                    Some(report) => io::stdout().write_all(report.as_bytes())?,
                    None => self.complain()?,
                }
            }
        }
        Ok(())
    }

    /// Tells whether every word served a call.
    pub fn finish(mut self) -> io::Result<bool> {
        self.abandon()?;
        Ok(self.is_faultless)
    }

    /// Takes the next word as an argument, or notes why it is none.
    pub fn read<T: Argument>(&mut self) -> Option<T> {
        let (place, word) = self.waiting.pop_front()?;
        let fault = |cause| self.faults.push(format!("{place}: cannot read {word:?}: {cause}"));
        T::parse(&word).map_err(fault).ok()
    }

    /// Gives up a call that lacks a word.
    fn abandon(&mut self) -> io::Result<()> {
        let Some((place, word)) = self.waiting.front().cloned() else { return Ok(()) };
        if self.read::<f64>().is_some() {
            let signature = self.function.signature();
            self.faults.push(format!("{place}: {word:?} has no partner: {signature} takes pairs"));
        }
        self.complain()
    }

    fn complain(&mut self) -> io::Result<()> {
        self.is_faultless = false;
        self.faults.drain(..).try_for_each(|fault| writeln!(io::stderr(), "round: {fault}"))
    }
}
