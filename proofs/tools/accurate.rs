//! The theorem that every accurate phase must satisfy, and its tie to the code.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use anyhow::{Context, Result, ensure};
use fastrand::Rng;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_tests::hard_cases::{published, relative_distance};
use halfulp_tests::phases::Kernel;
use halfulp_tests::subjects::{Subject, named};
use rayon::prelude::*;
use rug::Rational;

use super::fixed::Fixed;
use super::interval::{Interval, two_to, upper_bound};
use super::report::Report;

/// The arguments ±m·2^e, for some e and some 53-bit significands.
#[derive(Clone, Debug)]
pub struct Region {
    pub negative: bool,
    pub exponents: RangeInclusive<i32>,
    pub significands: RangeInclusive<u64>,
}

impl Region {
    /// One argument.
    pub fn point(x: f64) -> Self {
        let Parts { negative, exponent, significand } = Parts::of(x);
        Self { negative, exponents: exponent..=exponent, significands: significand..=significand }
    }

    /// The doubles from `first` to `last`, which have one sign, in a region for each binade.
    pub fn binades(first: f64, last: f64) -> impl Iterator<Item = Self> {
        let (first, last) = (Parts::of(first), Parts::of(last));
        (first.exponent..=last.exponent).map(move |e| {
            let start = if e == first.exponent { first.significand } else { 1 << 52 };
            let end = if e == last.exponent { last.significand } else { (1 << 53) - 1 };
            Self { negative: first.negative, exponents: e..=e, significands: start..=end }
        })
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

    /// The argument of greatest magnitude.
    fn last(&self) -> f64 {
        let magnitude = self.magnitude().value.hi.to_f64();
        if self.negative { -magnitude } else { magnitude }
    }
}

/// A kernel's result over a region, up to an exact power of two. `None` if the region does not reach it.
pub type Run<'a> = &'a (dyn Fn(&Region) -> Result<Option<Fixed>> + Sync);

/// A model of a function's integer path.
pub struct Model<'a> {
    /// The name of the function.
    pub name: &'static str,
    /// Together, every argument that reaches the kernel.
    pub regions: Vec<Region>,
    /// The first step, if there is one.
    pub first_step: Option<Run<'a>>,
    /// The accurate kernel.
    pub accurate: Run<'a>,
    /// Each range that the published searches cover, and the bits of its hardest argument.
    pub hardest: &'a [(&'a str, u64)],
}

impl Model<'_> {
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
        self.kernel(report, subject, "accurate phase", self.accurate, subject.accurate);

        for &(range, x) in self.hardest {
            let claim = format!("margin: hardest known case, {range}");
            let margin = margin(subject, f64::from_bits(x)).context("it reaches no kernel");
            if let Some((bound, distance)) = report.step(&claim, margin) {
                report.bound(&claim, bound, distance);
            }
        }
        if let Some(cases) = published(subject) {
            let margins = cases.par_iter().filter_map(|&x| margin(subject, x));
            let (bound, distance) =
                margins.max_by(|a, b| (a.0 / a.1).total_cmp(&(b.0 / b.1))).unwrap_or_default();
            report.bound(
                &format!("margin: tightest of {} published cases", cases.len()),
                bound,
                distance,
            );
        }
    }

    fn kernel(&self, report: &mut Report, subject: &Subject, name: &str, model: Run, code: Kernel) {
        let claim = format!("model: {name}, no overflow, error");
        for (bound, error) in report.step(&claim, self.errors(model, code)).unwrap_or_default() {
            report.bound(&claim, error, f64::from_bits(bound));
        }
        report.fact(
            &format!("model: {name}, the same bits as the code"),
            self.compare(subject, model, code),
        );
    }

    /// For the encoding of each bound that is claimed somewhere, the greatest relative error there.
    fn errors(&self, model: Run, code: Kernel) -> Result<BTreeMap<u64, f64>> {
        let one_region = |region: &Region| {
            let Some(result) = model(region).with_context(|| format!("{region:x?}"))? else {
                return Ok(None);
            };
            // This is below both the exact and the computed result.
            let least = result.ideal().least().min(result.value.least());
            ensure!(least > 0, "the result may vanish in {region:x?}");
            let claim = code(region.last()).context("a region reaches no kernel")?;
            Ok(Some((claim.bound.to_bits(), upper_bound(&(result.error.greatest() / least)))))
        };
        let mut errors = BTreeMap::new();
        for (bound, error) in self
            .regions
            .par_iter()
            .map(one_region)
            .collect::<Result<Vec<_>>>()?
            .into_iter()
            .flatten()
        {
            errors.entry(bound).and_modify(|known| *known = error.max(*known)).or_insert(error);
        }
        Ok(errors)
    }

    /// Runs the model and the code on the same arguments, and checks that the regions hold them.
    fn compare(&self, subject: &Subject, model: Run, code: Kernel) -> Result<()> {
        let mut rng = Rng::with_seed(8);
        let mut inputs: Vec<f64> = (0..4000).map(|_| (subject.sample)(&mut rng)).collect();
        inputs.extend(rng.choose_multiple((subject.edges)(), 1000));
        inputs.into_par_iter().try_for_each(|x| {
            let Some(code) = code(x) else { return Ok(()) };
            let Parts { negative, exponent, significand } = Parts::of(x);
            let holds = |region: &Region| {
                region.negative == negative
                    && region.exponents.contains(&exponent)
                    && region.significands.contains(&significand)
            };
            ensure!(self.regions.iter().any(holds), "no region holds {x:e}");

            let model = model(&Region::point(x))?.context("the model has no result")?.value;
            let ratio: Rational = code.value.to_rational().context("not finite")?
                / model.single().context("no point")?;
            ensure!(
                ratio.numer().is_power_of_two() && ratio.denom().is_power_of_two(),
                "they differ at {x:e}"
            );
            Ok(())
        })
    }
}

/// The relative error bound at `x`, and the distance from the exact result to a rounding boundary.
fn margin(subject: &Subject, x: f64) -> Option<(f64, f64)> {
    Some(((subject.accurate)(x)?.bound, relative_distance(subject, x)?))
}
