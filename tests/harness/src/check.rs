//! The comparison with MPFR that every input goes through.

use halfulp::Round;
use halfulp_internals::internals::engine::Steps;
use halfulp_portable::forms::DIRECTIONS;
use halfulp_portable::{Shown, same};
use halfulp_reference::subjects::Subject;

use crate::code::{Code, Tested};
use crate::expected::{Expected, ROUNDS};
use crate::phases::QUICK_ROUNDS;

/// Compares every public form, and each phase by itself, with MPFR at what the function admits of `x`.
///
/// # Panics
///
/// At the first difference.
pub fn check<X: Tested>(subject: &Subject<X::Point>, x: X) {
    let x = subject.admit(x);
    let expected = Expected::new(subject.mpfr, x);
    let expected = ROUNDS.map(|round| expected.rounded::<X::Number>(round));
    let at = |round: Round| format!("{}({}), {round:?}", subject.name, Shown(x));
    let compare = |form: &str, round: Round, got: X::Number| {
        let want = expected[round as usize].value;
        assert!(
            same(got.into(), want.into()),
            "{}, {form}: got {got:e}, MPFR gives {want:e}",
            at(round)
        );
    };

    for forms in subject.forms::<X>() {
        for (round, form) in DIRECTIONS.into_iter().zip(forms.directions) {
            compare("function", round, form(x));
        }
        compare("method", Round::Nearest, (forms.method)(x));
        let (down, up) = (forms.bounds)(x);
        compare("bounds", Round::Down, down);
        compare("bounds", Round::Up, up);
        for (round, want) in ROUNDS.into_iter().zip(expected) {
            let got = (forms.soft)(x, round);
            compare("soft", round, got.value);
            assert_eq!((got.ordering, got.flags), (want.ordering, want.flags), "{}", at(round));
        }
    }

    let phases = X::phases(subject);
    for (phase, steps) in [("accurate phase", Steps::Last), ("by sides", Steps::BySides)] {
        for (round, got) in ROUNDS.into_iter().zip((phases.integral)(x, steps)) {
            compare(phase, round, got);
        }
    }
    for (round, got) in QUICK_ROUNDS.into_iter().zip((phases.glance)(x).into_iter().flatten()) {
        compare("shortcut", round, got);
    }
    let mut is_rounded = false;
    for quick in phases.quick() {
        let results = (quick.results)(x);
        is_rounded |= results[0].is_some();
        for (round, result) in QUICK_ROUNDS.into_iter().zip(results) {
            result.inspect(|&got| compare(quick.name, round, got));
        }
    }
    let nearest = expected[Round::Nearest as usize];
    if is_rounded && (phases.is_exactly)(x, nearest.value) {
        assert!(nearest.ordering.is_eq(), "{} is taken for exact", at(Round::Nearest));
    }
}
