//! The facts that fill a script's placeholders, for one part of a kernel's domain.
//!
//! A hypothesis may use only a fact with a ground: MPFR, the compiled tables, Sollya, a model of
//! integer code, or a range that the code states. A range is only ever split into pieces that cover it.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::ops::RangeInclusive;
use std::sync::Arc;

use anyhow::{Context, Result, bail};
use rug::{Float, Rational};

use super::domain::{Domain, Span};
use super::interval::{Interval, lowest_bit, rational, two_to};
use super::program::Source;
use super::sollya::Certificate;

/// Which numbers of a range a value can be.
#[derive(Clone, Copy)]
enum Grain {
    Reals,
    Doubles,
    /// The multiples of 2 to this power.
    Multiples(i32),
}

enum Kind {
    Flag(bool),
    /// For definitions, goals and hints.
    Text,
    /// The exponent in a `@FIX`.
    Unit,
    Range(Interval, Grain),
}

struct Fact {
    text: String,
    kind: Kind,
}

/// The facts for one part of the domain.
#[derive(Clone, Default)]
pub struct Case {
    facts: BTreeMap<String, Arc<Fact>>,
    /// Whether it stands for results of both signs.
    pub is_up_to_sign: bool,
}

/// What needs no ground, because no hypothesis can use it.
impl Case {
    pub fn with(self, name: &str, text: impl Display) -> Self {
        self.set(name, text, Kind::Text)
    }

    /// For the placeholders `if` and `unless`.
    pub fn flag(self, name: &str, value: bool) -> Self {
        self.set(name, value, Kind::Flag(value))
    }

    /// Adds `NAME_source`, by which a shape knows a column or a routine.
    pub fn source(self, name: &str, source: &Source) -> Self {
        self.with(&format!("{name}_source"), format!("#{}", source.digest))
    }

    fn set(mut self, name: &str, text: impl Display, kind: Kind) -> Self {
        self.facts.insert(name.into(), Arc::new(Fact { text: text.to_string(), kind }));
        self
    }
}

/// The grounds for a hypothesis.
impl Case {
    /// A real number, from MPFR.
    pub fn real(self, name: &str, value: Float) -> Self {
        self.ranging(name, Interval::enclosing(value), Grain::Reals)
    }

    /// An entry in one of the `rows` of a compiled column. Adds `NAME_unit` and `NAME_source` too.
    pub fn column(self, name: &str, column: &'static [f64], rows: &[usize]) -> Self {
        let entries = || rows.iter().map(|&row| column[row]);
        self.ranging(name, Interval::span(entries()), Grain::Doubles)
            .unit(name, lowest_bit(entries()))
            .source(name, &Source::column(column))
    }

    /// What `in_row` computes from one of the `rows` of the compiled tables.
    pub fn tabulated(self, name: &str, rows: &[usize], in_row: impl Fn(usize) -> Interval) -> Self {
        self.ranging(name, Interval::hull(rows.iter().map(|&row| in_row(row))), Grain::Reals)
    }

    /// What a model of an operation on encodings yields.
    pub fn modelled(self, name: &str, range: Interval) -> Self {
        self.ranging(name, range, Grain::Reals)
    }

    /// The same, for a multiple of 2^`unit`. Adds `NAME_unit` too.
    pub fn modelled_multiple(self, name: &str, range: Interval, unit: i32) -> Self {
        self.ranging(name, range, Grain::Multiples(unit)).unit(name, unit)
    }

    /// Adds `polynomial`, its error `approximation`, and the `reach` where that holds, each after `prefix`.
    pub fn certified(self, prefix: &str, certificate: &Certificate) -> Self {
        self.with(&format!("{prefix}polynomial"), certificate.polynomial())
            .with(&format!("{prefix}reach"), certificate.reach())
            .ranging(&format!("{prefix}approximation"), certificate.error(), Grain::Reals)
    }

    /// A double in `span`, which the code's own operations gave. Adds `NAME_unit` too.
    pub fn double(self, name: &str, span: Span) -> Self {
        self.ranging(name, span.interval(), Grain::Doubles).unit(name, Domain::new([span]).unit())
    }

    /// A double in `domain`.
    pub fn among(self, name: &str, domain: &Domain) -> Cases {
        Cases(domain.spans().iter().map(|&span| self.clone().double(name, span)).collect())
    }

    /// One of `counts` times 2^`unit`. Adds `NAME_unit` too.
    pub fn multiple(self, name: &str, counts: RangeInclusive<i32>, unit: i32) -> Self {
        let range = Interval::new(*counts.start(), *counts.end()).scaled(unit);
        self.ranging(name, range, Grain::Multiples(unit)).unit(name, unit)
    }

    /// Any number of a double's size. This is there to be [`cut`](Cases::cut).
    pub fn anything(self, name: &str) -> Self {
        self.ranging(name, Interval::symmetric(two_to(1024)), Grain::Reals)
    }

    /// The same, where the script says why the sign does not matter.
    pub fn any_size(self, name: &str) -> Self {
        self.size_from(name, 0.0)
    }

    /// The same, where the caller says why no size below `least` counts.
    pub fn size_from(self, name: &str, least: f64) -> Self {
        self.up_to_sign().ranging(name, Interval::new(rational(least), two_to(1024)), Grain::Reals)
    }

    /// The same, where the script says why the exponent does not matter either: it is in [1, 2].
    pub fn any_mantissa(self, name: &str) -> Self {
        self.up_to_sign().ranging(name, Interval::new(1, 2), Grain::Reals)
    }

