//! The constants of long fixed point.

use super::real::Fixed;
use super::series::{pi, wide_ln};
use super::source::Source;

/// The words after the point.
const LENGTH: i32 = 20;

/// The whole part of `value`, and `length` words after the point, rounded down.
fn words<const LIMBS: usize>(value: Fixed<LIMBS>, length: i32) -> Vec<u32> {
    (0..=length).map(|place| value.word(-32 * place) as u32).collect()
}

pub fn tables() -> Source {
    let mut source = Source::default();
    let ln2 = wide_ln::<13>(2, 1);
    let log2_bases = [Fixed::ONE / ln2, Fixed::ONE, wide_ln(5, 4) / ln2 + Fixed::integer(3)];
    source.single("LN2", "ln 2.", words(ln2, LENGTH));
    source.table(
        "LOG2_BASE",
        "log₂ b, for each base.",
        log2_bases.into_iter().map(|y| words(y, LENGTH)),
    );
    source.single("HALF_PI", "π/2.", words(pi::<13>().scaled(-1), LENGTH));
    let inverse = Fixed::<35>::integer(2) / pi();
    source.single(
        "TWO_OVER_PI",
        "2/π, long enough for any double.",
        words(inverse, LENGTH + 1024 / 32),
    );
    source
}
