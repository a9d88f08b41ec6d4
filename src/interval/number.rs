//! The number literals of IEEE 1788.1, rounded both ways.

use core::cmp::Ordering;
use core::fmt::Write;

use super::decimal::{Decimal, MOST_DIGITS, split, split_sign};
use super::error::Cause;
use crate::float::Float;
use crate::float::text::Buffer;
use crate::rounding::Round;
use crate::rounding::truncated::Truncated;

/// A real or an infinity, as far as doubles can tell.
#[derive(Clone, Copy)]
pub struct Number<'a> {
    pub down: f64,
    pub up: f64,
    /// The magnitude, if the literal is decimal.
    decimal: Option<Decimal<'a>>,
}

impl<'a> Number<'a> {
    /// Reads a decimal, a hexadecimal float, a ratio of integers, or an infinity.
    pub fn parse(text: &'a str) -> Result<Self, Cause> {
        let (negative, text) = split_sign(text);
        let text = text.trim_start();
        let decimal = Decimal::parse(text);
        let [down, up] = if let Some(decimal) = decimal {
            from_decimal(decimal)
        } else if let Some(digits) = text.strip_prefix("0x").or(text.strip_prefix("0X")) {
            from_hexadecimal(digits).ok_or(Cause::Hexadecimal)?
        } else if let Some((numerator, denominator)) = text.split_once('/') {
            from_ratio(numerator, denominator).ok_or(Cause::Ratio)?
        } else if text.eq_ignore_ascii_case("inf") || text.eq_ignore_ascii_case("infinity") {
            [f64::INFINITY; 2]
        } else {
            return Err(if text.eq_ignore_ascii_case("nan") { Cause::Nan } else { Cause::Number });
        };
        Ok(if negative {
            Self { down: -up, up: -down, decimal }
        } else {
            Self { down, up, decimal }
        })
    }

    /// Whether this is known to be above `other`. Between the same two doubles, only decimals compare.
    pub fn exceeds(self, other: Self) -> bool {
        match (
            (self.down, self.up).partial_cmp(&(other.down, other.up)),
            self.decimal.zip(other.decimal),
        ) {
            (Some(Ordering::Equal), Some((a, b))) => {
                a.compare(b) == if self.up > 0.0 { Ordering::Greater } else { Ordering::Less }
            }
            (ordering, _) => ordering == Some(Ordering::Greater),
        }
    }
}

/// core finds the nearest double, and its exact digits tell on which side the literal lies.
fn from_decimal(decimal: Decimal<'_>) -> [f64; 2] {
    let Some(exponent) = decimal.exponent() else { return [0.0; 2] };
    // Cutting off digits that no double has may change the nearest, but not the pair of neighbours.
    let mut text = Buffer::<{ MOST_DIGITS + 16 }>::new();
    let digits = decimal.digits().take(MOST_DIGITS);
    let power = exponent.clamp(-400, 400) + 1 - digits.clone().count() as i64;
    let written = digits
        .into_iter()
        .try_for_each(|digit| write!(text, "{digit}"))
        .and_then(|()| write!(text, "e{power}"));
    let near = written
        .ok()
        .and_then(|()| text.as_str().parse::<f64>().ok())
        .expect("these are digits that fit")
        .min(f64::MAX);
    match Decimal::of(near, |near| decimal.compare(near)) {
        Ordering::Less => [near.next_down(), near],
        Ordering::Equal => [near; 2],
        Ordering::Greater => [near, near.next_up()],
    }
}

fn from_hexadecimal(text: &str) -> Option<[f64; 2]> {
    let (whole, fraction, power) = split(text, 16, ['p', 'P'])?;
    let (mut count, mut unit, mut sticky) = (0_u128, power - 4 * fraction.len() as i64, false);
    for digit in whole.chars().chain(fraction.chars()).filter_map(|c| c.to_digit(16)) {
        if count >> 124 == 0 {
            count = count << 4 | u128::from(digit);
        } else {
            (unit, sticky) = (unit + 4, sticky || digit != 0);
        }
    }
    let exact = Truncated::new(false, count, unit.clamp(-9999, 9999) as i32, sticky);
    Some(
        [Round::Down, Round::Up]
            .map(|round| if count == 0 { 0.0 } else { exact.to_f64(round).value }),
    )
}

fn from_ratio(numerator: &str, denominator: &str) -> Option<[f64; 2]> {
    let integer = |text: &str| {
        text.trim()
            .parse()
            .ok()
            .filter(|&n| n >= 0)
            .map(|n| Float::<127>::from_i128(n, Round::Nearest).value)
    };
    let (numerator, denominator) =
        (integer(numerator)?, integer(denominator).filter(|n| !n.is_zero())?);
    Some(
        [Round::Down, Round::Up]
            .map(|round| numerator.div(denominator, round).value.to_f64(round).value),
    )
}
