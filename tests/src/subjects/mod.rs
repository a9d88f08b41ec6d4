//! The functions under test. Every test and benchmark runs over [`SUBJECTS`].

mod exp;
mod log;
mod trig;

use std::ops::RangeInclusive;

use fastrand::Rng;
use halfulp_internals::internals::function::Function;
use halfulp_portable::Number;
use halfulp_portable::forms::Forms;

use crate::exhaustion::{Scan, scan};
use crate::oracle::Mpfr;
use crate::phases::{Kernel, Phases};

/// Every function.
pub static SUBJECTS: [Subject; 12] = [
    exp::EXP,
    exp::EXP2,
    exp::EXP10,
    exp::EXPM1,
    log::LOG,
    log::LOG2,
    log::LOG10,
    log::LOG1P,
    trig::SIN,
    trig::COS,
    trig::TAN,
    trig::ATAN,
];

/// The subject that has a form called `name`, in either format.
pub fn named(name: &str) -> Option<&'static Subject> {
    SUBJECTS.iter().find(|subject| subject.is_called(name))
}

/// A function, and what the tests must know of it.
pub struct Subject {
    /// Its name in the crate.
    pub name: &'static str,
    /// What follows from its kernels.
    pub code: Code,
    /// The first step of its integer path, if it has one.
    pub first_step: Option<Kernel>,
    /// Its accurate kernel.
    pub accurate: Kernel,
    /// The function in MPFR.
    pub mpfr: Mpfr,
    /// Its inverse in MPFR.
    pub inverse: Mpfr,
    /// Draws an argument, giving every branch of the function a fair share.
    pub sample: fn(&mut Rng) -> f64,
    /// The arguments at which a branch, a table row or the result's binade changes.
    pub edges: fn() -> Vec<f64>,
    /// The `f32` arguments that may reach an integer kernel, each range from its end nearer to zero.
    pub single_ranges: &'static [RangeInclusive<f32>],
}

/// The insides of a function.
pub struct Code {
    /// In `f64`.
    pub double: Phases<f64>,
    /// In `f32`.
    pub single: Phases<f32>,
    /// The exhaustive check.
    pub scan: Scan,
}

impl Code {
    const fn of<F: Function>() -> Self {
        Self { double: Phases::of::<F>(), single: Phases::of::<F>(), scan: scan::<F> }
    }
}

impl Subject {
    fn is_called(&self, name: &str) -> bool {
        matches!(name.strip_prefix(self.name), Some("" | "f")) || (self.name, name) == ("log", "ln")
    }

    /// Whether it never decreases.
    pub fn is_monotonic(&self) -> bool {
        !matches!(self.name, "sin" | "cos" | "tan")
    }

    /// Its public forms, under each of its names.
    pub fn forms<T: Number>(&self) -> impl Iterator<Item = &'static Forms<T>> {
        T::FORMS.iter().filter(|forms| self.is_called(forms.name))
    }

    /// Its public forms under its own name.
    pub fn main_forms<T: Number>(&self) -> &'static Forms<T> {
        self.forms().next().expect("every function has its forms")
    }
}

/// A format, as the tests see it.
pub trait Tested: Number {
    /// The insides of a function in this format.
    fn phases(subject: &Subject) -> &Phases<Self>;
    /// Draws an argument for it.
    fn sample(subject: &Subject, rng: &mut Rng) -> Self;
}

impl Tested for f64 {
    fn phases(subject: &Subject) -> &Phases<Self> {
        &subject.code.double
    }

    fn sample(subject: &Subject, rng: &mut Rng) -> Self {
        (subject.sample)(rng)
    }
}

impl Tested for f32 {
    fn phases(subject: &Subject) -> &Phases<Self> {
        &subject.code.single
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

/// x + `sign`·`rest_q126`·2^(2e − 126) for x = 2ᵉ·m: what `Outcome::corrected` is given.
fn corrected(x: f64, sign: i32, rest_q126: u128) -> crate::phases::Approximation {
    let exponent = halfulp_internals::internals::arithmetic::binary64::Parts::of(x).exponent;
    let rest = crate::oracle::real(rest_q126) << (2 * exponent - 126);
    crate::phases::Approximation::new(rest * sign + x, 121 - exponent)
}
