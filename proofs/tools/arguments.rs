//! What differs between the functions of one argument and those of two.

use halfulp_internals::internals::arithmetic::{Count, Format, Of, One, Two};
use halfulp_reference::point::{Pair, Point};

use super::domain::Domain;
use super::report::Report;
use super::wiring::Function;
use super::{pairs, special};

/// The arguments of one call: a double, or a [`Pair`].
pub trait Arguments: Point {
    /// How many, as the engine says it.
    type Count: Count;
    /// What a family states of a function's special cases.
    type Special;

    /// What the scripts call them.
    const NAMES: &[&str];

    /// As many of `values` as there are arguments.
    fn gather<T: Copy>(values: [T; 2]) -> Of<Self::Count, T>;

    /// What the first and the last argument are among where `serves` is true.
    fn domains(serves: impl Fn(Self) -> bool) -> [Domain; 2];

    fn prove_special(report: &mut Report, function: &Function<Self>, special: &Self::Special);

    /// `f` of each, as the engine takes them.
    fn each<T: Copy>(self, f: impl Fn(f64) -> T) -> Of<Self::Count, T> {
        Self::gather(self.doubles().map(f))
    }

    /// Each rounded to the format `T`.
    fn rounded<T: Format>(self) -> Self {
        Self::from_doubles(self.doubles().map(|x| T::from_f64(x).to_f64()))
    }

    /// Every point whose first argument is one of `firsts`, and whose second is one of `seconds`.
    fn grid(firsts: &[f64], seconds: &[f64]) -> Vec<Self> {
        let seconds = if Self::ARITY == 1 { &[0.0] } else { seconds };
        let row = |&x: &f64| seconds.iter().map(move |&y| Self::from_doubles([x, y]));
        firsts.iter().flat_map(row).collect()
    }

    /// For messages.
    fn show(self) -> String {
        let texts = self.doubles().map(|x| format!("{x:e}"));
        texts[..Self::ARITY].join(", ")
    }
}

impl Arguments for f64 {
    type Count = One;
    type Special = special::Rows;

    const NAMES: &[&str] = &["x"];

    fn gather<T: Copy>([x, _]: [T; 2]) -> T {
        x
    }

    fn domains(serves: impl Fn(Self) -> bool) -> [Domain; 2] {
        let domain = Domain::of(&serves);
        [domain.clone(), domain]
    }

    fn prove_special(report: &mut Report, function: &Function, rows: &Self::Special) {
        special::prove(report, function, rows);
    }
}

impl Arguments for Pair {
    type Count = Two;
    type Special = pairs::Probes;

    const NAMES: &[&str] = &["x", "y"];

    fn gather<T: Copy>(values: [T; 2]) -> (T, T) {
        values.into()
    }

    /// An argument that is served at all must be served beside a 3. [`shipped`](super::shipped) tests that.
    fn domains(serves: impl Fn(Self) -> bool) -> [Domain; 2] {
        [Domain::of(&|x| serves((x, 3.0))), Domain::of(&|y| serves((3.0, y)))]
    }

    fn prove_special(report: &mut Report, function: &Function<Self>, probes: &Self::Special) {
        pairs::prove(report, function, probes);
    }
}
