//! The model of `in_base` in `src/functions/log/accurate.rs`, given the error bound of ln x.

use halfulp_internals::internals::functions::base::Base;
use halfulp_internals::internals::functions::log::tables::{
    HALF_INVERSE_LN2_Q128, TWICE_INVERSE_LN10_Q128,
};
use halfulp_reference::oracle::ln_base;

use super::{reduce, rounded};
use crate::tools::accurate::{Model, Part, Region};
use crate::tools::fixed::Fixed;
use crate::tools::interval::{Interval, rational};
use crate::tools::report::Report;

/// The arguments whose natural logarithm the accurate kernel gives as this.
#[derive(Debug)]
struct Natural(Fixed);

impl Part for Natural {
    fn point(x: f64) -> Self {
        Self(
            reduce(&Region::point(x))
                .and_then(|reduced| reduced.last())
                .expect("the model of log takes any point"),
        )
    }

    fn holds(&self, point: &Self) -> bool {
        self.0.value.contains(&point.0.value)
    }

    fn witness(&self) -> f64 {
        2.0
    }
}

pub fn prove(report: &mut Report, name: &'static str, base: Base) {
    // |ln x| is between 2^-53 and 745. Sixteenths of a binade keep the relative error tight.
    let bound = super::bound();
    let end = |i: i32| (f64::from(i) / 16.0).exp2();
    let pieces = (-53 * 16 - 1..153).map(|i| {
        Fixed::exact(Interval::between(end(i), end(i + 1)))
            .approximating(rational(end(i + 1) * bound))
    });
    let regions = pieces.flat_map(|piece| [piece.negated(), piece]).map(Natural).collect();

    // The result in Q181 is the logarithm times 2^scale.
    let (stored, scale) =
        if base == Base::Two { (HALF_INVERSE_LN2_Q128, -1) } else { (TWICE_INVERSE_LN10_Q128, 1) };
    let factor = Fixed::constant(stored, 128, ln_base(base).recip() << scale);
    let accurate = |Natural(natural): &Natural| {
        let negative = natural.value.hi < 0;
        let size = natural.complement_if(negative, 181).unsigned(191, 181)?;
        Ok(rounded(size.times_q128(181, &factor).complement_if(negative, 181))?
            .map(|result| result.scaled(-scale)))
    };
    Model { name, regions, first_step: None, accurate: &accurate }.prove(report);
}
