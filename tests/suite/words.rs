//! The steps in one word keep within the bounds that they derive, and those bounds decide most arguments.

use fastrand::Rng;
use halfulp_harness::code::{Code, Tested};
use halfulp_internals::internals::arithmetic::fixed::by_quarters;
use halfulp_internals::internals::arithmetic::fraction::PLACE;
use halfulp_internals::internals::rounding::OneWord;
use halfulp_portable::Shown;
use halfulp_reference::inputs::uniform;
use halfulp_reference::oracle::real;
use halfulp_reference::shared::report;
use halfulp_reference::subjects::Subject;

use crate::for_each_subject;

/// The step in 32 bits for an `f32`, or that in 64 for a double.
fn step<X: Tested>(subject: &Subject<X::Point>, x: X) -> Option<OneWord> {
    (subject.word)(x.point())[usize::from(X::GRID.precision == 53)]
}

/// Whether a tuned first step stands in the place of that in 64 bits.
fn has_none<X: Tested>(subject: &Subject<X::Point>) -> bool {
    subject.first_step.is_some() && step(subject, X::nearest_to([0.7, 3.0])).is_none()
}

#[test]
fn errors_stay_under_their_bounds() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        if has_none::<X>(subject) {
            return;
        }
        let (name, mut rng) = (subject.main_forms::<X>().name, Rng::with_seed(31));
        let mut edges = rng.choose_multiple((subject.edges)().into_iter().map(X::near), 5000);
        edges.extend(rng.choose_multiple(X::delicate(subject), 2000));
        edges.extend((-256..=256).map(|n| X::nearest_to([f64::from(n) / 64.0, 3.0])));
        let edges = edges.into_iter().flat_map(|x| x.neighbours(1));
        let inputs = edges.chain((0..20_000).map(|_| X::typical(subject, &mut rng)));
        let errors = inputs.filter_map(|x| Some((x, step(subject, x)?))).map(|(x, got)| {
            let (exact, x) = (subject.value(x.point(), 128), Shown(x));
            assert_eq!(got.negative, exact < 0, "{name}({x})");
            assert!(got.size_q64 >= 1 << 56, "{name}({x}) is too small to be normalised");
            // Going by sides needs the error below half the spacing of the boundaries. lgamma never does.
            let is_exempt = X::GRID.precision == 24 || name == "lgamma";
            assert!(is_exempt || got.normalised().error < 256 * PLACE, "{name}({x})");
            let error = (exact.abs() << (64 - got.exponent)) - real(got.size_q64);
            let share = error.abs().to_f64() * PLACE as f64 / got.error as f64;
            assert!(share < 1.0, "{name}({x}): {share} of the bound");
            share
        });
        let largest = errors.reduce(f64::max).expect("the step is reached");
        report(&format!("{name}, one word: largest error {largest:.2} of the bound"));
    }
    for_each_subject!(test in f64, f32);
}

/// A bound that left every argument in doubt would be correct, and would pass every other test.
#[test]
fn first_steps_decide_most_arguments() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        if has_none::<X>(subject) {
            return;
        }
        let (name, mut rng) = (subject.main_forms::<X>().name, Rng::with_seed(32));
        let inputs =
            (0..100_000).map(|_| X::nearest_to([(); 2].map(|()| uniform(&mut rng, 0.1, 7.4))));
        let inputs = inputs.filter(|&x| (subject.phases::<X>().glance)(x).is_none());
        let steps = inputs.filter_map(|x| step(subject, x)).take(10_000);
        let refused = 10_000 - steps.filter_map(OneWord::tested::<X::Number>).count();
        report(&format!("{name}: the first step refuses {refused} in 10,000"));
        assert!(refused < 800, "{name}");
    }
    for_each_subject!(test in f64, f32);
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
