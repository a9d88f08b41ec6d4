//! The model of `src/log/accurate.rs`, step for step.

use std::ops::RangeInclusive;

use anyhow::{Context, Result, ensure};
use halfulp_internals::internals::log::accurate::reduce;
use halfulp_internals::internals::log::tables::{
    COARSE_LOGS_Q181, COARSE_RECIPROCALS_Q9, FINE_LOGS_Q181, FINE_REACH, FINE_RECIPROCALS_Q14,
    LN2_Q181, SERIES_Q126,
};
use halfulp_tests::oracle::real;
use rug::float::Constant;
use rug::ops::Pow;

use crate::tools::accurate::{Model, Region};
use crate::tools::fixed::Fixed;
use crate::tools::interval::{Interval, two_to};
use crate::tools::report::Report;

pub fn prove(report: &mut Report) {
    let hardest = &[("all arguments", 0x6a562a88613629b6)];
    Model { name: "log", regions: regions(), run: &log, hardest }.prove(report);
}

const ONE: u64 = 1 << 52;
const TWO: u64 = 1 << 53;

/// The significands, in runs that share both rows and the sign of z. The model checks that they do.
fn cells() -> Vec<RangeInclusive<u64>> {
    let key = |m: u64| {
        let reduced = reduce(m);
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

fn log(x: &Region) -> Result<Fixed> {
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

    let (e, negative) = (&x.exponents, z.value.lo < 0);
    ensure!(negative == (z.value.hi < 0), "z changes sign");
    let count = Fixed::exact(Interval::new(e.start().abs(), e.end().abs()));
    let whole = Fixed::words(LN2_Q181, 181, real(Constant::Log2))
        .times(&count)
        .complement_if(*e.end() < 0, 181);

    // From its nth term on, the series is below |z|ⁿ/n.
    let size = if negative { z.negated() } else { z };
    let terms = (SERIES_Q126.wide.len() + SERIES_Q126.narrow.len()) as u32;
    let series =
        Fixed::series(&SERIES_Q126, [75, 126], (!negative, &size), |n| real(n + 1).recip())?;
    let series = series.approximating(size.value.greatest().pow(terms) / terms);
    let rest = size.times(&series).signed(192, 201)?.floor(181).complement_if(negative, 181);

    let log_of = |stored, c: &Fixed| Fixed::words(stored, 181, -real(&c.value.lo).ln());
    let tabulated = log_of(COARSE_LOGS_Q181[coarse], &c1).plus(&log_of(FINE_LOGS_Q181[fine], &c2));
    let sum = whole.plus(&tabulated).plus(&rest).signed(192, 181)?;
    ensure!(sum.value.least() >= two_to(64 - 117), "the result is too small for `Outcome::above`");
    Ok(sum)
}
