//! Reads numbers as people and their programs write them.

use std::fmt::Debug;
use std::str::FromStr;

use hexf_parse::{ParseHexfError, parse_hexf32, parse_hexf64};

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

/// A decimal number rounded to nearest, or a hexadecimal one that is representable.
pub fn parse<T: Number>(word: &str) -> Result<T, String> {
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

    let x: T =
        word.parse().map_err(|_| match word.chars().find(|c| !"0123456789+-.e".contains(*c)) {
            Some(c) => format!("{c:?} does not belong in a decimal number"),
            None => "expected digits with at most one point, then perhaps an exponent".into(),
        })?;
    let is_nonzero = word.chars().take_while(|&c| c != 'e').any(|c| matches!(c, '1'..='9'));
    match x {
        _ if is_nonzero && x.into().is_infinite() => Err(format!("too large for {}", T::NAME)),
        _ if is_nonzero && x.into() == 0.0 => Err(format!("too small for {}", T::NAME)),
        _ => Ok(x),
    }
}
