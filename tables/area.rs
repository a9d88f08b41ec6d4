//! The constants of the inverse hyperbolic functions.

use crate::tables::real::Real;
use crate::tables::source::{ShortSeries, Source};

pub fn tables() -> Source {
    let mut source = Source::default();
    let series = ShortSeries::new(2, |n| Real::ratio(1, 2 * n + 3));
    source.constant("TANGENT_SERIES", "(atanh x − x)/x³ in z = x², for |x| ≤ 1/2.", series);
    source
}
