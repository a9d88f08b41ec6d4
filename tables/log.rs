//! The constants of the logarithms.

use super::polynomials::polynomial;
use super::real::Real;
use super::series::ln;
use super::source::{Series, Source, Words};

pub fn tables() -> Source {
    let mut source = Source::default();
    quick(&mut source);
    registers(&mut source);
    accurate(&mut source);
    source
}

/// The integer nearest to `numerator`/`denominator`.
fn nearest(numerator: u64, denominator: u64) -> u64 {
    (2 * numerator + denominator) / (2 * denominator)
}

/// A logarithm as a multiple of 2^-42 and the rest. Sums of such multiples are exact below 2^11.
fn split(logarithm: Real) -> [f64; 2] {
    let hi = logarithm.rounded(42);
    [hi.to_f64(), (logarithm - hi).to_f64()]
}

/// `[c, hi, lo]` for the mantissas m within 1/2N of 1 + j/N, where N is `rows`.
fn reciprocal_row(j: u64, rows: u64) -> [f64; 3] {
    // m·c − 1 is a multiple of 2^-52/4N, so it is a double while it stays within 1/2N.
    // Where it would not, c gives up its last bit.
    let fine = nearest(4 * rows * rows, rows + j);
    let stays_within = |m: u64| (m * fine).abs_diff(8 * rows * rows) <= 4 * rows;
    let ends = [2 * (rows + j) - 1, 2 * (rows + j) + 1];
    let c = if ends.into_iter().all(stays_within) {
        fine
    } else {
        2 * nearest(2 * rows * rows, rows + j)
    };
    let [hi, lo] = split(ln(4 * rows, c));
    [Real::ratio(c as i64, 4 * rows).to_f64(), hi, lo]
}

fn quick(source: &mut Source) {
    const INDEX_BITS: u32 = 9;
    const N: u64 = 1 << INDEX_BITS;
    source.constant("INDEX_BITS", "log₂ N, where [`RECIPROCALS`] has N + 1 rows.", INDEX_BITS);
    source.constant("LN2", "ln 2, as a multiple of 2^-42 and the rest.", split(ln(2, 1)).to_vec());

    source.columns(
        "RECIPROCALS",
        "Row j is `[c, hi, lo]`. For m within 1/2N of 1 + j/N, m·c − 1 is small and is a double. \
         −ln c = hi + lo, where hi is a multiple of 2^-42.",
        (0..=N).map(|j| reciprocal_row(j, N)),
    );
    source.constant("POLYNOMIAL", "(ln(1 + r) − r)/r², for |r| < 1/N.", polynomial!("log"));
}

fn registers(source: &mut Source) {
    let rows = (0..16).map(|j| reciprocal_row(j, 16));
    source.columns("SIXTEEN_RECIPROCALS", "As [`RECIPROCALS`], with N = 16 and no last row.", rows);
    source.constant(
        "SMALL_TABLE_POLYNOMIAL",
        "(ln(1 + r) − r + r²/2)/r³, for |r| ≤ 35/1024.",
        polynomial!("log_registers"),
    );
}

fn accurate(source: &mut Source) {
    /// The second reduction serves |z| ≤ 2^-7 + 2^-10, which is 36 steps of 2^-12.
    const FINE_REACH: u32 = 36;
    source.constant("FINE_REACH", "The largest |j| of the second reduction.", FINE_REACH);
    source.constant("LN2_Q181", "ln 2.", Words(ln(2, 1), 181));

    let coarse = || (0..=64).map(|i| nearest(64 << 9, 64 + i));
    source.table("COARSE_RECIPROCALS_Q9", "1/(1 + i/64).", coarse().map(|c| c as u16));
    let logarithms = coarse().map(|c| Words(ln(1 << 9, c), 181));
    source.table("COARSE_LOGS_Q181", "−ln of each of [`COARSE_RECIPROCALS_Q9`].", logarithms);

    let reach = u64::from(FINE_REACH);
    let fine = || (4096 - reach..=4096 + reach).map(|steps| nearest(4096 << 14, steps));
    source.table(
        "FINE_RECIPROCALS_Q14",
        "1/(1 + j/4096), from j = −[`FINE_REACH`].",
        fine().map(|c| c as u16),
    );
    let logarithms = fine().map(|c| Words(ln(1 << 14, c), 181));
    source.table("FINE_LOGS_Q181", "−ln of each of [`FINE_RECIPROCALS_Q14`].", logarithms);

    let series = |terms: u64, value_bits| Series {
        coefficients: (1..=terms).map(|n| Real::ratio(1, n)).collect(),
        argument_bits: 75,
        value_bits,
    };
    source.constant("FIRST_SERIES_Q62", "−ln(1 − z)/z to degree 4, for z in Q75.", series(5, 62));
    source.constant("SERIES_Q126", "−ln(1 − z)/z to degree 9, for z in Q75.", series(10, 126));
}
