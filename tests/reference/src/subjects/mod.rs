//! What the tests must know of each function, beyond its names.
//!
//! The catalog's entry `family::Type`, with the symbol `name`, calls for `family::name()` here.

mod area;
mod asin;
mod atan;
mod atan2;
mod erf;
mod exp;
mod gamma;
mod half_turn;
mod hyperbolic;
mod log;
mod pow;
mod root;
mod trig;

use std::ops::RangeInclusive;

use fastrand::Rng;
use halfulp_internals::internals::rounding::OneWord;
use rug::Float;
use rug::float::Round;

use crate::approximation::Kernel;
use crate::catalog::catalog;
use crate::delicate::Grid;
use crate::enclosure::Rungs;
use crate::inputs::Distribution;
use crate::oracle::PRECISION;
use crate::point::{Pair, Point};

/// A set of arguments.
pub type Domain<P = f64> = fn(P) -> bool;

/// A function of the arguments `P`.
pub struct Subject<P: Point = f64> {
    /// Its C symbol in `f64`.
    pub name: &'static str,
    /// The function in MPFR.
    pub mpfr: P::Mpfr,
    /// Its inverse in MPFR, with respect to the first argument.
    pub inverse: P::Mpfr,
    /// Draws an argument, giving every branch of the function a fair share.
    pub sample: fn(&mut Rng) -> P,
    /// The same for `f32`, before any rounding to that.
    pub sample_single: fn(&mut Rng) -> P,
    /// The arguments at which a branch, a table row or the result's binade changes.
    pub edges: fn() -> Vec<P>,
    /// Arguments of a format whose results are exact, ties, or at the ends of its range.
    pub delicate: fn(Grid) -> Vec<P>,
    /// The `f32` arguments that are no special case, each range from its end nearer to zero.
    /// A function of two arguments has none.
    pub single_ranges: &'static [RangeInclusive<f32>],
    /// The part of those that `exhaust --quick` has the time to search for the slow path.
    pub searched_ranges: &'static [RangeInclusive<f32>],
    /// For two arguments, each second one with which `exhaust` tries every first.
    pub exhausted_seconds: &'static [f32],
    /// What the benchmarks time in `f64`.
    pub timed: &'static [Distribution<P>],
    /// What they time in `f32`.
    pub timed_singles: &'static [Distribution<P>],
    /// Arguments that programs pass far more often than chance would, in either format.
    pub everyday: &'static [Distribution<P>],
    /// Its step in one word, with factors of 32 bits and of 64, each at the arguments that it serves.
    pub word: fn(P) -> [Option<OneWord>; 2],
    /// A first step that is tuned for doubles, if it has one.
    pub first_step: Option<Kernel<P>>,
    /// Its step in two words, if it has one.
    pub accurate: Option<Kernel<P>>,
    /// Its formula over balls, if it has one, and the arguments that may reach it.
    pub formula: Option<(Rungs<P>, Domain<P>)>,
}

impl<P: Point> Subject<P> {
    /// Its value at `x`, at [`PRECISION`].
    pub fn precisely(&self, x: P) -> Float {
        self.value(x, PRECISION)
    }

    /// The same at another `precision`, of 53 bits or more.
    pub fn value(&self, x: P, precision: u32) -> Float {
        let mut y = Float::with_val(precision, x.doubles()[0]);
        x.apply(self.mpfr, &mut y, Round::Nearest);
        y
    }
}

/// The [`Subject`] of any function.
pub enum Entry {
    /// One of one argument.
    Unary(Subject),
    /// One of two.
    Binary(Subject<Pair>),
}

impl Entry {
    /// As [`Subject::name`].
    pub fn name(&self) -> &'static str {
        match self {
            Self::Unary(subject) => subject.name,
            Self::Binary(subject) => subject.name,
        }
    }
}

macro_rules! entry {
    (($x:ident) $subject:expr) => {
        Entry::Unary($subject)
    };
    ($both:tt $subject:expr) => {
        Entry::Binary($subject)
    };
}

macro_rules! subjects {
    ($($family:ident::$function:ident $method:ident $arguments:tt $std:tt $docs:tt {
        f64 $double:ident [$($name:ident / $in_place:ident),+] $example:tt
        f32 $single:ident $single_names:tt $single_example:tt
    })*) => {
        /// Every function, in the order of the catalog.
        pub static SUBJECTS: &[Entry] = &[$(entry!($arguments $family::$double())),*];

        /// The names of each, in both formats.
        static NAMES: &[&[&str]] = &[$(&[$(stringify!($name),)+ stringify!($single)]),*];
    };
}
catalog!(subjects);

/// The index in [`SUBJECTS`] of the function that has a form called `name`, in either format.
pub fn position(name: &str) -> Option<usize> {
    NAMES.iter().position(|names| names.contains(&name))
}

/// That function, if it takes one argument.
pub fn named(name: &str) -> Option<&'static Subject> {
    find(name)
}

/// That function, if it takes the arguments `P`.
pub fn find<P: Point>(name: &str) -> Option<&'static Subject<P>> {
    P::subject(&SUBJECTS[position(name)?])
}

/// Every function that takes the arguments `P`.
pub fn all<P: Point>() -> impl Iterator<Item = &'static Subject<P>> {
    SUBJECTS.iter().filter_map(P::subject)
}
