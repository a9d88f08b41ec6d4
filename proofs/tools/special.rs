//! Checks a function's special cases, at the thresholds that the code has.

use anyhow::{Result, ensure};
use halfulp_internals::internals::arithmetic::Format;
use halfulp_internals::internals::engine::Steps;
use halfulp_internals::internals::rounding::Round;
use halfulp_reference::inputs::{around, powers_of_two};
use halfulp_reference::oracle::{precisely, real};
use rayon::prelude::*;

use super::arguments::Arguments;
use super::domain::{Domain, Span};
use super::exact::{Exact, ROUNDS, is_same};
use super::interval::{rational, two_to};
use super::report::Report;
use super::wiring::{DIRECTIONS, Function, Kernel};

/// Why the integer path is right over a span of arguments.
#[derive(Clone, Copy, PartialEq)]
pub enum Reason {
    /// The function is monotonic or undefined there, and rounds alike at both ends.
    Constant,
    /// |f(x)/x − 1| grows with |x|, and stays below 2^-54. No boundary is that near x.
    BesideArgument,
    /// It is no special case: a model or a formula in balls covers it.
    Computed,
}

/// Spans that together hold every finite double but zero.
#[derive(Default)]
pub struct Rows {
    spans: Vec<(Span, Reason)>,
    /// Which arguments have results that the family checks one by one.
    is_exact: Option<fn(f64) -> bool>,
}

impl Rows {
    pub fn with(mut self, reason: Reason, spans: impl IntoIterator<Item = Span>) -> Self {
        self.spans.extend(spans.into_iter().map(|span| (span, reason)));
        self
    }

    /// Lets the shortcuts take those too.
    pub fn and_singly(self, is_exact: fn(f64) -> bool) -> Self {
        Self { is_exact: Some(is_exact), ..self }
    }
}

/// The arguments other than zero with a magnitude below `limit`.
pub fn tiny(limit: f64) -> [Span; 2] {
    Span::below(0.0_f64.next_up(), limit).with_negatives()
}

/// The finite arguments from `least` up.
pub fn from(least: f64) -> Span {
    Span { first: least, last: f64::MAX }
}

pub fn prove(report: &mut Report, function: &Function, Rows { spans: rows, is_exact }: &Rows) {
    let covered = Domain::new(rows.iter().map(|row| row.0).chain([Span::point(0.0)]));
    let is_whole = covered.includes(&Domain::new([Span::FINITE]));
    report.holds("special: the cases cover every argument", is_whole);
    for &(span, reason) in rows {
        match reason {
            // The probes below settle a single argument.
            _ if span.first == span.last => {}
            Reason::Constant => {
                report.fact(&format!("special: one result in {span}"), is_constant(function, span))
            }
            Reason::BesideArgument => {
                let x = if span.first < 0.0 { span.first } else { span.last };
                let distance = real(precisely(function.subject.mpfr, x) / x - 1_u32).abs().to_f64();
                report.bound(
                    &format!("special: beside x in {span}"),
                    distance,
                    two_to(-54).to_f64(),
                );
            }
            Reason::Computed => {}
        }
    }
    report.fact("special: one result on each of the slices' plateaus", plateaus(function, rows));
    report.fact(
        "special: the quick kernels serve only normal results, unless their test is gradual",
        normal::<f64>(function, &function.kernels).and(normal::<f32>(function, &function.singles)),
    );

    let is_single = |x: f64| (function.is_plain)(x) || is_exact.is_some_and(|is_exact| is_exact(x));
    let glanced =
        function.glances.map(|glance| Domain::of(&|x| glance(x)[0].is_some() && !is_single(x)));
    report.fact("special: the shortcuts keep to those cases", keeps_to(rows, &glanced[0]));

    let kernels = function.kernels.iter().chain(&function.singles);
    let domains = kernels.map(|kernel| &kernel.domain).chain(&glanced);
    let spans = rows.iter().map(|row| &row.0).chain(domains.flat_map(Domain::spans));
    let probes = probes(spans.flat_map(|span| span.ends()));
    report.fact(
        &format!("special: every phase is right at {} edges", probes.len()),
        probes.par_iter().try_for_each(|&x| agrees_in_both(function, x)),
    );
}

fn is_constant(function: &Function, span: Span) -> Result<()> {
    // Each boundary of the `f32`s is a double, or is beyond them all.
    let ends = span.ends().map(|x| Exact::of(function.subject.mpfr, x));
    for round in ROUNDS {
        let [a, b] = ends.each_ref().map(|end| end.rounded::<f64>(round));
        ensure!(
            is_same(a.0, b.0) && a.1 == b.1,
            "{round:?} gives {a:?} at one end, and {b:?} at the other"
        );
    }
    Ok(())
}

/// The probes settle a single argument. Any longer span must have a reason.
fn keeps_to(rows: &[(Span, Reason)], shortcuts: &Domain) -> Result<()> {
    let special = rows.iter().filter(|row| row.1 != Reason::Computed).map(|row| row.0);
    let special = Domain::new(special.chain([Span::point(0.0)]));
    for &span in shortcuts.finite().spans() {
        ensure!(
            span.first == span.last || special.includes(&Domain::new([span])),
            "they take {span}"
        );
    }
    Ok(())
}

