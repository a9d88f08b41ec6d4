//! An arithmetic that computes nothing, and records the operations that a kernel asks of it.

use std::cell::RefCell;
use std::marker::PhantomData;
use std::ops::{Add, Div, Mul, Neg, Sub};

use halfulp_internals::internals::arithmetic::{
    Arithmetic, Decomposed, Degree, Format, Reduction, Table,
};
use halfulp_internals::internals::rounding::Estimate;

use super::program::{GUARD, Id, Node, OUTPUTS, Operation, Program, Source};

thread_local!(static PROGRAM: RefCell<Program> = RefCell::default());

/// A kernel with both rounding tests, and what its estimate claims.
pub struct Traced {
    pub program: Program,
    /// The bound on the relative error.
    pub error: f64,
    /// Whether the directed test takes the result to be positive.
    pub is_positive: bool,
    /// That of its guard, if it has one.
    pub range: Option<[f64; 2]>,
}

/// Runs `kernel` on unknown arguments with these `names`. A single one stands in both places.
///
/// The test of spare bits reads the leading double alone, so that stands for every output if it `is_rough`.
pub fn record<const FUSED: bool, T: Format, E: Estimate<Trace<FUSED, T>>>(
    names: &[&'static str],
    is_rough: bool,
    kernel: impl FnOnce([Trace<FUSED, T>; 2]) -> E,
) -> Traced {
    let estimate = kernel(start(names));
    PROGRAM.with_borrow_mut(Program::end_kernel);
    let outputs = if is_rough {
        let hi = estimate.split().hi;
        [hi, hi, estimate.scale(hi), hi, Trace::constant(0.0), estimate.scale(hi)]
    } else {
        let ([outer, inner], split) = (estimate.bracket(), estimate.split());
        [outer, inner, estimate.scale_bracket(outer), split.hi, split.lo, estimate.scale(split.hi)]
    };
    let (guard, range) = estimate.guard().unzip();
    for (output, name) in outputs.into_iter().zip(OUTPUTS).chain(guard.zip(Some(GUARD))) {
        output.named(name);
    }
    let program = PROGRAM.take();
    assert_eq!(
        (program.outputs(), program.guard()),
        (outputs.map(|output| output.0), guard.map(|guard| guard.0)),
        "a kernel uses the name of an output"
    );
    Traced { program, error: estimate.error(), is_positive: E::POSITIVE, range }
}

/// Likewise runs a `part` of a kernel, which has no outputs but the values that it names.
pub fn record_part<const FUSED: bool>(
    names: &[&'static str],
    part: impl FnOnce([Trace<FUSED>; 2]),
) -> Program {
    part(start(names));
    PROGRAM.with_borrow_mut(Program::end_kernel);
    PROGRAM.take()
}

/// The first and the last argument of a new program.
fn start<const FUSED: bool, T: Format>(names: &[&'static str]) -> [Trace<FUSED, T>; 2] {
    PROGRAM.set(Program::new::<T>());
    [0, names.len() - 1].map(|i| Trace::at(insert(Node::Argument(i))).named(names[i]))
}

/// A number of the format `T` whose value is unknown and whose history is recorded.
#[derive(Clone, Copy)]
pub struct Trace<const FUSED: bool, T = f64>(Id, PhantomData<T>);

impl<const FUSED: bool, T> Trace<FUSED, T> {
    fn at(id: Id) -> Self {
        Self(id, PhantomData)
    }
}

fn insert(node: Node) -> Id {
    PROGRAM.with_borrow_mut(|program| program.insert(node))
}

fn apply(operation: Operation, operands: &[Id]) -> Id {
    insert(Node::Apply(operation, operands.to_vec()))
}

fn parameter(value: impl Into<f64>) -> Id {
    insert(Node::Parameter(value.into()))
}

macro_rules! operators {
    ($($operator:ident $method:ident $($other:ident)?),*) => {$(
        impl<const FUSED: bool, T: Format> $operator for Trace<FUSED, T> {
            type Output = Self;

            fn $method(self $(, $other: Self)?) -> Self {
                Self::at(apply(Operation::$operator, &[self.0 $(, $other.0)?]))
            }
        }
    )*};
}
operators!(Add add other, Sub sub other, Mul mul other, Div div other, Neg neg);

impl<const FUSED: bool, T: Format> Arithmetic for Trace<FUSED, T> {
    const FUSED: bool = FUSED;
    const PRECISION: u32 = T::LAYOUT.fraction_bits + 1;

    fn constant(value: f64) -> Self {
        Self::at(insert(Node::Constant(T::from_f64(value).to_f64())))
    }

    fn mul_add(self, factor: Self, addend: Self) -> Self {
        if FUSED {
            Self::at(apply(Operation::MulAdd, &[self.0, factor.0, addend.0]))
        } else {
            self * factor + addend
        }
    }

    fn named_in(self, scope: &'static str, name: &'static str) -> Self {
        PROGRAM.with_borrow_mut(|program| program.give_name([scope, name].concat().leak(), self.0));
        self
    }
}

/// The index that an operation gave, and the rows by which it has been advanced since.
#[derive(Clone, Copy)]
pub struct Index(Id, u64);

impl<const FUSED: bool, T: Format> Reduction for Trace<FUSED, T> {
    type Format = T;
    type Index = Index;

    fn to_index(self, skipped_bits: u32) -> Index {
        Index(apply(Operation::Index, &[self.0, parameter(skipped_bits)]), 0)
    }

    fn advance(index: Index, rows: u64) -> Index {
        Index(index.0, index.1 + rows)
    }

    fn index_by_size(self, least: f64, greatest: f64, index_bits: u32) -> Index {
        let operands = [self.0, parameter(least), parameter(greatest), parameter(index_bits)];
        Index(apply(Operation::IndexBySize, &operands), 0)
    }

    fn times_sign(self, sign: Self) -> Self {
        Self::at(apply(Operation::TimesSign, &[self.0, sign.0]))
    }

    fn lookup<const N: usize, const K: usize>(table: Table<T, N, K>, index: Index) -> [Self; K] {
        table.columns.each_ref().map(|column| {
            let column = insert(Node::Source(Source::column(&column.map(T::to_f64))));
            Self::at(apply(Operation::Lookup, &[column, index.0, parameter(index.1 as f64)]))
        })
    }

    fn per_lane<const K: usize>(
        self,
        routine: impl Fn(T) -> [T; K] + Send + Sync + 'static,
    ) -> [Self; K] {
        Source::routine(move |x| routine(T::from_f64(x)).map(T::to_f64)).map(|result| {
            Self::at(apply(Operation::PerLane, &[insert(Node::Source(result)), self.0]))
        })
    }

    fn scale(self, shifted: Self, index_bits: u32) -> Self {
        Self::at(apply(Operation::Scale, &[self.0, shifted.0, parameter(index_bits)]))
    }

    fn decompose(self, index_bits: u32) -> Decomposed<Self> {
        Decomposed {
            exponent: Self::at(apply(Operation::Exponent, &[self.0])),
            mantissa: Self::at(apply(Operation::Mantissa, &[self.0])),
            index: Index(apply(Operation::Row, &[self.0, parameter(index_bits)]), 0),
        }
    }

    fn decompose_cyclic(self, index_bits: u32) -> Decomposed<Self> {
        let operands = [self.0, parameter(index_bits)];
        Decomposed {
            exponent: Self::at(apply(Operation::CyclicExponent, &operands)),
            mantissa: Self::at(apply(Operation::CyclicMantissa, &operands)),
            index: Index(apply(Operation::CyclicRow, &operands), 0),
        }
    }

    fn relative_to(self, other: Self) -> Self {
        Self::at(apply(Operation::RelativeTo, &[self.0, other.0]))
    }

    fn seed(self, degree: Degree) -> Self {
        Self::at(apply(Operation::Seed, &[self.0, parameter(degree as u32)]))
    }

    fn square_root(self) -> Self {
        Self::at(apply(Operation::Sqrt, &[self.0]))
    }

    fn sorted(self, other: Self) -> [Self; 2] {
        [Operation::Lesser, Operation::Greater]
            .map(|pick| Self::at(apply(pick, &[self.0, other.0])))
    }

    fn by_size(self, limit: f64, below: Self, beyond: Self) -> Self {
        Self::at(apply(Operation::BySize, &[self.0, parameter(limit), below.0, beyond.0]))
    }

    fn truncate(self, precision: u32) -> Self {
        Self::at(apply(Operation::Truncate, &[self.0, parameter(precision)]))
    }
}
