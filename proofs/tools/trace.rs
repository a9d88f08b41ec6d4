//! An arithmetic that computes nothing, and records the operations that a kernel asks of it.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::{Add, Div, Mul, Neg, Sub};

use anyhow::{Context, Result, bail};
use halfulp_internals::internals::arithmetic::{Arithmetic, Decomposed, Reduction};

use super::interval::literal;

/// An operation on earlier nodes. All but the last two are exact.
#[derive(Clone, Copy, PartialEq)]
enum Node {
    /// The argument, or something read from its bits or from a table.
    Input(usize),
    Constant(f64),
    Negation(usize),
    Binary(usize, char, usize),
    Round(usize),
    Truncate(usize, u32),
}

/// The operations of a kernel.
#[derive(Default, PartialEq)]
pub struct Program {
    nodes: Vec<Node>,
    /// A node may have several names. It is written out under the first. A name that is given
    /// twice keeps its first meaning.
    names: Vec<(String, usize)>,
    /// How many nodes stand before those of the rounding tests.
    kernel_length: usize,
}

thread_local!(static PROGRAM: RefCell<Program> = RefCell::default());

/// Runs `code`, and returns what it did to values of type [`Trace`].
pub fn record(code: impl FnOnce()) -> Program {
    PROGRAM.take();
    code();
    PROGRAM.take()
}

/// Marks the end of the kernel, and the start of the rounding tests.
pub fn end_of_kernel() {
    PROGRAM.with_borrow_mut(|program| program.kernel_length = program.nodes.len());
}

/// A double whose value is unknown and whose history is recorded.
#[derive(Clone, Copy)]
pub struct Trace<const FUSED: bool>(usize);

impl<const FUSED: bool> Trace<FUSED> {
    /// A new unknown.
    pub fn input() -> Self {
        Self::of(Node::Input(PROGRAM.with_borrow(|program| program.nodes.len())))
    }

    fn of(node: Node) -> Self {
        PROGRAM.with_borrow_mut(|Program { nodes, .. }| {
            Self(nodes.iter().position(|&known| known == node).unwrap_or_else(|| {
                nodes.push(node);
                nodes.len() - 1
            }))
        })
    }

    fn exactly(self, operator: char, other: Self) -> Self {
        Self::of(Node::Binary(self.0, operator, other.0))
    }

    fn rounded(self) -> Self {
        Self::of(Node::Round(self.0))
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident $symbol:literal),*) => {$(
        impl<const FUSED: bool> $operator for Trace<FUSED> {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                self.exactly($symbol, other).rounded()
            }
        }
    )*};
}
operators!(Add add '+', Sub sub '-', Mul mul '*', Div div '/');

impl<const FUSED: bool> Neg for Trace<FUSED> {
    type Output = Self;

    fn neg(self) -> Self {
        Self::of(Node::Negation(self.0))
    }
}

impl<const FUSED: bool> Arithmetic for Trace<FUSED> {
    const FUSED: bool = FUSED;

    fn constant(value: f64) -> Self {
        Self::of(Node::Constant(value))
    }

    fn mul_add(self, factor: Self, addend: Self) -> Self {
        let product = if FUSED { self.exactly('*', factor) } else { self * factor };
        product + addend
    }

    fn named(self, name: &'static str) -> Self {
        PROGRAM.with_borrow_mut(|program| program.names.push((name.into(), self.0)));
        self
    }
}

/// What is read from bits or tables is unknown, and a proof states its properties as hypotheses.
impl<const FUSED: bool> Reduction for Trace<FUSED> {
    type Index = ();

    fn to_index(self, _: u32) {}

    fn advance((): (), _: u64) {}

    fn index_by_size(self, _: f64, _: f64, _: u32) {}

    /// Rounding is symmetric, so the proofs take the sign to be plus.
    fn times_sign(self, _: Self) -> Self {
        self
    }