fn plateaus(function: &Function, rows: &[(Span, Reason)]) -> Result<()> {
    for plateau in function.plateaus {
        let ends = [plateau.start, plateau.end];
        ensure!(
            ends.iter().all(|&end| f64::from(end as f32) == end),
            "an end of {plateau:?} is no f32"
        );
        let encodings = plateau.start.to_bits()..plateau.end.to_bits();
        let arguments = Domain::of(&|x| encodings.contains(&x.to_bits()));
        let is_within = |row: &(Span, Reason)| {
            row.1 == Reason::Constant && Domain::new([row.0]).includes(&arguments)
        };
        ensure!(rows.iter().any(is_within), "{arguments} is not within one constant case");
    }
    Ok(())
}

/// The results are least and greatest at the ends of a span, or beside a zero or a pole of the function.
fn normal<T: Format>(function: &Function, kernels: &[Kernel]) -> Result<()> {
    let [least, greatest] = [1 << T::LAYOUT.fraction_bits, T::LAYOUT.infinity() - 1]
        .map(|bits| T::from_word(bits).to_f64());
    for kernel in kernels.iter().filter(|kernel| !kernel.is_gradual()) {
        let ends = kernel.domain.spans().iter().flat_map(|span| span.ends()).flat_map(near::<T>);
        let is_refused = |x: f64| kernel.guard.is_some() && kernel.results(x) == [None; 6];
        for x in ends.filter(|&x| kernel.domain.holds(x) && !is_refused(x)) {
            let size = precisely(function.subject.mpfr, x).abs();
            ensure!(
                rational(least) <= size && size <= rational(greatest),
                "at {x:e}, the result is {:e}",
                size.to_f64()
            );
        }
    }
    Ok(())
}

/// The finite numbers of the format `T` that are nearest to `x`, on both sides.
fn near<T: Format>(x: f64) -> impl Iterator<Item = f64> {
    let least = T::from_word(1).to_f64().copysign(x);
    let nearest = T::from_f64(if x.abs() < least.abs() { least } else { x }).to_word();
    (nearest - 1..=nearest + 1)
        .map(|bits| T::from_word(bits).to_f64())
        .filter(|x| x.is_finite() && *x != 0.0)
}

/// Both sides of each of `ends` and of the right angles in both formats, of every binade's edge, and of the arguments with exact results.
fn probes(ends: impl Iterator<Item = f64>) -> Vec<f64> {
    let integers = (-1100..=1100).map(f64::from);
    let powers_of_ten = (0..=23).map(|n| real(n).exp10().to_f64());
    let right_angles = (-4..=4).map(|n| f64::from(n) * std::f64::consts::FRAC_PI_2);
    let edges = ends.chain(right_angles).flat_map(|x| around(x, 3).chain(near::<f32>(x)));
    let binades = powers_of_two().chain([0.0, -0.0]).flat_map(|x| around(x, 1));
    let mut probes: Vec<f64> = edges.chain(binades).chain(integers).chain(powers_of_ten).collect();
    probes.sort_by(f64::total_cmp);
    probes.dedup_by_key(|x| x.to_bits());
    probes
}

/// Compares every phase with MPFR at a double.
pub fn agrees_at(function: &Function, x: f64) -> Result<()> {
    agrees::<f64, _>(function, &function.kernels, x)
}

/// The same, and in `f32` too if `x` is one.
pub fn agrees_in_both(function: &Function, x: f64) -> Result<()> {
    agrees_at(function, x).and(agrees::<f32, _>(function, &function.singles, x))
}

/// Compares the integer path, the shortcuts and each kernel with MPFR, if `x` is of the format `T`.
pub fn agrees<T: Format, P: Arguments>(
    function: &Function<P>,
    kernels: &[Kernel<P>],
    x: P,
) -> Result<()> {
    if !x.doubles().into_iter().all(|x| is_same(T::from_f64(x).to_f64(), x)) {
        return Ok(());
    }
    let (exact, format) = (Exact::of(function.subject.mpfr, x), T::pick(0, 1));
    for steps in [Steps::Both, Steps::Last, Steps::BySides] {
        let outcome = function.outcomes[format](x, steps);
        for round in ROUNDS {
            let (result, (value, ordering)) =
                (outcome.round(T::LAYOUT, round), exact.rounded::<T>(round));
            let is_right =
                is_same(T::from_word(result.value).to_f64(), value) && result.ordering == ordering;
            ensure!(is_right, "the integer path is wrong at {}, {round:?}", x.show());
        }
    }
    let kernels = kernels.iter().filter(|kernel| kernel.serves(x));
    let accepted: Vec<(String, [Option<f64>; 6])> =
        kernels.map(|kernel| (format!("the kernel ({kernel})"), kernel.results(x))).collect();
    for nearest in accepted.iter().filter_map(|(_, results)| results[0]) {
        let is_exact = exact.rounded::<T>(Round::Nearest).1.is_eq();
        let is_right = is_exact || !function.is_exactly[format](x, nearest);
        ensure!(is_right, "an inexact result passes for exact at {}", x.show());
    }
    let glanced = ("a shortcut".into(), function.glances[format](x));
    for (phase, results) in accepted.into_iter().chain([glanced]) {
        for (result, round) in results.into_iter().zip(DIRECTIONS) {
            let is_right = result.is_none_or(|result| is_same(result, exact.rounded::<T>(round).0));
            ensure!(is_right, "{phase} is wrong at {}, {round:?}", x.show());
        }
    }
    Ok(())
}
