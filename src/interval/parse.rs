//! The bare interval literals of IEEE 1788.1.

use core::fmt::Write;
use core::str::FromStr;

use super::Interval;
use super::decimal::{split, split_sign};
use super::error::{Cause, LONGEST, ParseIntervalError};
use super::number::Number;
use crate::float::text::Buffer;

/// Reads the tightest interval that holds the one written, from a text of at most 4,096 bytes.
///
/// | Form | Examples |
/// |---|---|
/// | Two ends | `[-1.5e3, 0x1.8p-2]`, `[1/3, inf]` |
/// | An end left out is infinite | `[0,]`, `[,]` |
/// | A point | `[0.1]` |
/// | A midpoint, and a radius in units of its last digit | `3.56?1`, `3.56?`, `3.56?2ue-3` |
/// | By name | `[empty]`, `[]`, `[entire]` |
///
/// Letter case and white space around the parts do not matter. Reversed ends are an error, unless
/// they lie between the same two doubles and are not both decimal.
///
/// ```
/// let tenth: halfulp::Interval = "[0.1, 0.1]".parse()?;
/// assert_eq!((tenth.lo(), tenth.hi()), (0.1_f64.next_down(), 0.1));
/// # Ok::<(), halfulp::ParseIntervalError>(())
/// ```
impl FromStr for Interval {
    type Err = ParseIntervalError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if text.len() > LONGEST {
            return Err(Cause::TooLong.into());
        }
        let text = text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        match text.strip_prefix('[').and_then(|text| text.strip_suffix(']')) {
            Some(inside) => bracketed(inside.trim()),
            None if text.is_empty() => Err(Cause::Blank.into()),
            None if text.contains("]_") => Err(Cause::Decorated.into()),
            None if text.contains('?') => uncertain(text).ok_or(Cause::Uncertain.into()),
            None => Err(Cause::Brackets.into()),
        }
    }
}

fn bracketed(inside: &str) -> Result<Interval, ParseIntervalError> {
    let is = |word: &str| inside.eq_ignore_ascii_case(word);
    let (lo, hi) = match inside.split_once(',') {
        _ if is("") || is("empty") => return Ok(Interval::EMPTY),
        _ if is("entire") => return Ok(Interval::ENTIRE),
        _ if is("nai") => return Err(Cause::Decorated.into()),
        _ if inside.contains(';') || inside.matches(',').count() > 1 => {
            return Err(Cause::Separator.into());
        }
        Some((lo, hi)) => (end(lo, "-inf", "lower end")?, end(hi, "inf", "upper end")?),
        None if inside.split_whitespace().filter(|word| Number::parse(word).is_ok()).count()
            == 2
            && !inside.contains('/') =>
        {
            return Err(Cause::Separator.into());
        }
        None => Number::parse(inside).map(|point| (point, point))?,
    };
    if lo.exceeds(hi) {
        return Err(Cause::Reversed.into());
    }
    Interval::new(lo.down, hi.up).ok_or(Cause::Infinity.into())
}

fn end<'a>(
    text: &'a str,
    default: &'a str,
    name: &'static str,
) -> Result<Number<'a>, ParseIntervalError> {
    let text = Some(text.trim()).filter(|text| !text.is_empty()).unwrap_or(default);
    Number::parse(text).map_err(|cause| ParseIntervalError { cause, end: Some(name) })
}

/// `m?ruE`: m ± r units of m's last digit, only up or down if `u` or `d` follows, times 10^E.
///
/// No r means half a unit, and `?` an infinite radius.
fn uncertain(text: &str) -> Option<Interval> {
    let (middle, rest) = text.split_once('?')?;
    let (negative, middle) = split_sign(middle.trim_end());
    let (whole, fraction, _) = split(middle, 10, ['?'; 2])?;
    let (rest, exponent) =
        rest.trim_start().split_once(['e', 'E']).unwrap_or((rest.trim_start(), "0"));
    let radius = rest.strip_suffix(['u', 'U', 'd', 'D']).unwrap_or(rest);
    let power = i64::from(exponent.parse::<i32>().ok()?) - fraction.len() as i64 - 1;

    // Everything is counted in tenths of a unit.
    let tenths = |digits: &mut dyn Iterator<Item = char>| {
        let mut digits = digits.chain(['0']);
        digits.try_fold(0, |n: i128, c| {
            Some(10 * n + i128::from(c.to_digit(10)?)).filter(|&n| n < 10_i128.pow(37))
        })
    };
    let middle =
        tenths(&mut whole.chars().chain(fraction.chars()))? * if negative { -1 } else { 1 };
    let reach = match radius {
        "" => Some(5),
        "?" => None,
        _ => Some(tenths(&mut radius.chars())?),
    };
    let end = |sign: i128, stays: [char; 2]| {
        let mut text = Buffer::<64>::new();
        match if rest.ends_with(stays) { Some(0) } else { reach } {
            Some(reach) => write!(text, "{}e{power}", middle + sign * reach).ok()?,
            None => text.write_str(if sign < 0 { "-inf" } else { "inf" }).ok()?,
        }
        Number::parse(text.as_str())
            .ok()
            .map(|number| if sign < 0 { number.down } else { number.up })
    };
    Interval::new(end(-1, ['u', 'U'])?, end(1, ['d', 'D'])?)
}
