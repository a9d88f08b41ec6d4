//! The steps in one word keep within the bounds that they derive, and those bounds decide most arguments.

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::fixed::by_quarters;
use halfulp_internals::internals::arithmetic::fraction::PLACE;
use halfulp_internals::internals::rounding::OneWord;
use halfulp_reference::inputs::{around, uniform};
use halfulp_reference::oracle::{precisely, real};
use halfulp_reference::shared::report;
use halfulp_reference::subjects::Subject;

use crate::for_each_subject;

/// The step in 32 bits at the nearest `f32`, or that in 64 at `x`, with its argument.
fn step(subject: &Subject, width: usize, x: f64) -> Option<(f64, OneWord)> {
    let x = if width == 32 { f64::from(x as f32) } else { x };
    Some((x, (subject.word)(x)?[width / 64]))
}

#[test]
fn errors_stay_under_their_bounds() {
    for_each_subject(|subject| {
        let mut rng = Rng::with_seed(31);
        let edges =
            rng.choose_multiple((subject.edges)(), 5000).into_iter().flat_map(|x| around(x, 1));
        let rows = (-256..=256).map(|n| f64::from(n) / 64.0).flat_map(|x| around(x, 1));
        let samples = (0..20_000).map(|_| (subject.sample)(&mut rng));
        let inputs = Vec::from_iter(edges.chain(rows).chain(samples));
        for width in [32, 64] {
            let errors = inputs.iter().filter_map(|&x| step(subject, width, x)).map(|(x, got)| {
                let at = format!("{}({x:e}) in {width} bits", subject.name);
                let exact = precisely(subject.mpfr, x);
                assert_eq!(got.negative, exact < 0, "{at}");
                assert!(got.size_q64 >= 1 << 56, "{at} is too small to be normalised");
                // Going by sides needs the error below half the spacing of the boundaries.
                assert!(width == 32 || got.normalised().error < 256 * PLACE, "{at}");
                let error = (exact.abs() << (64 - got.exponent)) - real(got.size_q64);
                let share = error.abs().to_f64() * PLACE as f64 / got.error as f64;
                assert!(share < 1.0, "{at}: {share} of the bound");
                share
            });
            let largest = errors.reduce(f64::max).expect("the step is reached");
            report(&format!(
                "{}, {width} bits: largest error {largest:.2} of the bound",
                subject.name
            ));
        }
    });
}

/// A bound that left every argument in doubt would be correct, and would pass every other test.
#[test]
fn first_steps_decide_most_arguments() {
    for_each_subject(|subject| {
        let mut rng = Rng::with_seed(32);
        let inputs = Vec::from_iter((0..10_000).map(|_| uniform(&mut rng, 0.1, 7.4)));
        let steps = |width| inputs.iter().filter_map(move |&x| step(subject, width, x));
        let singles = steps(32).filter(|step| step.1.tested::<f32>().is_none()).count();
        let doubles = steps(64).filter(|step| step.1.tested::<f64>().is_none()).count();
        report(&format!("{}: first steps refuse {singles} and {doubles} in 10,000", subject.name));
        assert!(singles < 800 && doubles < 800, "{}", subject.name);
    });
}

#[test]
fn products_by_quarters() {
    let mut rng = Rng::with_seed(33);
    let factors = [0, 1, 0xffff, 0x1_0000, 0xffff_0000, u32::MAX].into_iter();
    let factors = Vec::from_iter(factors.chain((0..200).map(|_| rng.u32(..))));
    for (a, b) in factors.iter().flat_map(|&a| factors.iter().map(move |&b| (a, b))) {
        assert_eq!(by_quarters(a, b), u64::from(a) * u64::from(b));
    }
}
