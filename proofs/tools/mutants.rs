//! Alters each operation, operand and constant of a traced kernel in turn, to see that its proof notices.

use std::collections::HashSet;

use anyhow::{Result, ensure};
use fastrand::Rng;
use halfulp_reference::oracle::real;
use rayon::prelude::*;

use super::arguments::Arguments;
use super::exact::Exact;
use super::program::{Id, Node, Operation, Program, digest};
use super::proof::Proof;
use super::wiring::{DIRECTIONS, Kernel};

/// One change to one operation.
#[derive(Clone, Copy)]
enum Change {
    Operation(Operation),
    /// It gives way to its operand at this position.
    Dropped(usize),
    /// The first two operands trade places.
    Swapped,
    /// The product is rounded before the sum.
    Unfused,
    /// The operand at this position is that other node.
    Operand(usize, Id),
    /// The constant or the parameter at this position has that value.
    Number(usize, f64),
}

pub struct Mutant {
    at: Id,
    change: Change,
}

/// What can stand for what.
#[derive(PartialEq)]
enum Kind {
    Double,
    Index,
    Parameter,
    Source,
}

fn kind(node: &Node) -> Kind {
    use Operation::*;
    match node {
        Node::Parameter(_) => Kind::Parameter,
        Node::Source(_) => Kind::Source,
        Node::Apply(Index | IndexBySize | Row | CyclicRow, _) => Kind::Index,
        _ => Kind::Double,
    }
}

/// The changes to the operation at `at`, given the nodes that are `live`.
fn changes(program: &Program, live: &[Id], at: Id) -> Vec<Change> {
    use Operation::*;
    let nodes = program.nodes();
    let Node::Apply(operation, operands) = &nodes[at] else { return Vec::new() };
    let mut changes = match operation {
        Add => vec![Change::Operation(Sub)],
        Sub => vec![Change::Operation(Add), Change::Swapped],
        Mul => vec![Change::Operation(Add)],
        Div => vec![Change::Operation(Mul), Change::Swapped],
        MulAdd => vec![Change::Unfused],
        _ => Vec::new(),
    };
    for (position, &operand) in operands.iter().enumerate() {
        if kind(&nodes[operand]) == kind(&nodes[at]) {
            changes.push(Change::Dropped(position));
        }
        match nodes[operand] {
            Node::Constant(value) => changes.extend(
                [value.next_up(), if value == 0.0 { 1.0 } else { 2.0 * value }]
                    .map(|new| Change::Number(position, new)),
            ),
            Node::Parameter(value) => changes.push(Change::Number(position, value + 1.0)),
            _ => {
                // The values computed just before and just after it are the likeliest slips.
                let is_alike = |&&id: &&Id| {
                    id < at
                        && kind(&nodes[id]) == kind(&nodes[operand])
                        && !matches!(nodes[id], Node::Constant(_))
                };
                let before = live.iter().rev().filter(is_alike).find(|&&id| id < operand);
                let after = live.iter().filter(is_alike).find(|&&id| id > operand);
                changes.extend(
                    before.into_iter().chain(after).map(|&id| Change::Operand(position, id)),
                );
            }
        }
    }
    changes
}

impl Mutant {
    pub fn all(program: &Program) -> Vec<Self> {
        let live = program.live();
        let at_each = live.iter().flat_map(|&at| {
            changes(program, &live, at).into_iter().map(move |change| Self { at, change })
        });
        at_each.collect()
    }

    fn apply(&self, program: &Program) -> Program {
        // Nothing before the change moves, so the old places hold there.
        program.rewritten(|copy, id, node| {
            let (true, Node::Apply(mut operation, mut operands)) = (id == self.at, node.clone())
            else {
                return copy.insert(node);
            };
            match self.change {
                Change::Operation(other) => operation = other,
                Change::Dropped(position) => return operands[position],
                Change::Swapped => operands.swap(0, 1),
                Change::Unfused => {
                    let product = copy.insert(Node::Apply(Operation::Mul, operands[..2].to_vec()));
                    (operation, operands) = (Operation::Add, vec![product, operands[2]]);
                }
                Change::Operand(position, other) => operands[position] = other,
                Change::Number(position, value) => {
                    let is_constant = matches!(copy.nodes()[operands[position]], Node::Constant(_));
                    operands[position] =
                        copy.insert(if is_constant { Node::Constant } else { Node::Parameter }(
                            value,
                        ));
                }
            }
            copy.insert(Node::Apply(operation, operands))
        })
    }

    fn describe(&self, program: &Program) -> String {
        let operand =
            |position: usize| describe(program, program.nodes()[self.at].operands()[position], 0);
        let change = match self.change {
            Change::Operation(other) => format!("{other:?} instead"),
            Change::Dropped(position) => format!("only {}", operand(position)),
            Change::Swapped => "operands swapped".into(),
            Change::Unfused => "not fused".into(),
            Change::Operand(position, other) => {
                format!("{} for {}", describe(program, other, 0), operand(position))
            }
            Change::Number(position, value) => format!("{value:e} for {}", operand(position)),
        };
        let name = program.name(self.at).map(|name| format!("{name} = ")).unwrap_or_default();
        format!("in {name}{}: {change}", describe(program, self.at, 1))
    }
}

