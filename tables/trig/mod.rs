//! The constants of the sine, the cosine and the tangent.

use crate::tables::polynomials::polynomial;
use crate::tables::real::Real;
use crate::tables::series::{inverse_factorial, pi, sin};
use crate::tables::source::{LongSeries, ShortSeries, Source, widened};

pub fn tables() -> Source {
    let mut source = Source::default();
    let step: Real = pi().scaled(-8);
    // Rounding keeps the last one exact.
    let sines: Vec<Real> = (0..=128).map(|j| sin(step * Real::integer(j)).rounded(256)).collect();
    reduction(&mut source, step);
    quick(&mut source, &sines);
    narrow(&mut source, step, &sines);
    single(&mut source, step);
    word(&mut source, &sines);
    accurate(&mut source, step, &sines);
    source
}

fn reduction(source: &mut Source, step: Real) {
    source.constant("INVERSE_STEP", "256/π.", (Real::ONE / step).to_f64());
    let first = step.with_precision(53);
    let second = (step - first).with_precision(53);
    let parts = [first, second, step - first - second].map(Real::to_f64);
    source.constant("STEP", "π/256 in three parts.", parts.to_vec());
    source.constant(
        "STEP_HALVES",
        "The first two of those, each in two parts of at most 29 bits.",
        [first, second].map(|part| part.split(29).to_vec()).to_vec(),
    );
    source.constant("HALF_PI_Q127", "π/2, rounded down.", {
        let half_pi: Real = pi().scaled(-1);
        u128::from(half_pi.word(64 - 127)) << 64 | u128::from(half_pi.word(-127))
    });
}

/// sin(jπ/256), from the `sines` up to a right angle.
fn sine(sines: &[Real], j: usize) -> Real {
    let size = sines[(j % 256).min(256 - j % 256)];
    if j % 512 < 256 { size } else { -size }
}

fn quick(source: &mut Source, sines: &[Real]) {
    let rows = (0..512).map(|j| sine(sines, j).split(53));
    source.columns("SINES", "Row j is sin(jπ/256), as a double-double.", rows);
    source.constant("SIN_POLYNOMIAL", "(sin r − r)/r³ in r², for |r| ≤ π/512.", polynomial!("sin"));
    source.constant("COS_POLYNOMIAL", "(cos r − 1)/r² in r², likewise.", polynomial!("cos"));
    source.constant("TAN_POLYNOMIAL", "(tan r − r)/r³ in r², likewise.", polynomial!("tan"));
}

fn narrow(source: &mut Source, step: Real, sines: &[Real]) {
    let step = step.scaled(1);
    source.constant(
        "NARROW_INVERSE_STEP",
        "128/π in `f32`.",
        f64::from((Real::ONE / step).to_f32()),
    );
    source.constant("NARROW_STEP", "π/128 in three `f32`s.", widened(step.singles::<3>()));
    let rows = (0..256).map(|j| {
        let [[s, s_lo], [c, c_lo]] = [2 * j, 2 * j + 128].map(|j| sine(sines, j).singles());
        [s, s_lo, c, c_lo]
    });
    source.columns(
        "NARROW_SINES",
        "Row j is sin(jπ/128) and cos(jπ/128), each in two `f32`s.",
        rows,
    );
    let rows = (0..256).map(|j| sine(sines, 2 * j).singles::<2>());
    source.columns("NARROW_SINES_ALONE", "The first half of each of those rows.", rows);
    source.constant(
        "NARROW_SIN_POLYNOMIAL",
        "(sin r − r)/r³ in r², for |r| ≤ π/256.",
        polynomial!("sin_narrow"),
    );
    source.constant(
        "NARROW_COS_POLYNOMIAL",
        "(cos r − 1)/r² in r², likewise.",
        polynomial!("cos_narrow"),
    );
    source.constant(
        "NARROW_TAN_POLYNOMIAL",
        "(tan r − r)/r³ in r², likewise.",
        polynomial!("tan_narrow"),
    );
}

fn single(source: &mut Source, step: Real) {
    source.constant("SINGLE_STEP", "π/256, as 29 bits and the rest.", step.split(29).to_vec());
    source.constant("SINGLE_SIN_POLYNOMIAL", "(sin r − r)/r³, as a constant.", polynomial!("sinf"));

    const BINADE_BITS: u32 = 3;
    source.constant(
        "BINADE_BITS",
        "log₂ of the count of binades that share a row of [`INVERSE_STEP_TAILS`].",
        BINADE_BITS,
    );
    // Row 0 starts at the exponent 1, where an `f32` is a multiple of 2^-22. A turn is 2^9 steps.
    let rows = (0..16).map(|row| {
        let unit = 9 - ((row << BINADE_BITS) - 22);
        let below = |unit: i32| Real::ONE / step - (Real::ONE / step).rounded(-unit);
        let [whole, rest, last] = [unit, unit - 30, unit - 60].map(below);
        [whole - rest, rest - last, last].map(Real::to_f64)
    });
    source.columns(
        "INVERSE_STEP_TAILS",
        "256/π, less what adds whole turns to its product with an `f32`, for each run of exponent \
         fields of a double. The first two parts have 29 bits.",
        rows,
    );
}

fn word(source: &mut Source, sines: &[Real]) {
    source.constant("QUARTER_PI_Q64", "π/4.", (pi() as Real).scaled(-2).to_word());
    let rows = sines
        .iter()
        .step_by(8)
        .map(|&sine| if sine == Real::ONE { u64::MAX } else { sine.word(-64) });
    source.table("SINES_Q64", "sin(jπ/32) up to a right angle, less at most a last place.", rows);
    let series = |first: u64| ShortSeries::new(6, move |n| inverse_factorial(2 * n + first));
    source.constant("SINE_WORD_SERIES", "(r − sin r)/r³ in z = −r², for |r| ≤ 1/8.", series(3));
    source.constant("VERSINE_WORD_SERIES", "(1 − cos r)/r², likewise.", series(2));
}

fn accurate(source: &mut Source, step: Real, sines: &[Real]) {
    let sines = sines.iter().map(|sine| sine.to_fixed(127) as u128);
    source.table("SINES_Q127", "sin(jπ/256), up to a right angle.", sines);
    let series = |first: u64| {
        let term = |n: u64| (0..n).fold(inverse_factorial(n), |term, _| term * step.scaled(-1));
        LongSeries((first..).step_by(2).take(6).map(term).collect())
    };
    source.constant("SINE_SERIES_Q127", "sin(u·π/512)/u in −u², to degree 5.", series(1));
    source.constant("VERSINE_SERIES_Q127", "(1 − cos(u·π/512))/u², likewise.", series(2));
}
