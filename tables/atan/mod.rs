//! The constants of the arctangent.

use crate::tables::polynomials::polynomial;
use crate::tables::real::Real;
use crate::tables::series::{atan, pi};
use crate::tables::source::{LongSeries, Source};

pub fn tables() -> Source {
    let mut source = Source::default();
    quick(&mut source);
    accurate(&mut source);
    source
}

fn quick(source: &mut Source) {
    const INDEX_BITS: u32 = 5;
    source.constant(
        "INDEX_BITS",
        "log₂ of the count of rows of [`ANGLES`] in a binade.",
        INDEX_BITS,
    );
    source.constant("GREATEST", "The last c of [`ANGLES`].", 128.0);
    source.constant("LEAST", "Its first c after 0.", 1.0 / 128.0);

    // c = p/q, where q = 2^12.
    let (rows, q) = (1 << INDEX_BITS, 128 << INDEX_BITS);
    let numerators = (0..=14 * rows).map(|i| (rows + i % rows) << (i / rows));
    let angles = [0].into_iter().chain(numerators).map(|p: u64| {
        let angle: Real = if p <= q { atan(p, q) } else { pi().scaled(-1) - atan(q, p) };
        let [hi, lo] = angle.split(53);
        [Real::ratio(p as i64, q).to_f64(), hi, lo]
    });
    source.columns(
        "ANGLES",
        "Each row is `[c, hi, lo]`, with atan c = hi + lo. c is 0, then each number of six bits.",
        angles,
    );
    source.constant("POLYNOMIAL", "(atan z − z)/z³ in z², for |z| ≤ 2^-7.", polynomial!("atan"));
    let half_pi: Real = pi().scaled(-1);
    source.constant("HALF_PI", "π/2, as a double-double.", half_pi.split(53).to_vec());
}

fn accurate(source: &mut Source) {
    let angles = (0..=32).map(|i| (atan(i, 32) as Real).to_fixed(127) as u128);
    source.table("ANGLES_Q127", "atan(i/32).", angles);
    let terms = (0..10).map(|n| Real::ratio(1, 2 * n + 1).scaled(-12 * n as i32));
    source.constant(
        "SERIES_Q127",
        "atan t/t in −(64t)², to degree 9.",
        LongSeries(terms.collect()),
    );
}
