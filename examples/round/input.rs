//! Reads numbers as people and their programs write them.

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

/// A decimal number rounded to the nearest double, or a hexadecimal one that is a double.
pub fn parse(word: &str) -> Result<f64, String> {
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
        return hexf_parse::parse_hexf64(&word, false).map_err(|error| error.to_string());
    }

    let x: f64 =
        word.parse().map_err(|_| match word.chars().find(|c| !"0123456789+-.e".contains(*c)) {
            Some(c) => format!("{c:?} does not belong in a decimal number"),
            None => "expected digits with at most one point, then perhaps an exponent".into(),
        })?;
    let is_nonzero = word.chars().take_while(|&c| c != 'e').any(|c| matches!(c, '1'..='9'));
    match x {
        _ if is_nonzero && x.is_infinite() => Err("too large for a double".into()),
        _ if is_nonzero && x == 0.0 => Err("too small for a double".into()),
        _ => Ok(x),
    }
}
