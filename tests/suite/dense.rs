//! Dense sweeps of each quick kernel against its function's formula over balls.

use halfulp_harness::code::{Code, Tested};
use halfulp_harness::phases::QUICK_ROUNDS;
use halfulp_internals::internals::arithmetic::Format;
use halfulp_internals::internals::rounding::Round::{Down, Nearest, TowardZero, Up};
use halfulp_portable::{Number, Shown};
use halfulp_reference::point::Point;
use halfulp_reference::subjects::Subject;

use crate::for_each_subject;

/// Half of these are spaced evenly over the rows of the tables, and half over the binades.
const POINTS: u32 = 24_000;

/// The first arguments of a sweep. Their steps are no round numbers.
fn sweep() -> impl Iterator<Item = f64> {
    let fractions = (0..POINTS / 4).map(|i| (f64::from(i) + 0.381_966) / f64::from(POINTS / 4));
    fractions.flat_map(|t| [2.1 * t, (40.0 * t - 30.0).exp2()]).flat_map(|x| [x, -x])
}

#[test]
fn quick_kernels_agree_with_their_formulas() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        let Some(([rung, ..], is_reached)) = subject.formula else { return };
        let layout = if X::GRID.precision == 53 { f64::LAYOUT } else { f32::LAYOUT };
        let seconds = [1.3, 1.3, -1.3].into_iter().cycle();
        let inputs =
            sweep().zip(seconds).map(|(x, y)| subject.nearest::<X>(Point::from_doubles([x, y])));
        let mut accepted = 0;
        for x in inputs.filter(|x| is_reached(x.point())) {
            let ball = rung(x.point());
            let at = |kernel: &str| format!("{}({}), {kernel}", subject.name, Shown(x));
            let expected = [Nearest, Up, Down, TowardZero]
                .map(|round| ball.verdict.outcome.round(layout, round).value);
            for quick in subject.phases::<X>().quick().filter(|_| ball.verdict.is_certain) {
                let results = QUICK_ROUNDS.into_iter().zip((quick.results)(x));
                for (round, got) in results.filter_map(|(round, got)| Some((round, got?))) {
                    assert_eq!(
                        got.bits(),
                        expected[round as usize],
                        "{}, {round:?}",
                        at(quick.name)
                    );
                    accepted += 1;
                }
                if let Some(error) = quick.error(subject, x, &ball.midpoint) {
                    assert!(error < 1.0, "{}", at(quick.name));
                }
            }
        }
        assert!(accepted > POINTS, "{}: only {accepted} results", subject.name);
    }
    for_each_subject!(test in f64, f32);
}
