//! The first estimates of the square root.

use super::source::Source;

pub fn tables() -> Source {
    let mut source = Source::default();
    // Row i − 128 serves a in [i, i + 1)/128. At its middle m, the tangent is (3 − a/m)/2√m.
    // It is lowered by two units, for the two truncations in its use.
    let line = |i: u128| {
        let m_q8 = 2 * i + 1;
        let (intercept_q31, slope_q32) =
            (((9 << 68) / m_q8).isqrt(), ((1 << 86) / m_q8.pow(3)).isqrt());
        vec![intercept_q31 as u32 - 2, slope_q32 as u32 + 1]
    };
    source.table(
        "TANGENTS",
        "Lines just below 1/√a, for a from 1 to 4 in steps of 1/128: the intercept in Q31, and minus the slope in Q32.",
        (128..512).map(line),
    );
    source
}
