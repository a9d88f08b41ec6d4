//! Error-free transformations: a rounded result together with its exact error.

use super::Arithmetic;

/// The unevaluated sum `hi` + `lo`.
#[derive(Clone, Copy, Debug)]
pub struct DoubleDouble<A> {
    /// The leading part.
    pub hi: A,
    /// The rest.
    pub lo: A,
}

/// a + b exactly, if a is a multiple of b's ulp, as when |a| ≥ |b| or a = 0 (Dekker).
#[inline(always)]
pub fn fast_two_sum<A: Arithmetic>(a: A, b: A) -> DoubleDouble<A> {
    let hi = a + b;
    DoubleDouble { hi, lo: (a - hi) + b }
}
