//! The facts that `quick.gappa` assumes, taken from the compiled tables and from MPFR.

use std::ops::RangeInclusive;

use halfulp_internals::internals::log::Log;
use halfulp_internals::internals::log::tables::{INDEX_BITS, POLYNOMIAL, RECIPROCALS};
use halfulp_tests::oracle::real;
use rug::float::Constant;

use crate::rounding::{span, traces};
use crate::tools::gappa::Facts;
use crate::tools::interval::{Interval, rational, two_to};
use crate::tools::report::Report;
use crate::tools::sollya::Polynomial;

const N: usize = 1 << INDEX_BITS;

pub fn prove(report: &mut Report) {
    let reach = Interval::symmetric(3 * two_to(-11));
    let polynomial = Polynomial {
        name: "log",
        family: "log",
        function: "log1p(x)",
        start: "x",
        first_degree: 2,
        stride: 1,
        coefficients: &POLYNOMIAL,
        relative: true,
    };
    let Some(approximation) = polynomial.certify(report, &reach) else { return };
    let facts = Facts::default()
        .with("ln2", Interval::enclosing(real(Constant::Log2)))
        .with("reach", reach)
        .with("approximation", approximation);

    // Some rows have a c with one bit more, and a narrower r.
    let (long, short): (Vec<_>, Vec<_>) = (0..=N).partition(|&j| unit(RECIPROCALS[0][j]) < -10);
    let reductions = [long, short].map(|rows| with_rows(&facts, &rows));
    for trace in traces!(Log) {
        trace.lemma(report, "log reduction", &["log/reduction.gappa"], &reductions);
        trace.prove(report, "log", &["log/quick.gappa", "rounding/sum.gappa"], &cases(&facts));
    }
}

/// Every x but 1, in parts that grow finer as the result shrinks.
fn cases(facts: &Facts) -> Vec<Facts> {
    let part = |e: RangeInclusive<i32>, rows: RangeInclusive<usize>| {
        with_rows(facts, &rows.collect::<Vec<_>>()).with("e", Interval::new(*e.start(), *e.end()))
    };
    let mut cases = vec![
        part(-1022..=-2, 0..=N),
        part(-1..=-1, 0..=N - 6),
        part(-1..=-1, N - 5..=N - 2),
        part(-1..=-1, N - 1..=N - 1),
        part(0..=0, 1..=1),
        part(0..=0, 2..=3),
        part(0..=0, 4..=N),
        part(1..=1023, 0..=N),
    ];
    // In the rows around x = 1, r = x − 1, and both the result and its error shrink with r.
    for (e, row, ends) in [
        (0, 0, [-10, -11, -12, -14, -18, -26, -42, -52].map(two_to).to_vec()),
        (-1, N, [-11, -12, -14, -18, -26, -42, -53].map(|e| -two_to(e)).to_vec()),
    ] {
        let pieces =
            ends.windows(2).map(|r| Interval::new(&r[0], &r[1]).intersection(&reduced(row)));
        cases.extend(pieces.map(|r| part(e..=e, row..=row).with("r", r)));
    }
    cases
}

/// The mantissas whose index is `j`.
fn mantissas(j: usize) -> Interval {
    let end = |half_steps: usize| half_steps.clamp(2 * N, 4 * N) as f64 / (2 * N) as f64;
    Interval::between(end(2 * (N + j) - 1), end(2 * (N + j) + 1).next_down())
}

/// m·c − 1 in row `j`.
fn reduced(j: usize) -> Interval {
    mantissas(j) * Interval::double(RECIPROCALS[0][j]) - Interval::point(1)
}

/// The exponent of the last bit of `value`, or 0 for an integer.
fn unit(value: f64) -> i32 {
    1 - rational(value).denom().significant_bits() as i32
}

fn with_rows(facts: &Facts, rows: &[usize]) -> Facts {
    let rows = || rows.iter().copied();
    let [c, hi, lo] = &RECIPROCALS;
    let table_error = |j: usize| {
        Interval::double(hi[j]) + Interval::double(lo[j]) + Interval::enclosing(real(c[j]).ln())
    };
    facts
        .clone()
        .with("r", Interval::hull(rows().map(reduced)))
        .with("c", span(rows().map(|j| c[j])))
        .with("c_unit", rows().map(|j| unit(c[j])).fold(0, i32::min))
        .with("table_hi", span(rows().map(|j| hi[j])))
        .with("table_hi_unit", rows().map(|j| unit(hi[j])).fold(0, i32::min))
        .with("table_lo", span(rows().map(|j| lo[j])))
        .with("table_error", Interval::hull(rows().map(table_error)))
}
