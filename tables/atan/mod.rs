//! The constants of the arctangent.

use crate::tables::polynomials::polynomial;
use crate::tables::real::Real;
use crate::tables::series::{atan, pi};
use crate::tables::source::{LongSeries, ShortSeries, Source};

pub fn tables() -> Source {
    let mut source = Source::default();
    quick(&mut source);
    narrow(&mut source);
    word(&mut source);
    accurate(&mut source);
    source
}

/// c and atan c, where c is 0, and then each number of `index_bits` + 1 bits from 2^-`reach` to 2^`reach`.
///
/// It adds the constants that say so, with a `prefix`.
fn angles(
    source: &mut Source,
    prefix: &str,
    index_bits: u32,
    reach: u64,
) -> impl Iterator<Item = (Real, Real)> + use<> {
    let (greatest, name) = (f64::from(1 << reach), |name: &str| [prefix, name].concat());
    let meaning = format!("log₂ of the count of rows of [`{prefix}ANGLES`] in a binade.");
    source.constant(&name("INDEX_BITS"), &meaning, index_bits);
    source.constant(&name("GREATEST"), "Its last c.", greatest);
    source.constant(&name("LEAST"), "Its first c after 0.", 1.0 / greatest);

    // c = p/q.
    let rows = 1 << index_bits;
    let (q, numerators) =
        (rows << reach, (0..=2 * reach * rows).map(move |i| (rows + i % rows) << (i / rows)));
    [0].into_iter().chain(numerators).map(move |p: u64| {
        (Real::ratio(p as i64, q), if p <= q { atan(p, q) } else { pi().scaled(-1) - atan(q, p) })
    })
}

fn quick(source: &mut Source) {
    let rows = angles(source, "", 5, 7).map(|(c, angle)| {
        let [hi, lo] = angle.split(53);
        [c.to_f64(), hi, lo]
    });
    source.columns(
        "ANGLES",
        "Each row is `[c, hi, lo]`, with atan c = hi + lo. c is 0, then each number of six bits.",
        rows,
    );
    source.constant("POLYNOMIAL", "(atan z − z)/z³ in z², for |z| ≤ 2^-7.", polynomial!("atan"));
    let half_pi: Real = pi().scaled(-1);
    source.constant("HALF_PI", "π/2, as a double-double.", half_pi.split(53).to_vec());
}

fn narrow(source: &mut Source) {
    let rows = angles(source, "NARROW_", 4, 6).map(|(c, angle)| {
        let [hi, lo] = angle.singles();
        [c.to_f32(), hi, lo]
    });
    source.columns("NARROW_ANGLES", "As [`ANGLES`] in `f32`s, where c has five bits.", rows);
    source.constant(
        "NARROW_POLYNOMIAL",
        "(atan z − z)/z³ in z², for |z| ≤ 2^-6.",
        polynomial!("atan_narrow"),
    );
}

fn word(source: &mut Source) {
    source.table("ANGLES_Q64", "atan(i/16).", (0..=16).map(|i| (atan(i, 16) as Real).to_word()));
    let series = ShortSeries::new(8, |n| Real::ratio(1, 2 * n + 3));
    source.constant("WORD_SERIES", "(t − atan t)/t³ in z = −t², for |t| ≤ 1/16.", series);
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
