//! The shape that every function has: classify, estimate, test, and rarely compute again.

use crate::arithmetic::scalar::Scalar;
use crate::arithmetic::{Lanes, Reduction};
use crate::rounding::{Estimate, Mode, Outcome};

/// The two phases of a mathematical function.
pub trait Function {
    /// The form of the quick phase's result.
    type Estimate<A: Reduction>: Estimate<A>;

    /// Whether [`quick`](Self::quick) serves `x`. One comparison, on the hot path.
    fn is_ordinary(x: f64) -> bool;

    /// An approximation in floating point, with its error bound.
    fn quick<A: Reduction>(x: A) -> Self::Estimate<A>;

    /// The result for any `x`, from integers alone.
    fn accurate(x: f64) -> Outcome;
}

/// The quick phase's results, if it is sure of them.
#[inline(always)]
pub fn try_quick<F: Function, M: Mode<N>, const N: usize, const FUSED: bool>(
    x: f64,
) -> Option<[f64; N]>
where
    Scalar<FUSED>: Lanes<Mask = bool>,
{
    if !F::is_ordinary(x) {
        return None;
    }
    let (results, certain) = M::decide(F::quick(Scalar::<FUSED>(x)));
    certain.then_some(results.map(|result| result.0))
}

/// `F` at `x`, rounded as `M` says.
#[inline(always)]
pub fn two_phases<F: Function, M: Mode<N>, const N: usize, const FUSED: bool>(x: f64) -> [f64; N]
where
    Scalar<FUSED>: Lanes<Mask = bool>,
{
    match try_quick::<F, M, N, FUSED>(x) {
        Some(results) => results,
        None => accurately::<F, M, N>(x),
    }
}

#[cold]
#[inline(never)]
fn accurately<F: Function, M: Mode<N>, const N: usize>(x: f64) -> [f64; N] {
    M::round(F::accurate(x))
}
