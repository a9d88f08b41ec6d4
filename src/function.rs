//! The shape that every function has: classify, estimate, test, and rarely compute again.

use crate::arithmetic::binary64::is_magnitude_in;
use crate::arithmetic::scalar::Scalar;
use crate::arithmetic::{Lanes, Reduction};
use crate::format::Format;
use crate::rounding::estimate::Sum;
use crate::rounding::{Estimate, Mode, Outcome};

/// The kernels of a mathematical function.
pub trait Function {
    /// The bound on the relative error of [`single`](Self::single).
    const SINGLE_ERROR: f64;

    /// Whether slices run the quick kernels on vectors. Otherwise they loop over the scalar function.
    const HAS_VECTOR_KERNELS: bool = true;

    /// The magnitudes of the results at which the `f64` kernels' error bounds hold, if not all.
    const TRUSTED: Option<[f64; 2]> = None;

    /// Whether [`quick`](Self::quick) serves `x`. This is on the hot path.
    #[inline(always)]
    fn is_ordinary(x: f64) -> bool {
        Self::ordinary_lanes(Scalar::<false>(x))
    }

    /// The lanes of a vector that the quick kernels serve.
    fn ordinary_lanes<L: Lanes>(x: L) -> L::Mask;

    /// An approximation in floating point, with its error bound.
    fn quick<A: Reduction>(x: A) -> impl Estimate<A>;

    /// As [`quick`](Self::quick), for vectors that hold small tables in registers.
    #[inline(always)]
    fn quick_in_registers<A: Reduction>(x: A) -> impl Estimate<A> {
        Self::quick(x)
    }

    /// As [`quick`](Self::quick), if `x` is not ordinary only because it needs a slower reduction.
    #[inline(always)]
    fn quick_large<A: Reduction>(_x: f64) -> Option<impl Estimate<A>> {
        None::<Sum<A>>
    }

    /// The lanes, each an `f32`, that [`single`](Self::single) serves.
    fn single_lanes<L: Lanes>(x: L) -> L::Mask;

    /// An approximation in one double, for an `f32` argument.
    fn single<A: Reduction>(x: A) -> A;

    /// The result for any `x`, from integers alone.
    fn accurate(x: f64, steps: Steps) -> Outcome;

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
pub fn try_quick<F: Function, T: Format, M: Mode, const FUSED: bool>(x: T) -> Option<M::Output<T>>
where
    Scalar<FUSED>: Lanes<Mask = bool>,
{
    let (output, mut certain) = if x.is_ordinary::<F>() {
        T::quick::<F, M, _>(Scalar::<FUSED>(x.to_f64()), false)
    } else {
        T::decide::<F, M, _>(F::quick_large::<Scalar<FUSED>>(x.to_f64())?)
    };
    if let (Some([least, limit]), 64) = (F::TRUSTED, T::LAYOUT.width) {
        M::map(output, |result| certain &= is_magnitude_in(result.0, least, limit));
    }
    certain.then_some(M::map(output, |result| T::from_f64(result.0)))
}

/// `F` at `x`, rounded as `M` says.
#[inline(always)]
pub fn two_phases<F: Function, T: Format, M: Mode, const FUSED: bool>(x: T) -> M::Output<T>
where
    Scalar<FUSED>: Lanes<Mask = bool>,
{
    match try_quick::<F, T, M, FUSED>(x) {
        Some(output) => output,
        None => accurately::<F, T, M>(x),
    }
}

/// The accurate phase's result.
#[cold]
#[inline(never)]
pub fn accurately<F: Function, T: Format, M: Mode>(x: T) -> M::Output<T> {
    round::<T, M>(F::accurate(T::LAYOUT.widen(x.to_word()), Steps::Last))
}

/// `outcome` in the format `T`, rounded as `M` says.
#[inline(always)]
pub fn round<T: Format, M: Mode>(outcome: Outcome) -> M::Output<T> {
    M::map(
        M::ROUNDS,
        #[inline(always)]
        |round| T::from_word(outcome.round(T::LAYOUT, round).value),
    )
}
