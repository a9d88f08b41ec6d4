//! The functions under test. Every test and benchmark runs over [`SUBJECTS`].

mod exp;
mod log;

use fastrand::Rng;
use halfulp_internals::internals::rounding::Round;
use halfulp_internals::internals::vector::backend::Backend;
use halfulp_portable::forms::{FORMS, Forms, SliceForms};

use crate::oracle::Mpfr;
use crate::phases::{Kernel, Quick};

/// Every function.
pub static SUBJECTS: [Subject; 2] = [exp::EXP, log::LOG];

/// The subject called `name`.
pub fn named(name: &str) -> Option<&'static Subject> {
    SUBJECTS.iter().find(|subject| subject.name == name || subject.alias == Some(name))
}

/// A function, and what the tests must know of it.
pub struct Subject {
    /// Its name in the crate.
    pub name: &'static str,
    /// Its other name.
    pub alias: Option<&'static str>,
    /// Its quick phase, without FMA and with, then the kernel for tables in registers.
    pub quick: [Quick; 3],
    /// Its forms over slices, on each back end that this processor has.
    pub backends: fn() -> Vec<(Backend, SliceForms)>,
    /// The first step of its integer path, if it has one.
    pub first_step: Option<Kernel>,
    /// Its accurate kernel.
    pub accurate: Kernel,
    /// Its accurate phase alone, in a direction.
    pub last_step: fn(f64, Round) -> f64,
    /// The function in MPFR.
    pub mpfr: Mpfr,
    /// Its inverse in MPFR.
    pub inverse: Mpfr,
    /// Draws an argument, giving every branch of the function a fair share.
    pub sample: fn(&mut Rng) -> f64,
    /// The arguments at which a branch, a table row or the result's binade changes.
    pub edges: fn() -> Vec<f64>,
}

impl Subject {
    /// Its public forms, under each of its names.
    pub fn forms(&self) -> impl Iterator<Item = &'static Forms> {
        FORMS.iter().filter(|forms| forms.name == self.name || Some(forms.name) == self.alias)
    }

    /// Its public forms under its own name.
    pub fn main_forms(&self) -> &'static Forms {
        self.forms().next().expect("every function has its forms")
    }
}
