//! A function as the crate wires it: its kernels in both formats, and its integer path.

use std::fmt;
use std::ops::Range;

use halfulp_internals::internals::arithmetic::{Format, One, Scalar};
use halfulp_internals::internals::engine::{
    self, Either, Fused, Only, Quick, Shortcuts, Steps, Unfused, Wide,
};
use halfulp_internals::internals::rounding::mode::{Bounds, Down, Nearest, TowardZero, Up};
use halfulp_internals::internals::rounding::{Estimate, Mode, Outcome, Round, RoundingTest};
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
    /// Those for `f32` that compute in doubles.
    pub singles: Vec<Kernel>,
    /// Those in lanes of `f32`.
    pub narrow: [Narrow; 2],
    /// The shortcuts for `f64`, and those for `f32`.
    pub glances: [Glance; 2],
    /// Whether the first of those knows an argument by itself, and not as one of a span.
    pub is_plain: fn(f64) -> bool,
    /// The integer path of each format.
    pub outcomes: [fn(f64, Steps) -> Outcome; 2],
    /// Those of `f64`. The exhaustive check covers those of `f32`.
    pub plateaus: &'static [Range<f64>],
}

impl Function {
    pub fn of<F>(subject: &'static Subject) -> Self
    where
        F: engine::Function<Arity = One>,
        F: Quick<f64, Scalar: Wired> + Quick<f32, Scalar: Wired>,
    {
        let on_vectors = [
            Kernel::of::<Unfused<F, f64>, false>(subject, Role::Vectors),
            Kernel::of::<Fused<F, f64>, true>(subject, Role::Vectors),
            Kernel::of::<Wide<F, f64>, true>(subject, Role::InRegisters),
        ];
        let in_doubles = [Kernel::of::<Unfused<F, f32>, false>(subject, Role::Vectors)];
        Self {
            name: subject.name,
            subject,
            kernels: distinct(
                <F as Quick<f64>>::Scalar::kernels(subject).into_iter().chain(on_vectors),
            ),
            singles: distinct(
                <F as Quick<f32>>::Scalar::kernels(subject).into_iter().chain(in_doubles),
            ),
            narrow: [Narrow::of::<Fused<F, f32>>(), Narrow::of::<Wide<F, f32>>()],
            glances: [glance::<F, f64>, glance::<F, f32>],
            is_plain: F::is_plain::<f64>,
            outcomes: [F::outcome::<f64>, F::outcome::<f32>],
            plateaus: <F as Quick<f64>>::PLATEAUS,
        }
    }
}

/// A kernel in lanes of `f32`, which is not traced.
pub struct Narrow {
    /// The error bound that its test uses.
    pub error: f64,
    /// The arguments that it serves.
    pub domain: Domain,
}

impl Narrow {
    fn of<K: engine::Kernel<Arity = One, Test: RoundingTest<Lane = f32>>>() -> Self {
        let lane = |x: f64| Scalar::<false, f32>(x as f32);
        Self { error: K::estimate(lane(1.0)).error(), domain: Domain::of(|x| K::serves(lane(x))) }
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

fn distinct(wired: impl Iterator<Item = Kernel>) -> Vec<Kernel> {
    let mut distinct: Vec<Kernel> = Vec::new();
    for kernel in wired {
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
    Vectors,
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
            Role::Vectors => "on vectors, ",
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

/// What may serve a scalar call.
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
