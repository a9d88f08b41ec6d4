//! The facts that the Gappa scripts assume, taken from the compiled tables and from MPFR.

use std::ops::RangeInclusive;

use halfulp_internals::internals::function::Function;
use halfulp_internals::internals::log::Log;
use halfulp_internals::internals::log::tables::{
    INDEX_BITS, POLYNOMIAL, RECIPROCALS, SIXTEEN_RECIPROCALS, SMALL_TABLE_POLYNOMIAL,
};
use halfulp_tests::oracle::real;
use rug::float::Constant;

use crate::rounding::{Traced, traces};
use crate::tools::gappa::Facts;
use crate::tools::interval::{Interval, lowest_bit, rational, two_to};
use crate::tools::report::Report;
use crate::tools::sollya::Polynomial;

pub fn prove(report: &mut Report) {
    quick(report);
    registers(report);
}

fn polynomial<'a>(
    name: &'a str,
    start: &'a str,
    first_degree: usize,
    coefficients: &'a [f64],
) -> Polynomial<'a> {
    Polynomial {
        name,
        family: "log",
        function: "log1p(x)",
        start,
        first_degree,
        stride: 1,
        coefficients,
        relative: true,
    }
}

fn quick(report: &mut Report) -> Option<()> {
    const N: usize = 1 << INDEX_BITS;
    let reach = Interval::symmetric(3 * two_to(-11));
    let facts =
        polynomial("log", "x", 2, &POLYNOMIAL).certify(report, &reach, "r", Facts::default())?;
    let table = Table::new(&RECIPROCALS, INDEX_BITS, facts);

    // Every x but 1, in parts that grow finer as the result shrinks.
    let mut cases = vec![
        table.part(-1022..=-2, 0..=N),
        table.part(-1..=-1, 0..=N - 6),
        table.part(-1..=-1, N - 5..=N - 2),
        table.part(-1..=-1, N - 1..=N - 1),
        table.part(0..=0, 1..=1),
        table.part(0..=0, 2..=3),
        table.part(0..=0, 4..=N),
        table.part(1..=1023, 0..=N),
    ];
    cases.extend(table.beside_one(
        0,
        0,
        1.0,
        &[-10.0, -11.0, -12.0, -14.0, -18.0, -26.0, -42.0, -52.0],
    ));
    cases.extend(table.beside_one(-1, N, -1.0, &[-11.0, -12.0, -14.0, -18.0, -26.0, -42.0, -53.0]));
    for trace in traces!(Log) {
        trace.lemma(report, "log reduction", &["log/reduction.gappa"], &table.reductions());
        trace.prove(
            report,
            "log",
            &["log/table.gappa", "log/quick.gappa", "rounding/sum.gappa"],
            &cases,
        );
    }
    Some(())
}

fn registers(report: &mut Report) -> Option<()> {
    let reach = Interval::new(-35, 32).scaled(-10);
    let polynomial = polynomial("log_registers", "x - 0.5 * x * x", 3, &SMALL_TABLE_POLYNOMIAL);
    let table = Table::new(
        &SIXTEEN_RECIPROCALS,
        4,
        polynomial.certify(report, &reach, "r", Facts::default())?,
    );

    let mut cases = vec![
        table.part(-1022..=-2, 0..=15),
        table.part(-1..=-1, 0..=13),
        table.part(-1..=-1, 14..=14),
        table.part(0..=0, 2..=2),
        table.part(0..=0, 3..=15),
        table.part(1..=1023, 0..=15),
    ];
    // In the rows beside the first, whole − hi is exact for a different reason at each end.
    for (e, row, cut) in [(-1, 15, 0.0), (0, 1, -0.032)] {
        let Interval { lo, hi } = table.reduced(row);
        cases.extend(
            [lo, hi].map(|end| {
                table.part(e..=e, row..=row).with("r", Interval::new(end, rational(cut)))
            }),
        );
    }
    cases.extend(table.beside_one(
        0,
        0,
        1.0,
        &[-5.0, -5.5, -6.5, -9.0, -14.0, -24.0, -44.0, -52.0],
    ));
    cases.extend(table.beside_one(0, 0, -1.0, &[-6.0, -8.0, -13.0, -23.0, -44.0, -53.0]));
    let trace = Traced::of::<true, _>(Log::quick_in_registers);
    trace.lemma(
        report,
        "log in registers, reduction",
        &["log/reduction.gappa"],
        &table.reductions(),
    );
    trace.prove(
        report,
        "log in registers",
        &["log/table.gappa", "log/registers.gappa", "rounding/sum.gappa"],
        &cases,
    );
    Some(())
}

