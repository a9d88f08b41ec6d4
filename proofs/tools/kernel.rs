//! A quick kernel as data: its operations, and what it serves and accepts.

use std::fmt;

use anyhow::{Context, Result, ensure};
use fastrand::Rng;
use halfulp_internals::internals::arithmetic::{Format, One};
use halfulp_internals::internals::engine;
use halfulp_internals::internals::rounding::mode::{Bounds, Down, Nearest, TowardZero, Up};
use halfulp_internals::internals::rounding::{Mode, Round, RoundingTest, judge};
use halfulp_reference::subjects::Subject;

use super::arguments::Arguments;
use super::domain::Domain;
use super::evaluate::{Evaluated, Number};
use super::program::Program;
use super::shipped::Shipped;
use super::trace::{Trace, Traced, record};

/// The first place in a function's wiring at which a kernel stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Scalar,
    /// For the arguments that the first leaves.
    Second,
    /// The third, the fourth, and so on.
    Later(u32),
    Vectors,
    InRegisters,
}

impl Role {
    /// That of the kernel for the arguments that this one leaves.
    pub fn next(self) -> Self {
        match self {
            Self::Second => Self::Later(3),
            Self::Later(place) => Self::Later(place + 1),
            _ => Self::Second,
        }
    }
}

/// The direction of each result of [`Kernel::results`].
pub const DIRECTIONS: [Round; 6] =
    [Round::Nearest, Round::Up, Round::Down, Round::TowardZero, Round::Down, Round::Up];

/// A kernel of the arguments `P` that computes in doubles.
pub trait InDoubles<P: Arguments>:
    engine::Kernel<Arity = P::Count, Test: RoundingTest<Lane = f64>>
{
}

impl<P: Arguments, K> InDoubles<P> for K where
    K: engine::Kernel<Arity = P::Count, Test: RoundingTest<Lane = f64>>
{
}

/// What keeps a test from accepting an estimate where its error bound does not hold.
#[derive(Clone, PartialEq)]
pub struct Guard {
    /// As the estimate states it.
    pub range: [f64; 2],
    /// The values of `guard` with which the test may accept.
    pub accepted: Domain,
}

/// A quick kernel and its rounding test, with a fused multiply-add or without.
#[derive(Clone)]
pub struct Kernel<P: Arguments = f64> {
    pub subject: &'static Subject<P>,
    pub role: Role,
    pub fused: bool,
    /// Whether its arguments and results are `f32`s.
    pub is_single: bool,
    pub program: Program,
    /// The error bound that the tests use.
    pub error: f64,
    pub is_positive: bool,
    /// The first arguments that it serves, wherever it is wired.
    pub domain: Domain,
    /// The last arguments.
    pub y_domain: Domain,
    pub guard: Option<Guard>,
    /// The results that its test may accept.
    pub trusted: Domain,
    /// Each place at which it is wired.
    pub shipped: Vec<Shipped<P>>,
    test: fn(Evaluated) -> [Option<f64>; 6],
}

impl<P: Arguments> Kernel<P> {
    pub fn of<K: engine::Kernel<Arity = P::Count>, const FUSED: bool>(
        subject: &'static Subject<P>,
        role: Role,
    ) -> Self {
        let is_single = <K::Test as RoundingTest>::Result::IS_NARROW;
        let is_narrow = engine::Lane::<K>::IS_NARROW;
        let Traced { program, error, is_positive, range } =
            record(P::NAMES, is_single && !is_narrow, |x: [Trace<FUSED, _>; 2]| {
                K::estimate(P::gather(x))
            });
        let accepts = |y: f64, guard: Option<(f64, [f64; 2])>| {
            let split = [y, y / (1_u64 << if is_narrow { 29 } else { 58 }) as f64];
            let sure = Evaluated { bracket: [y; 2], nearest: y, split, directed: y, error, guard };
            test::<K::Test>(sure).iter().any(Option::is_some)
        };
        let guard = |range: [f64; 2]| Guard {
            range,
            accepted: Domain::of(&|value| accepts(0.7, Some((value, range)))),
        };
        let shipped = Shipped::of::<K, FUSED>();
        let [domain, y_domain] = shipped.domains[0].clone();
        Self {
            subject,
            role,
            fused: FUSED,
            is_single,
            program,
            error,
            is_positive,
            domain,
            y_domain,
            guard: range.map(guard),
            trusted: Domain::of(&|y| accepts(y, None)).finite(),
            shipped: vec![shipped],
            test: test::<K::Test>,
        }
    }

