//! Every form and phase, on each kind of input.

use fastrand::Rng;
use halfulp_harness::check::check;
use halfulp_harness::code::{Code, Tested};
use halfulp_harness::expected::{Expected, ROUNDS, mpfr_round};
use halfulp_portable::{Number, Shown, same};
use halfulp_reference::inputs::powers_of_two;
use halfulp_reference::point::Point;
use halfulp_reference::subjects::Subject;
use halfulp_reference::{hard_cases, shared};
use rug::Float;

use crate::for_each_subject;

/// `x` as each argument in turn, beside an ordinary one.
fn in_each_place<X: Tested>(x: f64) -> impl Iterator<Item = X> {
    (0..X::COUNT).map(move |place| X::nearest_to([0.7, 3.0]).with(place, Number::nearest(x)))
}

fn check_around<X: Tested>(
    subject: &Subject<X::Point>,
    inputs: impl Iterator<Item = X>,
    reach: i64,
) {
    inputs.flat_map(|x| x.neighbours(reach)).for_each(|x| check(subject, x));
}

#[test]
fn special_values_and_binade_boundaries() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        check_around(subject, X::special_grid().chain(powers_of_two().flat_map(in_each_place)), 2);
    }
    for_each_subject!(test in f64);
}

#[test]
fn thresholds_and_table_boundaries() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        let reach = if X::COUNT == 1 { 2 } else { 1 };
        check_around(subject, (subject.edges)().into_iter().map(X::near), reach);
    }
    for_each_subject!(test in f64);
}

#[test]
fn random_arguments() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        let mut rng = Rng::with_seed(2);
        (0..150_000).for_each(|_| check(subject, X::sample(subject, &mut rng)));
        (0..20_000).for_each(|_| check(subject, X::any(&mut rng)));
    }
    for_each_subject!(test in f64);
}

/// Few significant bits make the first terms of a series exact, and the results hard to round.
#[test]
fn short_arguments() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        let units = powers_of_two().filter(|x| (1e-20..1e3).contains(&x.abs()));
        let short = units.flat_map(|unit| (1..64).map(move |n| f64::from(n) * unit));
        let (short, mut rng) =
            (Vec::from_iter(short.flat_map(|x| [x, 1.0 + x])), Rng::with_seed(47));
        for &x in &short {
            check(subject, X::nearest_to([x, short[rng.usize(..short.len())]]));
        }
    }
    for_each_subject!(test in f64);
}

#[test]
fn constructed_hard_cases() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        let cases = hard_cases::constructed(subject, 5000);
        cases.iter().for_each(|&x| check(subject, X::near(x)));

        let distances = cases.iter().filter_map(|&x| hard_cases::relative_distance(subject, x));
        let hard = distances.filter(|&distance| distance < 2.0_f64.powi(-66)).count();
        assert!(hard > 1500, "{}: only {hard} cases are beyond the quick phase", subject.name);
    }
    for_each_subject!(test in f64);
}

#[test]
fn published_hard_cases() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        let name = subject.main_forms::<X>().name;
        let Some(cases) = hard_cases::published_in(X::GRID, subject) else { return };
        assert!(!cases.is_empty(), "the list for {name} is empty");
        let both_signs = cases.iter().flat_map(|&x| [x, x.with_first(-x.doubles()[0])]);
        both_signs.for_each(|x| check(subject, X::near(x)));
        shared::report(&format!("{name}: {} published hard cases pass", cases.len()));
    }
    for_each_subject!(test in f64, f32);
}

/// `tests/exhaust` covers all their values for one argument. This adds the public forms, the orderings and the flags.
#[test]
fn f32_functions() {
    fn test<X: Tested<Number = f32>>(subject: &Subject<X::Point>) {
        let binades = powers_of_two().filter(|x| (1e-45..1e39).contains(&x.abs()));
        let edges =
            binades.chain((-160..=160).map(f64::from)).chain((-45..=38).map(|n| 10_f64.powi(n)));
        check_around(subject, edges.flat_map(in_each_place).chain(X::special_grid()), 1);

        let mut rng = Rng::with_seed(14);
        let random = (0..50_000).map(|_| X::sample(subject, &mut rng));
        random.chain(subject.refused_singles(200)).for_each(|x| check(subject, x));
    }
    for_each_subject!(test in f32);
}

/// The oracle rounds one evaluation five ways. MPFR, asked for each direction, must agree.
#[test]
fn oracle_agrees_with_direct_rounding() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        let mut rng = Rng::with_seed(3);
        for x in (0..5000).map(|_| X::sample(subject, &mut rng)) {
            for round in ROUNDS {
                let mut y = Float::with_val(53, x.point().doubles()[0]);
                let ordering = x.point().apply(subject.mpfr, &mut y, mpfr_round(round));
                if y.is_normal() && !(5e-324..=f64::MAX).contains(&y.clone().abs()) {
                    continue; // MPFR's own exponent range is wider.
                }
                let ordering = y.subnormalize_ieee_round(ordering, mpfr_round(round));
                let expected = Expected::new(subject.mpfr, x).rounded::<f64>(round);
                let is_same = same(expected.value, y.to_f64()) && expected.ordering == ordering;
                assert!(is_same, "{}({}), {round:?}", subject.name, Shown(x));
            }
        }
    }
    for_each_subject!(test in f64);
}
