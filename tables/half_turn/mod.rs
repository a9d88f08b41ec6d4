//! The constants of the functions of half turns.

use crate::tables::real::Real;
use crate::tables::series::pi;
use crate::tables::source::{Source, widened};

pub fn tables() -> Source {
    let (mut source, pi): (Source, Real) = (Source::default(), pi());
    source.constant("PI", "π, as a double-double.", pi.split(53).to_vec());
    source.constant("NARROW_PI", "The same in `f32`s.", widened(pi.singles::<2>()));
    source
}
