//! Printing that rounds outward.

use core::fmt::{self, Write};

use super::Interval;
use super::decimal::{Decimal, MOST_DIGITS};

/// Prints `[lo, hi]`, `[empty]` or `[entire]`, with the ends rounded outward: to 17 significant
/// digits, or to as many places after the point as the precision says.
///
/// ```
/// let third: halfulp::Interval = "[1/3]".parse()?;
/// assert_eq!(third.to_string(), "[0.33333333333333331, 0.33333333333333338]");
/// assert_eq!(format!("{third:.2}"), "[0.33, 0.34]");
/// # Ok::<(), halfulp::ParseIntervalError>(())
/// ```
impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let places = f.precision();
        let mut length = Length(0);
        let padding = match f.width() {
            Some(width) => {
                self.write(&mut length, places).map(|()| width.saturating_sub(length.0))?
            }
            None => 0,
        };
        let before = match f.align() {
            Some(fmt::Alignment::Right) => padding,
            Some(fmt::Alignment::Center) => padding / 2,
            _ => 0,
        };
        let fill = f.fill();
        (0..before).try_for_each(|_| f.write_char(fill))?;
        self.write(f, places)?;
        (before..padding).try_for_each(|_| f.write_char(fill))
    }
}

/// Counts what is written.
struct Length(usize);

impl Write for Length {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.len();
        Ok(())
    }
}

impl Interval {
    fn write(self, out: &mut dyn Write, places: Option<usize>) -> fmt::Result {
        if self.is_empty() || self == Self::ENTIRE {
            return out.write_str(if self.is_empty() { "[empty]" } else { "[entire]" });
        }
        for (before, end, grows) in [("[", self.lo, self.lo < 0.0), (", ", self.hi, self.hi > 0.0)]
        {
            out.write_str(before)?;
            if end.is_infinite() {
                write!(out, "{end}")?;
            } else {
                Decimal::of(end, |exact| Digits::rounded(exact, places, grows)).write(
                    out,
                    end < 0.0,
                    places,
                )?;
            }
        }
        out.write_str("]")
    }
}

/// A magnitude, rounded.
struct Digits {
    /// The first is kept free for a carry.
    digits: [u8; MOST_DIGITS + 1],
    /// The power of ten of the first.
    top: i64,
}

impl Digits {
    /// `exact`, cut after its last place, and raised by a unit there if it `grows` and was inexact.
    fn rounded(exact: Decimal<'_>, places: Option<usize>, grows: bool) -> Self {
        let exponent = exact.exponent().unwrap_or(0);
        let last = places.map_or(exponent - 16, |places| -(places as i64));
        let top = exponent.max(last - 1) + 1;
        let kept = (top - last) as usize;

        let mut digits = [0; MOST_DIGITS + 1];
        digits[1..]
            .iter_mut()
            .zip(exact.digits().take(kept))
            .for_each(|(slot, digit)| *slot = digit);
        if grows && exact.digits().skip(kept).any(|digit| digit != 0) {
            let nines = digits[..=kept].iter().rev().take_while(|&&digit| digit == 9).count();
            digits[kept - nines] += 1;
            digits[kept - nines + 1..].fill(0);
        }
        Self { digits, top }
    }

    fn write(&self, out: &mut dyn Write, negative: bool, places: Option<usize>) -> fmt::Result {
        let power = |index: Option<usize>| index.map(|index| self.top - index as i64);
        let first = power(self.digits.iter().position(|&digit| digit != 0));
        let last = power(self.digits.iter().rposition(|&digit| digit != 0)).unwrap_or(0);
        if negative && first.is_some() {
            out.write_char('-')?;
        }

        // Like `Debug` for `f64`, very large and very small numbers get an exponent.
        let first = first.unwrap_or(0);
        let point = if places.is_none() && !(-5..17).contains(&first) { first } else { 0 };
        for power in
            (places.map_or(last.min(point), |places| -(places as i64))..=first.max(point)).rev()
        {
            let digit =
                usize::try_from(self.top - power).ok().and_then(|index| self.digits.get(index));
            write!(out, "{}{}", if power == point - 1 { "." } else { "" }, digit.unwrap_or(&0))?;
        }
        if point == 0 { Ok(()) } else { write!(out, "e{point}") }
    }
}
