//! The model of `src/trig/payne_hanek.rs` and `src/trig/accurate.rs`.

use anyhow::{Context, Result, anyhow};
use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::trig::Ratio;
use halfulp_internals::internals::trig::tables::{
    COS_SERIES_Q255, HALF_PI_Q255, SIN_SERIES_Q255, TWO_OVER_PI,
};
use halfulp_tests::hard_cases::near_multiples_of_half_pi;
use halfulp_tests::oracle::real;
use rug::float::Constant;
use rug::integer::Order;
use rug::{Float, Integer, Rational};

use crate::tools::accurate::{Domain, Model};
use crate::tools::fixed::Fixed;
use crate::tools::interval::{Interval, two_to};
use crate::tools::report::Report;

/// The weight of the last bit of [`TWO_OVER_PI`].
const TABLE_UNIT: i32 = 64 - 64 * (TWO_OVER_PI.len() as i32 - 1);
/// No reduced argument has more leading zeros, in quarter turns.
const MOST_ZEROS: i32 = 62;

fn table() -> Integer {
    Integer::from_digits(&TWO_OVER_PI, Order::Msf)
}

/// The two facts on which the error of the reduction rests.
pub fn reduction(report: &mut Report) {
    let is_right = ((Float::with_val(1600, Constant::Pi).recip() << (1 - TABLE_UNIT)).floor()
        == table())
    .then_some(());
    report.fact("the table holds 2/π, rounded down", is_right.ok_or(anyhow!("it does not")));
    let closest = near_multiples_of_half_pi().into_iter().map(|near| near.1).fold(1.0, f64::min);
    report.bound(
        "continued fractions: least distance to a multiple",
        2_f64.powi(-MOST_ZEROS),
        closest,
    );
}

/// The arguments with |x|·2/π = `quadrant` ± `size` modulo 4.
#[derive(Debug)]
struct Angle {
    quadrant: u32,
    size: Interval,
    /// The count of leading zeros of `size`.
    zeros: i32,
    /// The signs of r and of x, which only pass through.
    signs: [i32; 2],
}

impl Domain for Angle {
    fn point(x: f64) -> Self {
        let x = Parts::of(x);
        let window_q318 = (table() << (x.exponent - 52 + TABLE_UNIT + 318)).keep_bits(320);
        let turns = Rational::from((window_q318 * x.significand).keep_bits(320) >> 64) >> 254_u32;
        let quadrant = turns.clone().round();
        let fraction: Rational = turns - &quadrant;
        let zeros = -real(&fraction).get_exp().expect("no double is a multiple of π/2");
        let signs = [if fraction < 0 { -1 } else { 1 }, if x.negative { -1 } else { 1 }];
        Self {
            quadrant: quadrant.numer().to_u32_wrapping(),
            size: Interval::point(fraction.abs()),
            zeros,
            signs,
        }
    }

    fn holds(&self, point: &Self) -> bool {
        self.quadrant % 2 == point.quadrant % 2 && self.size.contains(&point.size)
    }

    fn witness(&self) -> f64 {
        1.0
    }
}

pub fn prove(report: &mut Report, name: &'static str, ratio: Ratio, hardest: &[(&str, u64)]) {
    let angle = |quadrant, zeros: i32| Angle {
        quadrant,
        size: Interval::new(two_to(-zeros - 1), two_to(-zeros) - two_to(-254)),
        zeros,
        signs: [1; 2],
    };
    let regions = (1..=MOST_ZEROS).flat_map(|zeros| [angle(0, zeros), angle(1, zeros)]).collect();
    let accurate = |x: &Angle| {
        let odd = |y: Fixed| if x.signs[1] < 0 { y.negated() } else { y };
        Ok(Some(match ratio {
            Ratio::Sine => odd(sine(x, 0)?),
            Ratio::Cosine => sine(x, 1)?,
            Ratio::Tangent => {
                // The division ignores the last word of the divisor, which is below 2^-188 of it.
                let y = sine(x, 0)?.over(&sine(x, 1)?).context("the cosine may vanish")?;
                let ignored = y.value.greatest() * two_to(-187);
                odd(y.approximating(ignored))
            }
        }))
    };
    Model { name, regions, first_step: None, accurate: &accurate, hardest }.prove(report);
}

fn sine(x: &Angle, quarters: u32) -> Result<Fixed> {
    // The window lacks under 2^-318 of a quarter turn, times a significand below 2^53. Then the last word goes.
    let size = Fixed::exact(x.size.clone()).approximating(two_to(53 - 318) + two_to(-254));
    let r = size.wide_product(
        256 + x.zeros,
        &Fixed::wide(HALF_PI_Q255, 255, real(Constant::Pi) >> 1),
        255,
    )?;
    let bits = 255 + x.zeros;
    let square = r.wide_product(bits, &r, bits)?.floor(256);

    let (quadrant, inverse_factorial) =
        (x.quadrant + quarters, |n: u32| real(Float::factorial(n)).recip());
    let size = if quadrant % 2 == 0 {
        let size = r.wide_product(
            bits,
            &Fixed::alternating(&SIN_SERIES_Q255, &square, |n| inverse_factorial(2 * n + 1))?,
            255,
        )?;
        if x.signs[0] < 0 { size.negated() } else { size }
    } else {
        // Below 1, as the division needs it.
        Fixed::alternating(&COS_SERIES_Q255, &square, |n| inverse_factorial(2 * n))?
            .unsigned(255, 255)?
    };
    Ok(if quadrant & 2 == 0 { size } else { size.negated() })
}
