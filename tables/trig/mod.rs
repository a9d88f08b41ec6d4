//! The constants of the sine, the cosine and the tangent.

use crate::tables::polynomials::polynomial;
use crate::tables::real::Real;
use crate::tables::series::{pi, sin};
use crate::tables::source::Source;

pub fn tables() -> Source {
    let mut source = Source::default();
    let step: Real = pi().scaled(-8);
    source.constant("INVERSE_STEP", "256/π.", (Real::ONE / step).to_f64());
    let first = step.with_precision(29);
    let [second, third] = (step - first).split(29);
    source.constant(
        "STEP",
        "π/256 in three parts. The first two have 29 bits.",
        vec![first.to_f64(), second, third],
    );
    source.constant("SINGLE_STEP", "The same in two parts.", step.split(29).to_vec());

    // Symmetry keeps the zeros exact, and rounding does so for the ones.
    let quarter: Vec<Real> = (0..=128).map(|j| sin(step * Real::integer(j)).rounded(256)).collect();
    let half = |j: usize| quarter[j.min(256 - j)];
    let rows = (0..512).map(|j| if j < 256 { half(j) } else { -half(j - 256) }.split(53));
    source.columns("SINES", "Row j is sin(jπ/256), as a double-double.", rows);
    source.constant("SIN_POLYNOMIAL", "(sin r − r)/r³ in r², for |r| ≤ π/512.", polynomial!("sin"));
    source.constant("COS_POLYNOMIAL", "(cos r − 1)/r² in r², likewise.", polynomial!("cos"));
    source.constant("HALF_PI_Q127", "π/2, rounded down.", {
        let half_pi: Real = pi().scaled(-1);
        u128::from(half_pi.word(64 - 127)) << 64 | u128::from(half_pi.word(-127))
    });
    source
}
