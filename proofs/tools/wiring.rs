//! A function as the crate wires it: its kernels in both formats, and its integer path.

use std::ops::Range;

use halfulp_internals::internals::arithmetic::{Format, One, Scalar, Two};
use halfulp_internals::internals::engine::{
    self, Either, Fused, Lane, Only, Quick, Shortcuts, Steps, Unfused, Wide,
};
use halfulp_internals::internals::rounding::mode::{Bounds, Down, Nearest, TowardZero, Up};
use halfulp_internals::internals::rounding::{Estimate, Mode, Outcome, RoundingTest};
use halfulp_reference::point::Pair;
use halfulp_reference::subjects::Subject;

use super::arguments::Arguments;
use super::domain::Domain;
pub use super::kernel::{DIRECTIONS, InDoubles, Kernel, Role};

pub struct Function<P: Arguments = f64> {
    pub name: &'static str,
    pub subject: &'static Subject<P>,
    /// Every quick kernel for `f64`, each once.
    pub kernels: Vec<Kernel<P>>,
    /// Those for `f32` that are traced.
    pub singles: Vec<Kernel<P>>,
    /// The others.
    pub narrow: Vec<Narrow>,
    /// The shortcuts for `f64`, and those for `f32`.
    pub glances: [Glance<P>; 2],
    /// Whether the first of those knows an argument by itself, and not as one of a span.
    pub is_plain: fn(P) -> bool,
    /// Whether the code takes a result to nearest to be exact, in each format.
    pub is_exactly: [fn(P, f64) -> bool; 2],
    /// The integer path of each format.
    pub outcomes: [fn(P, Steps) -> Outcome; 2],
    /// Those of `f64`. The exhaustive check covers those of `f32`.
    pub plateaus: &'static [Range<f64>],
}

impl<P: Arguments> Function<P> {
    pub fn of<F>(subject: &'static Subject<P>) -> Self
    where
        F: engine::Function<Arity = P::Count>,
        F: Quick<f64, Scalar: Wired<P>> + Quick<f32, Scalar: Wired<P>>,
        Unfused<F, f64>: InDoubles<P>,
        Fused<F, f64>: InDoubles<P>,
        Wide<F, f64>: InDoubles<P>,
        Unfused<F, f32>: InDoubles<P>,
        Lane<Fused<F, f32>>: LaneFormat<P>,
        Lane<Wide<F, f32>>: LaneFormat<P>,
    {
        let mut function = Self {
            name: subject.name,
            subject,
            kernels: Vec::new(),
            singles: Vec::new(),
            narrow: Vec::new(),
            glances: [glance::<P, F, f64>, glance::<P, F, f32>],
            is_plain: |x| F::is_plain::<f64>(x.each(f64::from)),
            is_exactly: [is_exactly::<P, F, f64>, is_exactly::<P, F, f32>],
            outcomes: [outcome::<P, F, f64>, outcome::<P, F, f32>],
            plateaus: <F as Quick<f64>>::PLATEAUS,
        };
        <F as Quick<f64>>::Scalar::wire(&mut function, Role::Scalar);
        function.add::<Unfused<F, f64>, false>(Role::Vectors);
        function.add::<Fused<F, f64>, true>(Role::Vectors);
        function.add::<Wide<F, f64>, true>(Role::InRegisters);
        <F as Quick<f32>>::Scalar::wire(&mut function, Role::Scalar);
        function.add::<Unfused<F, f32>, false>(Role::Vectors);
        LaneFormat::wire::<Fused<F, f32>>(&mut function, Role::Vectors);
        LaneFormat::wire::<Wide<F, f32>>(&mut function, Role::InRegisters);
        function
    }

    /// Adds a kernel, or a place to one that it has.
    fn add<K: engine::Kernel<Arity = P::Count>, const FUSED: bool>(&mut self, role: Role) {
        let kernel = Kernel::of::<K, FUSED>(self.subject, role);
        let known = if kernel.is_single { &mut self.singles } else { &mut self.kernels };
        match known.iter_mut().find(|known| known.is_like(&kernel)) {
            Some(known) => known.absorb(kernel),
            None => known.push(kernel),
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

/// The format in which a vector kernel with FMA computes. Exhaustion proves one in lanes of `f32` with one
/// argument, so only those with two are traced.
pub trait LaneFormat<P: Arguments> {
    fn wire<K>(function: &mut Function<P>, role: Role)
    where
        K: engine::Kernel<Arity = P::Count, Test: RoundingTest<Lane = Self>>;
}

impl<P: Arguments> LaneFormat<P> for f64 {
    fn wire<K>(function: &mut Function<P>, role: Role)
    where
        K: engine::Kernel<Arity = P::Count, Test: RoundingTest<Lane = f64>>,
    {
        function.add::<K, true>(role);
    }
}

impl LaneFormat<f64> for f32 {
    fn wire<K>(function: &mut Function, _: Role)
    where
        K: engine::Kernel<Arity = One, Test: RoundingTest<Lane = f32>>,
    {
        let lane = |x: f64| Scalar::<true, f32>(x as f32);
        let (error, domain) = (K::estimate(lane(1.0)).error(), Domain::of(&|x| K::serves(lane(x))));
        function.narrow.push(Narrow { error, domain });
    }
}

impl LaneFormat<Pair> for f32 {
    fn wire<K>(function: &mut Function<Pair>, role: Role)
    where
        K: engine::Kernel<Arity = Two, Test: RoundingTest<Lane = f32>>,
    {
        function.add::<K, true>(role);
    }
}

/// The result in each of [`DIRECTIONS`], where a shortcut knows it.
pub type Glance<P> = fn(P) -> [Option<f64>; 6];

fn glance<P: Arguments, F: Shortcuts<Arity = P::Count>, T: Format>(x: P) -> [Option<f64>; 6] {
    fn one<F: Shortcuts, T: Format, M: Mode<Results = One>>(
        x: engine::Arguments<F, T>,
    ) -> Option<T> {
        Some(F::at_a_glance::<M, T>(x)?.0)
    }
    let x = x.each(T::from_f64);
    let (down, up) = F::at_a_glance::<Bounds, T>(x).map(|near| near.0).unzip();
    let ones = [one::<F, T, Nearest>, one::<F, T, Up>, one::<F, T, Down>, one::<F, T, TowardZero>];
    let [nearest, above, below, toward_zero] = ones.map(|one| one(x));
    [nearest, above, below, toward_zero, down, up].map(|result| result.map(T::to_f64))
}

fn is_exactly<P: Arguments, F: Shortcuts<Arity = P::Count>, T: Format>(x: P, nearest: f64) -> bool {
    F::MAY_BE_EXACT && F::is_exactly::<T>(x.each(T::from_f64), T::from_f64(nearest))
}

fn outcome<P: Arguments, F: Shortcuts<Arity = P::Count>, T: Format>(x: P, steps: Steps) -> Outcome {
    F::outcome::<T>(x.each(f64::from), steps)
}

/// What may serve a scalar call.
pub trait Wired<P: Arguments> {
    /// Adds its kernels, of which the first has this `role`.
    fn wire(function: &mut Function<P>, role: Role);
}

impl<P: Arguments, K: InDoubles<P>> Wired<P> for Only<K> {
    fn wire(function: &mut Function<P>, role: Role) {
        function.add::<K, false>(role);
        function.add::<K, true>(role);
    }
}

impl<P: Arguments, First: InDoubles<P>, Rest: Wired<P>> Wired<P> for Either<First, Rest> {
    fn wire(function: &mut Function<P>, role: Role) {
        Only::<First>::wire(function, role);
        Rest::wire(function, role.next());
    }
}
