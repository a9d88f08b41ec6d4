//! The largest error seen in each phase stays under the bound derived for it.

use fastrand::Rng;
use halfulp_harness::code::{Code, Tested};
use halfulp_reference::inputs::around;
use halfulp_reference::oracle::precisely;
use halfulp_reference::shared::report;
use halfulp_reference::subjects::Subject;

use crate::for_each_subject;

/// Checks `error`, a fraction of the bound, at the edges and at random.
fn stays_under_bound(subject: &Subject, phase: &str, error: impl Fn(f64) -> Option<f64>) {
    let mut rng = Rng::with_seed(4);
    let edges =
        rng.choose_multiple((subject.edges)(), 10_000).into_iter().flat_map(|x| around(x, 1));
    let inputs = edges.chain((0..40_000).map(|_| (subject.sample)(&mut rng)));
    let errors = inputs.filter_map(|x| Some((error(x)?, x)));
    let (largest, x) = errors.max_by(|a, b| a.0.total_cmp(&b.0)).expect("the phase is reached");
    report(&format!("{}, {phase}: largest error {largest:.2} of the bound", subject.name));
    assert!(largest < 1.0, "{}({x:e}), {phase}: {largest} of the bound", subject.name);
}

#[test]
fn quick_phases() {
    for_each_subject(|subject| {
        for quick in subject.phases::<f64>().quick() {
            stays_under_bound(subject, quick.name, |x| {
                // A rounding test may refuse all results of some size, and then claims no bound.
                let is_claimed = (quick.results)(x).iter().any(Option::is_some);
                is_claimed.then(|| (quick.error)(x, &precisely(subject.mpfr, x)))
            });
        }
    });
}

#[test]
fn f32_kernels() {
    for_each_subject(|subject| {
        for quick in subject.phases::<f32>().quick() {
            stays_under_bound(subject, &format!("f32, {}", quick.name), |x| {
                let x = x as f32;
                (quick.serves)(x).then(|| (quick.error)(x, &precisely(subject.mpfr, x.into())))
            });
        }
    });
}

#[test]
fn accurate_phases() {
    for_each_subject(|subject| {
        for (phase, kernel) in [("first step", subject.first_step), ("accurate", subject.accurate)]
        {
            let Some(kernel) = kernel else { continue };
            stays_under_bound(subject, phase, |x| {
                Some(kernel(x)?.error(&precisely(subject.mpfr, x)))
            });
        }
    });
}

/// A rounding test that refused everything would be correct, and would pass every other test.
#[test]
fn quick_phases_decide_nearly_every_argument() {
    fn in_format<T: Tested>(subject: &Subject, flat: f64) {
        for quick in subject.phases::<T>().quick() {
            let mut rng = Rng::with_seed(5);
            let inputs = std::iter::repeat_with(|| T::nearest((subject.sample)(&mut rng)));
            // Where a function is very flat or very straight, its results crowd the boundaries.
            let is_flat = |x: f64| {
                let y = subject.main_forms::<f64>().directions[0](x).abs();
                [x.abs(), (x - 1.0).abs(), y, y.recip(), (y - 1.0).abs()]
                    .iter()
                    .any(|&gap| gap < flat)
            };
            let typical = |&x: &T| (quick.serves)(x) && !is_flat(x.into());
            let results = inputs.filter(typical).take(100_000).flat_map(quick.results);
            let refused = results.filter(Option::is_none).count();
            assert!(refused < 6 * 1500, "{}: {refused} refusals in 600,000", subject.name);
        }
    }
    for_each_subject(|subject| {
        in_format::<f64>(subject, 1e-5);
        in_format::<f32>(subject, 1e-2);
    });
}
