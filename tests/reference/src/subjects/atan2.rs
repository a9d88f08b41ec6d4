//! The arctangent of two arguments.

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::functions::atan2::quick::{BIAS, Tabulated};
use halfulp_internals::internals::functions::atan2::{beside_quotient, formula, word};
use rug::Float;
use rug::ops::MulAssignRound;

use super::Subject;
use crate::approximation::in_both_widths;
use crate::delicate::Grid;
use crate::enclosure::rungs;
use crate::inputs::{Distribution, TEN, UNITS, WHOLE, in_binades, signed};
use crate::oracle::real;
use crate::point::Pair;

const PLANE: Distribution<Pair> = ("[-10, 10]²", |rng| (TEN.1(rng), TEN.1(rng)));
const SCALES: Distribution<Pair> =
    ("2^-10 to 2^10", |rng| (in_binades(rng, -10..=9), in_binades(rng, -10..=9)));
const LATTICE: Distribution<Pair> = ("whole", |rng| (WHOLE.1(rng), WHOLE.1(rng)));
const COMPASS: Distribution<Pair> = ("-1, 0, 1", |rng| (UNITS.1(rng), UNITS.1(rng)));
const EAST: Distribution<Pair> = ("(0, 1)", |_| (0.0, 1.0));
const DIAGONAL: Distribution<Pair> = ("(1, 1)", |_| (1.0, 1.0));

pub const fn atan2() -> Subject<Pair> {
    Subject {
        name: "atan2",
        mpfr: Float::atan2_round,
        inverse: |angle, x, round| {
            angle.tan_mut();
            angle.mul_assign_round(x, round)
        },
        sample: |rng| sample(rng, Grid::DOUBLE),
        sample_single: |rng| sample(rng, Grid::SINGLE),
        edges,
        delicate,
        single_ranges: &[],
        searched_ranges: &[],
        exhausted_seconds: &[],
        timed: &[PLANE, SCALES],
        timed_singles: &[PLANE, SCALES],
        everyday: &[EAST, DIAGONAL, COMPASS, LATTICE],
        word: |(y, x)| in_both_widths!(is_computed((y, x)), word::atan2([y, x])),
        first_step: None,
        accurate: None,
        formula: Some((rungs!(formula(y, x)), is_computed)),
    }
}

fn is_computed((y, x): Pair) -> bool {
    [y, x].iter().all(|x| x.is_finite() && *x != 0.0)
        && beside_quotient(Parts::of(y), Parts::of(x)).is_none()
}

fn sample(rng: &mut Rng, grid: Grid) -> Pair {
    let x = if rng.u32(..4) == 0 { grid.any(rng) } else { in_binades(rng, -3..=2) };
    let reach = [1, 1, 8, grid.precision + 10][rng.usize(..4)];
    let y = if rng.u32(..16) == 0 { grid.any(rng) } else { x * in_binades(rng, -reach..=reach) };
    (signed(rng, y), signed(rng, x))
}

/// The point, and its images in the other octants above the axis.
fn in_octants((y, x): Pair) -> [Pair; 4] {
    [(y, x), (x, y), (x, -y), (y, -x)]
}

/// The ends and the centres of the rows, the ratios at which a step changes its way, and the limits of the sizes.
fn edges() -> Vec<Pair> {
    let rows = (1..=256).flat_map(|i| [1.0, BIAS].map(|bias| f64::from(i) / 256.0 / bias));
    let ratios = rows.chain((1..=102).map(|gap| 2_f64.powi(-gap)));
    let points = ratios.flat_map(|ratio| [1.0, 1.3, 2_f64.next_down()].map(|x| (ratio * x, x)));
    let sizes = [f64::SIZES, f32::SIZES].concat().into_iter();
    let limits = sizes.flat_map(|x| [0.7, 1.4, 1e-8, 1e8].map(|ratio| (ratio * x, x)));
    points.chain(limits).flat_map(in_octants).collect()
}

/// Tiny quotients that are numbers of the format, midpoints of its subnormals, or at the ends of its range.
fn delicate(grid: Grid) -> Vec<Pair> {
    let mut rng = Rng::with_seed(17);
    let short =
        (grid.least - 14..=-10).map(|unit| real(rng.u32(1..1 << 10) >> rng.u32(..10) | 1) << unit);
    let quotients = Vec::from_iter(short.chain(grid.ends().into_iter().skip(3)));
    let scale = 2_f64.powi(grid.precision + 20);
    let pairs = quotients.iter().flat_map(|quotient| {
        [1.0, 3.0, 1023.0].map(|x| (grid.nearest(&real(quotient * (x * scale))), x * scale))
    });
    let [least, greatest] = [&grid.ends()[8], &grid.ends()[2]].map(|end| grid.nearest(end));
    let extremes = [(least, greatest), (least, least), (greatest, greatest), (least, 3.0 * least)];
    pairs.chain(extremes.into_iter().flat_map(in_octants)).collect()
}
