//! Checks that the code computes a value by the operations that a script states.

use anyhow::{Context, Result, bail, ensure};

use super::program::{Id, Node, Operation, Program};

/// Checks `NAME = PATTERN`, and returns the value if the pattern says how it is computed.
///
/// A pattern is a name, a number, a source, or an [`Operation`] with patterns for its operands.
pub fn check(program: &Program, statement: &str) -> Result<Option<Id>> {
    let (name, pattern) = statement.split_once('=').context("a shape has no `=`")?;
    let id = program.id(name.trim())?;
    ensure!(matches(program, id, pattern)?, "the code computes {} otherwise", name.trim());
    Ok(pattern.contains('(').then_some(id))
}

fn matches(program: &Program, id: Id, pattern: &str) -> Result<bool> {
    let (pattern, node) = (pattern.trim(), &program.nodes()[id]);
    if let Some((head, list)) = pattern.strip_suffix(')').and_then(|call| call.split_once('(')) {
        let (patterns, Node::Apply(operation, operands)) = (split_list(list), node) else {
            return Ok(false);
        };
        let is_that = format!("{operation:?}") == head && operands.len() == patterns.len();
        let mut pairs = operands.iter().zip(patterns);
        return pairs
            .try_fold(is_that, |all, (&id, pattern)| Ok(all && matches(program, id, pattern)?));
    }
    Ok(if let Some(digest) = pattern.strip_prefix('#') {
        matches!(node, Node::Source(source) if digest.parse() == Ok(source.digest))
    } else if let Ok(number) = pattern.parse::<f64>() {
        matches!(node, Node::Constant(value) | Node::Parameter(value) if *value == number)
    } else {
        program.id(pattern)? == id
    })
}

/// Splits at the commas that are in no parentheses.
fn split_list(list: &str) -> Vec<&str> {
    let mut depth = 0;
    let is_separator = |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ',' && depth == 0
    };
    list.split(is_separator).collect()
}

/// `hi` is the sum or the product of `a` and `b`, rounded, and `lo` is its rounding error if the algorithm's premise holds.
///
/// For `taken`, `hi` = RN(`a` − `b`), and `lo` is `a` − `hi`: the first step of a fast two-sum.
#[derive(Clone, Copy)]
pub struct Exact {
    pub a: Id,
    pub b: Id,
    pub hi: Id,
    pub lo: Id,
}

impl Exact {
    /// Checks that the code computes `hi` and `lo` by the very operations of `algorithm`.
    pub fn sum(program: &Program, algorithm: &str, hi: &str, lo: &str) -> Result<Self> {
        let missing = || format!("the code has no {algorithm} {hi} {lo}");
        let (hi, lo) = (program.id(hi)?, program.id(lo)?);
        let first = if algorithm == "taken" { Operation::Sub } else { Operation::Add };
        let Node::Apply(operation, operands) = &program.nodes()[hi] else { bail!(missing()) };
        ensure!(*operation == first, missing());
        let (a, b) = (operands[0], operands[1]);
        let add = |a: Id, b: Id| program.find(Operation::Add, &[a, b]);
        let sub = |a: Id, b: Id| program.find(Operation::Sub, &[a, b]);
        let error = || match algorithm {
            "fast_two_sum" => add(sub(a, hi)?, b),
            "taken" => sub(a, hi),
            "two_sum" => {
                let b_part = sub(hi, a)?;
                add(sub(a, sub(hi, b_part)?)?, sub(b, b_part)?)
            }
            _ => None,
        };
        ensure!(error() == Some(lo), missing());
        Ok(Self { a, b, hi, lo })
    }

    /// Checks that the code computes them by a fused multiply-add, or by the very operations of Dekker's product.
    pub fn product(program: &Program, hi: &str, lo: &str) -> Result<Self> {
        use Operation::*;
        let missing = || format!("the code has no exact product {hi} {lo}");
        let (hi, lo) = (program.id(hi)?, program.id(lo)?);
        let Node::Apply(Mul, factors) = &program.nodes()[hi] else { bail!(missing()) };
        let (a, b) = (factors[0], factors[1]);
        let find = |operation: Operation, a: Id, b: Id| program.find(operation, &[a, b]);
        let halves = |x: Id| {
            let half = (program.layout().fraction_bits + 1).div_ceil(2);
            let spread = find(Mul, x, program.constant(f64::from((1 << half) + 1))?)?;
            let hi = find(Sub, spread, find(Sub, spread, x)?)?;
            Some([hi, find(Sub, x, hi)?])
        };
        let dekker = || {
            let ([a_hi, a_lo], [b_hi, b_lo]) = (halves(a)?, halves(b)?);
            let first = find(Sub, find(Mul, a_hi, b_hi)?, hi)?;
            let mut others = [(a_hi, b_lo), (a_lo, b_hi), (a_lo, b_lo)].into_iter();
            others.try_fold(first, |sum, (a, b)| find(Add, sum, find(Mul, a, b)?))
        };
        let fused = || program.find(MulAdd, &[a, b, program.find(Neg, &[hi])?]);
        ensure!([fused(), dekker()].contains(&Some(lo)), missing());
        Ok(Self { a, b, hi, lo })
    }
}
