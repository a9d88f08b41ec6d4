//! The model of `src/atan/accurate.rs`.

use anyhow::{Result, ensure};
use halfulp_internals::internals::atan::tables::{SERIES_Q255, SIXTEENTHS_Q255};
use halfulp_internals::internals::atan::{NEGLIGIBLE, SATURATED};
use halfulp_internals::internals::trig::tables::HALF_PI_Q255;
use halfulp_tests::oracle::real;
use rug::Rational;
use rug::float::Constant;

use crate::tools::accurate::{Domain, Model};
use crate::tools::fixed::Fixed;
use crate::tools::interval::{Interval, rational};
use crate::tools::report::Report;

/// The arguments for which the lesser of |x| and 1/|x| is in `t`, on one side of `i`/16.
#[derive(Debug)]
struct Slope {
    t: Interval,
    i: usize,
    is_inverted: bool,
    negative: bool,
}

impl Domain for Slope {
    fn point(x: f64) -> Self {
        let is_inverted = x.abs() >= 1.0;
        let t = if is_inverted { rational(x.abs()).recip() } else { rational(x.abs()) };
        let i = (t.clone() * 16_u32).round().numer().to_usize_wrapping();
        Self { t: Interval::point(t), i, is_inverted, negative: x < 0.0 }
    }

    fn holds(&self, point: &Self) -> bool {
        (self.i, self.is_inverted) == (point.i, point.is_inverted) && self.t.contains(&point.t)
    }

    fn witness(&self) -> f64 {
        1.0
    }
}

pub fn prove(report: &mut Report, hardest: &[(&str, u64)]) {
    let mut regions = Vec::new();
    for (is_inverted, least) in [(false, NEGLIGIBLE), (true, SATURATED.recip())] {
        let ends: Vec<f64> = [least, 1.0 / 1024.0]
            .into_iter()
            .chain((1..=32).map(|k| f64::from(k) / 32.0))
            .collect();
        let slope = |t: &[f64]| Slope {
            t: Interval::between(t[0], t[1]),
            i: (8.0 * (t[0] + t[1])).round() as usize,
            is_inverted,
            negative: false,
        };
        regions.extend(ends.windows(2).map(slope));
    }
    Model { name: "atan", regions, first_step: None, accurate: &|x| atan(x).map(Some), hardest }
        .prove(report);
}

fn atan(x: &Slope) -> Result<Fixed> {
    // The division is of integers, and is rounded down exactly.
    let c = Rational::from((x.i, 16));
    let signed = x.t.map(|t| (t.clone() - &c) / (t * &c + 1));
    let is_below = signed.lo < 0;
    let z = Fixed::exact(if is_below { -signed } else { signed }).floor(192);
    ensure!(z.value.lo >= 0, "z changes sign");

    let series = Fixed::alternating(&SERIES_Q255, &z.wide_product(256, &z, 256)?, |n| {
        real(2 * n + 1).recip()
    })?;
    let (rest, table) = (
        z.wide_product(256, &series, 255)?,
        Fixed::wide(SIXTEENTHS_Q255[x.i], 255, real(&c).atan()),
    );
    let angle = if is_below { table.minus(&rest) } else { table.plus(&rest) };
    let size = if x.is_inverted {
        Fixed::wide(HALF_PI_Q255, 255, real(Constant::Pi) >> 1).minus(&angle)
    } else {
        angle
    }
    .unsigned(256, 255)?;
    Ok(if x.negative { size.negated() } else { size })
}
