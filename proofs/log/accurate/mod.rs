//! The model of `src/functions/log/accurate.rs`, step for step.

pub mod in_base;
pub mod log1p;

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use anyhow::{Context, Result, ensure};
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::arithmetic::{I192, Series};
use halfulp_internals::internals::functions::log::accurate;
use halfulp_internals::internals::functions::log::tables::{
    COARSE_LOGS_Q181, COARSE_RECIPROCALS_Q9, FINE_LOGS_Q181, FINE_REACH, FINE_RECIPROCALS_Q14,
    FIRST_SERIES_Q62, LN2_Q181, SERIES_Q126,
};
use halfulp_reference::oracle::real;
use halfulp_reference::subjects::named;
use rayon::prelude::*;
use rug::float::Constant;
use rug::ops::Pow;

use crate::tools::accurate::{Model, Region};
use crate::tools::fixed::Fixed;
use crate::tools::interval::{Interval, two_to, upper_bound};
use crate::tools::report::Report;

/// No logarithm of a double other than 1 is smaller.
pub const LEAST: f64 = f64::EPSILON / 2.0;

/// The bound on the relative error of the last step, which [`natural`] proves.
pub fn bound() -> f64 {
    named("log").and_then(|log| log.accurate?(2.0)).expect("log claims a bound").bound
}

pub fn natural(report: &mut Report) {
    let model = Model {
        name: "log",
        regions: regions(),
        first_step: Some(&|x| rounded(reduce(x)?.first()?)),
        accurate: &|x| rounded(reduce(x)?.last()?),
    };
    model.prove(report);

    // `fixed` rounds these two results to nearest, which adds half a unit.
    type Step = fn(&Reduced) -> Result<Fixed>;
    let steps = [("log_q53", 53, Reduced::first as Step), ("log_q117", 117, Reduced::last)];
    let whole = |significands: RangeInclusive<u64>| {
        [-1074..=-1, 0..=1023].map(|exponents| Region {
            negative: false,
            exponents,
            significands: significands.clone(),
        })
    };
    let regions: Vec<Region> = cells().into_iter().flat_map(whole).collect();
    for (name, bits, step) in steps {
        let claim = format!("model: fixed::{name}, no overflow, error");
        let error = |x| {
            Ok(step(&reduce(x)?)?
                .offset(two_to(-bits - 1))
                .floor(bits)
                .signed(bits + 11, bits)?
                .error
                .greatest())
        };
        let errors: Result<Vec<_>> = regions.par_iter().map(error).collect();
        if let Some(errors) = report.step(&claim, errors) {
            report.bound(
                &claim,
                errors.iter().map(upper_bound).fold(0.0, f64::max),
                2.0_f64.powi(1 - bits),
            );
        }
    }
}

pub fn rounded(sum: Fixed) -> Result<Option<Fixed>> {
    ensure!(sum.value.least() >= two_to(55 - 117), "the result is too small for `Outcome::above`");
    Ok(Some(sum))
}

pub const ONE: u64 = 1 << 52;
pub const TWO: u64 = 1 << 53;

/// The significands, in runs that share both rows and the sign of z. The model checks that they do.
pub fn cells() -> Vec<RangeInclusive<u64>> {
    let key = |m: u64| {
        let reduced = accurate::reduce(Parts { negative: false, exponent: 0, significand: m });
        (reduced.coarse, reduced.fine, reduced.z_q75 >= 0)
    };
    let (mut cells, mut start) = (Vec::new(), ONE);
    while start < TWO {
        let grow = |end: u64, bit: u32| {
            Some(end + (1 << bit)).filter(|&m| m < TWO && key(m) == key(start)).unwrap_or(end)
        };
        let end = (0..52).rev().fold(start, grow);
        cells.push(start..=end);
        start = end + 1;
    }
    cells
}

/// Every positive double but 1.
fn regions() -> Vec<Region> {
    let mut regions = Vec::new();
    for cell in cells() {
        for exponents in [-1074..=-2, -1..=-1, 0..=0, 1..=1023] {
            let region = |significands| Region {
                negative: false,
                exponents: exponents.clone(),
                significands,
            };
            // Beside x = 1 the error shrinks with the result, so the regions must too.
            let distances = std::iter::successors(Some(1..=1), |last| {
                Some(last.end() + 1..=last.end() * 9 / 8 + 1)
            });
            let length = cell.end() - cell.start() + 1;
            match *exponents.start() {
                0 if cell.contains(&ONE) => {
                    let near = distances.take_while(|d| *d.start() < length);
                    regions.extend(
                        near.map(|d| region(ONE + d.start()..=ONE + d.end().min(&(length - 1)))),
                    );
                }
                -1 if cell.contains(&(TWO - 1)) => {
                    let near = distances.take_while(|d| *d.start() <= length);
                    regions
                        .extend(near.map(|d| region(TWO - d.end().min(&length)..=TWO - d.start())));
                }
                _ => regions.push(region(cell.clone())),
            }
        }
    }
    regions
}

