//! The shape that every call has: classify, estimate, test, and rarely compute again.

use core::marker::PhantomData;

use super::dispatch::{Task, run};
use super::{Arguments, Attempt, Function, Quick, Steps};
use crate::arithmetic::{Count, Format};
use crate::rounding::{Mode, Outcome, Output};

/// `F` at `x`, rounded as `M` says.
#[inline(always)]
pub fn evaluate<F: Quick<T>, T: Format, M: Mode>(x: Arguments<F, T>) -> Output<M, T> {
    run::<Evaluation<F, T, M>>(x)
}

/// The task that [`evaluate`] runs.
pub struct Evaluation<F, T, M>(PhantomData<(F, T, M)>);

impl<F: Quick<T>, T: Format, M: Mode> Task for Evaluation<F, T, M> {
    type Input = Arguments<F, T>;
    type Output = Output<M, T>;

    #[inline(always)]
    fn floating<const FUSED: bool>(x: Self::Input) -> Self::Output {
        match F::Scalar::attempt::<M, FUSED>(x) {
            Some(output) => output,
            None => accurately::<F, T, M>(x),
        }
    }

    fn integral(x: Self::Input) -> Self::Output {
        /// One copy serves all directions and both formats.
        #[inline(never)]
        fn outcome<F: Function>(x: Arguments<F, f64>) -> Outcome {
            F::outcome(x, Steps::Both)
        }
        round::<T, M>(outcome::<F>(F::Arity::map(x, T::widen)))
    }
}

/// `F` and `G` at `x`. Inlined side by side, their kernels share what they have in common.
#[inline(always)]
pub fn evaluate_both<F: Quick<T>, G: Quick<T, Arity = F::Arity>, T: Format, M: Mode>(
    x: Arguments<F, T>,
) -> (Output<M, T>, Output<M, T>) {
    run::<Both<F, G, T, M>>(x)
}

struct Both<F, G, T, M>(PhantomData<(F, G, T, M)>);

impl<F: Quick<T>, G: Quick<T, Arity = F::Arity>, T: Format, M: Mode> Task for Both<F, G, T, M> {
    type Input = Arguments<F, T>;
    type Output = (Output<M, T>, Output<M, T>);

    #[inline(always)]
    fn floating<const FUSED: bool>(x: Self::Input) -> Self::Output {
        match (F::Scalar::attempt::<M, FUSED>(x), G::Scalar::attempt::<M, FUSED>(x)) {
            (Some(first), Some(second)) => (first, second),
            (first, second) => (
                first.unwrap_or_else(|| accurately::<F, T, M>(x)),
                second.unwrap_or_else(|| accurately::<G, T, M>(x)),
            ),
        }
    }

    fn integral(x: Self::Input) -> Self::Output {
        (Evaluation::<F, T, M>::integral(x), Evaluation::<G, T, M>::integral(x))
    }
}

/// The results for arguments that the quick phase has refused.
#[cold]
#[inline(never)]
pub fn accurately<F: Function, T: Format, M: Mode>(x: Arguments<F, T>) -> Output<M, T> {
    round::<T, M>(F::outcome(F::Arity::map(x, T::widen), Steps::Last))
}

#[inline(always)]
fn round<T: Format, M: Mode>(outcome: Outcome) -> Output<M, T> {
    M::each(
        #[inline(always)]
        |round| T::from_word(outcome.round(T::LAYOUT, round).value),
    )
}
