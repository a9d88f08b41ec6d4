//! Probes a function of two arguments at its special values, and at the thresholds that the code has.

use std::collections::BTreeSet;

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::Format;
use halfulp_reference::inputs::around;
use halfulp_reference::point::{Pair, Point};
use rayon::prelude::*;

use super::arguments::Arguments;
use super::report::Report;
use super::special::{agrees, from};
use super::wiring::{Function, Kernel};

/// What a family adds to the probes.
pub struct Probes {
    /// The magnitudes of an argument at which the integer path or a shortcut changes its way.
    pub thresholds: Vec<f64>,
    /// Whether a call can have this second argument.
    pub is_second: fn(f64) -> bool,
}

impl Probes {
    /// For a function that takes any pair.
    pub fn at(thresholds: &[f64]) -> Self {
        Self { thresholds: thresholds.into(), is_second: |_| true }
    }
}

/// Magnitudes with exact powers, roots or logarithms, of either parity, and some with none.
const EVERYDAY: [f64; 11] = [0.1, 0.25, 0.5, 1.5, 2.0, 2.4, 3.0, 4.0, 8.0, 10.0, 1000.0];

pub fn prove(report: &mut Report, function: &Function<Pair>, probes: &Probes) {
    in_format::<f64>(report, function, &function.kernels, probes);
    in_format::<f32>(report, function, &function.singles, probes);
}

fn in_format<T: Format>(
    report: &mut Report,
    function: &Function<Pair>,
    kernels: &[Kernel<Pair>],
    probes: &Probes,
) {
    let values = values::<T>(kernels, &probes.thresholds);
    let mut pairs = Pair::grid(&values, &values);
    pairs.extend(kernels.iter().flat_map(at_guard::<T>));
    pairs.extend(Rng::with_seed(3).choose_multiple((function.subject.edges)(), 2000));
    let pairs = pairs.into_iter().map(Pair::rounded::<T>);
    let pairs: Vec<Pair> = pairs.filter(|pair| (probes.is_second)(pair.1)).collect();
    report.fact(
        &format!("special: every phase is right at {} pairs of f{}", pairs.len(), T::LAYOUT.width),
        pairs.par_iter().try_for_each(|&pair| agrees::<T, _>(function, kernels, pair)),
    );
}

/// `x` in the format `T`, and its two neighbours there.
fn beside<T: Format>(x: f64) -> impl Iterator<Item = f64> {
    let word = T::encode(x.abs()).max(1);
    (word - 1..=word + 1).map(move |word| T::from_word(word).to_f64().copysign(x))
}

/// The special values of the format `T` and both sides of each threshold, with either sign.
fn values<T: Format>(kernels: &[Kernel<Pair>], thresholds: &[f64]) -> Vec<f64> {
    let layout = T::LAYOUT;
    let limits = [0, layout.min_normal(), layout.one(), layout.infinity()];
    let limits = limits.map(|word| T::from_word(word).to_f64());
    // Where the last bit becomes the units, and where it passes them.
    let whole = [1.0, 2.0].map(|factor| factor * layout.min_normal() as f64);
    let domains = kernels.iter().flat_map(|kernel| [&kernel.domain, &kernel.y_domain]);
    let ends = domains.flat_map(|domain| domain.spans()).flat_map(|span| span.ends());
    let edges = ends.filter(|x| x.is_finite()).chain(limits).chain(whole);
    let sizes = edges.chain(thresholds.iter().copied()).flat_map(beside::<T>).chain(EVERYDAY);
    let sizes: BTreeSet<u64> = sizes.filter(|x| !x.is_nan()).map(|x| x.abs().to_bits()).collect();
    sizes.into_iter().map(f64::from_bits).chain([f64::NAN]).flat_map(|x| [x, -x]).collect()
}

/// Pairs on both sides of each end of a guard's range, as far as its value grows with |y|.
fn at_guard<T: Format>(kernel: &Kernel<Pair>) -> Vec<Pair> {
    let Some((_, ends)) = kernel.evaluate((3.0, 3.0)).guard else { return Vec::new() };
    let firsts = around(1.0, 1).chain(EVERYDAY).chain([0.0, 1e-30, 1e30]);
    let crossings = |x: f64| {
        let (x, _) = (x, x).rounded::<T>();
        let is_short = move |y: f64, end: f64| {
            kernel.evaluate((x, y)).guard.is_some_and(|(value, _)| value.abs() < end)
        };
        let ys =
            ends.into_iter().filter_map(move |end| from(0.0).first_with(|y| !is_short(y, end)));
        ys.flat_map(beside::<T>).flat_map(move |y| [(x, y), (x, -y), (-x, y.round())])
    };
    firsts.flat_map(crossings).flat_map(|pair| [pair, pair.with_first(pair.0.recip())]).collect()
}
