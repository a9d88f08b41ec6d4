//! Writes traced values as Gappa reads them, and collects the definitions that this takes.

use std::collections::HashMap;

use anyhow::{Result, bail, ensure};

use super::case::Case;
use super::interval::literal;
use super::program::{Id, Node, Operation, Program};
use super::script::{Piece, words_and_signs};

/// What stands for a traced value.
#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// Its name in the code, if it has one.
    Names,
    /// A count of the values mentioned before it. The text then depends on nothing but the operations.
    Numbers,
    /// Its identity. The text then means the same in any script and for any kernel.
    Identities,
}

/// What Gappa is told of a value, in place of its operation.
#[derive(Clone)]
pub enum Treatment {
    /// Nothing.
    Unknown,
    /// That it is this variable times that value.
    Multiple(String, Id),
    /// That it is what the rounding of that sum lost.
    ErrorOf(Id),
    /// That its operation is exact.
    Exact,
}

/// How far [`Writer::expand`] goes.
enum Depth<'a> {
    /// One operation.
    Once,
    /// To the results of the kernel.
    Kernel,
    /// To these values, which have these texts, and to whatever is not a rounded operation.
    Ideal(&'a HashMap<Id, String>),
}

pub struct Writer<'a> {
    program: &'a Program,
    case: &'a Case,
    style: Style,
    pub treatments: HashMap<Id, Treatment>,
    /// Values that are zero. Gappa does not see that a sum with such a term is exact.
    pub zeros: Vec<Id>,
    /// What stands for each value that has been mentioned.
    pub words: HashMap<Id, String>,
    /// Of those values, in an order that Gappa can read.
    pub definitions: String,
}

impl<'a> Writer<'a> {
    pub fn new(program: &'a Program, case: &'a Case, style: Style) -> Self {
        let (treatments, words) = (HashMap::new(), HashMap::new());
        Self {
            program,
            case,
            style,
            treatments,
            zeros: Vec::new(),
            words,
            definitions: String::new(),
        }
    }

    /// A statement with its names and placeholders filled in.
    pub fn write(&mut self, pieces: &[Piece]) -> Result<String> {
        pieces.iter().map(|piece| self.piece(piece)).collect()
    }

    fn piece(&mut self, piece: &Piece) -> Result<String> {
        let program = self.program;
        let words: Vec<&str> = match piece {
            Piece::Signs(signs) => return Ok(signs.clone()),
            Piece::Word(word) => {
                return program.named(word).map_or(Ok(word.clone()), |id| self.value(id));
            }
            Piece::Placeholder(words) => words.iter().map(String::as_str).collect(),
        };
        match words[..] {
            ["double", name] => {
                let precision = program.layout().fraction_bits + 1;
                Ok(format!("@FLT({}, {precision})", self.value(program.id(name)?)?))
            }
            ["single", name] => {
                let id = program.id(name)?;
                let is_single = self.case.is("single")? && program.is_as_short_as_argument(id);
                ensure!(is_single, "{name} may have more than 24 bits");
                Ok(format!("@FLT({}, 24)", self.value(id)?))
            }
            ["unrounded", name] => self.unrounded(program.id(name)?),
            ["untested", name] => self.expand(program.id(name)?, &Depth::Kernel),
            ["ideal", name, ref stops @ ..] => {
                let mut texts = HashMap::new();
                for stop in stops {
                    let (name, text) = stop.split_once('=').unwrap_or((stop, stop));
                    texts.insert(program.id(name)?, self.write(&words_and_signs(text))?);
                }
                self.expand(program.id(name)?, &Depth::Ideal(&texts))
            }
            [name] => match self.case.grounded(name) {
                Some(numbers) => Ok(numbers.into()),
                None => self.write(&words_and_signs(self.case.text(name)?)),
            },
            _ => bail!("`{}` is no placeholder", words.join(" ")),
        }
    }

    /// What stands for a value, which is defined when it is first mentioned.
    pub fn value(&mut self, id: Id) -> Result<String> {
        match &self.program.nodes()[id] {
            Node::Constant(value) if !self.treatments.contains_key(&id) => {
                return Ok(literal(*value));
            }
            Node::Apply(Operation::Neg, operands) => {
                return Ok(format!("(-{})", self.value(operands[0])?));
            }
            _ => {}
        }
        if !self.words.contains_key(&id) {
            let definition =
                if self.style == Style::Identities { None } else { self.definition(id)? };
            let word = match (self.style, self.program.name(id)) {
                (Style::Identities, _) => format!("#{}", self.program.identity(id)),
                (Style::Names, Some(name)) => name.into(),
                _ => format!("t{}", self.words.len()),
            };
            self.definitions
                .extend(definition.map(|definition| format!("{word} = {definition};\n")));
            self.words.insert(id, word);
        }
        Ok(self.words[&id].clone())
    }