/// The integer nearest to (`value` − 1)·2^`bits`, plus `offset`, which must be the same all over a region.
fn row(value: &Fixed, bits: i32, offset: u32) -> Result<usize> {
    let rows =
        value.offset(two_to(-bits - 1) - 1_u32).scaled(bits).offset(offset.into()).floor(0).value;
    rows.single().and_then(|row| row.numer().to_usize()).context("no single row")
}

#[derive(Clone)]
pub struct Reduced {
    exponents: RangeInclusive<i32>,
    coarse: Fixed,
    fine: Fixed,
    /// z's sign and magnitude.
    pub negative: bool,
    pub size: Fixed,
    /// c₁·c₂.
    pub reciprocal: Fixed,
}

static COARSE_LOGS: LazyLock<Vec<Fixed>> =
    LazyLock::new(|| logarithms(&COARSE_LOGS_Q181, &COARSE_RECIPROCALS_Q9, 9));
static FINE_LOGS: LazyLock<Vec<Fixed>> =
    LazyLock::new(|| logarithms(&FINE_LOGS_Q181, &FINE_RECIPROCALS_Q14, 14));

/// Each of `stored`, which stands for −ln of one of `reciprocals` in Q`bits`.
fn logarithms(stored: &[I192], reciprocals: &[u16], bits: u32) -> Vec<Fixed> {
    let entry = |(&stored, &c): (&I192, &u16)| Fixed::words(stored, 181, -(real(c) >> bits).ln());
    stored.iter().zip(reciprocals).map(entry).collect()
}

pub fn reduce(x: &Region) -> Result<Reduced> {
    let reciprocal = |table: &[u16], row: usize, bits: i32| {
        Ok::<_, anyhow::Error>(Fixed::exact(
            Interval::point(*table.get(row).context("no such row")?).scaled(-bits),
        ))
    };
    let coarse = row(&x.mantissa(), 6, 0)?;
    let c1 = reciprocal(&COARSE_RECIPROCALS_Q9, coarse, 9)?;
    let near = x.mantissa().times(&c1).unsigned(63, 61)?;
    let fine = row(&near, 12, FINE_REACH)?;
    let c2 = reciprocal(&FINE_RECIPROCALS_Q14, fine, 14)?;
    let z = near.times(&c2).minus(&Fixed::exact(Interval::point(1))).signed(64, 75)?;

    let negative = z.value.lo < 0;
    ensure!(negative == (z.value.hi < 0), "z changes sign");
    Ok(Reduced {
        exponents: x.exponents.clone(),
        coarse: COARSE_LOGS[coarse].clone(),
        fine: FINE_LOGS[fine].clone(),
        reciprocal: c1.times(&c2),
        negative,
        size: if negative { z.negated() } else { z },
    })
}

fn ln2() -> Fixed {
    Fixed::words(LN2_Q181, 181, real(Constant::Log2))
}

impl Reduced {
    /// |ln(1 + z)|. From its nth term on, the series of ln(1 + z)/z is below |z|ⁿ/n.
    fn rest<const WIDE: usize, const NARROW: usize>(
        &self,
        series: &Series<WIDE, NARROW>,
        bits: i32,
    ) -> Result<Fixed> {
        let terms = (WIDE + NARROW) as u32;
        let series = Fixed::series(series, [75, bits], (!self.negative, &self.size), |n| {
            real(n + 1).recip()
        })?;
        Ok(self.size.times(&series.approximating(self.size.value.greatest().pow(terms) / terms)))
    }

    fn first(&self) -> Result<Fixed> {
        let e = Fixed::exact(Interval::new(*self.exponents.start(), *self.exponents.end()));
        let rest = self.rest(&FIRST_SERIES_Q62, 62)?.floor(117).complement_if(self.negative, 117);
        let terms = [self.coarse.floor(117), self.fine.floor(117), rest];
        terms.iter().try_fold(ln2().floor(117).times(&e).signed(128, 117)?, |sum, term| {
            sum.plus(term).signed(128, 117)
        })
    }

    pub fn last(&self) -> Result<Fixed> {
        let e = &self.exponents;
        let count = Fixed::exact(Interval::new(e.start().abs(), e.end().abs()));
        let whole = ln2().times(&count).complement_if(*e.end() < 0, 181);
        let rest = self
            .rest(&SERIES_Q126, 126)?
            .signed(192, 201)?
            .floor(181)
            .complement_if(self.negative, 181);
        whole.plus(&self.coarse).plus(&self.fine).plus(&rest).signed(192, 181)
    }
}
