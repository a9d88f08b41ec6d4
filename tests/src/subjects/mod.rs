//! The functions under test. Every test and benchmark runs over [`SUBJECTS`].

mod exp;
mod log;

use fastrand::Rng;
use halfulp::{Round, Rounded};

use crate::oracle::Mpfr;
use crate::phases::{Approximation, Quick};

/// Every function.
pub static SUBJECTS: [Subject; 2] = [exp::EXP, log::LOG];

/// The subject called `name`.
pub fn named(name: &str) -> Option<&'static Subject> {
    SUBJECTS.iter().find(|subject| subject.name == name)
}

/// A function, and what the tests must know of it.
pub struct Subject {
    /// Its name in the crate.
    pub name: &'static str,
    /// Its public forms, under each of its names.
    pub forms: &'static [Forms],
    /// Its quick phase, without FMA and with.
    pub quick: [Quick; 2],
    /// Its accurate kernel, at the arguments that reach one.
    pub accurate: fn(f64) -> Option<Approximation>,
    /// The function in MPFR.
    pub mpfr: Mpfr,
    /// Its inverse in MPFR.
    pub inverse: Mpfr,
    /// Draws an argument, giving every branch of the function a fair share.
    pub sample: fn(&mut Rng) -> f64,
    /// The arguments at which a branch, a table row or the result's binade changes.
    pub edges: fn() -> Vec<f64>,
}

/// The public forms of a function.
#[allow(missing_docs, reason = "each field is named for its module")]
pub struct Forms {
    pub nearest: fn(f64) -> f64,
    pub up: fn(f64) -> f64,
    pub down: fn(f64) -> f64,
    pub toward_zero: fn(f64) -> f64,
    pub bounds: fn(f64) -> (f64, f64),
    pub method: fn(f64) -> f64,
    pub soft: fn(f64, Round) -> Rounded<f64>,
}

/// The [`Forms`] of a method and of each name that goes with it.
macro_rules! forms {
    ($method:ident: $($name:ident),+) => {
        &[$($crate::subjects::Forms {
            nearest: halfulp::$name,
            up: halfulp::up::$name,
            down: halfulp::down::$name,
            toward_zero: halfulp::toward_zero::$name,
            bounds: halfulp::bounds::$name,
            method: halfulp::CorrectlyRounded::$method,
            soft: halfulp::soft::$name,
        }),+]
    };
}
use forms;
