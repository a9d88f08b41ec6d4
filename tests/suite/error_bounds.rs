//! The largest error seen in each phase stays under the bound derived for it.

use std::ops::Range;

use fastrand::Rng;
use halfulp_harness::code::{Code, Tested};
use halfulp_portable::Shown;
use halfulp_reference::oracle::PRECISION;
use halfulp_reference::point::Point;
use halfulp_reference::processor::has_fma;
use halfulp_reference::shared::report;
use halfulp_reference::subjects::{Subject, find};
use rug::Float;

use crate::for_each_subject;

/// Far more bits than any quick kernel gets right.
const QUICK_PRECISION: u32 = 128;

/// The error of a phase as a fraction of its bound, given the exact result, if it claims a bound there.
type Error<'a, X> = Box<dyn Fn(X, &Float) -> Option<f64> + 'a>;

/// Checks the error of each of the named `phases` at the edges, at delicate arguments and at random,
/// against values of this `precision`.
fn stay_under_bounds<X: Tested>(
    subject: &Subject<X::Point>,
    phases: Vec<(&str, Error<X>)>,
    precision: u32,
) {
    let mut rng = Rng::with_seed(4);
    let mut edges =
        rng.choose_multiple((subject.edges)().into_iter().map(X::near), 10_000 / X::COUNT);
    edges.extend(rng.choose_multiple(X::delicate(subject), 2000));
    let edges = edges.into_iter().flat_map(|x| x.neighbours(1)).map(|x| subject.admit(x));
    let inputs = edges.chain((0..40_000).map(|_| X::typical(subject, &mut rng)));
    let cases = Vec::from_iter(inputs.map(|x| (x, subject.value(x.point(), precision))));

    let name = subject.main_forms::<X>().name;
    for (phase, error) in phases {
        let errors = cases.iter().filter_map(|(x, exact)| Some((error(*x, exact)?.abs(), *x)));
        let (largest, x) = errors.max_by(|a, b| a.0.total_cmp(&b.0)).expect("the phase is reached");
        report(&format!("{name}, {phase}: largest error {largest:.2} of the bound"));
        assert!(largest < 1.0, "{name}({}), {phase}: {largest} of the bound", Shown(x));
    }
}

#[test]
fn each_phase_in_doubles() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        let mut phases: Vec<(&str, Error<X>)> = Vec::new();
        for quick in subject.phases::<X>().quick() {
            // A rounding test may refuse all results of some size, and then claims no bound.
            let is_claimed = |x| (quick.results)(x).iter().any(Option::is_some);
            phases.push((
                quick.name,
                Box::new(move |x, y| {
                    is_claimed(x).then(|| quick.error(subject, x, y).expect("it is served"))
                }),
            ));
        }
        let mut precision = QUICK_PRECISION;
        for (phase, kernel) in [("first step", subject.first_step), ("accurate", subject.accurate)]
        {
            let Some(kernel) = kernel else { continue };
            precision = PRECISION;
            phases.push((phase, Box::new(move |x, y| Some(kernel(x.point())?.error(y)))));
        }
        stay_under_bounds(subject, phases, precision);
    }
    for_each_subject!(test in f64);
}

#[test]
fn f32_kernels() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        let phases = subject.phases::<X>().quick().map(|quick| -> (&str, Error<X>) {
            (quick.name, Box::new(|x, y| quick.error(subject, x, y)))
        });
        stay_under_bounds(subject, phases.collect(), QUICK_PRECISION);
    }
    for_each_subject!(test in f32);
}

/// A rounding test that refused everything would be correct, and would pass every other test.
#[test]
fn quick_phases_decide_nearly_every_argument() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        let flat = if X::GRID.precision == 53 { 1e-5 } else { 1e-2 };
        // Where a function is very flat or very straight, its results crowd the boundaries.
        let is_crowded = |x: X| {
            let (down, up) = (subject.main_forms::<X>().bounds)(x);
            let ([x, other], y) = (x.point().doubles().map(f64::abs), f64::abs(up.into()));
            let gaps = [x, x - 1.0, y, y.recip(), y - 1.0, y - 2.0, y / x - 1.0, y / other - 1.0];
            down == up || gaps.iter().any(|gap| gap.abs() < flat)
        };
        for quick in subject.phases::<X>().quick() {
            let mut rng = Rng::with_seed(5);
            let inputs = std::iter::repeat_with(|| X::typical(subject, &mut rng));
            let typical = |&x: &X| quick.serves(x) && !is_crowded(x);
            let results = inputs.filter(typical).take(100_000).flat_map(quick.results);
            let refused = results.filter(Option::is_none).count();
            assert!(refused < 6 * 1500, "{}: {refused} refusals in 600,000", subject.name);
        }
    }
    for_each_subject!(test in f64, f32);
}

/// A lane that no kernel serves takes a call, so a few of them make a slice several times slower.
#[test]
fn vectors_serve_roots_and_areas_of_any_size() {
    fn test<X: Tested<Point = f64>>(name: &str, exponents: Range<i32>) {
        let subject = find(name).expect("every function is tested");
        for quick in subject.phases::<X>().fused_vectors() {
            for x in exponents.clone().map(|exponent| X::near(1.5 * 2_f64.powi(exponent))) {
                assert!(quick.serves(x), "{name}({}), {}", Shown(x), quick.name);
            }
        }
    }
    if !has_fma() {
        return report("skipped: the processor has no FMA");
    }
    for name in ["cbrt", "rsqrt"] {
        test::<f64>(name, -1022..1024);
        test::<f32>(name, -126..128);
    }
    for name in ["asinh", "acosh"] {
        test::<f64>(name, 0..1023);
        test::<f32>(name, 0..126);
    }
}
