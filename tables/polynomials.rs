//! Reads the minimax coefficients that Sollya printed.

/// The coefficients in `NAME.txt`, beside the caller's file.
macro_rules! polynomial {
    ($name:literal) => {
        $crate::tables::polynomials::parse($name, include_str!(concat!($name, ".txt")))
    };
}
pub(super) use polynomial;

/// One hexadecimal float a line, lowest degree first. A line that starts with `#` is a comment.
pub fn parse(name: &str, text: &str) -> Vec<f64> {
    let lines = text.lines().map(str::trim).filter(|line| !line.starts_with('#'));
    lines
        .map(|line| {
            hexf_parse::parse_hexf64(line, false)
                .unwrap_or_else(|error| panic!("{name}.txt: {line:?}: {error}"))
        })
        .collect()
}
