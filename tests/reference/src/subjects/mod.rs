//! What the tests must know of each function, beyond its names.
//!
//! The catalog's entry `family::Type`, with the symbol `name`, calls for `family::name()` here.

mod atan;
mod exp;
mod log;
mod trig;

use std::ops::RangeInclusive;

use fastrand::Rng;
use halfulp_internals::internals::rounding::OneWord;

use crate::approximation::Kernel;
use crate::catalog::catalog;
use crate::enclosure::Rungs;
use crate::inputs::Distribution;
use crate::oracle::Mpfr;

/// A set of arguments.
pub type Domain = fn(f64) -> bool;

/// A function.
pub struct Subject {
    /// Its C symbol in `f64`.
    pub name: &'static str,
    /// The function in MPFR.
    pub mpfr: Mpfr,
    /// Its inverse in MPFR.
    pub inverse: Mpfr,
    /// Whether it never decreases.
    pub is_monotonic: bool,
    /// Draws an argument, giving every branch of the function a fair share.
    pub sample: fn(&mut Rng) -> f64,
    /// The arguments at which a branch, a table row or the result's binade changes.
    pub edges: fn() -> Vec<f64>,
    /// The `f32` arguments that are no special case, each range from its end nearer to zero.
    pub single_ranges: &'static [RangeInclusive<f32>],
    /// The part of those that `exhaust --quick` has the time to search for the slow path.
    pub searched_ranges: &'static [RangeInclusive<f32>],
    /// What the benchmarks time in `f64`.
    pub timed: &'static [Distribution],
    /// What they time in `f32`.
    pub timed_singles: &'static [Distribution],
    /// Arguments that programs pass far more often than chance would, in either format.
    pub everyday: &'static [Distribution],
    /// Its step in one word, with factors of 32 bits and of 64, at the arguments that it serves.
    pub word: fn(f64) -> Option<[OneWord; 2]>,
    /// A first step that is tuned for doubles, if it has one.
    pub first_step: Option<Kernel>,
    /// Its step in two words, if it has one.
    pub accurate: Option<Kernel>,
    /// Its formula over balls, if it has one, and the arguments that may reach it.
    pub formula: Option<(Rungs, Domain)>,
}

macro_rules! subjects {
    ($($family:ident::$function:ident $method:ident $std:tt $docs:tt {
        f64 $double:ident [$($name:ident / $in_place:ident),+] $example:tt
        f32 $single:ident $single_names:tt $single_example:tt
    })*) => {
        /// Every function, in the order of the catalog.
        pub static SUBJECTS: &[Subject] = &[$($family::$double()),*];

        /// The names of each, in both formats.
        static NAMES: &[&[&str]] = &[$(&[$(stringify!($name),)+ stringify!($single)]),*];
    };
}
catalog!(subjects);

/// The index in [`SUBJECTS`] of the function that has a form called `name`, in either format.
pub fn position(name: &str) -> Option<usize> {
    NAMES.iter().position(|names| names.contains(&name))
}

/// That function.
pub fn named(name: &str) -> Option<&'static Subject> {
    position(name).map(|index| &SUBJECTS[index])
}
