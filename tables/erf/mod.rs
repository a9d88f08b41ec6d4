//! The constants of the error function and its complement.

use crate::tables::piecewise::Piecewise;
use crate::tables::polynomials::polynomial;
use crate::tables::source::Source;

pub fn tables() -> Source {
    let mut source = Source::default();
    let erf = Piecewise::new::<16>(&polynomial!("erf"), 0.125, 0.125, 4);
    source.constant("ERF", "erf x, for x ≥ 0.", erf);
    let singles = Vec::from_iter(polynomial!("erf_narrow").into_iter().map(|c| c as f32));
    source.constant(
        "NARROW_ERF",
        "The same in `f32`s.",
        Piecewise::new::<12>(&singles, 0.375, 0.375, 3),
    );
    source.columns(
        "SIXTEENTHS",
        "Row j is erf(j/16 + r) in r, for |r| ≤ 1/32.",
        evenly_spaced(&polynomial!("erff"), 0..128),
    );
    source.columns(
        "EIGHTHS",
        "Row j, modulo 128, is ln erfc(j/8 + r) in r, for −32 ≤ j ≤ 80 and |r| ≤ 1/16.",
        evenly_spaced(&polynomial!("erfcf"), (32..128).chain(0..32)),
    );
    let logarithm = Piecewise::new::<17>(&polynomial!("ln_erfc"), 1.0, 1.0, 4).mirrored();
    source.constant("LN_ERFC", "ln erfc x, for x < 30.", logarithm);
    source
}

/// The rows at these `places`, without their centres. The last stands for any beyond it.
fn evenly_spaced(
    numbers: &[f64],
    places: impl Iterator<Item = usize>,
) -> impl Iterator<Item = [f64; 6]> {
    let rows = numbers.as_chunks::<7>().0;
    places.map(|place| *rows[place.min(rows.len() - 1)].last_chunk().expect("it has 7"))
}