    fn lookup<const N: usize, const K: usize>(_: &[[f64; N]; K], (): ()) -> [Self; K] {
        [(); K].map(|()| Self::input())
    }

    /// An exact scaling changes no relative error, so the proofs work at scale 1.
    fn scale(self, _: Self, _: u32) -> Self {
        self
    }

    fn decompose(self, _: u32) -> Decomposed<Self> {
        Decomposed { exponent: Self::input(), mantissa: Self::input(), index: () }
    }

    fn decompose_cyclic(self, index_bits: u32) -> Decomposed<Self> {
        self.decompose(index_bits)
    }

    fn relative_to(self, _: Self) -> Self {
        Self::input()
    }

    fn truncate(self, precision: u32) -> Self {
        Self::of(Node::Truncate(self.0, precision))
    }
}

fn ends_word(c: char) -> bool {
    !c.is_alphanumeric() && c != '_'
}

impl Program {
    /// The Gappa definitions that `text` depends on, but for those that are to be `forgotten`.
    ///
    /// Each of `sums` reads `ALGORITHM HI LO`, and makes LO the rounding error of HI.
    pub fn definitions(&self, text: &str, sums: &[String], forgotten: &[String]) -> Result<String> {
        let sums =
            sums.iter().map(|sum| self.error_free_sum(sum)).collect::<Result<HashMap<_, _>>>()?;
        let mut definitions = String::new();
        for (id, node) in self.nodes.iter().enumerate().rev() {
            let value = match (sums.get(&id), *node) {
                (Some(&(hi, sum)), _) => format!("-({} - {})", self.text(hi), self.text(sum)),
                (_, Node::Round(exact)) => format!("rnd({})", self.text(exact)),
                (_, Node::Truncate(exact, precision)) => {
                    format!("float<{precision}, -1074, zr>({})", self.text(exact))
                }
                _ => continue,
            };
            let name = self.name(id);
            let mentions = |text: &str| text.split(ends_word).any(|word| word == name);
            if (mentions(text) || mentions(&definitions))
                && !forgotten.iter().any(|name| self.id(name).is_ok_and(|named| named == id))
            {
                definitions.insert_str(0, &format!("{name} = {value};\n"));
            }
        }
        Ok(format!("@rnd = float<ieee_64, ne>;\n{definitions}"))
    }

    /// (lo, (hi, the exact sum)), if the code computes them by the algorithm that `claim` names.
    fn error_free_sum(&self, claim: &str) -> Result<(usize, (usize, usize))> {
        let [algorithm, hi, lo] = claim.split_whitespace().collect::<Vec<_>>()[..] else {
            bail!("cannot read {claim:?}")
        };
        let (hi, lo) = (self.id(hi)?, self.id(lo)?);
        let find = |node: Node| self.nodes.iter().position(|&known| known == node);
        let rounded = |a: usize, operator: char, b: usize| {
            find(Node::Round(find(Node::Binary(a, operator, b))?))
        };
        let expected = || {
            let Node::Round(sum) = self.nodes[hi] else { return None };
            let Node::Binary(a, '+', b) = self.nodes[sum] else { return None };
            let error = match algorithm {
                "fast_two_sum" => rounded(rounded(a, '-', hi)?, '+', b)?,
                "two_sum" => {
                    let b_part = rounded(hi, '-', a)?;
                    rounded(
                        rounded(a, '-', rounded(hi, '-', b_part)?)?,
                        '+',
                        rounded(b, '-', b_part)?,
                    )?
                }
                _ => return None,
            };
            (error == lo).then_some((lo, (hi, sum)))
        };
        expected().with_context(|| format!("the code has no {claim}"))
    }

    /// The claim that the sum `name` has its greater term first.
    pub fn dominant(&self, name: &str) -> Result<String> {
        let Node::Round(sum) = self.nodes[self.id(name)?] else { bail!("{name} is not rounded") };
        let Node::Binary(a, '+', b) = self.nodes[sum] else { bail!("{name} is no sum") };
        Ok(format!("|{} / {}| <= 1", self.text(b), self.text(a)))
    }