    fn unit(self, name: &str, exponent: i32) -> Self {
        self.set(&format!("{name}_unit"), exponent, Kind::Unit)
    }

    fn up_to_sign(self) -> Self {
        Self { is_up_to_sign: true, ..self }
    }

    fn ranging(self, name: &str, range: Interval, grain: Grain) -> Self {
        self.set(name, range.to_string(), Kind::Range(range, grain))
    }
}

/// Reading facts.
impl Case {
    pub fn text(&self, name: &str) -> Result<&str> {
        Ok(&self.fact(name)?.text)
    }

    /// The text of a fact, if it has a ground.
    pub fn grounded(&self, name: &str) -> Option<&str> {
        let fact = self.facts.get(name)?;
        matches!(fact.kind, Kind::Unit | Kind::Range(..)).then_some(&fact.text)
    }

    pub fn is(&self, name: &str) -> Result<bool> {
        let Kind::Flag(value) = self.fact(name)?.kind else { bail!("`{name}` is no flag") };
        Ok(value)
    }

    /// Cases with the same flags keep the same statements of a script.
    pub fn flags(&self) -> Vec<(&str, &str)> {
        let flags = self.facts.iter().filter(|(_, fact)| matches!(fact.kind, Kind::Flag(_)));
        flags.map(|(name, fact)| (name.as_str(), fact.text.as_str())).collect()
    }

    pub fn range(&self, name: &str) -> &Interval {
        self.grain_and_range(name).1
    }

    /// The piece that this case has of a [`multiple`](Self::multiple).
    pub fn counts(&self, name: &str) -> RangeInclusive<i32> {
        let (Grain::Multiples(unit), range) = self.grain_and_range(name) else {
            panic!("`{name}` is no multiple")
        };
        let Interval { lo, hi } = range.scaled(-unit);
        lo.to_f64() as i32..=hi.to_f64() as i32
    }

    fn grain_and_range(&self, name: &str) -> (Grain, &Interval) {
        match self.facts.get(name).map(|fact| &fact.kind) {
            Some(Kind::Range(range, grain)) => (*grain, range),
            _ => panic!("`{name}` is no range"),
        }
    }

    fn fact(&self, name: &str) -> Result<&Fact> {
        self.facts.get(name).map(Arc::as_ref).with_context(|| format!("no fact is called {name}"))
    }
}

/// Splitting a case.
impl Case {
    /// A case for each piece of the range `name`. Each of `cuts` that is inside it starts a piece.
    pub fn cut(self, name: &str, cuts: &[f64]) -> Cases {
        let (grain, Interval { lo, hi }) = self.grain_and_range(name);
        // The last multiple may be a piece by itself.
        let is_inside = |cut: f64| cut < *hi || cut == *hi && matches!(grain, Grain::Multiples(_));
        let mut cuts: Vec<f64> =
            cuts.iter().copied().filter(|&cut| *lo < cut && is_inside(cut)).collect();
        cuts.sort_by(f64::total_cmp);
        let before = |cut: f64| match grain {
            Grain::Reals => rational(cut),
            Grain::Doubles => rational(cut.next_down()),
            Grain::Multiples(unit) => ((rational(cut) >> unit).ceil() - 1_u32) << unit,
        };
        let starts = [lo.clone()].into_iter().chain(cuts.iter().map(|&cut| rational(cut)));
        let ends = cuts.iter().map(|&cut| before(cut)).chain([hi.clone()]);
        let piece = |(start, end): (Rational, Rational)| match grain {
            Grain::Doubles => {
                self.clone().double(name, Span { first: start.to_f64(), last: end.to_f64() })
            }
            _ => self.clone().ranging(name, Interval::new(start, end), grain),
        };
        Cases(starts.zip(ends).map(piece).collect())
    }

    /// A case for each class of the `rows` of a table.
    pub fn by_rows<K: Ord, C: Into<Cases>>(
        self,
        rows: impl IntoIterator<Item = usize>,
        class: impl Fn(usize) -> K,
        refine: impl Fn(Self, &[usize]) -> C,
    ) -> Cases {
        let mut classes: BTreeMap<K, Vec<usize>> = BTreeMap::new();
        rows.into_iter().for_each(|row| classes.entry(class(row)).or_default().push(row));
        Cases(classes.values().flat_map(|rows| refine(self.clone(), rows).into().0).collect())
    }
}

/// The classes of rows that start at each of `starts`.
pub fn starting_at(starts: &[usize]) -> impl Fn(usize) -> usize {
    move |row| starts.iter().filter(|&&start| start <= row).count()
}

/// ±2 to each of `exponents`: cuts that grow finer toward zero, as a relative error needs.
pub fn ladder(exponents: &[f64]) -> Vec<f64> {
    exponents.iter().flat_map(|exponent| [-exponent.exp2(), exponent.exp2()]).collect()
}

/// Cases that together cover the one from which they came.
#[derive(Clone)]
pub struct Cases(Vec<Case>);

impl From<Case> for Cases {
    fn from(case: Case) -> Self {
        Self(vec![case])
    }
}

impl Cases {
    /// Adds facts to each case, or splits it further.
    pub fn each<C: Into<Self>>(self, refine: impl Fn(Case) -> C) -> Self {
        Self(self.0.into_iter().flat_map(|case| refine(case).into().0).collect())
    }

    /// [`Case::cut`] of each.
    pub fn cut(self, name: &str, cuts: &[f64]) -> Self {
        self.each(|case| case.cut(name, cuts))
    }

    pub fn into_vec(self) -> Vec<Case> {
        self.0
    }
}
