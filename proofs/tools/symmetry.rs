//! Checks that a kernel treats a sign or a power of two evenly, so that its proof may leave that out.
//!
//! Every value is its simple form times a power of the factor, its *degree*. Rounding to nearest
//! commutes with the factor, so all that can go wrong is a sum of terms of different degrees.

use anyhow::{Result, ensure};

use super::program::{Id, Node, Operation, Program};

#[derive(Clone, Copy)]
pub enum Symmetry {
    /// Negating x negates every output. The proof takes x to be positive.
    Odd,
    /// The results have the factor 2^⌊n⌋, where `shifted` is `rounder(index_bits)` + n. The proof
    /// takes that to be 1.
    Scaled { index_bits: u32 },
    /// The kernel takes |x|, and its results end by taking the sign of `sign`. The proof takes |x| for
    /// the first argument, and x for a third.
    WithSign,
}

/// `None` is that of zero, which has every degree.
type Degree = Option<i32>;

impl Symmetry {
    /// Whether it leaves out the sign of the results.
    pub fn is_of_sign(self) -> bool {
        !matches!(self, Self::Scaled { .. })
    }

    /// The program without the factor.
    pub fn remove(self, program: &Program) -> Result<Program> {
        if let Self::WithSign = self {
            return self.without_sign(program);
        }
        let mut degrees: Vec<Degree> = Vec::new();
        for id in 0..program.nodes().len() {
            degrees.push(self.degree(program, id, &degrees)?);
        }
        let [outer, inner, nearest, hi, lo, directed] = program.outputs().map(|id| degrees[id]);
        ensure!(
            outer == inner && lo.is_none_or(|_| hi == lo),
            "a test compares values of different signs or scales"
        );
        ensure!([nearest, directed] == [Some(1); 2], "a result has the wrong sign or scale");

        if let Self::Scaled { .. } = self {
            let guard = program.guard().and_then(|id| degrees[id]);
            ensure!(guard.unwrap_or(0) == 0, "the guard is scaled");
            // The results are normal. Anything else that is rounded at their scale might not be.
            let results = &program.outputs()[..2];
            let is_risky = |&id: &Id| {
                program.is_rounded(id) && degrees[id].unwrap_or(0) != 0 && !results.contains(&id)
            };
            ensure!(
                !program.live().iter().any(is_risky),
                "a scaled value is rounded, and may underflow"
            );
        }

        Ok(program.rewritten(|copy, _, node| match node {
            Node::Apply(operation, operands) if operation == self.operation() => operands[0],
            _ => copy.insert(node),
        }))
    }

    /// What multiplies a value by the factor.
    fn operation(self) -> Operation {
        if self.is_of_sign() { Operation::TimesSign } else { Operation::Scale }
    }

    fn degree(self, program: &Program, id: Id, degrees: &[Degree]) -> Result<Degree> {
        let is_odd = matches!(self, Self::Odd);
        let (operation, operands) = match &program.nodes()[id] {
            Node::Argument(_) => return Ok(Some(is_odd.into())),
            Node::Constant(0.0) => return Ok(None),
            Node::Apply(operation, operands) => (*operation, &operands[..]),
            _ => return Ok(Some(0)),
        };
        let of = |position: usize| degrees[operands[position]];
        let product = |a: Degree, b: Degree| Some(if is_odd { (a? + b?) & 1 } else { a? + b? });
        let sum = |a: Degree, b: Degree| {
            let name = program.name(id).unwrap_or("a sum");
            ensure!(a.zip(b).is_none_or(|(a, b)| a == b), "{name} mixes signs or scales");
            Ok(a.or(b))
        };
        match operation {
            Operation::Neg | Operation::Truncate => Ok(of(0)),
            Operation::Add | Operation::Sub => sum(of(0), of(1)),
            Operation::Mul => Ok(product(of(0), of(1))),
            Operation::Div => Ok(product(of(0), of(1).map(|degree| -degree))),
            Operation::MulAdd => sum(product(of(0), of(1)), of(2)),
            Operation::IndexBySize if is_odd => Ok(Some(0)),
            // A cube root's seed leaves the sign out.
            Operation::Seed
                if is_odd && matches!(program.nodes()[operands[1]], Node::Parameter(3.0)) =>
            {
                Ok(Some(0))
            }
            _ if operation == self.operation() => {
                ensure!(
                    self.is_factor(program, &operands[1..])?,
                    "{operation:?} has a wrong factor"
                );
                Ok(product(of(0), Some(1)))
            }
            _ => {
                let is_plain = operands.iter().all(|&operand| degrees[operand].unwrap_or(0) == 0);
                ensure!(is_plain, "{operation:?} depends on the sign or the scale");
                Ok(Some(0))
            }
        }
    }

    fn is_factor(self, program: &Program, operands: &[Id]) -> Result<bool> {
        Ok(match self {
            Self::Odd => operands[0] == program.id("x")?,
            Self::WithSign => operands[0] == program.id("sign")?,
            Self::Scaled { index_bits } => {
                operands[0] == program.id("shifted")?
                    && matches!(program.nodes()[operands[1]], Node::Parameter(bits) if bits == f64::from(index_bits))
            }
        })
    }

    /// x feeds only `sign` then. Any other use of it would be an unknown to Gappa.
    fn without_sign(self, program: &Program) -> Result<Program> {
        let [_, _, nearest, _, _, directed] = program.outputs();
        for result in [nearest, directed] {
            let is_signed = match &program.nodes()[result] {
                Node::Apply(Operation::TimesSign, of) => self.is_factor(program, &of[1..])?,
                _ => false,
            };
            ensure!(is_signed, "a result has the wrong sign");
        }
        let sign = &program.nodes()[program.id("sign")?];
        ensure!(
            !matches!(sign, Node::Constant(sign) if sign.is_sign_negative()),
            "every result is negated"
        );
        let x = program.id("x")?;
        let size = program.find(Operation::TimesSign, &[x, x]);
        ensure!(program.named("size").is_none_or(|named| Some(named) == size), "size is not |x|");
        Ok(program.rewritten(|copy, id, node| match id {
            _ if id == nearest || id == directed => node.operands()[0],
            _ if id == x => copy.insert(Node::Argument(2)),
            _ if Some(id) == size => copy.insert(Node::Argument(0)),
            _ => copy.insert(node),
        }))
    }
}
