//! The model of `src/functions/exp/accurate.rs`, step for step.

use anyhow::{Result, ensure};
use halfulp_internals::internals::functions::base::Base;
use halfulp_internals::internals::functions::exp::limits::limits;
use halfulp_internals::internals::functions::exp::tables::{
    BASE_STEP_Q139, BASE_STEP_REST_Q179, COARSE_POWERS_Q127, EXPM1_SERIES_Q128, FINE_POWERS_Q127,
    FINE_STEP_Q140, FINE_STEP_REST_Q180, FIRST_SERIES_Q52, INVERSE_LN2_Q62, LN_BASE_Q126,
    LOG2_BASE_Q61, SERIES_Q127, SMALL_SERIES_Q120,
};
use halfulp_internals::internals::functions::exp::{SMALL, expm1};
use halfulp_reference::oracle::{ln_base, real};
use rug::ops::{Pow, RemRounding};
use rug::{Float, Integer, Rational};

use crate::tools::accurate::{Model, Region};
use crate::tools::fixed::Fixed;
use crate::tools::interval::{Interval, two_to};
use crate::tools::report::Report;

pub fn exponential(report: &mut Report, name: &'static str, base: Base) {
    let is_small = |x: &Region| base == Base::E && x.is_below(SMALL);
    let model = Model {
        name,
        regions: Region::magnitudes(limits(base).negligible, limits(base).saturated).collect(),
        first_step: Some(&|x| {
            (!is_small(x)).then(|| reduce(x, base)?.scaled(Reduced::first)).transpose()
        }),
        accurate: &|x| {
            if is_small(x) { small(x) } else { reduce(x, base)?.scaled(Reduced::last) }.map(Some)
        },
    };
    model.prove(report);
}

