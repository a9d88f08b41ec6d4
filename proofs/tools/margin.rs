//! Compares the error of an accurate phase with how near a boundary the published searches came.

use std::ops::Range;

use anyhow::{Context, Result};
use halfulp_reference::hard_cases::{published, relative_distance};
use halfulp_reference::inputs::powers_of_two;
use halfulp_reference::subjects::Subject;
use rayon::prelude::*;

use super::accurate::tightest;
use super::domain::{Domain, Span};
use super::report::Report;
use super::special::agrees_at;
use super::wiring::Function;

/// What a search covered, the magnitudes of those arguments, and the bits of the hardest.
pub type Hardest = (&'static str, Range<f64>, u64);

/// Every magnitude.
pub const ALL: Range<f64> = 0.0..f64::INFINITY;

pub fn prove(report: &mut Report, function: &Function, hardest: &[Hardest]) {
    let (subject, published) = (function.subject, published(function.subject));
    let searched =
        Domain::new(hardest.iter().map(|(_, sizes, _)| Span::below(sizes.start, sizes.end)));
    report.holds(
        "margin: the searches cover every argument",
        searched == Domain::new([Span::FINITE]).sizes(),
    );
    for (range, sizes, x) in hardest {
        let claim = format!("margin: hardest known case, {range}");
        if let Some((bound, distance)) =
            report.step(&claim, over(subject, sizes, f64::from_bits(*x)))
        {
            report.bound(&claim, bound, distance);
        }
    }
    if let Some(cases) = &published {
        let margin = |&x: &f64| Some((bound(subject, x)?, relative_distance(subject, x)?));
        let margins: Vec<(f64, f64)> = cases.par_iter().filter_map(margin).collect();
        let (bound, distance) = tightest(margins.into_iter()).unwrap_or_default();
        report.bound(
            &format!("margin: tightest of {} published cases", cases.len()),
            bound,
            distance,
        );
    }

    // The bounds are those of the kernel that ought to serve each argument. These show up any other.
    let known = hardest.iter().map(|entry| f64::from_bits(entry.2));
    let cases: Vec<f64> = known.chain(published.into_iter().flatten()).collect();
    let outcome = cases.par_iter().try_for_each(|&x| agrees_at(function, x));
    report.fact("margin: the code is right at each of those cases", outcome);
}

/// The greatest relative error bound over `sizes`, and the distance from the result at `hardest` to a boundary.
///
/// The bound changes at most once in a binade, so the ends of the binades show it.
fn over(subject: &Subject, sizes: &Range<f64>, hardest: f64) -> Result<(f64, f64)> {
    let ends = powers_of_two().flat_map(|x| [x, x.abs().next_down().copysign(x)]);
    let bounds = ends.filter(|x| sizes.contains(&x.abs())).filter_map(|x| bound(subject, x));
    let greatest = bounds.fold(bound(subject, hardest).context("it reaches no kernel")?, f64::max);
    Ok((greatest, relative_distance(subject, hardest).context("its result is exact")?))
}

fn bound(subject: &Subject, x: f64) -> Option<f64> {
    Some(subject.accurate?(x)?.bound)
}
