//! From a [`Subject`] to the code that computes it.

use std::any::Any;
use std::fmt::Debug;

use fastrand::Rng;
use halfulp_internals::internals::engine::Arguments as ArgumentsOf;
use halfulp_internals::internals::functions;
use halfulp_portable::Number;
use halfulp_portable::forms::Forms;
use halfulp_reference::delicate::Grid;
use halfulp_reference::point::{Pair, Point};
use halfulp_reference::subjects::{Subject, position};

use crate::backends::Counted;
use crate::catalog::catalog;
use crate::exhaustion::{self, Scan};
use crate::phases::Phases;

/// The insides of a function.
struct Insides {
    /// Its [`Phases`] in each format. Their types depend on its arguments.
    phases: [&'static (dyn Any + Sync); 2],
    scan: Scan,
}

macro_rules! insides {
    ($($family:ident::$function:ident $method:ident $arguments:tt $std:tt $docs:tt $formats:tt)*) => {
        static INSIDES: &[Insides] = &[$({
            type F = functions::$family::$function;
            Insides {
                phases: [
                    &Phases::<ArgumentsOf<F, f64>>::of::<F>(),
                    &Phases::<ArgumentsOf<F, f32>>::of::<F>(),
                ],
                scan: exhaustion::scan::<F, ArgumentsOf<F, f32>>,
            }
        }),*];
    };
}
catalog!(insides);

fn insides(name: &str) -> &'static Insides {
    &INSIDES[position(name).expect("a subject has the catalog's name")]
}

/// The code of a function of the arguments `P`.
pub trait Code<P> {
    /// Its public forms, under each of its names.
    fn forms<X: Tested<Point = P>>(&self) -> impl Iterator<Item = &'static Forms<X>>;

    /// Its public forms under its own name.
    fn main_forms<X: Tested<Point = P>>(&self) -> &'static Forms<X> {
        self.forms().next().expect("every function has its forms")
    }

    /// As [`Forms::admit`].
    fn admit<X: Tested<Point = P>>(&self, x: X) -> X {
        (self.main_forms().admit)(x)
    }

    /// The nearest arguments that it takes in a format.
    fn nearest<X: Tested<Point = P>>(&self, point: P) -> X {
        self.admit(X::near(point))
    }

    /// Its phases.
    fn phases<X: Tested<Point = P>>(&self) -> &'static Phases<X>;

    /// Its exhaustive check.
    fn scan(&self) -> Scan;

    /// Up to twice `count` arguments at which the `f32` function's test to nearest is in doubt: in doubles, and in lanes of `f32`.
    fn refused_singles<X: Tested<Point = P, Number = f32>>(&self, count: usize) -> Vec<X>;
}

impl<P: Point> Code<P> for Subject<P> {
    fn forms<X: Tested<Point = P>>(&self) -> impl Iterator<Item = &'static Forms<X>> {
        X::forms().filter(|forms| forms.function == self.name)
    }

    fn phases<X: Tested<Point = P>>(&self) -> &'static Phases<X> {
        X::phases(self)
    }

    fn scan(&self) -> Scan {
        insides(self.name).scan
    }

    fn refused_singles<X: Tested<Point = P, Number = f32>>(&self, count: usize) -> Vec<X> {
        let (phases, mut rng) = (self.phases::<X>(), Rng::with_seed(1));
        let quick = phases.quick().next().expect("there is a kernel without FMA");
        let mut inputs = std::iter::repeat_with(|| X::sample(self, &mut rng));
        let is_refused = |&x: &X| quick.serves(x) && (quick.results)(x)[0].is_none();
        let mut refused = Vec::from_iter(inputs.by_ref().filter(is_refused).take(count));
        let is_refused = phases.is_refused_on_firmware;
        refused.extend(inputs.take(1_000_000).filter(|&x| is_refused(x)).take(count));
        refused
    }
}

/// The arguments of a call in a format, as the tests see them.
pub trait Tested: Counted + Debug + Send + Sync {
    /// As many doubles.
    type Point: Point;

    /// The numbers of their format.
    const GRID: Grid = if Self::Number::PRECISION == 53 { Grid::DOUBLE } else { Grid::SINGLE };

    /// The nearest arguments.
    fn near(point: Self::Point) -> Self {
        Self::nearest_to(point.doubles())
    }

    /// The same as doubles.
    fn point(self) -> Self::Point {
        Point::from_doubles(self.to_pair().map(Into::into))
    }

    /// The phases of a function in this format.
    fn phases(subject: &Subject<Self::Point>) -> &'static Phases<Self> {
        let phases: &dyn Any =
            insides(subject.name).phases[usize::from(Self::GRID == Grid::SINGLE)];
        phases.downcast_ref().expect("a subject takes the arguments of its function")
    }

    /// Draws from the function's own sampler for this format.
    fn typical(subject: &Subject<Self::Point>, rng: &mut Rng) -> Self {
        let draw = if Self::GRID == Grid::SINGLE { subject.sample_single } else { subject.sample };
        subject.nearest(draw(rng))
    }

    /// Draws any encodings.
    fn any(rng: &mut Rng) -> Self {
        let first = Number::with_bits(rng.u64(..));
        Self::from_pair([
            first,
            if Self::COUNT == 1 { first } else { Number::with_bits(rng.u64(..)) },
        ])
    }

    /// Draws [`typical`](Self::typical) arguments. An `f32` has so few encodings that it draws those too.
    fn sample(subject: &Subject<Self::Point>, rng: &mut Rng) -> Self {
        let ranges = subject.single_ranges;
        match (Self::GRID == Grid::SINGLE).then(|| rng.u32(..8)) {
            Some(0) => subject.admit(Self::any(rng)),
            Some(4..) if !ranges.is_empty() => {
                let range = &ranges[rng.usize(..ranges.len())];
                let bits = rng.u32(range.start().to_bits()..=range.end().to_bits());
                Self::from_pair([Number::with_bits(bits.into()); 2])
            }
            _ => Self::typical(subject, rng),
        }
    }

    /// The function's delicate arguments in this format.
    fn delicate(subject: &Subject<Self::Point>) -> Vec<Self> {
        (subject.delicate)(Self::GRID).into_iter().map(|x| subject.nearest(x)).collect()
    }
}

impl Tested for f64 {
    type Point = f64;
}

impl Tested for f32 {
    type Point = f64;
}

impl Tested for (f64, f64) {
    type Point = Pair;
}

impl Tested for (f32, f32) {
    type Point = Pair;
}