    fn definition(&mut self, id: Id) -> Result<Option<String>> {
        let nodes = self.program.nodes();
        Ok(Some(match (self.treatments.get(&id).cloned(), &nodes[id]) {
            (Some(Treatment::Unknown), _) | (None, Node::Argument(_)) => return Ok(None),
            (Some(Treatment::Multiple(ratio, of)), _) => format!("{ratio} * {}", self.value(of)?),
            (Some(Treatment::ErrorOf(sum)), _) => {
                format!("-({} - {})", self.value(sum)?, self.unrounded(sum)?)
            }
            (Some(Treatment::Exact), _) => self.unrounded(id)?,
            (None, Node::Apply(Operation::Truncate, operands)) => {
                let Node::Parameter(precision) = nodes[operands[1]] else { bail!("no precision") };
                let layout = self.program.layout();
                let least = 1 - layout.bias() - layout.fraction_bits as i32;
                format!("float<{precision}, {least}, zr>({})", self.value(operands[0])?)
            }
            (None, _) if self.is_trivial(id) => self.unrounded(id)?,
            (None, Node::Apply(operation, _)) if operation.is_arithmetic() => {
                format!("rnd({})", self.unrounded(id)?)
            }
            _ => bail!("no shape says what {} is", self.program.name(id).unwrap_or("an unknown")),
        }))
    }

    /// A value just before its last rounding.
    fn unrounded(&mut self, id: Id) -> Result<String> {
        ensure!(
            self.program.is_rounded(id),
            "{} is not rounded",
            self.program.name(id).unwrap_or("a value")
        );
        self.operation(id, &Depth::Once)
    }

    fn is_zero(&self, id: Id) -> bool {
        self.zeros.contains(&id)
            || match &self.program.nodes()[id] {
                Node::Apply(Operation::Mul, _) => self.is_trivial(id),
                Node::Apply(Operation::Neg, of) => self.is_zero(of[0]),
                _ => false,
            }
    }

    /// Whether an operation is exact because a term or a factor is zero.
    fn is_trivial(&self, id: Id) -> bool {
        use Operation::*;
        let Node::Apply(Add | Sub | Mul | MulAdd, operands) = &self.program.nodes()[id] else {
            return false;
        };
        operands[..2].iter().any(|&operand| self.is_zero(operand))
    }

    /// A value without its roundings, down to `depth`.
    fn expand(&mut self, id: Id, depth: &Depth) -> Result<String> {
        match (depth, &self.program.nodes()[id]) {
            (Depth::Ideal(texts), _) if texts.contains_key(&id) => Ok(texts[&id].clone()),
            (Depth::Once, _) => self.value(id),
            (Depth::Kernel, _) if self.program.is_in_kernel(id) => self.value(id),
            (_, Node::Apply(Operation::Neg, operands)) => {
                Ok(format!("(-{})", self.expand(operands[0], depth)?))
            }
            _ if self.program.is_rounded(id) => self.operation(id, depth),
            _ => self.value(id),
        }
    }

    /// The exact result of a rounded operation.
    fn operation(&mut self, id: Id, depth: &Depth) -> Result<String> {
        let Node::Apply(operation, operands) = &self.program.nodes()[id] else {
            bail!("no operation")
        };
        if *operation == Operation::Sqrt {
            return Ok(format!("sqrt({})", self.expand(operands[0], depth)?));
        }
        let own_rounding = self.own_rounding(*operation, operands);
        let mut operand = |position: usize| self.expand(operands[position], depth);
        let (a, b) = (operand(0)?, operand(1)?);
        Ok(match (operation, own_rounding) {
            // Gappa knows a rounding error in this shape only.
            (Operation::Sub, Some(_)) => format!("(-({b} - {a}))"),
            (_, Some(product)) => format!("(-({} - ({a} * {b})))", self.expand(product, depth)?),
            // Gappa takes `a - b` to say that a approximates b, and explores that at great cost.
            (Operation::Sub, None) => format!("({a} + -{b})"),
            (Operation::Add, None) => format!("({a} + {b})"),
            (Operation::Mul, None) => format!("({a} * {b})"),
            (Operation::Div, None) => format!("({a} / {b})"),
            (_, None) => format!("(({a} * {b}) + {})", operand(2)?),
        })
    }

    /// The rounding of a number that the operation subtracts from that very number, if it does so.
    fn own_rounding(&self, operation: Operation, operands: &[Id]) -> Option<Id> {
        match (operation, operands, &self.program.nodes()[*operands.last()?]) {
            (Operation::Sub, &[a, cut], Node::Apply(Operation::Truncate, of)) => {
                (of[0] == a).then_some(cut)
            }
            (Operation::MulAdd, &[a, b, _], Node::Apply(Operation::Neg, of)) => {
                self.program.find(Operation::Mul, &[a, b]).filter(|&product| product == of[0])
            }
            _ => None,
        }
    }
}
