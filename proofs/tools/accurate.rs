//! The theorem that every accurate phase must satisfy, and its tie to the code.

use std::fmt::Debug;
use std::ops::RangeInclusive;

use anyhow::{Context, Result, ensure};
use fastrand::Rng;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_reference::approximation::Kernel;
use halfulp_reference::oracle::real;
use halfulp_reference::subjects::{Subject, named};
use rayon::prelude::*;

use super::fixed::Fixed;
use super::interval::{Interval, rational, two_to, upper_bound};
use super::report::Report;

/// The arguments ±m·2^e, for some e and some 53-bit significands.
#[derive(Clone, Debug)]
pub struct Region {
    pub negative: bool,
    pub exponents: RangeInclusive<i32>,
    pub significands: RangeInclusive<u64>,
}

impl Region {
    /// The doubles from `first` to `last`, which have one sign, in a region for each binade.
    pub fn binades(first: f64, last: f64) -> impl Iterator<Item = Self> {
        let (first, last) = (Parts::of(first), Parts::of(last));
        (first.exponent..=last.exponent).map(move |e| {
            let start = if e == first.exponent { first.significand } else { 1 << 52 };
            let end = if e == last.exponent { last.significand } else { (1 << 53) - 1 };
            Self { negative: first.negative, exponents: e..=e, significands: start..=end }
        })
    }

    /// The doubles whose magnitude is from `least` up to, and without, `limit`.
    pub fn magnitudes(least: f64, limit: f64) -> impl Iterator<Item = Self> {
        [1.0, -1.0]
            .into_iter()
            .flat_map(move |sign: f64| Self::binades(sign * least, sign * limit.next_down()))
    }

    /// Whether every |x| is below `limit`.
    pub fn is_below(&self, limit: f64) -> bool {
        self.magnitude().value.hi < rational(limit)
    }

    /// m, in [1, 2).
    pub fn mantissa(&self) -> Fixed {
        Fixed::exact(
            Interval::new(*self.significands.start(), *self.significands.end()).scaled(-52),
        )
    }

    /// |x|.
    pub fn magnitude(&self) -> Fixed {
        let powers = Interval::new(two_to(*self.exponents.start()), two_to(*self.exponents.end()));
        self.mantissa().times(&Fixed::exact(powers))
    }

    /// x.
    pub fn x(&self) -> Fixed {
        if self.negative { self.magnitude().negated() } else { self.magnitude() }
    }

    /// x ± x²·`series`, as `second_order_q126` and `Outcome::corrected` compute it, before the floor.
    pub fn with_second_order(&self, series: &Fixed, subtracts: bool) -> Result<Fixed> {
        ensure!((-76..0).contains(self.exponents.start()), "a shift is out of range");
        let rest = self
            .mantissa()
            .times(&self.mantissa())
            .mul_high(126, series, 128)?
            .scaled(2 * self.exponents.start());
        Ok(if subtracts { self.x().minus(&rest) } else { self.x().plus(&rest) })
    }
}

/// A set of arguments, in the terms that a model needs.
pub trait Part: Debug + Sync {
    /// One argument.
    fn point(x: f64) -> Self;
    /// Whether it includes a [`point`](Self::point).
    fn holds(&self, point: &Self) -> bool;
    /// An argument whose claimed error bound is that of the whole set.
    fn witness(&self) -> f64;
}

impl Part for Region {
    fn point(x: f64) -> Self {
        let Parts { negative, exponent, significand } = Parts::of(x);
        Self { negative, exponents: exponent..=exponent, significands: significand..=significand }
    }

    fn holds(&self, point: &Self) -> bool {
        self.negative == point.negative
            && self.exponents.contains(point.exponents.start())
            && self.significands.contains(point.significands.start())
    }

    fn witness(&self) -> f64 {
        let magnitude = self.magnitude().value.hi.to_f64();
        if self.negative { -magnitude } else { magnitude }
    }
}

/// A kernel's result over a region. `None` if the region does not reach it.
///
/// If the region is no point, the result may lack an exact power of two.
pub type Run<'a, R> = &'a (dyn Fn(&R) -> Result<Option<Fixed>> + Sync);

/// A model of a function's integer path.
pub struct Model<'a, R> {
    /// The name of the function.
    pub name: &'static str,
    /// Together, every argument that reaches the kernel.
    pub regions: Vec<R>,
    /// The first step, if there is one.
    pub first_step: Option<Run<'a, R>>,
    /// The accurate kernel.
    pub accurate: Run<'a, R>,
}

impl<R: Part> Model<'_, R> {
    pub fn prove(&self, report: &mut Report) {
        let subject = named(self.name).expect("every function is tested");
        if let Some(code) = subject.first_step {
            let Some(model) =
                report.step("model: first step", self.first_step.context("there is none"))
            else {
                return;
            };
            self.kernel(report, subject, "first step", model, code);
        }
        if let Some(code) =
            report.step("model: accurate phase", subject.accurate.context("it has none"))
        {
            self.kernel(report, subject, "accurate phase", self.accurate, code);
        }
    }

    fn kernel(
        &self,
        report: &mut Report,
        subject: &Subject,
        name: &str,
        model: Run<R>,
        code: Kernel,
    ) {
        let claim = format!("model: {name}, no overflow, error");
        if let Some((error, bound)) = report.step(&claim, self.tightest(model, code)) {
            report.bound(&claim, error, bound);
        }
        report.fact(
            &format!("model: {name}, the same bits as the code"),
            self.compare(subject, model, code),
        );
    }

    /// The relative error and its claimed bound, in the region where they are closest.
    fn tightest(&self, model: Run<R>, code: Kernel) -> Result<(f64, f64)> {
        let one_region = |region: &R| {
            let Some(result) = model(region).with_context(|| format!("{region:x?}"))? else {
                return Ok(None);
            };
            // This is below both the exact and the computed result.
            let least = result.ideal().least().min(result.value.least());
            ensure!(least > 0, "the result may vanish in {region:x?}");
            let claim = code(region.witness()).context("a region reaches no kernel")?;
            Ok(Some((upper_bound(&(result.error.greatest() / least)), claim.bound)))
        };
        let errors = self.regions.par_iter().map(one_region).collect::<Result<Vec<_>>>()?;
        tightest(errors.into_iter().flatten()).context("no region reaches the kernel")
    }

    /// Runs the model and the code on the same arguments, and checks that the regions hold them.
    fn compare(&self, subject: &Subject, model: Run<R>, code: Kernel) -> Result<()> {
        let mut rng = Rng::with_seed(8);
        let mut inputs: Vec<f64> = (0..2500).map(|_| (subject.sample)(&mut rng)).collect();
        inputs.extend(rng.choose_multiple((subject.edges)(), 500));
        inputs.into_par_iter().try_for_each(|x| {
            let Some(code) = code(x) else { return Ok(()) };
            let point = R::point(x);
            ensure!(
                self.regions.iter().any(|region| region.holds(&point)),
                "no region holds {x:e}"
            );
            let model = model(&point)?.context("the model has no result")?.value;
            ensure!(
                model.single().is_some_and(|model| code.value == real(model)),
                "they differ at {x:e}"
            );
            Ok(())
        })
    }
}

/// The pair whose first number is the greatest fraction of its second.
pub fn tightest(pairs: impl Iterator<Item = (f64, f64)>) -> Option<(f64, f64)> {
    pairs.max_by(|a, b| (a.0 / a.1).total_cmp(&(b.0 / b.1)))
}
