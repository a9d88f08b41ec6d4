//! Every form and phase, on each kind of input.

use fastrand::Rng;
use halfulp_harness::check::check;
use halfulp_harness::code::{Code, Tested};
use halfulp_harness::expected::{Expected, ROUNDS, mpfr_round};
use halfulp_portable::{same, special_values};
use halfulp_reference::inputs::{around, powers_of_two};
use halfulp_reference::{hard_cases, shared};
use rug::Float;

use crate::for_each_subject;

#[test]
fn special_values_and_binade_boundaries() {
    for_each_subject(|subject| {
        let inputs = special_values::<f64>().chain(powers_of_two());
        inputs.flat_map(|x| around(x, 2)).for_each(|x| check(subject, x));
    });
}

#[test]
fn thresholds_and_table_boundaries() {
    for_each_subject(|subject| {
        (subject.edges)().into_iter().flat_map(|x| around(x, 2)).for_each(|x| check(subject, x));
    });
}

#[test]
fn random_arguments() {
    for_each_subject(|subject| {
        let mut rng = Rng::with_seed(2);
        (0..150_000).for_each(|_| check(subject, (subject.sample)(&mut rng)));
        (0..20_000).for_each(|_| check(subject, f64::from_bits(rng.u64(..))));
    });
}

/// Few significant bits make the first terms of a series exact, and the results hard to round.
#[test]
fn short_arguments() {
    for_each_subject(|subject| {
        for unit in powers_of_two().filter(|x| (1e-20..1e3).contains(&x.abs())) {
            for x in (1..64).map(|n| f64::from(n) * unit) {
                check(subject, x);
                check(subject, 1.0 + x);
            }
        }
    });
}

#[test]
fn constructed_hard_cases() {
    for_each_subject(|subject| {
        let cases = hard_cases::constructed(subject, 5000);
        cases.iter().for_each(|&x| check(subject, x));

        let distances = cases.iter().filter_map(|&x| hard_cases::relative_distance(subject, x));
        let hard = distances.filter(|&distance| distance < 2.0_f64.powi(-66)).count();
        assert!(hard > 1500, "{}: only {hard} cases are beyond the quick phase", subject.name);
    });
}

#[test]
fn published_hard_cases() {
    for_each_subject(|subject| {
        let Some(cases) = hard_cases::published(subject) else { return };
        assert!(!cases.is_empty(), "the list for {} is empty", subject.name);
        cases.iter().flat_map(|&x| [x, -x]).for_each(|x| check(subject, x));
        shared::report(&format!("{}: {} published hard cases pass", subject.name, cases.len()));
    });
}

/// `tests/exhaust` covers all their values. This adds the public forms, the orderings and the flags.
#[test]
fn f32_functions() {
    for_each_subject(|subject| {
        let mut rng = Rng::with_seed(14);
        let binades = powers_of_two().map(|x| x as f32).filter(|x| x.is_finite() && *x != 0.0);
        let edges = binades
            .chain((-160..=160_i16).map(f32::from))
            .chain((-45..=38).map(|n| 10_f32.powi(n)));
        let edges = edges.flat_map(|x| [x.next_down(), x, x.next_up()]).chain(special_values());
        let random = (0..50_000).map(|_| f32::sample(subject, &mut rng));
        edges.chain(random).chain(subject.refused_singles(200)).for_each(|x| check(subject, x));
    });
}

/// The oracle rounds one evaluation five ways. MPFR, asked for each direction, must agree.
#[test]
fn oracle_agrees_with_direct_rounding() {
    for_each_subject(|subject| {
        let mut rng = Rng::with_seed(3);
        for x in (0..5000).map(|_| (subject.sample)(&mut rng)) {
            for round in ROUNDS {
                let mut y = Float::with_val(53, x);
                let ordering = (subject.mpfr)(&mut y, mpfr_round(round));
                if y.is_normal() && !(5e-324..=f64::MAX).contains(&y.clone().abs()) {
                    continue; // MPFR's own exponent range is wider.
                }
                let ordering = y.subnormalize_ieee_round(ordering, mpfr_round(round));
                let expected = Expected::new(subject.mpfr, x).rounded::<f64>(round);
                assert!(same(expected.value, y.to_f64()), "{}({x:e}), {round:?}", subject.name);
                assert_eq!(expected.ordering, ordering, "{}({x:e}), {round:?}", subject.name);
            }
        }
    });
}