pub fn expm1(report: &mut Report) {
    let positive = Region::binades(expm1::NEGLIGIBLE, limits(Base::E).saturated.next_down());
    let model = Model {
        name: "expm1",
        regions: positive
            .chain(Region::binades(-expm1::NEGLIGIBLE, expm1::SATURATED.next_up()))
            .collect(),
        first_step: None,
        accurate: &|x| {
            if x.is_below(expm1::SMALL) { small_expm1(x) } else { general_expm1(x) }.map(Some)
        },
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

pub struct Reduced {
    coarse: Fixed,
    fine: Fixed,
    r: Fixed,
    /// Known only if the region has one n.
    k: Option<i32>,
}

/// n, and x − n·`step` in Q`bits`.
///
/// x in Q`x_bits` times `inverse` gives a quotient in Q`quotient_bits`. The step is stored as `hi` and a `rest` with 40 bits more.
fn subtract_steps(
    x: &Fixed,
    [x_bits, quotient_bits, bits]: [i32; 3],
    inverse: Fixed,
    (hi, rest): (u128, i64),
    step: Float,
) -> Result<(Fixed, Fixed)> {
    let quotient =
        x.floor(x_bits).signed(64, x_bits)?.times(&inverse).scaled(12).floor(quotient_bits);
    let (n, fraction) =
        quotient.offset(-two_to(-quotient_bits)).signed(64, quotient_bits)?.split(0);
    let hi = Fixed::exact(Interval::point(hi).scaled(-bits));
    let rest = Fixed::constant(rest, bits + 40, real(&step) - &hi.value.lo);
    let difference =
        x.minus(&n.times(&hi)).minus(&n.times(&rest).signed(64, bits + 40)?.floor(bits));
    // Ideally x − n·step = (x/step − n)·step.
    Ok((n, difference.knowing(fraction.ideal() * Interval::enclosing(step)).unsigned(128, bits)?))
}

fn reduce(x: &Region, base: Base) -> Result<Reduced> {
    let shifts = if base == Base::E { -30..=9 } else { -64..=10 };
    ensure!(shifts.contains(x.exponents.start()), "a shift is out of range");
    if base == Base::E {
        return reduce_natural(&x.x());
    }
    let (i, log2_base) = (base as usize, ln_base(base) / ln_base(Base::Two));
    let step = log2_base.clone().recip() >> 12;
    let inverse = Fixed::constant(LOG2_BASE_Q61[i], 61, log2_base);
    let stored = (BASE_STEP_Q139[i], BASE_STEP_REST_Q179[i]);
    let (n, d) = subtract_steps(&x.x(), [52, 37, 139], inverse, stored, step)?;
    let r = d.mul_high(139, &Fixed::constant(LN_BASE_Q126[i], 126, ln_base(base)), 126)?;
    Ok(with_powers(&n, r.unsigned(128, 140)?))
}

/// The reduction in base e, of an x that has no bit below Q140.
pub fn reduce_natural(x: &Fixed) -> Result<Reduced> {
    let inverse = Fixed::constant(INVERSE_LN2_Q62, 62, ln_base(Base::Two).recip());
    let (stored, step) = ((FINE_STEP_Q140, FINE_STEP_REST_Q180), ln_base(Base::Two) >> 12);
    let (n, r) = subtract_steps(x, [53, 39, 140], inverse, stored, step)?;
    Ok(with_powers(&n, r))
}

fn with_powers(n: &Fixed, r: Fixed) -> Reduced {
    let row = |table: &[u128; 64], shift: i32| {
        let entry = |j: usize| Fixed::constant(table[j], 127, (real(j) >> (12 - shift)).exp2());
        match n.value.single() {
            Some(n) => entry(Integer::from(n.numer() >> shift).rem_euc(64_u32).to_usize_wrapping()),
            None => Fixed::any_of((0..64).map(entry)),
        }
    };
    Reduced {
        coarse: row(&COARSE_POWERS_Q127, 6),
        fine: row(&FINE_POWERS_Q127, 0),
        r,
        k: n.value.single().and_then(|n| Integer::from(n.numer() >> 12_u32).to_i32()),
    }
}

impl Reduced {
    fn scaled(&self, step: fn(&Self) -> Result<Fixed>) -> Result<Fixed> {
        Ok(step(self)?.scaled(self.k.unwrap_or(0)))
    }

    pub fn first(&self) -> Result<Fixed> {
        let power = self.coarse.floor(63).times(&self.fine.floor(63)).floor(62);
        let r = self.r.floor(76);
        let series =
            Fixed::series(&FIRST_SERIES_Q52, [76, 52], (false, &r), |n| inverse_factorial(n + 1))?;
        let rest = r
            .times(&series.approximating(remainder(&r, FIRST_SERIES_Q52.narrow.len(), 1)))
            .floor(64);
        power.plus(&power.times(&rest.unsigned(64, 64)?).floor(62)).unsigned(64, 62)
    }

    pub fn last(&self) -> Result<Fixed> {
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

fn general_expm1(x: &Region) -> Result<Fixed> {
    let reduced = reduce(x, Base::E)?;
    let power = reduced.last()?;
    let at_scale = |k: i32| {
        let one = Fixed::exact(Interval::point(1)).scaled(-k.max(0)).floor(125);
        power.scaled(k.min(0)).floor(125).minus(&one).signed(128, 125)
    };
    if let Some(k) = reduced.k {
        return Ok(at_scale(k)?.scaled(k.max(0)));
    }
    // Beyond k = 126 only the 1 changes, and it shrinks. Cancellation is worst where |x| is least.
    let least_k = (expm1::SATURATED * std::f64::consts::LOG2_E).floor() as i32 - 1;
    let (exponents, sign) = if x.negative { (least_k..=-1, -1) } else { (0..=126, 1) };
    let least = Interval::enclosing(real(expm1::SMALL * f64::from(sign)).exp_m1());
    let results = Fixed::any_of(exponents.map(at_scale).collect::<Result<Vec<_>>>()?);
    Ok(results.knowing(Interval::hull([least, Interval::point(3 * sign)])))
}

fn small_expm1(x: &Region) -> Result<Fixed> {
    let terms =
        if x.is_below(expm1::SLIGHT) { expm1::SLIGHT_TERMS } else { EXPM1_SERIES_Q128.len() };
    let series =
        Fixed::horner_q128(&EXPM1_SERIES_Q128[..terms], x.negative, &x.magnitude(), |n| {
            inverse_factorial(n + 2)
        })?;
    x.with_second_order(&series.approximating(remainder(&x.magnitude(), terms, 2)), false)
}
