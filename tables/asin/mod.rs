//! The constants of the arcsine and the arccosine.

use crate::tables::polynomials::polynomial;
use crate::tables::real::Real;
use crate::tables::series::{addable, atan_of, pi};
use crate::tables::source::{ShortSeries, Source, widened};

/// How many points are tried for each row.
const TRIALS: u128 = 256;

pub fn tables() -> Source {
    let (mut source, half_pi): (Source, Real) = (Source::default(), pi().scaled(-1));
    source.columns(
        "POINTS",
        "Row j is `[s, c, hi, lo]`: a point very near the unit circle with s − c ≈ j/63 − 1, and its angle.",
        rows(63, 53).map(|row| row.map(Real::to_f64)),
    );
    source.columns(
        "NARROW_POINTS",
        "The same in `f32`s, with s − c ≈ j/15 − 1.",
        rows(15, 24).map(|row| row.map(Real::to_f32)),
    );
    let right = addable(half_pi, 53).map(Real::to_f64).to_vec();
    source.constant("HALF_PI", "π/2, split as those angles are.", right);
    source.constant(
        "NARROW_HALF_PI",
        "The same in `f32`s.",
        widened(addable(half_pi, 24).map(Real::to_f32)),
    );
    source.constant("POLYNOMIAL", "(asin z − z)/z³ in z², for |z| ≤ 1/126.", polynomial!("asin"));
    source.constant(
        "NARROW_POLYNOMIAL",
        "The same in `f32`s, for |z| ≤ 1/30.",
        polynomial!("asin_narrow"),
    );

    // The coefficient of x^(2k + 1) is 1·3·…·(2k − 1)/(2·4·…·2k), over 2k + 1.
    let term = |n: u64| (1..=n + 1).fold(Real::ONE, |term, k| term - term / (2 * k)) / (2 * n + 3);
    source.constant(
        "SINE_SERIES",
        "(asin x − x)/x³ in z = x², for |x| ≤ 1/2.",
        ShortSeries::new(2, term),
    );
    source
}

/// The rows up to a right angle, and the last again to make their count a power of two.
fn rows(middle: u128, precision: i32) -> impl Iterator<Item = [Real; 4]> {
    let octant = Vec::from_iter((0..=middle).map(|j| {
        let [s, c] = point(middle - j, middle, precision);
        (s, c, atan_of(s / c))
    }));
    let half_pi: Real = pi().scaled(-1);
    let mirrored = octant.iter().rev().skip(1).map(|&(s, c, angle)| (c, s, half_pi - angle));
    let mut all = Vec::from_iter(octant.iter().copied().chain(mirrored));
    all.extend(all.last().copied());
    all.into_iter().map(move |(s, c, angle)| {
        let [hi, lo] = addable(angle, precision);
        [s, c, hi, lo]
    })
}

/// Two numbers s and c of this `precision`, with c − s just above `gap`/`steps`. Of some such pairs, it is that
/// with s² + c² nearest to 1 (Gal, 1986).
fn point(gap: u128, steps: u128, precision: i32) -> [Real; 2] {
    if gap == steps {
        return [Real::ZERO, Real::ONE];
    }
    // In units of 2^-precision, c = (w + √(2 − w²))/2.
    let one = 1_u128 << precision;
    let w = one * gap / steps;
    let first = (w + (2 * one * one - w * w).isqrt()) / 2;
    let trial = |c: u128| {
        // s has more bits after the point where it is small.
        let square = one * one - c * c;
        let spare = precision as u32 - 1 - square.ilog2() / 2;
        let s = (square << (2 * spare + 2)).isqrt().div_ceil(2);
        ((s * s).abs_diff(square << (2 * spare)) >> (2 * spare), s, spare as i32, c)
    };
    // On the diagonal, a step in c and one in s cancel but for their squares. So the steps must be long.
    let stride = if gap == 0 { (1 << (precision as u32).div_ceil(2)) / TRIALS } else { 1 };
    let trials = (0..TRIALS).map(|i| trial(first + i * stride));
    let (_, s, spare, c) = trials.min().expect("there are trials");
    [(s, precision + spare), (c, precision)].map(|(n, bits)| Real::integer(n as i64).scaled(-bits))
}
