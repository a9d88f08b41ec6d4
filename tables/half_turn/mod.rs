//! The constants of the functions of half turns.

use crate::tables::polynomials::polynomial;
use crate::tables::real::Real;
use crate::tables::series::pi;
use crate::tables::source::{Source, widened};

pub fn tables() -> Source {
    let (mut source, pi): (Source, Real) = (Source::default(), pi());
    source.constant("PI", "π, as a double-double.", pi.split(53).to_vec());
    source.constant("NARROW_PI", "The same in `f32`s.", widened(pi.singles::<2>()));
    let lines = polynomial!("single");
    source.constant("SINE", "sin(πf)/f in f², for an `f32`.", lines[..2].to_vec());
    source.constant("COSINE", "cos πf, likewise.", lines[2..4].to_vec());
    source.constant("COTANGENT", "f/tan πf, likewise.", lines[4..].to_vec());
    source
}
