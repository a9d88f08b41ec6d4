//! The first estimates of the square root.

use super::source::Source;

pub fn tables() -> Source {
    let mut source = Source::default();
    // Row i − 128 serves a in [i, i + 1)/128. At its middle, 2^16/√a = √(2^40/(2i + 1)).
    let rows = (128..512_u64).map(|i| ((1 << 40) / (2 * i + 1)).isqrt() as u16);
    source.table("INVERSE_ROOTS_Q16", "1/√a, for a from 1 to 4 in steps of 1/128.", rows);
    source
}
