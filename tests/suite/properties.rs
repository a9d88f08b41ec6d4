//! What must hold between the forms of a function, whatever its values.

use std::cmp::Ordering;

use fastrand::Rng;
use halfulp::Flags;
use halfulp_harness::code::Code;
use halfulp_harness::expected::{Expected, ROUNDS};
use halfulp_portable::same;
use halfulp_reference::subjects::SUBJECTS;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// The index of a function, and an argument: any double, or one typical of that function.
fn calls() -> impl Strategy<Value = (usize, f64)> {
    (0..SUBJECTS.len()).prop_flat_map(|i| {
        let typical =
            any::<u64>().prop_map(move |seed| (SUBJECTS[i].sample)(&mut Rng::with_seed(seed)));
        (Just(i), prop_oneof![prop::num::f64::ANY, typical])
    })
}

/// Seeded, and writing no files.
pub fn config() -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(6);
    ProptestConfig { cases: 20_000, rng_seed, failure_persistence: None, ..Default::default() }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn bounds_are_adjacent_and_enclose_the_nearest((i, x) in calls()) {
        let forms = SUBJECTS[i].main_forms::<f64>();
        let (nearest, (down, up)) = (forms.directions[0](x), (forms.bounds)(x));
        if nearest.is_nan() {
            prop_assert!(down.is_nan() && up.is_nan());
        } else {
            prop_assert!(down <= nearest && nearest <= up && up <= down.next_up());
            let smaller = if down < 0.0 { up } else { down };
            prop_assert!(same(forms.directions[3](x), smaller));
        }
    }

    #[test]
    fn results_are_monotonic((i, x) in calls(), steps in 1..2000_u32) {
        let forms = SUBJECTS[i].main_forms::<f64>();
        if !SUBJECTS[i].is_monotonic {
            return Ok(());
        }
        let greater = (0..steps).fold(x, |x, _| x.next_up());
        for form in forms.directions {
            prop_assert_ne!(form(x).partial_cmp(&form(greater)), Some(Ordering::Greater));
        }
    }

    #[test]
    fn ordering_and_flags_are_those_of_mpfr((i, x) in calls(), round in prop::sample::select(&ROUNDS)) {
        let got = (SUBJECTS[i].main_forms::<f64>().soft)(x, round);
        let want = Expected::new(SUBJECTS[i].mpfr, x).rounded::<f64>(round);
        prop_assert_eq!((got.ordering, got.flags), (want.ordering, want.flags));
        prop_assert_eq!(got.flags.contains(Flags::INEXACT), got.ordering.is_ne());
    }
}
