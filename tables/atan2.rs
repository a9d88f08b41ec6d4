//! The constants of the arctangent of two arguments.

use crate::tables::real::Real;
use crate::tables::series::{addable, atan};
use crate::tables::source::Source;

pub fn tables() -> Source {
    let mut source = Source::default();
    source.columns(
        "ANGLES",
        "Row i is atan(i/128) in two parts. The first is a multiple of 2^-51.",
        (0..128).map(|i| addable(atan(i, 128), 53).map(Real::to_f64)),
    );
    source.columns(
        "NARROW_ANGLES",
        "Row i is atan(i/32) in two `f32`s. The first is a multiple of 2^-22.",
        (0..32).map(|i| addable(atan(i, 32), 24).map(Real::to_f32)),
    );
    source
}
