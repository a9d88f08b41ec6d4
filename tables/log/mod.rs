//! The constants of the logarithms.

use crate::tables::fraction;
use crate::tables::polynomials::polynomial;
use crate::tables::real::Real;
use crate::tables::series::{for_each_base, ln};
use crate::tables::source::{Series, ShortSeries, Source, Table, Words, widened};

pub fn tables() -> Source {
    let mut source = Source::default();
    quick(&mut source);
    registers(&mut source);
    narrow(&mut source);
    single(&mut source);
    word(&mut source);
    accurate(&mut source);
    source
}

/// `f` of 1/ln b, for each base.
fn for_each_inverse<T>(f: impl Fn(Real) -> T) -> Vec<T> {
    for_each_base(|ln_base| f(Real::ONE / ln_base))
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

/// c·4N for the mantissas m within 1/2N of 1 + j/N, where N is `rows`.
fn reciprocal(j: u64, rows: u64) -> u64 {
    // m·c − 1 is a multiple of 2^-52/4N, so it is a double while it stays within 1/2N.
    // Where it would not, c gives up its last bit.
    let fine = nearest(4 * rows * rows, rows + j);
    let stays_within = |m: u64| (m * fine).abs_diff(8 * rows * rows) <= 4 * rows;
    let ends = [2 * (rows + j) - 1, 2 * (rows + j) + 1];
    if ends.into_iter().all(stays_within) { fine } else { 2 * nearest(2 * rows * rows, rows + j) }
}

/// c and −ln c.
fn reciprocal_row(j: u64, rows: u64) -> (f64, Real) {
    let c = reciprocal(j, rows);
    (Real::ratio(c as i64, 4 * rows).to_f64(), ln(4 * rows, c))
}

/// `[c, hi, lo]`, with `logarithm` = hi + lo.
fn columns(c: f64, logarithm: Real) -> [f64; 3] {
    let [hi, lo] = split(logarithm.rounded(256));
    [c, hi, lo]
}

fn quick(source: &mut Source) {
    const INDEX_BITS: u32 = 9;
    const N: u64 = 1 << INDEX_BITS;
    source.constant("INDEX_BITS", "log₂ N, where [`RECIPROCALS`] has N + 1 rows.", INDEX_BITS);
    source.constant(
        "INVERSE_LN",
        "1/ln b as a double-double, for each base.",
        for_each_inverse(|k| k.rounded(256).split(53).to_vec()),
    );
    source.constant(
        "SHORT_INVERSE_LN",
        "The same, with a first part of 26 bits.",
        for_each_inverse(|k| k.rounded(256).split(26).to_vec()),
    );
    source.constant(
        "LOG_OF_TWO",
        "log_b 2, as a multiple of 2^-42 and the rest.",
        for_each_inverse(|k| split((ln(2, 1) * k).rounded(256)).to_vec()),
    );
    source.constant(
        "POLYNOMIAL",
        "(ln(1 + r) − r)/r² over ln b, for |r| < 1/N.",
        for_each_inverse(|k| Vec::from_iter(polynomial!("log").iter().map(|c| c * k.to_f64()))),
    );
    source.constant(
        "PRECISE_POLYNOMIAL",
        "(ln(1 + r) − r + r²/2)/r³, for |r| < 0.75/N.",
        polynomial!("log_precise"),
    );

    let rows = Vec::from_iter((0..=N).map(|j| reciprocal_row(j, N)));
    let tables = [
        (
            "RECIPROCALS",
            "Row j is `[c, hi, lo]`. For m within 1/2N of 1 + j/N, m·c − 1 is small and is a double. \
             −ln c = hi + lo, where hi is a multiple of 2^-42.",
        ),
        ("BINARY_RECIPROCALS", "The same, with −log₂ c."),
        ("DECIMAL_RECIPROCALS", "The same, with −log₁₀ c."),
    ];
    for ((name, meaning), k) in tables.into_iter().zip(for_each_inverse(|k| k)) {
        source.columns(name, meaning, rows.iter().map(|&(c, logarithm)| columns(c, logarithm * k)));
    }
}

fn registers(source: &mut Source) {
    let rows = (0..16).map(|j| reciprocal_row(j, 16)).map(|(c, logarithm)| columns(c, logarithm));
    source.columns("SIXTEEN_RECIPROCALS", "As [`RECIPROCALS`], with N = 16 and no last row.", rows);
    source.constant(
        "SMALL_TABLE_POLYNOMIAL",
        "(ln(1 + r) − r + r²/2)/r³, for |r| ≤ 35/1024.",
        polynomial!("log_registers"),
    );
}

fn narrow(source: &mut Source) {
    // Sums of multiples of 2^-17 are `f32`s below 2^7.
    let split = |logarithm: Real| {
        [logarithm.rounded(17), logarithm - logarithm.rounded(17)].map(Real::to_f32)
    };
    source.constant(
        "NARROW_LN2",
        "ln 2, as a multiple of 2^-17 and the rest.",
        widened(split(ln(2, 1))),
    );
    let inverses = for_each_inverse(|k| widened(k.rounded(256).singles::<2>()));
    source.constant("NARROW_INVERSE_LN", "[`INVERSE_LN`] in `f32`s.", inverses);

    let rows = (0..32).map(|j| reciprocal_row(j, 32)).map(|(c, logarithm)| {
        let [hi, lo] = split(logarithm);
        [c as f32, hi, lo]
    });
    source.columns(
        "THIRTY_TWO_RECIPROCALS",
        "As [`SIXTEEN_RECIPROCALS`] in `f32`s, where hi is a multiple of 2^-17.",
        rows,
    );
    source.constant(
        "NARROW_POLYNOMIAL",
        "(ln(1 + r) − r + r²/2)/r³, for |r| ≤ 3/128.",
        polynomial!("log_narrow"),
    );
}

fn single(source: &mut Source) {
    const INDEX_BITS: u32 = 8;
    const N: u64 = 1 << INDEX_BITS;
    source.constant(
        "SINGLE_INDEX_BITS",
        "log₂ N, where [`SINGLE_RECIPROCALS`] has N + 1 rows.",
        INDEX_BITS,
    );
    let rows = Vec::from_iter((0..=N).map(|j| reciprocal_row(j, N)));
    let in_base = |k: Real| Table::new(rows.iter().map(|&(c, y)| [c, (y * k).to_f64()]));
    source.constant(
        "SINGLE_RECIPROCALS",
        "As [`RECIPROCALS`], for each base, with −log_b c in one double.",
        for_each_inverse(in_base),
    );
    source.constant(
        "SINGLE_POLYNOMIAL",
        "(ln(1 + r) − r)/r², for |r| < 0.75/N.",
        polynomial!("logf"),
    );
    source.constant(
        "PRECISE_SINGLE_POLYNOMIAL",
        "The same, one degree longer.",
        polynomial!("logf_precise"),
    );
}

fn word(source: &mut Source) {
    source.constant("LN2_Q64", "ln 2.", ln(2, 1).to_word());
    let logarithms = fraction::reciprocals().map(|c| ln(1 << 15, c).to_word());
    source.table("LOGS_Q64", "−ln of each of the fractions' reciprocals.", logarithms);
    let series = ShortSeries::new(fraction::INDEX_BITS, |n| Real::ratio(1, n + 2));
    source.constant("WORD_SERIES", "(−ln(1 − z) − z)/z², for |z| ≤ 1/32.", series);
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

    let [_, inverse_ln2, inverse_ln10] = for_each_inverse(|k| k)[..] else { unreachable!() };
    source.constant("HALF_INVERSE_LN2_Q128", "1/(2·ln 2).", inverse_ln2.to_fixed(127) as u128);
    source.constant("TWICE_INVERSE_LN10_Q128", "2/ln 10.", inverse_ln10.to_fixed(129) as u128);
    source.constant(
        "GEOMETRIC_SERIES_Q62",
        "1/(1 − z) to degree 4, for z in Q75.",
        Series { coefficients: vec![Real::ONE; 5], argument_bits: 75, value_bits: 62 },
    );
    let coefficients = (2..=11).map(|n| Real::ratio(1, n).to_fixed(128) as u128);
    source.table("LOG1P_SERIES_Q128", "(−ln(1 − x) − x)/x² to degree 9.", coefficients);
}
