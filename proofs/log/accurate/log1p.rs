//! The model of the accurate phase in `src/functions/log/log1p.rs`.

use anyhow::Result;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::functions::log::log1p::{NEGLIGIBLE, SMALL};
use halfulp_internals::internals::functions::log::tables::{
    GEOMETRIC_SERIES_Q62, LOG1P_SERIES_Q128,
};
use halfulp_reference::oracle::real;
use rug::ops::Pow;

use super::{ONE, Reduced, TWO, cells, reduce, rounded};
use crate::tools::accurate::{Model, Part, Region};
use crate::tools::fixed::Fixed;
use crate::tools::interval::{Interval, rational, two_to};
use crate::tools::report::Report;

#[derive(Debug)]
enum Arguments {
    /// x itself.
    Small(Region),
    /// 1 + x, as its leading 53 bits and what its mantissa has beyond them.
    Sum(Region, Interval),
}

impl Part for Arguments {
    fn point(x: f64) -> Self {
        if x.abs() < SMALL {
            return Self::Small(Region::point(x));
        }
        // The 1 has no place in Q116 beside a larger x.
        let sum = rational(x) + u8::from(x < 2.0_f64.powi(117));
        let leading = sum.to_f64();
        let beyond = Interval::point(sum - rational(leading)).scaled(-Parts::of(leading).exponent);
        Self::Sum(Region::point(leading), beyond)
    }

    fn holds(&self, point: &Self) -> bool {
        match (self, point) {
            (Self::Small(region), Self::Small(point))
            | (Self::Sum(region, _), Self::Sum(point, _)) => region.holds(point),
            _ => false,
        }
    }

    fn witness(&self) -> f64 {
        if let Self::Small(region) = self { region.witness() } else { 1.0 }
    }
}

pub fn prove(report: &mut Report) {
    let mut regions: Vec<_> = Region::magnitudes(NEGLIGIBLE, SMALL).map(Arguments::Small).collect();
    for cell in cells() {
        for exponents in [-53..=-2, -1..=-1, 0..=0, 1..=116, 117..=1023] {
            // The two cells beside 1 lie within SMALL of it.
            if !(exponents == (0..=0) && cell.contains(&ONE)
                || exponents == (-1..=-1) && cell.contains(&(TWO - 1)))
            {
                let region = Region { negative: false, exponents, significands: cell.clone() };
                regions.push(Arguments::Sum(region, Interval::new(0, two_to(-52))));
            }
        }
    }
    let accurate = |x: &Arguments| match x {
        Arguments::Small(x) => small(x).map(Some),
        Arguments::Sum(leading, beyond) => rounded(general(leading, beyond)?),
    };
    Model { name: "log1p", regions, first_step: None, accurate: &accurate }.prove(report);
}

fn general(leading: &Region, beyond: &Interval) -> Result<Fixed> {
    let reduced = reduce(leading)?;
    let z = if reduced.negative { reduced.size.negated() } else { reduced.size.clone() };
    let (head, tail) = z
        .plus(&Fixed::exact(beyond.clone()).times(&reduced.reciprocal))
        .signed(128, 139)?
        .split(75);

    let with_sign = |negative: bool| {
        let size = Fixed::exact(
            if negative { -head.value.clone() } else { head.value.clone() }
                .map(|end| end.max(0.into())),
        );
        let terms = GEOMETRIC_SERIES_Q62.narrow.len() as u32;
        let inverse =
            Fixed::series(&GEOMETRIC_SERIES_Q62, [75, 62], (!negative, &size), |_| real(1))?;
        let rest =
            tail.times(&inverse.approximating(2 * size.value.greatest().pow(terms))).floor(181);
        let mut main: Reduced = reduced.clone();
        (main.negative, main.size) = (negative, size);
        // The second-order term of the tail, and the 1 if it was dropped.
        let dropped = if *leading.exponents.end() > 116 { two_to(-117) } else { 0.into() };
        main.last()?.plus(&rest).approximating(two_to(-150) + dropped).signed(192, 181)
    };
    let signs =
        [(true, head.value.lo < 0), (false, head.value.hi >= 0)].into_iter().filter(|sign| sign.1);
    Ok(Fixed::any_of(signs.map(|sign| with_sign(sign.0)).collect::<Result<Vec<_>>>()?))
}

fn small(x: &Region) -> Result<Fixed> {
    let series = Fixed::horner_q128(&LOG1P_SERIES_Q128, !x.negative, &x.magnitude(), |n| {
        real(n + 2).recip()
    })?;
    // From its nth term on, the series is below |x|ⁿ/n.
    let terms = LOG1P_SERIES_Q128.len() as u32;
    x.with_second_order(
        &series.approximating(x.magnitude().value.greatest().pow(terms) / terms),
        true,
    )
}
