//! The contract of `Reduction::seed`, over every normal double.
//!
//! The seed's encoding falls as the argument's grows. So the two ends of a span bound it for the whole span.

use std::sync::OnceLock;

use halfulp_internals::internals::arithmetic::binary64::{FRACTION_BITS, INFINITY, MIN_NORMAL};
use halfulp_internals::internals::arithmetic::{Degree, Reduction, lane};
use rayon::prelude::*;

use crate::tools::domain::Span;
use crate::tools::interval::{Interval, two_to, upper_bound};
use crate::tools::report::Report;

/// log₂ of the count of spans in a binade.
const SPAN_BITS: u32 = 14;

/// What the contract allows 1 − x·gᵏ to be.
pub fn reach(degree: Degree) -> Interval {
    Interval::symmetric(match degree {
        Degree::Square => two_to(-9) * 35,
        Degree::Cube => two_to(-10) * 105,
    })
}

/// The seeds of some positive doubles.
pub fn of(x: Span, degree: Degree) -> Span {
    let [first, last] = [x.last, x.first].map(|x| lane(x).seed(degree).0);
    Span { first, last }
}

/// What 1 − x·gᵏ can be.
pub fn error(degree: Degree) -> Interval {
    static ERRORS: [OnceLock<Interval>; 2] = [const { OnceLock::new() }; 2];
    ERRORS[usize::from(degree == Degree::Cube)].get_or_init(|| exhaust(degree)).clone()
}

fn exhaust(degree: Degree) -> Interval {
    let product = |x: f64, g: f64| if degree == Degree::Cube { x * g * g * g } else { x * g * g };
    let hull = |a: [f64; 2], b: [f64; 2]| [a[0].min(b[0]), a[1].max(b[1])];
    let in_binade = |field: u64| {
        let (mut ends, length) = ([1.0; 2], MIN_NORMAL >> SPAN_BITS);
        for i in field << SPAN_BITS..(field + 1) << SPAN_BITS {
            let [first, last] = [i * length, (i + 1) * length - 1].map(f64::from_bits);
            let g = of(Span { first, last }, degree);
            assert!(0.0 < g.first && g.first <= g.last, "the seed does not fall at {first:e}");
            ends = hull(ends, [product(first, g.first), product(last, g.last)]);
        }
        ends
    };
    let fields = (1..INFINITY >> FRACTION_BITS).into_par_iter();
    let [least, greatest] = fields.map(in_binade).reduce(|| [1.0; 2], hull);
    // The products were rounded.
    Interval::point(1) - Interval::between(least, greatest) + Interval::symmetric(two_to(-50))
}

pub fn prove(report: &mut Report, degree: Degree) {
    let [proved, limit] =
        [error(degree), reach(degree)].map(|range| upper_bound(&range.greatest()));
    report.bound("seed: its error at every normal double", proved, limit);
}
