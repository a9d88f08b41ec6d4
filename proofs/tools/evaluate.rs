//! Runs a traced program on numbers.

use halfulp_internals::internals::arithmetic::double_double::DoubleDouble;
use halfulp_internals::internals::arithmetic::{Degree, Format, Reduction, Scalar};
use halfulp_internals::internals::rounding::Estimate;

use super::program::{Node, Operation, Program};

/// A lane of the format `T`.
pub type Number<T> = Scalar<false, T>;

/// The one nearest to `value`.
pub fn number<T: Format>(value: f64) -> Number<T> {
    Scalar(T::from_f64(value))
}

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
                        _ if program.is_narrow() => apply::<f32>(*operation, operand),
                        _ => apply::<f64>(*operation, operand),
                    }
                }
            });
        }
        let [outer, inner, nearest, hi, lo, directed] = program.outputs().map(|id| values[id]);
        let guard = program.guard().map(|id| values[id]).zip(range);
        Self { bracket: [outer, inner], nearest, split: [hi, lo], directed, error, guard }
    }
}

fn apply<T: Format>(operation: Operation, operand: impl Fn(usize) -> f64) -> f64 {
    let (lane, bits) = (|i: usize| number::<T>(operand(i)), |i: usize| operand(i) as u32);
    let (first, index) = (lane(0), |index: T::Word| f64::from_bits(index.into()));
    let result = match operation {
        Operation::Neg => -first,
        Operation::Add => first + lane(1),
        Operation::Sub => first - lane(1),
        Operation::Mul => first * lane(1),
        Operation::Div => first / lane(1),
        Operation::Sqrt => number(operand(0).sqrt()),
        Operation::MulAdd => {
            let [a, b, c] = [0, 1, 2].map(&operand);
            number(T::pick(a.mul_add(b, c), (a as f32).mul_add(b as f32, c as f32).into()))
        }
        Operation::Truncate => first.truncate(bits(1)),
        Operation::TimesSign => first.times_sign(lane(1)),
        Operation::Scale => first.scale(lane(1), bits(2)),
        Operation::RelativeTo => first.relative_to(lane(1)),
        Operation::Seed => first.seed(if bits(1) == 2 { Degree::Square } else { Degree::Cube }),
        Operation::Lesser => first.sorted(lane(1))[0],
        Operation::Greater => first.sorted(lane(1))[1],
        Operation::BySize => first.by_size(operand(1), lane(2), lane(3)),
        Operation::Exponent => first.decompose(0).exponent,
        Operation::Mantissa => first.decompose(0).mantissa,
        Operation::CyclicExponent => first.decompose_cyclic(bits(1)).exponent,
        Operation::CyclicMantissa => first.decompose_cyclic(bits(1)).mantissa,
        Operation::Index => return index(first.to_index(bits(1))),
        Operation::IndexBySize => {
            return index(first.index_by_size(operand(1), operand(2), bits(3)));
        }
        Operation::Row => return index(first.decompose(bits(1)).index),
        Operation::CyclicRow => return index(first.decompose_cyclic(bits(1)).index),
        Operation::Lookup | Operation::PerLane => unreachable!("these read a source"),
    };
    result.0.to_f64()
}

impl<T: Format> Estimate<Number<T>> for Evaluated {
    const POSITIVE: bool = false;

    fn bracket(self) -> [Number<T>; 2] {
        self.bracket.map(number)
    }

    fn split(self) -> DoubleDouble<Number<T>> {
        DoubleDouble { hi: number(self.split[0]), lo: number(self.split[1]) }
    }

    fn error(self) -> f64 {
        self.error
    }

    fn guard(self) -> Option<(Number<T>, [f64; 2])> {
        self.guard.map(|(value, range)| (number(value), range))
    }

    fn scale(self, _: Number<T>) -> Number<T> {
        number(self.directed)
    }

    fn scale_bracket(self, _: Number<T>) -> Number<T> {
        number(self.nearest)
    }
}
