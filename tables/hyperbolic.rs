//! The constants of the hyperbolic functions.

use crate::tables::series::inverse_factorial;
use crate::tables::source::{ShortSeries, Source};

pub fn tables() -> Source {
    let mut source = Source::default();
    let series = ShortSeries::new(2, |n| inverse_factorial(2 * n + 3));
    source.constant("SINE_SERIES", "(sinh x − x)/x³ in z = x², for |x| ≤ 1/2.", series);
    source
}
