//! A kernel that chooses values by the size of its argument. It needs no proof of its own if, on
//! each side of its limit, it has the very operations of a kernel that has one.

use anyhow::{Result, ensure};

use super::arguments::Arguments;
use super::domain::Span;
use super::kernel::Kernel;
use super::program::{Id, Node, Operation, Program};

/// The limit of the first choice in `program`, if it makes any.
pub fn limit(program: &Program) -> Option<f64> {
    program.nodes().iter().find_map(|node| Some(choice(program, node)?.0))
}

/// The limit and the two values, if `node` is a choice by the size of the first argument.
fn choice(program: &Program, node: &Node) -> Option<(f64, [Id; 2])> {
    let Node::Apply(Operation::BySize, of) = node else { return None };
    match [of[0], of[1]].map(|id| &program.nodes()[id]) {
        [Node::Argument(0), &Node::Parameter(limit)] => Some((limit, [of[2], of[3]])),
        _ => None,
    }
}

/// Checks that `kernel` is one of those `proved` below its `limit`, and one of them beyond.
pub fn check<P: Arguments>(kernel: &Kernel<P>, limit: f64, proved: &[&Kernel<P>]) -> Result<()> {
    ensure!(P::ARITY == 1, "it has a second argument");
    ensure!(kernel.domain.finite() == kernel.domain, "it serves an infinity or a NaN");
    let sides = [Span::below(0.0, limit), Span { first: limit, last: f64::MAX }];
    for (side, sizes) in sides.into_iter().enumerate() {
        let program = kernel.program.rewritten(|copy, _, node| match choice(copy, &node) {
            Some((at, values)) if at == limit => values[side],
            _ => copy.insert(node),
        });
        let [negative, positive] = sizes.with_negatives().map(|span| kernel.domain.within(span));
        let (part, domain) = (kernel.with(program), negative.union(&positive));
        let covers = |other: &&Kernel<P>| other.is_like(&part) && other.domain.includes(&domain);
        ensure!(proved.iter().any(covers), "no proof covers it in {domain}");
    }
    Ok(())
}
