//! Exact decimal magnitudes, as views of text.

use core::cmp::Ordering;
use core::fmt::Write;

use crate::float::text::Buffer;

/// The most significant digits that a double has.
pub const MOST_DIGITS: usize = 767;

/// Digits with a point, times a power of ten.
#[derive(Clone, Copy)]
pub struct Decimal<'a> {
    whole: &'a str,
    fraction: &'a str,
    power: i64,
}

impl<'a> Decimal<'a> {
    /// Reads `12.5e-3`, `.5` or `5.`, without a sign.
    pub fn parse(text: &'a str) -> Option<Self> {
        let (whole, fraction, power) = split(text, 10, ['e', 'E'])?;
        Some(Self { whole, fraction, power })
    }

    /// Calls `f` on the exact value of |`x`|, which is finite.
    pub fn of<T>(x: f64, f: impl FnOnce(Decimal<'_>) -> T) -> T {
        let mut text = Buffer::<{ MOST_DIGITS + 8 }>::new();
        let exact = write!(text, "{:.*e}", MOST_DIGITS - 1, x.abs())
            .ok()
            .and_then(|()| Decimal::parse(text.as_str()));
        f(exact.expect("core prints a finite double as a decimal of this length"))
    }

    /// The digits from the first that is not zero.
    pub fn digits(self) -> impl Iterator<Item = u8> + Clone {
        self.whole
            .bytes()
            .chain(self.fraction.bytes())
            .map(|byte| byte - b'0')
            .skip_while(|&digit| digit == 0)
    }

    /// ⌊log₁₀⌋, or `None` for zero.
    pub fn exponent(self) -> Option<i64> {
        let count = self.digits().count().checked_sub(1)?;
        Some(self.power + count as i64 - self.fraction.len() as i64)
    }

    pub fn compare(self, other: Decimal<'_>) -> Ordering {
        let length = self.digits().count().max(other.digits().count());
        let zeros = core::iter::repeat(0);
        let by_digits = || {
            self.digits()
                .chain(zeros.clone())
                .take(length)
                .cmp(other.digits().chain(zeros.clone()).take(length))
        };
        self.exponent().cmp(&other.exponent()).then_with(by_digits)
    }
}

/// The digits before and after the point, and the exponent that follows one of `markers`.
///
/// An exponent saturates far beyond the range of doubles.
pub fn split(text: &str, radix: u32, markers: [char; 2]) -> Option<(&str, &str, i64)> {
    let (digits, exponent) = text.split_once(markers).unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let are_digits = whole.len() + fraction.len() > 0
        && whole.chars().chain(fraction.chars()).all(|c| c.is_digit(radix));

    let (negative, exponent) = split_sign(exponent);
    let power = exponent.chars().try_fold(0, |power: i64, c| {
        Some((10 * power + i64::from(c.to_digit(10)?)).min(1 << 40))
    })?;
    (are_digits && !exponent.is_empty()).then_some((
        whole,
        fraction,
        if negative { -power } else { power },
    ))
}

/// Whether the text starts with a minus, and what follows its sign.
pub fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}
