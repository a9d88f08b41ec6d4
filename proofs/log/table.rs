//! The cases that a table of reciprocals and their logarithms gives rise to.

use std::ops::RangeInclusive;

use anyhow::{Result, ensure};
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::functions::base::Base;
use halfulp_reference::oracle::{ln_base, real};

use crate::tools::case::{Case, Cases, starting_at};
use crate::tools::domain::{Domain, Span};
use crate::tools::interval::{Interval, lowest_bit};

/// The columns c, hi and perhaps lo, with −log_b c ≈ hi + lo.
pub struct Table {
    columns: Vec<&'static [f64]>,
    base: Base,
    /// What the true mantissa may have beyond the double m.
    beyond: Interval,
}

impl Table {
    pub fn new<const ROWS: usize>(columns: &'static [[f64; ROWS]], base: Base) -> Self {
        Self {
            columns: columns.iter().map(|column| &column[..]).collect(),
            base,
            beyond: Interval::point(0),
        }
    }

    /// For a number 2ᵉ·(m + w), with w in `beyond`.
    pub fn with_low_part(self, beyond: Interval) -> Self {
        Self { beyond, ..self }
    }

    pub fn rows(&self) -> std::ops::Range<usize> {
        0..self.columns[0].len()
    }

    fn index_bits(&self) -> u32 {
        self.rows().len().ilog2()
    }

    /// Whether the last row is folded onto the first.
    fn is_cyclic(&self) -> bool {
        self.rows().len().is_power_of_two()
    }

    /// The exponents of `arguments`, for which `decompose` or `decompose_cyclic` must be defined.
    pub fn exponents(&self, arguments: Span) -> Result<RangeInclusive<i32>> {
        let [least, greatest] = arguments.ends().map(|x| Parts::of(x).exponent);
        let greatest = greatest + i32::from(self.is_cyclic());
        ensure!(
            arguments.first >= f64::MIN_POSITIVE && greatest < f64::MAX_EXP,
            "it takes apart {arguments}"
        );
        Ok(least..=greatest)
    }

    /// The mantissas whose index is `j`. Without a last row, the first reaches below 1.
    fn mantissas(&self, j: usize) -> Interval {
        let rows = f64::from(1 << self.index_bits());
        let least = if self.is_cyclic() { 1.0 - 0.25 / rows } else { 1.0 };
        let end = |offset: f64| (1.0 + (j as f64 + offset) / rows).clamp(least, 2.0);
        Interval::between(end(-0.5), end(0.5).next_down())
    }

    /// The true reduced argument in row `j`.
    fn reduced(&self, j: usize) -> Interval {
        (self.mantissas(j) + self.beyond.clone()) * Interval::double(self.columns[0][j])
            - Interval::point(1)
    }

    /// The facts of `row.gappa`, for a kernel that takes apart the value `argument`.
    pub fn case(&self, argument: &str) -> Case {
        Case::default()
            .with("argument", argument)
            .with("index_bits", self.index_bits())
            .with("r_unit", -54 - self.index_bits() as i32)
            .flag("cyclic", self.is_cyclic())
            .flag("has_table_lo", self.columns.len() > 2)
    }

    fn in_rows(&self, case: Case, rows: &[usize]) -> Case {
        let columns = ["c", "table_hi", "table_lo"].into_iter().zip(&self.columns);
        columns.fold(case, |case, (name, column)| case.column(name, column, rows))
    }

    /// The cases of `reduction.gappa`: the first row, those whose c has one bit more, and the rest.
    pub fn reductions(&self, case: Case) -> Cases {
        let c = self.columns[0];
        let class = |j: usize| (j == 0, lowest_bit([c[j]]) < -1 - self.index_bits() as i32);
        case.by_rows(self.rows(), class, |case, rows| {
            let m = Interval::hull(rows.iter().map(|&j| self.mantissas(j)));
            self.in_rows(case, rows).double("m", Span::enclosing(&m)).tabulated(
                "product",
                rows,
                |j| self.mantissas(j) * Interval::double(c[j]),
            )
        })
    }

    /// Cases that grow finer as the result shrinks: `starts` of an exponent says where its rows are split.
    ///
    /// Where c = 2ᵉ, the reduced argument is the distance from 1, which is one of `distances`.
    pub fn parts(
        &self,
        case: Case,
        exponents: RangeInclusive<i32>,
        starts: impl Fn(i32) -> Vec<usize>,
        distances: &Domain,
    ) -> Cases {
        let c = self.columns[0];
        let error = |j: usize| {
            let log_c = Interval::enclosing(real(c[j]).ln() / ln_base(self.base));
            self.columns[1..].iter().fold(log_c, |sum, column| sum + Interval::double(column[j]))
        };
        let case = case.real("log_of_two", ln_base(Base::Two) / ln_base(self.base));
        case.multiple("e", exponents, 0).cut("e", &[-1.0, 0.0, 1.0]).each(|case| {
            let e = case.counts("e");
            case.by_rows(self.rows(), starting_at(&starts(*e.start())), |case, rows| {
                let is_beside_one =
                    e.start() == e.end() && rows.iter().all(|&j| c[j] == 2_f64.powi(*e.start()));
                let case = self
                    .in_rows(case, rows)
                    .tabulated("table_error", rows, error)
                    .tabulated("exact_r", rows, |j| self.reduced(j))
                    .flag("beside_one", is_beside_one)
                    .flag("line_from_zero", is_beside_one);
                if is_beside_one {
                    let distances = distances.within(Span::enclosing(case.range("exact_r")));
                    case.among("exact_r", &distances)
                } else {
                    case.into()
                }
            })
        })
    }
}
