//! The comparison with MPFR that every input goes through.

use halfulp::Round;
use halfulp_internals::internals::rounding;
use halfulp_portable::forms::DIRECTIONS;
use halfulp_portable::same;

use crate::oracle::{Expected, ROUNDS};
use crate::phases::{QUICK_ROUNDS, Quick};
use crate::subjects::Subject;

/// [`ROUNDS`], in the copy of the crate whose modules are open.
const INTERNAL_ROUNDS: [rounding::Round; 5] = {
    use rounding::Round::*;
    [Nearest, Up, Down, TowardZero, AwayFromZero]
};

/// Compares every public form, and each phase by itself, with MPFR at `x`.
///
/// # Panics
///
/// At the first difference.
pub fn check(subject: &Subject, x: f64) {
    let expected = Expected::new(subject.mpfr, x);
    let expected = ROUNDS.map(|round| expected.rounded(round));
    let at = |round: Round| format!("{}({x:e} = {:#018x}), {round:?}", subject.name, x.to_bits());
    let compare = |form: &str, round: Round, got: f64| {
        let want = expected[round as usize].value;
        assert!(same(got, want), "{}, {form}: got {got:e}, MPFR gives {want:e}", at(round));
    };

    for forms in subject.forms() {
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

    for (round, internal) in ROUNDS.into_iter().zip(INTERNAL_ROUNDS) {
        compare("accurate phase", round, (subject.last_step)(x, internal));
    }
    for quick in subject.quick.into_iter().filter(Quick::is_available) {
        for (round, result) in QUICK_ROUNDS.into_iter().zip((quick.results)(x)) {
            result.inspect(|&got| compare(quick.name, round, got));
        }
    }
}
