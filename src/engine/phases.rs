//! The shape that every call has: classify, estimate, test, and rarely compute again.

use core::hint::select_unpredictable;
use core::marker::PhantomData;

use super::dispatch::{Task, run};
use super::{Arguments, Attempt, Function, Fused, Only, Quick, Shortcuts, Steps};
use crate::arithmetic::{Count, Format, cold};
use crate::rounding::mode::Bounds;
use crate::rounding::{Mode, Outcome, Output, Round};

/// `F` at `x`, rounded as `M` says.
///
/// A precompiled build has every form, used or not. To keep it short, the directions share the bounds.
#[inline(always)]
pub fn evaluate<F: Quick<T>, T: Format, M: Mode>(x: Arguments<F, T>) -> Output<M, T> {
    #[inline(never)]
    fn shared<F: Quick<T>, T: Format, M: Mode>(x: Arguments<F, T>) -> Output<M, T> {
        run::<Evaluation<F, T, M>>(x)
    }

    if !cfg!(precompiled) {
        run::<Evaluation<F, T, M>>(x)
    } else if M::IS_NEAREST {
        shared::<F, T, M>(x)
    } else {
        from_bounds::<T, M>(shared::<F, T, Bounds>(x))
    }
}

#[inline(always)]
fn from_bounds<T: Format, M: Mode>((down, up): (T, T)) -> Output<M, T> {
    M::each(|round| match round {
        Round::Up => up,
        Round::Down => down,
        _ => select_unpredictable(up.to_word() < down.to_word(), up, down),
    })
}

/// The task that [`evaluate`] runs.
pub struct Evaluation<F, T, M>(PhantomData<(F, T, M)>);

impl<F: Quick<T>, T: Format, M: Mode> Task for Evaluation<F, T, M> {
    type Input = Arguments<F, T>;
    type Output = Output<M, T>;

    #[inline(always)]
    fn floating<const FUSED: bool>(x: Self::Input) -> Self::Output {
        // To keep a precompiled build short, it has no directed kernel for an x86 without FMA.
        if cfg!(all(precompiled, runtime_fma)) && !FUSED && !M::IS_NEAREST {
            return Self::integral(x);
        }
        match quickly::<F, T, M, FUSED>(x) {
            Some(output) => output,
            None => otherwise::<F, T, M>(x),
        }
    }

    fn integral(x: Self::Input) -> Self::Output {
        /// One copy serves all directions.
        #[inline(never)]
        fn outcome<F: Function, T: Format>(x: Arguments<F, T>) -> Outcome {
            F::outcome::<T>(F::Arity::map(x, T::widen), Steps::Both)
        }
        round::<T, M>(outcome::<F, T>(x))
    }

    /// The shortcuts are left out, since some compute in doubles.
    #[inline(always)]
    fn in_singles(x: Self::Input) -> Self::Output {
        if const { !T::IS_NARROW } {
            return Self::integral(x);
        }
        match Only::<Fused<F, T>>::on_lane::<M, true, true>(x) {
            Some(output) => output,
            None => accurately::<F, T, M>(x),
        }
    }
}

/// `F` and `G` at `x`. Inlined side by side, their kernels share what they have in common.
#[inline(always)]
pub fn evaluate_both<F: Quick<T>, G: Quick<T, Arity = F::Arity>, T: Format, M: Mode>(
    x: Arguments<F, T>,
) -> (Output<M, T>, Output<M, T>) {
    run::<Both<F, G, T, M>>(x)
}

/// The task that [`evaluate_both`] runs.
pub struct Both<F, G, T, M>(PhantomData<(F, G, T, M)>);

impl<F: Quick<T>, G: Quick<T, Arity = F::Arity>, T: Format, M: Mode> Task for Both<F, G, T, M> {
    type Input = Arguments<F, T>;
    type Output = (Output<M, T>, Output<M, T>);

    #[inline(always)]
    fn floating<const FUSED: bool>(x: Self::Input) -> Self::Output {
        match (quickly::<F, T, M, FUSED>(x), quickly::<G, T, M, FUSED>(x)) {
            (Some(first), Some(second)) => (first, second),
            (first, second) => (
                if let Some(first) = first { first } else { otherwise::<F, T, M>(x) },
                if let Some(second) = second { second } else { otherwise::<G, T, M>(x) },
            ),
        }
    }

    fn integral(x: Self::Input) -> Self::Output {
        (Evaluation::<F, T, M>::integral(x), Evaluation::<G, T, M>::integral(x))
    }

    #[inline(always)]
    fn in_singles(x: Self::Input) -> Self::Output {
        (Evaluation::<F, T, M>::in_singles(x), Evaluation::<G, T, M>::in_singles(x))
    }
}

/// The results, if a kernel is sure of them.
#[inline(always)]
pub fn quickly<F: Quick<T>, T: Format, M: Mode, const FUSED: bool>(
    x: Arguments<F, T>,
) -> Option<Output<M, T>> {
    if !M::IS_NEAREST && F::is_plain(x) {
        cold();
        return None;
    }
    F::Scalar::attempt::<M, FUSED>(x)
}

/// The results where none is.
#[inline(always)]
pub fn otherwise<F: Shortcuts, T: Format, M: Mode>(x: Arguments<F, T>) -> Output<M, T> {
    match F::at_a_glance::<M, T>(x) {
        Some(near) => near.0,
        None => accurately::<F, T, M>(x),
    }
}

/// The results from the last steps of the integer path.
#[cold]
#[inline(never)]
pub fn accurately<F: Function, T: Format, M: Mode>(x: Arguments<F, T>) -> Output<M, T> {
    round::<T, M>(F::outcome::<T>(F::Arity::map(x, T::widen), Steps::Last))
}

#[cfg_attr(not(compact), inline(always))]
#[cfg_attr(compact, inline(never))]
fn round<T: Format, M: Mode>(outcome: Outcome) -> Output<M, T> {
    M::each(
        #[inline(always)]
        |round| T::from_word(outcome.round(T::LAYOUT, round).value),
    )
}
