//! The first estimates of `Float`'s square root.

use super::source::Source;

pub fn tables() -> Source {
    let mut source = Source::default();
    // At the middle m of a row, the tangent is (3 − a/m)/2√m. It is lowered by two units, for the
    // two truncations in its use.
    let line = |m_q8: u128| {
        let intercept_q31 = ((9 << 68) / m_q8).isqrt() as u32;
        let slope_q32 = ((1 << 86) / m_q8.pow(3)).isqrt() as u32;
        vec![intercept_q31 - 2, slope_q32 + 1]
    };
    let middles_q8 =
        [1, 2].into_iter().flat_map(|scale| (128..256).map(move |i| scale * (2 * i + 1)));
    source.table(
        "TANGENTS",
        "Lines just below 1/√a, on 128 pieces each of [1, 2) and [2, 4): the value at 0 in Q31, and the fall in Q32.",
        middles_q8.map(line),
    );
    source
}
