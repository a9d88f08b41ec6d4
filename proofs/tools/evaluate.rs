//! Runs a traced program on numbers.

use halfulp_internals::internals::arithmetic::double_double::DoubleDouble;
use halfulp_internals::internals::arithmetic::{Degree, Reduction, Scalar};
use halfulp_internals::internals::rounding::Estimate;

use super::program::{Node, Operation, Program};

pub type Double = Scalar<false, f64>;

/// The outputs of a program. A rounding test takes them as it takes the kernel's estimate.
#[derive(Clone, Copy)]
pub struct Evaluated {
    pub bracket: [f64; 2],
    pub nearest: f64,
    pub split: [f64; 2],
    pub directed: f64,
    pub error: f64,
    /// Its value, and its range.
    pub guard: Option<(f64, [f64; 2])>,
}

impl Evaluated {
    pub fn of(program: &Program, arguments: &[f64], error: f64, range: Option<[f64; 2]>) -> Self {
        // An index is held as the double with its bits.
        let mut values: Vec<f64> = Vec::with_capacity(program.nodes().len());
        for node in program.nodes() {
            values.push(match node {
                Node::Argument(position) => arguments[*position],
                Node::Constant(value) | Node::Parameter(value) => *value,
                Node::Source(_) => f64::NAN,
                Node::Apply(operation, operands) => {
                    let operand = |position: usize| values[operands[position]];
                    match (&program.nodes()[operands[0]], operation) {
                        (Node::Source(column), Operation::Lookup) => {
                            (column.read)(operand(1).to_bits().wrapping_add(operand(2) as u64))
                        }
                        (Node::Source(routine), _) => (routine.read)(operand(1).to_bits()),
                        _ => apply(*operation, operand),
                    }
                }
            });
        }
        let [outer, inner, nearest, hi, lo, directed] = program.outputs().map(|id| values[id]);
        let guard = program.guard().map(|id| values[id]).zip(range);
        Self { bracket: [outer, inner], nearest, split: [hi, lo], directed, error, guard }
    }
}

fn apply(operation: Operation, operand: impl Fn(usize) -> f64) -> f64 {
    let (first, bits): (Double, _) =
        (Scalar(operand(0)), |position: usize| operand(position) as u32);
    match operation {
        Operation::Neg => -first.0,
        Operation::Add => first.0 + operand(1),
        Operation::Sub => first.0 - operand(1),
        Operation::Mul => first.0 * operand(1),
        Operation::Div => first.0 / operand(1),
        Operation::MulAdd => first.0.mul_add(operand(1), operand(2)),
        Operation::Truncate => first.truncate(bits(1)).0,
        Operation::TimesSign => first.times_sign(Scalar(operand(1))).0,
        Operation::Scale => first.scale(Scalar(operand(1)), bits(2)).0,
        Operation::RelativeTo => first.relative_to(Scalar(operand(1))).0,
        Operation::Seed => first.seed(if bits(1) == 2 { Degree::Square } else { Degree::Cube }).0,
        Operation::Index => f64::from_bits(first.to_index(bits(1))),
        Operation::IndexBySize => {
            f64::from_bits(first.index_by_size(operand(1), operand(2), bits(3)))
        }
        Operation::Exponent => first.decompose(0).exponent.0,
        Operation::Mantissa => first.decompose(0).mantissa.0,
        Operation::Row => f64::from_bits(first.decompose(bits(1)).index),
        Operation::CyclicExponent => first.decompose_cyclic(bits(1)).exponent.0,
        Operation::CyclicMantissa => first.decompose_cyclic(bits(1)).mantissa.0,
        Operation::CyclicRow => f64::from_bits(first.decompose_cyclic(bits(1)).index),
        Operation::Lookup | Operation::PerLane => unreachable!("these read a source"),
    }
}

impl Estimate<Double> for Evaluated {
    const POSITIVE: bool = false;

    fn bracket(self) -> [Double; 2] {
        self.bracket.map(Scalar)
    }

    fn split(self) -> DoubleDouble<Double> {
        DoubleDouble { hi: Scalar(self.split[0]), lo: Scalar(self.split[1]) }
    }

    fn error(self) -> f64 {
        self.error
    }

    fn guard(self) -> Option<(Double, [f64; 2])> {
        self.guard.map(|(value, range)| (Scalar(value), range))
    }

    fn scale(self, _: Double) -> Double {
        Scalar(self.directed)
    }

    fn scale_bracket(self, _: Double) -> Double {
        Scalar(self.nearest)
    }
}
