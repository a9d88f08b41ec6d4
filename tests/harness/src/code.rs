//! From a [`Subject`] to the code that computes it.

use fastrand::Rng;
use halfulp_internals::internals::functions;
use halfulp_portable::Number;
use halfulp_portable::forms::Forms;
use halfulp_reference::subjects::{Subject, position};

use crate::catalog::catalog;
use crate::exhaustion::{self, Scan};
use crate::phases::Phases;

/// The insides of a function.
struct Insides {
    double: Phases<f64>,
    single: Phases<f32>,
    scan: Scan,
}

macro_rules! insides {
    ($($family:ident::$function:ident $method:ident $std:tt $docs:tt $formats:tt)*) => {
        static INSIDES: &[Insides] = &[$(Insides {
            double: Phases::of::<functions::$family::$function>(),
            single: Phases::of::<functions::$family::$function>(),
            scan: exhaustion::scan::<functions::$family::$function>,
        }),*];
    };
}
catalog!(insides);

fn insides(subject: &Subject) -> &'static Insides {
    &INSIDES[position(subject.name).expect("a subject has the catalog's name")]
}

/// The code of a function.
pub trait Code {
    /// Its public forms, under each of its names.
    fn forms<T: Number>(&self) -> impl Iterator<Item = &'static Forms<T>>;

    /// Its public forms under its own name.
    fn main_forms<T: Number>(&self) -> &'static Forms<T> {
        self.forms().next().expect("every function has its forms")
    }

    /// Its phases.
    fn phases<T: Tested>(&self) -> &'static Phases<T>;

    /// Its exhaustive check.
    fn scan(&self) -> Scan;

    /// Up to twice `count` arguments at which the `f32` function's test to nearest is in doubt: in doubles, and in lanes of `f32`.
    fn refused_singles(&self, count: usize) -> Vec<f32>;
}

impl Code for Subject {
    fn forms<T: Number>(&self) -> impl Iterator<Item = &'static Forms<T>> {
        T::forms().iter().filter(|forms| forms.function == self.name)
    }

    fn phases<T: Tested>(&self) -> &'static Phases<T> {
        T::phases(self)
    }

    fn scan(&self) -> Scan {
        insides(self).scan
    }

    fn refused_singles(&self, count: usize) -> Vec<f32> {
        let (quick, mut rng) = (self.phases::<f32>().quick().next(), Rng::with_seed(1));
        let quick = quick.expect("there is a kernel without FMA");
        let mut inputs = std::iter::repeat_with(|| f32::sample(self, &mut rng));
        let is_refused = |&x: &f32| (quick.serves)(x) && (quick.results)(x)[0].is_none();
        let mut refused = Vec::from_iter(inputs.by_ref().filter(is_refused).take(count));
        let is_refused = self.phases::<f32>().is_refused_on_firmware;
        refused.extend(inputs.take(1_000_000).filter(|&x| is_refused(x)).take(count));
        refused
    }
}

/// A format, as the tests see it.
pub trait Tested: Number {
    /// The phases of a function in this format.
    fn phases(subject: &Subject) -> &'static Phases<Self>;
    /// Draws an argument for it.
    fn sample(subject: &Subject, rng: &mut Rng) -> Self;
}

impl Tested for f64 {
    fn phases(subject: &Subject) -> &'static Phases<Self> {
        &insides(subject).double
    }

    fn sample(subject: &Subject, rng: &mut Rng) -> Self {
        (subject.sample)(rng)
    }
}

impl Tested for f32 {
    fn phases(subject: &Subject) -> &'static Phases<Self> {
        &insides(subject).single
    }

    fn sample(subject: &Subject, rng: &mut Rng) -> Self {
        let range = &subject.single_ranges[rng.usize(..subject.single_ranges.len())];
        match rng.u32(..8) {
            0 => f32::from_bits(rng.u32(..)),
            1..4 => (subject.sample)(rng) as f32,
            _ => f32::from_bits(rng.u32(range.start().to_bits()..=range.end().to_bits())),
        }
    }
}