    /// Whether its test is that of spare bits.
    pub fn is_rough(&self) -> bool {
        self.is_single && !self.program.is_narrow()
    }

    /// Whether its test knows where the boundaries between the subnormal `f32`s lie.
    pub fn is_gradual(&self) -> bool {
        let is_sure = |count: f64| {
            let y = count * f64::from(f32::from_bits(1));
            let (split, error) = ([y, 0.0], self.error);
            let estimate =
                Evaluated { bracket: [y; 2], nearest: y, split, directed: y, error, guard: None };
            (self.test)(estimate)[0].is_some()
        };
        self.is_rough() && is_sure(1.25) && !is_sure(1.5)
    }

    pub fn is_like(&self, other: &Self) -> bool {
        self.program.is_same(&other.program)
            && (self.error, self.is_positive, &self.trusted, &self.guard)
                == (other.error, other.is_positive, &other.trusted, &other.guard)
    }

    /// Takes on the places of a kernel that is like it.
    pub fn absorb(&mut self, other: Self) {
        self.domain = self.domain.union(&other.domain);
        self.y_domain = self.y_domain.union(&other.y_domain);
        self.shipped.extend(other.shipped);
    }

    /// The same, with other operations.
    pub fn with(&self, program: Program) -> Self {
        Self { program, ..self.clone() }
    }

    /// The values that a proof may assume `guard` to have. They are finite.
    pub fn guarded(&self) -> Result<&Domain> {
        let accepted = &self.guard.as_ref().context("it has no guard")?.accepted;
        ensure!(accepted.finite() == *accepted, "its guard may be infinite");
        Ok(accepted)
    }

    pub fn serves(&self, x: P) -> bool {
        self.shipped.iter().any(|shipped| (shipped.serves[0])(x))
    }

    /// Arguments of its format, which it may not serve.
    pub fn sample(&self, rng: &mut Rng) -> P {
        if self.is_single {
            (self.subject.sample_single)(rng).rounded::<f32>()
        } else {
            (self.subject.sample)(rng)
        }
    }

    pub fn evaluate(&self, x: P) -> Evaluated {
        let range = self.guard.as_ref().map(|guard| guard.range);
        Evaluated::of(&self.program, &x.doubles(), self.error, range)
    }

    /// The result in each of [`DIRECTIONS`], where the rounding test accepts it.
    pub fn results(&self, x: P) -> [Option<f64>; 6] {
        (self.test)(self.evaluate(x))
    }
}

impl<P: Arguments> fmt::Display for Kernel<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let format = if self.is_single { "f32, " } else { "" };
        let role = match self.role {
            Role::Scalar => "",
            Role::Second => "second, ",
            Role::Later(place) => &format!("kernel {place}, "),
            Role::Vectors => "on vectors, ",
            Role::InRegisters => "in registers, ",
        };
        write!(f, "{format}{role}{}", if self.fused { "FMA" } else { "plain" })
    }
}

fn test<T: RoundingTest>(estimate: Evaluated) -> [Option<f64>; 6] {
    fn one<T: RoundingTest, M: Mode<Results = One>>(
        estimate: Evaluated,
    ) -> Option<Number<T::Lane>> {
        let (result, is_certain) = judge::<T, M, Number<T::Lane>, _>(estimate);
        is_certain.then_some(result)
    }
    let ((down, up), is_certain) = judge::<T, Bounds, Number<T::Lane>, _>(estimate);
    let results = [
        one::<T, Nearest>(estimate),
        one::<T, Up>(estimate),
        one::<T, Down>(estimate),
        one::<T, TowardZero>(estimate),
        is_certain.then_some(down),
        is_certain.then_some(up),
    ];
    results.map(|result| Some(result?.0.convert::<T::Result>().to_f64()))
}
