//! What is printed for one number.

use halfulp::{Round, Rounded};

use crate::input::{self, Number};

/// A function in either format.
pub trait Function {
    /// The lines on the number `word`, or why it cannot be read.
    fn report(&self, word: &str) -> Result<String, String>;
}

/// A function's name, its four roundings, its `soft` form and std's version.
pub struct Forms<T> {
    pub name: &'static str,
    pub roundings: [fn(T) -> T; 4],
    pub soft: fn(T, Round) -> Rounded<T>,
    pub std: fn(T) -> T,
}

impl<T: Number> Function for Forms<T> {
    fn report(&self, word: &str) -> Result<String, String> {
        let x: T = input::parse(word)?;
        let line = |label: &str, y: T| format!("  {label:12} {}  {y:?}", y.encoding());
        let nearest = (self.soft)(x, Round::Nearest);
        let mut report = format!("{}({x:?}), flags {:?}\n", self.name, nearest.flags);
        for (label, rounding) in ["nearest", "up", "down", "toward zero"].iter().zip(self.roundings)
        {
            report += &(line(label, rounding(x)) + "\n");
        }
        let y = (self.std)(x);
        let are_nan = [y, nearest.value].iter().all(|&y| y.into().is_nan());
        let agrees = are_nan || y.encoding() == nearest.value.encoding();
        Ok(report + &line("std", y) + if agrees { "\n" } else { "  (not the nearest)\n" })
    }
}
