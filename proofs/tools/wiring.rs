//! A function as the crate wires it: its kernels in both formats, and its integer path.

use std::fmt;
use std::ops::Range;

use halfulp_internals::internals::arithmetic::{Format, One};
use halfulp_internals::internals::engine::{
    self, Either, OnVectors, OneByOne, Only, Quick, Shortcuts, Steps,
};
use halfulp_internals::internals::rounding::mode::{Bounds, Down, Nearest, TowardZero, Up};
use halfulp_internals::internals::rounding::{Mode, Outcome, Round, RoundingTest};
use halfulp_reference::subjects::Subject;

use super::domain::{Domain, Span};
use super::evaluate::{Double, Evaluated};
use super::program::Program;
use super::shipped::Shipped;
use super::trace::{Trace, Traced, record};

pub struct Function {
    pub name: &'static str,
    pub subject: &'static Subject,
    /// Every quick kernel for `f64`, each once.
    pub kernels: Vec<Kernel>,
    /// Those for `f32`.
    pub singles: Vec<Kernel>,
    /// The shortcuts for `f64`, and those for `f32`.
    pub glances: [Glance; 2],
    /// Whether the first of those knows an argument by itself, and not as one of a span.
    pub is_plain: fn(f64) -> bool,
    pub outcome: fn(f64, Steps) -> Outcome,
    pub plateaus: &'static [Range<f64>],
}

impl Function {
    pub fn of<F>(subject: &'static Subject) -> Self
    where
        F: engine::Function<Arity = One>,
        F: Quick<f64, Scalar: Wired, Slices: Wired> + Quick<f32, Scalar: Wired, Slices: Wired>,
    {
        Self {
            name: subject.name,
            subject,
            kernels: kernels::<F, f64>(subject),
            singles: kernels::<F, f32>(subject),
            glances: [glance::<F, f64>, glance::<F, f32>],
            is_plain: F::is_plain::<f64>,
            outcome: F::outcome,
            plateaus: F::PLATEAUS,
        }
    }
}

/// The result in each of [`DIRECTIONS`], where a shortcut knows it.
pub type Glance = fn(f64) -> [Option<f64>; 6];

fn glance<F: Shortcuts<Arity = One>, T: Format>(x: f64) -> [Option<f64>; 6] {
    fn one<F: Shortcuts<Arity = One>, T: Format, M: Mode<Results = One>>(x: T) -> Option<T> {
        Some(F::at_a_glance::<M, T>(x)?.0)
    }
    let x = T::from_f64(x);
    let (down, up) = F::at_a_glance::<Bounds, T>(x).map(|near| near.0).unzip();
    let ones = [one::<F, T, Nearest>, one::<F, T, Up>, one::<F, T, Down>, one::<F, T, TowardZero>];
    let [nearest, above, below, toward_zero] = ones.map(|one| one(x));
    [nearest, above, below, toward_zero, down, up].map(|result| result.map(T::to_f64))
}

fn kernels<F: Quick<T, Scalar: Wired, Slices: Wired>, T: Format>(
    subject: &'static Subject,
) -> Vec<Kernel> {
    let mut distinct: Vec<Kernel> = Vec::new();
    let wired = [F::Scalar::kernels(subject), F::Slices::kernels(subject)];
    for kernel in wired.into_iter().flatten() {
        match distinct.iter_mut().find(|known| known.is_like(&kernel)) {
            Some(known) => {
                known.domain = known.domain.union(&kernel.domain);
                known.shipped.extend(kernel.shipped);
            }
            None => distinct.push(kernel),
        }
    }
    distinct
}

/// The first place in a function's wiring at which a kernel stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Scalar,
    /// For the arguments that the first leaves.
    Second,
    Gathering,
    InRegisters,
}

/// The direction of each result of [`Kernel::results`].
pub const DIRECTIONS: [Round; 6] =
    [Round::Nearest, Round::Up, Round::Down, Round::TowardZero, Round::Down, Round::Up];

/// A quick kernel and its rounding test, with a fused multiply-add or without.
#[derive(Clone)]
pub struct Kernel {
    pub subject: &'static Subject,
    pub role: Role,
    pub fused: bool,
    pub program: Program,
    /// The error bound that the tests use.
    pub error: f64,
    pub is_positive: bool,
    /// The arguments that it serves, wherever it is wired.
    pub domain: Domain,
    /// The results that its test may accept.
    pub trusted: Domain,
    /// Each place at which it is wired.
    pub shipped: Vec<Shipped>,
    test: fn(Evaluated) -> [Option<f64>; 6],
}