    /// Replaces each name of a traced value by the one under which it is defined.
    pub fn canonical(&self, text: &str) -> String {
        let rename = |piece: &str| {
            let word = piece.trim_end_matches(ends_word);
            self.id(word).map_or_else(|_| word.into(), |id| self.text(id)) + &piece[word.len()..]
        };
        text.split_inclusive(ends_word).map(rename).collect()
    }

    /// The value `name` just before its last rounding.
    pub fn unrounded(&self, name: &str) -> Result<String> {
        match self.nodes[self.id(name)?] {
            Node::Round(exact) | Node::Truncate(exact, _) => Ok(self.text(exact)),
            _ => bail!("{name} is not rounded"),
        }
    }

    /// The value `name` with no rounding at all, back to the values that `replacements` names.
    pub fn ideal(&self, name: &str, replacements: &[(&str, &str)]) -> Result<String> {
        let replacements: HashMap<usize, String> = replacements
            .iter()
            .map(|&(name, text)| Ok((self.id(name)?, self.canonical(text))))
            .collect::<Result<_>>()?;
        Ok(self.expand(self.id(name)?, &|id| replacements.get(&id).cloned()))
    }

    /// The value `name` with the kernel's roundings, and none of the rounding test's.
    pub fn untested(&self, name: &str) -> Result<String> {
        Ok(self.expand(self.id(name)?, &|id| (id < self.kernel_length).then(|| self.text(id))))
    }

    fn id(&self, name: &str) -> Result<usize> {
        let entry = self.names.iter().find(|entry| entry.0 == name);
        entry.map(|entry| entry.1).with_context(|| format!("the code names no value {name}"))
    }

    fn name(&self, id: usize) -> String {
        let entry =
            self.names.iter().find(|entry| self.id(&entry.0).is_ok_and(|named| named == id));
        entry.map_or_else(|| format!("t{id}"), |entry| entry.0.clone())
    }

    fn text(&self, id: usize) -> String {
        let is_rounded = |id: usize| matches!(self.nodes[id], Node::Round(_) | Node::Truncate(..));
        self.expand(id, &|id| is_rounded(id).then(|| self.name(id)))
    }

    /// The rounding of `a` that the operation subtracts from `a`, if it does so.
    fn own_rounding(&self, a: usize, operator: char, b: usize) -> Option<usize> {
        let subtracted = match (operator, self.nodes[b]) {
            ('-', _) => b,
            ('+', Node::Negation(b)) => b,
            _ => return None,
        };
        matches!(self.nodes[subtracted], Node::Round(of) | Node::Truncate(of, _) if of == a)
            .then_some(subtracted)
    }

    /// Writes a node out, dropping roundings, down to the nodes for which `leaf` has a text.
    fn expand(&self, id: usize, leaf: &dyn Fn(usize) -> Option<String>) -> String {
        leaf(id).unwrap_or_else(|| match self.nodes[id] {
            Node::Input(_) => self.name(id),
            Node::Constant(value) => literal(value),
            Node::Negation(a) => format!("(-{})", self.expand(a, leaf)),
            // Gappa knows a rounding error in this shape only.
            Node::Binary(a, operator, b) if self.own_rounding(a, operator, b).is_some() => {
                let rounded = self.own_rounding(a, operator, b).unwrap_or(b);
                format!("(-({} - {}))", self.expand(rounded, leaf), self.expand(a, leaf))
            }
            // Gappa takes `a - b` to say that a approximates b, and explores that at great cost.
            Node::Binary(a, '-', b) => {
                format!("({} + -{})", self.expand(a, leaf), self.expand(b, leaf))
            }
            Node::Binary(a, operator, b) => {
                format!("({} {operator} {})", self.expand(a, leaf), self.expand(b, leaf))
            }
            Node::Round(exact) => self.expand(exact, leaf),
            Node::Truncate(..) => self.name(id),
        })
    }
}
