//! Why a text is no interval.

use core::fmt;

/// The longest text that is read, in bytes. Two doubles written out in full fit.
pub const LONGEST: usize = 4096;

/// Why a text is no interval. Its `Display` names the cause.
///
/// ```
/// let error = "[2, 1]".parse::<halfulp::Interval>().unwrap_err();
/// assert_eq!(error.to_string(), "the lower end is above the upper end");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseIntervalError {
    pub(super) cause: Cause,
    /// The end at fault, if it is one.
    pub(super) end: Option<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    Blank,
    TooLong,
    Brackets,
    Decorated,
    Separator,
    Number,
    Nan,
    Hexadecimal,
    Ratio,
    Uncertain,
    Reversed,
    Infinity,
}

impl From<Cause> for ParseIntervalError {
    fn from(cause: Cause) -> Self {
        Self { cause, end: None }
    }
}

impl fmt::Display for ParseIntervalError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.end.map_or(Ok(()), |end| write!(f, "{end}: "))?;
        f.write_str(match self.cause {
            Cause::Blank => "the text is blank; the empty interval is [empty]",
            Cause::TooLong => return write!(f, "the text is longer than {LONGEST} bytes"),
            Cause::Brackets => {
                "expected square brackets around the whole text, as in [1, 2] or [0.1]"
            }
            Cause::Decorated => "decorated intervals and [nai] are not supported",
            Cause::Separator => {
                "expected one comma between the ends, and a point before any fraction"
            }
            Cause::Number => "expected a number such as -1.5e3, 0x1.8p-2, 1/3 or inf",
            Cause::Nan => "NaN is not a real number",
            Cause::Hexadecimal => "expected a hexadecimal number such as 0x1.8p-2",
            Cause::Ratio => "expected a ratio of integers below 2^127, with a positive denominator",
            Cause::Uncertain => {
                "expected an uncertain form such as 3.56?1 or 3.56?2ue-3, of at most 36 digits"
            }
            Cause::Reversed => "the lower end is above the upper end",
            Cause::Infinity => "an interval cannot start at +inf or end at -inf",
        })
    }
}

impl core::error::Error for ParseIntervalError {}
