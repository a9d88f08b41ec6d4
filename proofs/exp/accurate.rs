//! The model of `src/exp/accurate.rs`, step for step.

use anyhow::{Result, ensure};
use halfulp_internals::internals::exp::tables::{
    COARSE_POWERS_Q127, FINE_POWERS_Q127, FINE_STEP_Q140, FINE_STEP_REST_Q180, FIRST_SERIES_Q52,
    INVERSE_LN2_Q62, SERIES_Q127, SMALL_SERIES_Q120,
};
use halfulp_internals::internals::exp::{NEGLIGIBLE, SATURATED, SMALL};
use halfulp_tests::oracle::real;
use rug::float::Constant;
use rug::ops::{Pow, RemRounding};
use rug::{Float, Integer, Rational};

use crate::tools::accurate::{Model, Region};
use crate::tools::fixed::Fixed;
use crate::tools::interval::{Interval, rational, two_to};
use crate::tools::report::Report;

pub fn prove(report: &mut Report) {
    let regions = |sign: f64| Region::binades(sign * NEGLIGIBLE, sign * SATURATED.next_down());
    let is_small = |x: &Region| x.magnitude().value.hi < rational(SMALL);
    let model = Model {
        name: "exp",
        regions: regions(1.0).chain(regions(-1.0)).collect(),
        first_step: Some(&|x| (!is_small(x)).then(|| reduce(x)?.first()).transpose()),
        accurate: &|x| if is_small(x) { small(x) } else { reduce(x)?.last() }.map(Some),
        hardest: &[
            ("|x| < 2^-30", 0x3cafffffffffffff),
            ("normal results", 0xc0412d31a20fb38b),
            ("subnormal results", 0xc0862a3977938b01),
        ],
    };
    model.prove(report);
}

fn inverse_factorial(n: u32) -> Float {
    real(Float::factorial(n)).recip()
}

/// Bounds Σ xⁿ/(n + `offset`)! from n = `first` on, for |x| < 1/2, by twice its first term.
fn remainder(x: &Fixed, first: usize, offset: u32) -> Rational {
    2 * x.ideal().greatest().pow(first as u32)
        / Integer::from(Integer::factorial(first as u32 + offset))
}

struct Reduced {
    coarse: Fixed,
    fine: Fixed,
    r: Fixed,
}

fn reduce(x: &Region) -> Result<Reduced> {
    ensure!((-30..=9).contains(x.exponents.start()), "a shift is out of range");
    let (x, ln2) = (x.x(), real(Constant::Log2));
    let inverse = Fixed::constant(INVERSE_LN2_Q62, 62, ln2.clone().recip());
    let quotient =
        x.floor(53).signed(64, 53)?.times(&inverse).scaled(12).floor(39).offset(-two_to(-39));
    let (n, fraction) = quotient.signed(64, 39)?.split(0);

    // Ideally r = x − n·step = (x/step − n)·step.
    let step = ln2 >> 12;
    let step_hi = Fixed::exact(Interval::point(FINE_STEP_Q140).scaled(-140));
    let step_lo = Fixed::constant(FINE_STEP_REST_Q180, 180, real(&step) - &step_hi.value.lo);
    let r = x.minus(&n.times(&step_hi)).minus(&n.times(&step_lo).signed(64, 180)?.floor(140));
    let r = r.knowing(fraction.ideal() * Interval::enclosing(step)).unsigned(128, 140)?;

    let row = |table: &[u128; 64], shift: i32| {
        let entry = |j: usize| Fixed::constant(table[j], 127, (real(j) >> (12 - shift)).exp2());
        match n.value.single() {
            Some(n) => entry(Integer::from(n.numer() >> shift).rem_euc(64_u32).to_usize_wrapping()),
            None => Fixed::any_of((0..64).map(entry)),
        }
    };
    Ok(Reduced { coarse: row(&COARSE_POWERS_Q127, 6), fine: row(&FINE_POWERS_Q127, 0), r })
}

impl Reduced {
    fn first(&self) -> Result<Fixed> {
        let power = self.coarse.floor(63).times(&self.fine.floor(63)).floor(62);
        let r = self.r.floor(76);
        let series =
            Fixed::series(&FIRST_SERIES_Q52, [76, 52], (false, &r), |n| inverse_factorial(n + 1))?;
        let rest = r
            .times(&series.approximating(remainder(&r, FIRST_SERIES_Q52.narrow.len(), 1)))
            .floor(64);
        power.plus(&power.times(&rest.unsigned(64, 64)?).floor(62)).unsigned(64, 62)
    }

    fn last(&self) -> Result<Fixed> {
        let power = self.coarse.mul_high(127, &self.fine, 127)?;
        // e^tail − (1 + tail) < tail², and the power is below 2.
        let (head, tail) = self.r.split(76);
        let power = power.plus(&power.floor(62).times(&tail).floor(126));
        let power = power.approximating(2 * tail.ideal().greatest().square());
        let terms = SERIES_Q127.wide.len() + SERIES_Q127.narrow.len();
        let series = Fixed::series(&SERIES_Q127, [76, 127], (false, &head), inverse_factorial)?;
        power.mul_high(127, &series.approximating(remainder(&head, terms, 0)), 127)
    }
}

fn small(x: &Region) -> Result<Fixed> {
    let e = *x.exponents.start();
    ensure!((-67..=-30).contains(&e), "a shift is out of range");
    // Down to 2^-41, the last bit of x is within Q93.
    let size = if e - 52 >= -93 { x.magnitude() } else { x.magnitude().floor(93) };
    let terms = SMALL_SERIES_Q120.wide.len() + SMALL_SERIES_Q120.narrow.len();
    let series = Fixed::series(&SMALL_SERIES_Q120, [93, 120], (x.negative, &size), |n| {
        inverse_factorial(n + 2)
    })?;
    let series = series.approximating(remainder(&x.magnitude(), terms, 2));
    let rest = x.mantissa().times(&x.mantissa()).mul_high(126, &series, 120)?;
    Fixed::exact(Interval::point(1)).plus(&x.x()).plus(&rest.scaled(2 * e)).unsigned(127, 126)
}
