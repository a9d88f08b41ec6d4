//! Picks the arithmetic that suits the processor. All choices give the same bits.

use crate::function::{Function, two_phases};
use crate::rounding::Mode;

/// `F` at `x`, rounded as `M` says.
#[inline(always)]
pub fn evaluate<F: Function, M: Mode<N>, const N: usize>(x: f64) -> [f64; N] {
    if has_fma::get() {
        // SAFETY: the processor has FMA.
        unsafe { fused::<F, M, N>(x) }
    } else {
        plain::<F, M, N>(x)
    }
}
cpufeatures::new!(has_fma, "fma");

#[target_feature(enable = "fma")]
#[inline]
fn fused<F: Function, M: Mode<N>, const N: usize>(x: f64) -> [f64; N] {
    two_phases::<F, M, N, true>(x)
}
#[cold]
#[inline(never)]
fn plain<F: Function, M: Mode<N>, const N: usize>(x: f64) -> [f64; N] {
    two_phases::<F, M, N, false>(x)
}
