//! The comparison with MPFR that every input goes through.

use halfulp::Round;
use halfulp_internals::internals::engine::Steps;
use halfulp_portable::forms::DIRECTIONS;
use halfulp_portable::same;
use halfulp_reference::subjects::Subject;

use crate::code::{Code, Tested};
use crate::expected::{Expected, ROUNDS};
use crate::phases::QUICK_ROUNDS;

/// Compares every public form, and each phase by itself, with MPFR at `x`.
///
/// # Panics
///
/// At the first difference.
pub fn check<T: Tested>(subject: &Subject, x: T) {
    let expected = Expected::new(subject.mpfr, x);
    let expected = ROUNDS.map(|round| expected.rounded::<T>(round));
    let at = |round: Round| format!("{}({x:e} = {:#x}), {round:?}", subject.name, x.bits());
    let compare = |form: &str, round: Round, got: T| {
        let want = expected[round as usize].value;
        assert!(
            same(got.into(), want.into()),
            "{}, {form}: got {got:e}, MPFR gives {want:e}",
            at(round)
        );
    };

    for forms in subject.forms::<T>() {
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

    let phases = T::phases(subject);
    for (phase, steps) in [("accurate phase", Steps::Last), ("by sides", Steps::BySides)] {
        for (round, got) in ROUNDS.into_iter().zip((phases.integral)(x, steps)) {
            compare(phase, round, got);
        }
    }
    for (round, got) in QUICK_ROUNDS.into_iter().zip((phases.glance)(x).into_iter().flatten()) {
        compare("shortcut", round, got);
    }
    for quick in phases.quick() {
        for (round, result) in QUICK_ROUNDS.into_iter().zip((quick.results)(x)) {
            result.inspect(|&got| compare(quick.name, round, got));
        }
    }
}
