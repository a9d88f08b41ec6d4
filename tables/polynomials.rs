//! Reads the minimax coefficients in `polynomials/`.

/// The coefficients in `tables/polynomials/NAME.txt`.
macro_rules! polynomial {
    ($name:literal) => {
        $crate::tables::polynomials::parse(
            $name,
            include_str!(concat!("polynomials/", $name, ".txt")),
        )
    };
}
pub(super) use polynomial;

/// One hexadecimal float a line, lowest degree first. A line that starts with `#` is a comment.
pub fn parse(name: &str, text: &str) -> Vec<f64> {
    let lines = text.lines().map(str::trim).filter(|line| !line.starts_with('#'));
    lines
        .map(|line| {
            hexf_parse::parse_hexf64(line, false)
                .unwrap_or_else(|error| panic!("tables/polynomials/{name}.txt: {line:?}: {error}"))
        })
        .collect()
}
