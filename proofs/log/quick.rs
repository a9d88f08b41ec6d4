//! The facts that the Gappa scripts assume, taken from the compiled tables and from MPFR.

use std::ops::RangeInclusive;

use halfulp_internals::internals::exp::Base;
use halfulp_internals::internals::function::Function;
use halfulp_internals::internals::log::tables::{
    INDEX_BITS, INVERSE_LN, LN2, POLYNOMIAL, RECIPROCALS, SHORT_INVERSE_LN, SINGLE_INDEX_BITS,
    SINGLE_POLYNOMIAL, SIXTEEN_RECIPROCALS, SMALL_TABLE_POLYNOMIAL,
};
use halfulp_internals::internals::log::{Log, Log1p, Logarithm, single};
use halfulp_tests::oracle::{ln_base, real};

use crate::rounding::{Theorem, Traced, traces};
use crate::tools::gappa::Facts;
use crate::tools::interval::{Interval, literal, lowest_bit, rational, two_to, upper_bound};
use crate::tools::report::Report;
use crate::tools::sollya::Polynomial;

/// The theorems on ln x: without FMA, with, and in registers.
pub fn natural(report: &mut Report) -> Option<[Theorem; 3]> {
    // Beside the rows of x = 1, ln(1 + r) is at most a little above the result.
    let reach = Interval::symmetric(3 * two_to(-2 - SINGLE_INDEX_BITS as i32));
    polynomial("logf", "x", 2, &SINGLE_POLYNOMIAL).certify_single(
        report,
        &reach,
        1.02,
        single::ERROR,
    );
    let ([plain, fused], in_registers) = (quick(report)?, registers(report));
    Some([plain?, fused?, in_registers?])
}

/// Cases in which ln x is known only by `theorem`.
fn abstractly(theorem: &Theorem) -> [Facts; 3] {
    [(1.0, 1.25), (1.25, 1.5), (1.5, 2.0)].map(|(lo, hi)| {
        let size = Interval::between(lo, hi);
        let symmetric = |goal: &str| Interval::symmetric(theorem[goal].greatest());
        Facts::default()
            .with("natural_lo", size.clone() * symmetric("lo_ratio"))
            .with("r_lo", size.scaled(-53) * symmetric("r_ratio"))
            .with("natural_hi", size)
            .with("natural_error", symmetric("natural_error"))
    })
}

pub fn in_base<const B: u32>(report: &mut Report, name: &str, theorems: &[Theorem; 3]) {
    let base = Base::of(B);
    let [plain, fused] = traces!(Logarithm<B>);
    let in_registers = Traced::of::<true, _>(Logarithm::<B>::quick_in_registers);
    for ((trace, kernel), theorem) in
        [(plain, ""), (fused, ""), (in_registers, " in registers")].into_iter().zip(theorems)
    {
        let [hi, lo] =
            if trace.fused { INVERSE_LN } else { SHORT_INVERSE_LN }[base as usize].map(literal);
        let cases = abstractly(theorem).map(|facts| {
            facts
                .with("inverse", Interval::enclosing(ln_base(base).recip()))
                .with("factor", literal(INVERSE_LN[base as usize][0]))
                .with("factor_hi", &hi)
                .with("factor_lo", &lo)
        });
        trace.prove(
            report,
            &format!("{name}{kernel}"),
            &["log/in_base.gappa", "rounding/sum.gappa"],
            &cases,
        );
    }
}

pub fn log1p(report: &mut Report, theorems: &[Theorem; 3]) {
    for (trace, theorem) in traces!(Log1p).into_iter().zip(theorems) {
        let cases = abstractly(theorem).map(|facts| facts.with("reach", reach()));
        trace.prove(report, "log1p", &["log/log1p.gappa", "rounding/sum.gappa"], &cases);
    }
}

fn reach() -> Interval {
    Interval::symmetric(3 * two_to(-11))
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

fn quick(report: &mut Report) -> Option<[Option<Theorem>; 2]> {
    const N: usize = 1 << INDEX_BITS;
    let facts =
        polynomial("log", "x", 2, &POLYNOMIAL).certify(report, &reach(), "r", Facts::default())?;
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
    let beside_one = cases.len()..;
    cases.extend(table.beside_one(0, 0, 1, &[-11.0, -12.0, -14.0, -18.0, -26.0, -42.0, -53.0]));
    cases.extend(table.beside_one(-1, N, -1, &[-12.0, -14.0, -18.0, -26.0, -42.0, -53.0]));
    Some(traces!(Log).map(|trace| {
        trace.lemma(report, "log reduction", &["log/reduction.gappa"], &table.reductions());
        trace.lemma(report, "log beside 1", &["log/beside_one.gappa"], &cases[beside_one.clone()]);
        trace.lemma(report, "log two-sum", &["log/two_sum.gappa"], &cases);
        trace.prove(
            report,
            "log",
            &["log/table.gappa", "log/quick.gappa", "rounding/sum.gappa"],
            &cases,
        )
    }))
}

fn registers(report: &mut Report) -> Option<Theorem> {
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
    let beside_one = cases.len()..;
    cases.extend(table.beside_one(0, 0, 1, &[-5.5, -6.5, -9.0, -14.0, -24.0, -44.0, -52.0]));
    cases.extend(table.beside_one(0, 0, -1, &[-8.0, -13.0, -23.0, -44.0, -53.0]));
    let trace = Traced::of::<true, _>(Log::quick_in_registers);
    trace.lemma(
        report,
        "log in registers, reduction",
        &["log/reduction.gappa"],
        &table.reductions(),
    );
    trace.lemma(
        report,
        "log in registers, beside 1",
        &["log/beside_one.gappa"],
        &cases[beside_one],
    );
    trace.prove(
        report,
        "log in registers",
        &["log/table.gappa", "log/registers.gappa", "rounding/sum.gappa"],
        &cases,
    )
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
            .with("ln2", Interval::enclosing(ln_base(Base::Two)))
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

    /// The range of r in the theorem on a kernel. log1p adds up to 2^-53 to it, and rounds.
    fn widened(&self, j: usize) -> Interval {
        let is_shared = !self.columns[0].len().is_power_of_two();
        let widened = self.reduced(j) + Interval::symmetric(two_to(-53) * u8::from(is_shared));
        Interval::between(-upper_bound(&-widened.lo), upper_bound(&widened.hi))
    }

    fn part(&self, e: RangeInclusive<i32>, rows: RangeInclusive<usize>) -> Facts {
        let e = Interval::new(*e.start(), *e.end());
        self.rows(rows.clone())
            .with("r", Interval::hull(rows.clone().map(|j| self.widened(j))))
            .with(
                "whole",
                e.clone() * Interval::double(LN2[0])
                    + Interval::span(rows.map(|j| self.columns[1][j])),
            )
            .with("e", e)
            .with("beside_one", false)
    }

    /// One side of x = 1, cut at powers of two. There r = x − 1, and both the result and its error shrink with r.
    fn beside_one(&self, e: i32, row: usize, sign: i32, exponents: &[f64]) -> Vec<Facts> {
        let sign = Interval::point(sign);
        let pieces =
            Interval::ladder(&(self.widened(row) * sign.clone()).hi, exponents).into_iter();
        pieces
            .map(|r| {
                self.part(e..=e, row..=row).with("r", r * sign.clone()).with("beside_one", true)
            })
            .collect()
    }
}
