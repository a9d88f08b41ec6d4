//! The model of `src/functions/trig/accurate.rs`.

use anyhow::Result;
use halfulp_internals::internals::arithmetic::LongSeries;
use halfulp_internals::internals::arithmetic::ball::circular::quarter_turns;
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::functions::trig::tables::{
    SINE_SERIES_Q127, SINES_Q127, VERSINE_SERIES_Q127,
};
use halfulp_reference::oracle::real;
use rug::ops::{Pow, RemRounding};
use rug::{Float, Integer, Rational};

use super::kernels::{QUARTER, TURN, step};
use crate::tools::fixed::Fixed;
use crate::tools::interval::{Interval, two_to};
use crate::tools::report::Report;
use crate::tools::two_words;
use crate::tools::wiring::Function;

/// The tangent divides two such results as balls.
pub fn prove(report: &mut Report, function: &Function) {
    let Some(quarters) = ["sin", "cos"].iter().position(|&name| name == function.name) else {
        return;
    };
    two_words::prove(report, function.subject, sizes(), |x| at(x, quarters));
}

/// |x|·2/π modulo 4, less under two units of 2^-190.
pub fn quarter_turns_q190(x: f64) -> Rational {
    let x = Parts::of(x);
    let turns = quarter_turns::<2>(x.significand, x.exponent - 52);
    Rational::from((Integer::from(turns.high.to_u128()) << 64) + turns.guard) >> 190_u32
}

/// u, of which the code holds `value`. Payne and Hanek's reduction errs by two units, and a complement by one.
fn half_steps(value: Interval) -> Fixed {
    Fixed::exact(value).approximating(3 * two_to(-182))
}

fn sizes() -> Result<Vec<Fixed>> {
    let below = |zeros: i32| half_steps(Interval::new(0, two_to(-zeros) - two_to(-192)));
    let beside_zero = (0..64).map(|zeros| size(0, false, &below(zeros), zeros));
    let others =
        (1..=QUARTER).flat_map(|row| [false, true].map(|sign| size(row, sign, &below(0), 0)));
    beside_zero.chain(others).collect()
}

fn at(x: f64, quarters: usize) -> Result<Fixed> {
    let steps = quarter_turns_q190(x) * QUARTER as u32;
    let n = (steps.clone() + two_to(-1)).floor();
    let (rounds_up, distance) = (n > steps, (steps - &n).abs() * 2_u32);
    let u: Rational = if rounds_up { distance - two_to(-182) } else { distance };

    // The angle is n steps ± r, or its mirror image in the first quadrant.
    let n = if x < 0.0 { -n } else { n }.numer().clone() + quarters * QUARTER;
    let n = n.rem_euc(TURN as u32).to_usize_wrapping();
    let is_mirrored = n / QUARTER % 2 == 1;
    let row = if is_mirrored { QUARTER - n % QUARTER } else { n % QUARTER };
    let subtracts = rounds_up ^ (x < 0.0) ^ is_mirrored;

    let zeros = (0..63).take_while(|&zeros| row == 0 && u < two_to(-1 - zeros)).count() as i32;
    let result = size(row, subtracts && row > 0, &half_steps(Interval::point(u)), zeros)?;
    let is_negative = (n >= TURN / 2) ^ (subtracts && row == 0);
    Ok(if is_negative { result.negated() } else { result }.scaled(-zeros))
}

/// sin(a ± r)·2^`zeros`, where a is `row` steps.
fn size(row: usize, subtracts: bool, u: &Fixed, zeros: i32) -> Result<Fixed> {
    let sine = |j: usize| Fixed::constant(SINES_Q127[j], 127, (real(2 * j) / TURN).sin_pi());
    let square = u.floor(128).mul_high(128, &u.floor(128), 128)?;
    let versine = square.mul_high(128, &series(&VERSINE_SERIES_Q127, 2, &square)?, 128)?;
    let ratio = series(&SINE_SERIES_Q127, 1, &square)?;
    let small_sine = u.scaled(zeros).floor(128).mul_high(128, &ratio, 127)?;

    let linear = sine(QUARTER - row).mul_high(127, &small_sine, 128)?;
    let whole = sine(row).minus(&sine(row).mul_high(127, &versine, 128)?);
    whole.unsigned(128, 127)?.plus(&linear.complement_if(subtracts, 127)).unsigned(128, 127)
}

/// Every other term of the exponential's series, from degree `first` on. They alternate and shrink,
/// so the first that is left out bounds the rest.
fn series<const WIDE: usize, const NARROW: usize>(
    stored: &LongSeries<WIDE, NARROW>,
    first: u32,
    square: &Fixed,
) -> Result<Fixed> {
    let coefficient = |n: u32| {
        let degree = first + 2 * n;
        (step() >> 1_u32).pow(degree) / real(Float::factorial(degree))
    };
    let rest = Interval::enclosing(coefficient((WIDE + NARROW) as u32)).hi;
    Ok(Fixed::long_series(stored, square, coefficient)?.approximating(rest))
}