/// A value by its name, or by its operation. The first `depth` operations are written out in any case.
fn describe(program: &Program, id: Id, depth: i32) -> String {
    match (&program.nodes()[id], program.name(id).filter(|_| depth <= 0)) {
        (Node::Constant(value) | Node::Parameter(value), _) => format!("{value:e}"),
        (_, Some(name)) => name.into(),
        (Node::Apply(operation, operands), _) if depth >= 0 => {
            let operands: Vec<String> =
                operands.iter().map(|&id| describe(program, id, depth - 1)).collect();
            format!("{operation:?}({})", operands.join(", "))
        }
        _ => "…".into(),
    }
}

/// The mutants of a kernel, by how its proof notices them.
pub struct Census {
    /// How many fail a check of structure.
    pub refused: usize,
    /// Those for which Gappa would get another input.
    pub for_gappa: Vec<Mutant>,
}

/// Checks that every mutant changes what `proof` checks, and that a mere rearrangement does not.
pub fn census<P: Arguments>(proof: &Proof<P>) -> Result<Census> {
    let (program, mut known) = (&proof.kernel.program, HashSet::new());
    proof.rehearse(program, |text| {
        known.insert(digest(text));
        Ok(())
    })?;
    // `None` if nothing changes, and otherwise whether the first change is to an input.
    let notice = |program: &Program| {
        let mut is_new = false;
        let outcome = proof.rehearse(program, |text| {
            is_new |= !known.contains(&digest(text));
            ensure!(!is_new, "a new input");
            Ok(())
        });
        outcome.err().map(|_| is_new)
    };

    let rearranged = program.rewritten(|copy, id, node| {
        let unused = copy.insert(Node::Constant(id as f64 + 0.123));
        copy.insert(Node::Apply(Operation::Mul, vec![unused, unused]));
        copy.insert(node)
    });
    ensure!(notice(&rearranged).is_none(), "the proof changes with operations that no output uses");

    let verdicts: Vec<(Option<bool>, Mutant)> = Mutant::all(program)
        .into_par_iter()
        .map(|mutant| (notice(&mutant.apply(program)), mutant))
        .collect();
    let missed: Vec<String> = verdicts
        .iter()
        .filter(|verdict| verdict.0.is_none())
        .map(|verdict| verdict.1.describe(program))
        .collect();
    ensure!(missed.is_empty(), "the proof does not notice:\n{}", missed.join("\n"));
    let (for_gappa, refused): (Vec<_>, Vec<_>) =
        verdicts.into_iter().partition(|verdict| verdict.0 == Some(true));
    Ok(Census {
        refused: refused.len(),
        for_gappa: for_gappa.into_iter().map(|verdict| verdict.1).collect(),
    })
}

/// Has Gappa try `proof` on `count` of `mutants`, and describes those for which it goes through.
///
/// Such a survivor has been proved right. It is an error if running it shows otherwise.
pub fn survivors<P: Arguments>(
    proof: &Proof<P>,
    mutants: &[Mutant],
    count: usize,
) -> Result<Vec<String>> {
    let kernel = &proof.kernel;
    let mut order: Vec<&Mutant> = mutants.iter().collect();
    Rng::with_seed(seed(&format!("{} {kernel}", kernel.subject.name))).shuffle(&mut order);
    let trial = |mutant: &&Mutant| {
        let (program, description) =
            (mutant.apply(&kernel.program), mutant.describe(&kernel.program));
        proof
            .prove_of(&program)
            .ok()
            .filter(|theorem| theorem.errors.iter().all(|&(_, error)| error < kernel.error))?;
        Some(match compare(kernel, &kernel.with(program)) {
            Ok(finding) => Ok(format!("{description}; {finding}")),
            Err(error) => Err(error.context(format!("Gappa proves a wrong kernel, {description}"))),
        })
    };
    order[..count.min(order.len())].par_iter().filter_map(trial).collect()
}

fn seed(text: &str) -> u64 {
    text.bytes().fold(0, |seed: u64, byte| seed.wrapping_mul(31).wrapping_add(byte.into()))
}

/// Runs a mutant beside the original and MPFR, and says how it differs.
fn compare<P: Arguments>(original: &Kernel<P>, mutant: &Kernel<P>) -> Result<String> {
    let (subject, mut rng) = (original.subject, Rng::with_seed(1));
    let arguments =
        std::iter::repeat_with(|| original.sample(&mut rng)).filter(|&x| original.serves(x));
    let (mut is_same, mut worst) = (true, 0.0_f64);
    for x in arguments.take(5000) {
        let (estimate, before, expected) =
            (mutant.evaluate(x), original.evaluate(x), Exact::of(subject.mpfr, x));
        is_same &= (estimate.bracket, estimate.split) == (before.bracket, before.split);
        for (result, round) in mutant.results(x).into_iter().zip(DIRECTIONS) {
            let rounded =
                if mutant.is_single { Exact::rounded::<f32> } else { Exact::rounded::<f64> };
            let is_right = result.is_none_or(|result| result == rounded(&expected, round).0);
            ensure!(is_right, "it is wrong at {}", x.show());
        }
        let ([hi, lo], y) = (estimate.split, subject.precisely(x));
        let mut guard = mutant.guard.iter().zip(estimate.guard);
        let is_guarded = guard.all(|(guard, (value, _))| guard.accepted.holds(value));
        if y != 0 && is_guarded && (mutant.is_single || original.trusted.holds(estimate.directed)) {
            let error = real(y / estimate.directed - 1_u32) - real(lo) / hi;
            worst = worst.max(error.abs().to_f64() / mutant.error);
            ensure!(worst <= 1.0, "it exceeds its bound at {}", x.show());
        }
    }
    Ok(if is_same {
        "same bits on a sample".into()
    } else {
        format!("{worst:.2} of its bound on a sample")
    })
}
