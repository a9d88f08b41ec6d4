//! Reads numbers as people and their programs write them.

use std::fmt::Debug;
use std::str::FromStr;

use hexf_parse::{ParseHexfError, parse_hexf32, parse_hexf64};

/// `f64`, `f32` or `i32`.
pub trait Argument: Sized {
    /// Reads a word, or tells why it cannot.
    fn parse(word: &str) -> Result<Self, String>;
}

/// `f64` or `f32`.
pub trait Number: Copy + Debug + FromStr + Into<f64> {
    /// Its name in a message.
    const NAME: &str;
    /// Reads a hexadecimal number exactly.
    fn from_hexadecimal(word: &str) -> Result<Self, ParseHexfError>;
    /// Its bits, in hexadecimal.
    fn encoding(self) -> String;
}

macro_rules! numbers {
    ($($float:ident $name:literal $parse:ident $digits:literal),*) => {$(
        impl Number for $float {
            const NAME: &str = $name;

            fn from_hexadecimal(word: &str) -> Result<Self, ParseHexfError> {
                $parse(word, false)
            }

            fn encoding(self) -> String {
                format!("{:01$x}", self.to_bits(), $digits)
            }
        }
    )*};
}
numbers!(f64 "a double" parse_hexf64 16, f32 "an f32" parse_hexf32 8);

/// UTF-8, or UTF-16 with a byte-order mark. A bad byte spoils only the word it is in.
pub fn decode(bytes: &[u8]) -> String {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    };
    match bytes {
        [0xff, 0xfe, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into(),
    }
}

/// Splits at white space and semicolons. A comma may end a word, and quotes may surround it.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_whitespace() || matches!(c, ';' | '\u{feff}'))
        .map(|word| word.trim_end_matches(',').trim_matches('"'))
        .filter(|word| !word.is_empty())
}

impl<T: Number> Argument for T {
    fn parse(word: &str) -> Result<Self, String> {
        let x: T = nearest(word)?;
        match x.into() {
            _ if significant_digits(word) == 0 => Ok(x),
            0.0 => Err(format!("too small for {}", T::NAME)),
            x if x.is_infinite() => Err(format!("too large for {}", T::NAME)),
            _ => Ok(x),
        }
    }
}

impl Argument for i32 {
    /// Any spelling of an integer will do, such as 3.0, 1e3 or 0x10.
    fn parse(word: &str) -> Result<Self, String> {
        let x: f64 = nearest(word)?;
        if x < Self::MIN.into() || x > Self::MAX.into() {
            return Err(format!("out of the range of an i32, {} to {}", Self::MIN, Self::MAX));
        }
        // A fraction that was rounded away shows in the count of digits.
        let n = x as Self;
        if x != n.into() || significant_digits(word) > significant_digits(&n.to_string()) {
            return Err("not an integer; pow and powf take any exponent".into());
        }
        Ok(n)
    }
}

/// The count of a decimal number's digits, from the first to the last that is not 0. Other words have none.
fn significant_digits(word: &str) -> usize {
    let digits = word.chars().take_while(|c| !c.is_alphabetic()).filter(char::is_ascii_digit);
    String::from_iter(digits).trim_matches('0').len()
}

/// A decimal number rounded to nearest, or a hexadecimal one that is representable.
fn nearest<T: Number>(word: &str) -> Result<T, String> {
    let word = word.to_lowercase().replace('−', "-");
    if word.contains(',') {
        return Err(
            "a comma is ambiguous; write a decimal point, or a space between numbers".into()
        );
    }
    if word.contains(['\u{fffd}', '\0']) {
        return Err("the text is neither UTF-8, nor UTF-16 with a byte-order mark".into());
    }
    if word.trim_start_matches(['+', '-']).starts_with("0x") {
        let word = if word.contains('p') { word } else { word + "p0" };
        return T::from_hexadecimal(&word).map_err(|error| error.to_string());
    }

    word.parse().map_err(|_| match word.chars().find(|c| !"0123456789+-.e".contains(*c)) {
        Some(c) => format!("{c:?} does not belong in a decimal number"),
        None => "expected digits with at most one point, then perhaps an exponent".into(),
    })
}
