//! The constants of the roots.

use crate::tables::fraction::{INDEX_BITS, reciprocals};
use crate::tables::polynomials::polynomial;
use crate::tables::real::Real;
use crate::tables::series::{exp, ln};
use crate::tables::source::{ShortSeries, Source};

pub fn tables() -> Source {
    let mut source = Source::default();
    source.constant(
        "SQUARE_POLYNOMIAL",
        "(1 − e)^(−1/2), for |e| ≤ 35/512.",
        polynomial!("square"),
    );
    source.constant("NARROW_POLYNOMIAL", "The same in `f32`s.", polynomial!("square_narrow"));
    source.constant("CUBE_POLYNOMIAL", "(1 − e)^(−2/3), for |e| ≤ 105/1024.", polynomial!("cube"));
    source.constant(
        "INVERSE_CUBE_POLYNOMIAL",
        "(1 − e)^(−1/3), likewise.",
        polynomial!("inverse_cube"),
    );
    source.constant(
        "NARROW_INVERSE_CUBE_POLYNOMIAL",
        "The same in `f32`s, for |e| ≤ 15/128.",
        polynomial!("inverse_cube_narrow"),
    );
    word(&mut source, "SQUARE", 1, 2);
    word(&mut source, "INVERSE", -1, 2);
    word(&mut source, "CUBE", 1, 3);
    source
}

/// The constants of the power `sign`/`k` in one word.
fn word(source: &mut Source, name: &str, sign: i64, k: u64) {
    let (power, ln2) = (Real::ratio(sign, k), ln(2, 1));
    let logarithms = reciprocals().map(|c_q15| ln(1 << 15, c_q15)).collect::<Vec<Real>>();
    let lead = |j: u64, logarithm: Real| {
        exp((ln2 * Real::integer(j as i64) + logarithm) * power).scaled(-1).to_word()
    };
    source.table(
        &format!("{name}_LEADS_Q64"),
        &format!("Half of (2ʲ/c)^({sign}/{k}), for each j below {k} and each short reciprocal c."),
        (0..k).map(|j| Vec::from_iter(logarithms.iter().map(|&logarithm| lead(j, logarithm)))),
    );

    // The binomial coefficients alternate.
    let term = |n: u64| {
        (0..=n).fold(Real::ONE, |term, i| term * (power - Real::integer(i as i64)).abs() / (i + 1))
    };
    source.constant(
        &format!("{name}_SERIES"),
        &format!("|((1 − z)^({sign}/{k}) − 1)/z|, for |z| ≤ 1/32."),
        ShortSeries::new(INDEX_BITS, term),
    );
}
