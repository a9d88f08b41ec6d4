//! The verdicts, as they come.

use std::process::ExitCode;

use anyhow::Result;

/// The count of checks that passed and failed.
pub struct Report {
    passed: usize,
    failed: usize,
    /// Whether the first failure ends the program.
    stops: bool,
}

impl Report {
    pub fn new(stops: bool) -> Self {
        Self { passed: 0, failed: 0, stops }
    }

    pub fn heading(&self, function: &str) {
        println!("\n{function:-<64} {:>10}  {:>10}", "proved", "must hold");
    }

    /// Records a check that is true or false.
    pub fn holds(&mut self, claim: &str, holds: bool) {
        self.verdict(holds, claim, "");
    }

    /// Records a check that says why it fails.
    pub fn fact(&mut self, claim: &str, outcome: Result<()>) {
        if self.step(claim, outcome).is_some() {
            self.verdict(true, claim, "");
        }
    }

    /// Records whether `proved` is below the bound that the code or the next step relies on.
    pub fn bound(&mut self, claim: &str, proved: f64, limit: f64) {
        let [proved_text, limit_text] = [proved, limit].map(power_of_two);
        self.verdict(proved < limit, claim, &format!("{proved_text:>10}  {limit_text:>10}"));
    }

    /// Records a failure of `outcome`, and passes on its value otherwise.
    pub fn step<T>(&mut self, claim: &str, outcome: Result<T>) -> Option<T> {
        outcome.map_err(|error| self.verdict(false, claim, &format!("\n{error:#}"))).ok()
    }

    /// Prints a line that is no check.
    pub fn note(&self, text: &str) {
        println!("       {text}");
    }

    fn verdict(&mut self, holds: bool, claim: &str, details: &str) {
        *if holds { &mut self.passed } else { &mut self.failed } += 1;
        println!("{:4} {claim:59} {details}", if holds { "ok" } else { "FAIL" });
        if self.stops && !holds {
            std::process::exit(1);
        }
    }

    pub fn finish(self) -> ExitCode {
        println!("\nproofs: {} passed, {} failed", self.passed, self.failed);
        if self.failed == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
    }
}

fn power_of_two(x: f64) -> String {
    format!("2^{:.2}", x.log2())
}