/// A table of reciprocals and their logarithms.
struct Table<'a> {
    columns: [&'a [f64]; 3],
    index_bits: u32,
    facts: Facts,
}

impl<'a> Table<'a> {
    fn new<const ROWS: usize>(
        columns: &'a [[f64; ROWS]; 3],
        index_bits: u32,
        facts: Facts,
    ) -> Self {
        let facts = facts
            .with("ln2", Interval::enclosing(real(Constant::Log2)))
            .with("r_unit", -54 - index_bits as i32);
        Self { columns: columns.each_ref().map(|column| &column[..]), index_bits, facts }
    }

    /// The mantissas whose index is `j`. Without a last row, the first reaches below 1.
    fn mantissas(&self, j: usize) -> Interval {
        let rows = f64::from(1 << self.index_bits);
        let least = if self.columns[0].len().is_power_of_two() { 1.0 - 0.25 / rows } else { 1.0 };
        let end = |offset: f64| (1.0 + (j as f64 + offset) / rows).clamp(least, 2.0);
        Interval::between(end(-0.5), end(0.5).next_down())
    }

    /// m·c − 1 in row `j`.
    fn reduced(&self, j: usize) -> Interval {
        self.mantissas(j) * Interval::double(self.columns[0][j]) - Interval::point(1)
    }

    fn rows(&self, rows: impl Iterator<Item = usize> + Clone) -> Facts {
        let [c, hi, lo] = self.columns;
        let table_error = |j: usize| {
            Interval::double(hi[j]) + Interval::double(lo[j]) + Interval::enclosing(real(c[j]).ln())
        };
        let [c, hi, lo] = self.columns.map(|column| rows.clone().map(|j| column[j]));
        let m = Interval::hull(rows.clone().map(|j| self.mantissas(j)));
        self.facts
            .clone()
            .with("m_unit", if m.lo < 1 { -53 } else { -52 })
            .with("m", m)
            .with("r", Interval::hull(rows.clone().map(|j| self.reduced(j))))
            .with("c_unit", lowest_bit(c.clone()))
            .with("c", Interval::span(c))
            .with("table_hi_unit", lowest_bit(hi.clone()))
            .with("table_hi", Interval::span(hi))
            .with("table_lo", Interval::span(lo))
            .with("table_error", Interval::hull(rows.clone().map(table_error)))
    }

    /// All rows, in classes: the first, those whose c has one bit more, and the rest.
    fn reductions(&self) -> [Facts; 3] {
        let is_long = |&j: &usize| lowest_bit([self.columns[0][j]]) < -1 - self.index_bits as i32;
        let (long, short): (Vec<_>, Vec<_>) = (1..self.columns[0].len()).partition(is_long);
        [vec![0], long, short].map(|rows| self.rows(rows.into_iter()))
    }

    fn part(&self, e: RangeInclusive<i32>, rows: RangeInclusive<usize>) -> Facts {
        self.rows(rows).with("e", Interval::new(*e.start(), *e.end())).with("beside_one", false)
    }

    /// One side of x = 1, cut at powers of two. There r = x − 1, and both the result and its error shrink with r.
    fn beside_one(&self, e: i32, row: usize, sign: f64, exponents: &[f64]) -> Vec<Facts> {
        let piece = |ends: &[f64]| {
            Interval::between(sign * ends[0].exp2(), sign * ends[1].exp2())
                .intersection(&self.reduced(row))
        };
        assert!(
            exponents[0].exp2() >= (self.reduced(row) * Interval::double(sign)).hi,
            "the first piece is too short"
        );
        exponents
            .windows(2)
            .map(|ends| self.part(e..=e, row..=row).with("r", piece(ends)).with("beside_one", true))
            .collect()
    }
}
