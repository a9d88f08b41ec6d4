//! The constants of division in one word.

use super::real::Real;
use super::source::{ShortSeries, Source};

/// log₂ of the count of [`reciprocals`].
pub const INDEX_BITS: i32 = 5;

/// 1/(1 + j/32), rounded up in Q15.
pub fn reciprocals() -> impl Iterator<Item = u64> {
    let rows: u64 = 1 << INDEX_BITS;
    (0..rows).map(move |j| (rows << 15).div_ceil(rows + j))
}

pub fn tables() -> Source {
    let mut source = Source::default();
    source.table("RECIPROCALS_Q15", "1/(1 + j/32), rounded up.", reciprocals().map(|c| c as u16));
    let halves = ShortSeries::new(INDEX_BITS, |_| Real::ratio(1, 2));
    source.constant("GEOMETRIC_SERIES", "Half of 1/(1 − z), for |z| ≤ 1/32.", halves);
    source
}
