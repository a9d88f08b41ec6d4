//! The shape that every function has: classify, estimate, test, and rarely compute again.

use crate::arithmetic::scalar::Scalar;
use crate::arithmetic::{Lanes, Reduction};
use crate::rounding::{Estimate, Mode, Outcome};

/// The two phases of a mathematical function.
pub trait Function {
    /// Whether [`quick`](Self::quick) serves `x`. One comparison, on the hot path.
    fn is_ordinary(x: f64) -> bool;

    /// An approximation in floating point, with its error bound.
    fn quick<A: Reduction>(x: A) -> impl Estimate<A>;

    /// The result for any `x`, from integers alone.
    fn accurate(x: f64, steps: Steps) -> Outcome;

    /// The lanes of a vector that the quick kernels serve.
    fn ordinary_lanes<L: Lanes>(x: L) -> L::Mask;

    /// As [`quick`](Self::quick), for vectors that hold small tables in registers.
    #[inline(always)]
    fn quick_in_registers<A: Reduction>(x: A) -> impl Estimate<A> {
        Self::quick(x)
    }

    /// An argument with the same results as `x`, and shared with as many others as can be.
    #[inline(always)]
    fn representative<L: Lanes>(x: L) -> L {
        x
    }
}

/// Which steps the integer path takes.
#[derive(Clone, Copy)]
pub enum Steps {
    /// A cheap step in one word, if the function has one, and the last only if that leaves a doubt.
    Both,
    /// The last alone, for what the quick phase has refused.
    Last,
}

/// The quick phase's result, if it is sure of it.
#[inline(always)]
pub fn try_quick<F: Function, M: Mode, const FUSED: bool>(x: f64) -> Option<M::Output<f64>>
where
    Scalar<FUSED>: Lanes<Mask = bool>,
{
    if !F::is_ordinary(x) {
        return None;
    }
    let (output, certain) = M::decide(F::quick(Scalar::<FUSED>(x)));
    certain.then_some(M::map(output, |result| result.0))
}

/// `F` at `x`, rounded as `M` says.
#[inline(always)]
pub fn two_phases<F: Function, M: Mode, const FUSED: bool>(x: f64) -> M::Output<f64>
where
    Scalar<FUSED>: Lanes<Mask = bool>,
{
    match try_quick::<F, M, FUSED>(x) {
        Some(output) => output,
        None => accurately::<F, M>(x),
    }
}

/// The accurate phase's result.
#[cold]
#[inline(never)]
pub fn accurately<F: Function, M: Mode>(x: f64) -> M::Output<f64> {
    let outcome = F::accurate(x, Steps::Last);
    M::map(
        M::ROUNDS,
        #[inline(always)]
        |round| outcome.round(round).value,
    )
}