impl Kernel {
    fn of<K: Unary, const FUSED: bool>(subject: &'static Subject, role: Role) -> Self {
        let Traced { program, error, is_positive } =
            record(["x"], |[x]: [Trace<FUSED>; 1]| K::estimate(x));
        let shipped = Shipped::of::<K, FUSED>();
        let is_trusted = |y: f64| {
            let split = [y, y / (1_u64 << 58) as f64];
            let sure = Evaluated { bracket: [y; 2], nearest: y, split, directed: y, error };
            test::<K::Test>(sure).iter().any(Option::is_some)
        };
        Self {
            subject,
            role,
            fused: FUSED,
            program,
            error,
            is_positive,
            domain: shipped.domains[0].clone(),
            trusted: Domain::of(is_trusted).within(Span::FINITE),
            shipped: vec![shipped],
            test: test::<K::Test>,
        }
    }

    fn is_like(&self, other: &Self) -> bool {
        self.program.is_same(&other.program)
            && (self.error, self.is_positive, &self.trusted)
                == (other.error, other.is_positive, &other.trusted)
    }

    /// The same, with other operations.
    pub fn with(&self, program: Program) -> Self {
        Self { program, ..self.clone() }
    }

    pub fn evaluate(&self, x: f64) -> Evaluated {
        Evaluated::of(&self.program, &[x], self.error)
    }

    /// The result in each of [`DIRECTIONS`], where the rounding test accepts it.
    pub fn results(&self, x: f64) -> [Option<f64>; 6] {
        (self.test)(self.evaluate(x))
    }
}

impl fmt::Display for Kernel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let role = match self.role {
            Role::Scalar => "",
            Role::Second => "second, ",
            Role::Gathering => "gathering, ",
            Role::InRegisters => "in registers, ",
        };
        write!(f, "{role}{}", if self.fused { "FMA" } else { "plain" })
    }
}

fn test<T: RoundingTest<Lane = f64>>(estimate: Evaluated) -> [Option<f64>; 6] {
    fn one<T: RoundingTest<Lane = f64>, M: Mode<Results = One>>(
        estimate: Evaluated,
    ) -> Option<Double> {
        let (result, is_certain) = T::decide::<M, Double, _>(estimate);
        is_certain.then_some(result)
    }
    let ((down, up), is_certain) = T::decide::<Bounds, Double, _>(estimate);
    let results = [
        one::<T, Nearest>(estimate),
        one::<T, Up>(estimate),
        one::<T, Down>(estimate),
        one::<T, TowardZero>(estimate),
        is_certain.then_some(down),
        is_certain.then_some(up),
    ];
    results.map(|result| Some(T::Result::from_f64(result?.0).to_f64()))
}

/// A kernel of one argument, which computes in doubles.
pub trait Unary: engine::Kernel<Arity = One, Test: RoundingTest<Lane = f64>> {}

impl<K: engine::Kernel<Arity = One, Test: RoundingTest<Lane = f64>>> Unary for K {}

/// What may stand in a function's wiring.
pub trait Wired {
    fn kernels(subject: &'static Subject) -> Vec<Kernel>;
}

fn with_and_without_fma<K: Unary>(subject: &'static Subject, role: Role) -> Vec<Kernel> {
    vec![Kernel::of::<K, false>(subject, role), Kernel::of::<K, true>(subject, role)]
}

impl<K: Unary> Wired for Only<K> {
    fn kernels(subject: &'static Subject) -> Vec<Kernel> {
        with_and_without_fma::<K>(subject, Role::Scalar)
    }
}

impl<First: Unary, Second: Unary> Wired for Either<First, Second> {
    fn kernels(subject: &'static Subject) -> Vec<Kernel> {
        [Only::<First>::kernels(subject), with_and_without_fma::<Second>(subject, Role::Second)]
            .concat()
    }
}

impl Wired for OneByOne {
    fn kernels(_: &'static Subject) -> Vec<Kernel> {
        Vec::new()
    }
}

/// Every vector has a fused multiply-add.
impl<Gathering: Unary, InRegisters: Unary> Wired for OnVectors<Gathering, InRegisters> {
    fn kernels(subject: &'static Subject) -> Vec<Kernel> {
        vec![
            Kernel::of::<Gathering, true>(subject, Role::Gathering),
            Kernel::of::<InRegisters, true>(subject, Role::InRegisters),
        ]
    }
}
