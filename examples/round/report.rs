//! What is printed for one call.

use std::fmt::Debug;

use halfulp::Rounded;

use crate::input::Number;

/// A call, its four roundings, its `soft` form to nearest, and std's result.
pub struct Report<'a, T> {
    pub name: &'static str,
    pub arguments: &'a [&'a dyn Debug],
    pub roundings: [T; 4],
    pub soft: Rounded<T>,
    pub std: T,
}

impl<T: Number> Report<'_, T> {
    /// Its lines.
    pub fn text(&self) -> String {
        let line = |label: &str, y: T| format!("  {label:12} {}  {y:?}", y.encoding());
        let arguments = Vec::from_iter(self.arguments.iter().map(|x| format!("{x:?}"))).join(", ");
        let mut text = format!("{}({arguments}), flags {:?}\n", self.name, self.soft.flags);
        for (label, y) in ["nearest", "up", "down", "toward zero"].iter().zip(self.roundings) {
            text += &(line(label, y) + "\n");
        }
        let are_nan = [self.std, self.soft.value].iter().all(|&y| y.into().is_nan());
        let agrees = are_nan || self.std.encoding() == self.soft.value.encoding();
        text + &line("std", self.std) + if agrees { "\n" } else { "  (not the nearest)\n" }
    }
}
