//! The model of `src/functions/pow/accurate.rs`, given the error bound of ln x.

use anyhow::{Result, ensure};
use fastrand::Rng;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::arithmetic::fixed::complement_if;
use halfulp_internals::internals::functions::exp::accurate::reduce_fixed;
use halfulp_internals::internals::functions::pow::accurate::{
    FIRST_ERROR, LAST_ERROR_Q126, NEGLIGIBLE_Q117, SATURATED_Q117, exponent_q117,
};
use halfulp_reference::oracle::real;
use halfulp_reference::point::Pair;
use rayon::prelude::*;
use rug::Rational;

use crate::tools::accurate::{Part, Region};
use crate::tools::arguments::Arguments;
use crate::tools::fixed::Fixed;
use crate::tools::interval::{Interval, rational, two_to, upper_bound};
use crate::tools::report::Report;
use crate::tools::wiring::Function;
use crate::{exp, log};

pub fn prove(report: &mut Report, function: &Function<Pair>) {
    let Some(error) = report.step("model: y·ln x, no overflow", exponent_error()) else { return };
    let [negligible, saturated] =
        [NEGLIGIBLE_Q117, SATURATED_Q117].map(|limit| Rational::from(limit) >> 117_u32);
    let slack = error.greatest();
    // The boundaries beside 1 are 1 − 2^-54 and 1 + 2^-53, and e^z overflows before e^−z vanishes.
    let greatest = upper_bound(&(negligible.clone() + &slack));
    report.bound("model: a negligible y·ln x", greatest, 2_f64.powi(-54));
    let least = real(saturated.clone() - slack);
    let in_halves = ((-least).exp() << 1075_u32).to_f64();
    report.bound("model: a saturated power, in halves of the least double", in_halves, 1.0);

    let size = Fixed { value: Interval::new(negligible, saturated), error };
    let steps = [true, false].map(|negative| steps(negative, &size));
    let claim = "model: both steps, no overflow";
    if let Some(steps) = report.step(claim, steps.into_iter().collect::<Result<Vec<_>>>()) {
        let [first, last] = [0, 1].map(|i| Fixed::any_of(steps.iter().map(|both| both[i].clone())));
        let least = first.ideal().least().min(first.value.least());
        let first = upper_bound(&(first.error.greatest() / least));
        report.bound("model: first step, error", first, FIRST_ERROR as f64 * 2_f64.powi(-64));
        let last = upper_bound(&last.error.scaled(126).greatest());
        report.bound("model: last step, error in units", last, LAST_ERROR_Q126 as f64);
    }
    report.fact("model: both steps, the same bits as the code", compare(function));
}

/// |y·ln x|, given a `size` of the logarithm that has these leading `zeros` in Q181, and y = 2ᵉ·`m`.
fn exponent(size: &Fixed, zeros: i32, m: &Fixed, e: i32) -> Result<Fixed> {
    let leading = size.floor(117 + zeros).unsigned(128, 117 + zeros)?;
    Ok(m.scaled(-1).times(&leading).floor(117 + zeros).scaled(e + 1).floor(117))
}

/// The error of that, wherever it is not saturated.
///
/// The code shifts by `zeros` − (e + 1). A negative shift gives a size of 2^10 or more, which is
/// saturated. One beyond 128 errs by less than that of 128 does.
fn exponent_error() -> Result<Interval> {
    ensure!(SATURATED_Q117 < 1000 << 117, "a size of 2^10 is not sure to be saturated");
    let bound = rational(log::accurate::bound());
    let quarters =
        || (4..8).map(|i| Interval::new(i, Rational::from(i + 1) - two_to(-179)).scaled(-2));
    let with_zeros = |zeros: i32| {
        let mut errors = Vec::new();
        for mantissa in quarters() {
            // The complement of a negative logarithm is one unit short.
            let value = mantissa.scaled(10 - zeros);
            let size = Fixed::exact(value.clone())
                .approximating((value.hi + two_to(-181)) * &bound + two_to(-181));
            for (m, shift) in
                quarters().flat_map(|m| (0..=128).map(move |shift| (m.clone(), shift)))
            {
                let z = exponent(&size, zeros, &Fixed::exact(m), zeros - shift - 1)?;
                errors.extend((z.value.scaled(117).lo < SATURATED_Q117).then_some(z.error));
            }
        }
        Ok(Interval::hull(errors))
    };
    let most_zeros = 10 - log::accurate::LEAST.log2().floor() as i32;
    ensure!(most_zeros < 64, "the logarithm's first limb may be zero");
    let errors: Result<Vec<_>> = (1..=most_zeros).into_par_iter().map(with_zeros).collect();
    Ok(Interval::hull(errors?))
}

/// The first step and the last, without their power of two.
fn steps(negative: bool, size: &Fixed) -> Result<[Fixed; 2]> {
    let reduced =
        exp::accurate::reduce_natural(&size.complement_if(negative, 117).signed(128, 117)?)?;
    Ok([reduced.first()?, reduced.last()?])
}

fn compare(function: &Function<Pair>) -> Result<()> {
    let mut rng = Rng::with_seed(8);
    let mut inputs: Vec<Pair> = (0..1500).map(|_| (function.subject.sample)(&mut rng)).collect();
    inputs.extend(rng.choose_multiple((function.subject.edges)(), 500));
    let is_regular = |x: f64| x != 0.0 && x.is_finite();
    inputs.retain(|&(x, y)| is_regular(x) && is_regular(y) && x.abs() != 1.0);
    inputs.into_par_iter().try_for_each(compare_at)
}

fn compare_at((x, y): Pair) -> Result<()> {
    let is =
        |model: &Fixed, code: u128, bits: i32| model.value.scaled(bits) == Interval::point(code);
    let logarithm = log::accurate::reduce(&Region::point(x.abs()))?.last()?;
    let size = logarithm.complement_if(x.abs() < 1.0, 181);
    let zeros = 192 - size.value.scaled(181).lo.numer().significant_bits() as i32;
    let z = exponent(&size, zeros, &Region::point(y).mantissa(), Parts::of(y).exponent)?;

    let (negative, size_q117) = exponent_q117(Parts::of(x), Parts::of(y));
    let is_saturated = size_q117 >= SATURATED_Q117;
    let is_alike = if is_saturated {
        z.value.scaled(117).lo >= SATURATED_Q117
    } else {
        is(&z, size_q117, 117)
    };
    ensure!(
        is_alike && negative == ((x.abs() < 1.0) ^ (y < 0.0)),
        "y·ln x differs at {}",
        (x, y).show()
    );
    if (NEGLIGIBLE_Q117..SATURATED_Q117).contains(&size_q117) {
        let code = reduce_fixed(complement_if(negative, size_q117) as i128);
        let [first, last] = steps(negative, &z)?;
        let is_alike = is(&first, code.first_q62().into(), 62) && is(&last, code.last_q126(), 126);
        ensure!(is_alike, "the power differs at {}", (x, y).show());
    }
    Ok(())
}
