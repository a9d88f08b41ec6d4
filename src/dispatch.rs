//! Picks the arithmetic that suits the processor. All choices give the same bits.

use core::marker::PhantomData;

use crate::arithmetic::Lanes;
use crate::arithmetic::scalar::Scalar;
use crate::format::Format;
use crate::function::{Function, Steps, round, two_phases};
use crate::rounding::{Mode, Outcome};

/// A computation on an `Input` that can be done in each arithmetic.
pub trait Task<Input> {
    /// Its result.
    type Output;

    /// In floating point, with a fused multiply-add or without.
    fn floating<const FUSED: bool>(input: Input) -> Self::Output
    where
        Scalar<FUSED>: Lanes<Mask = bool>;

    /// With integers alone.
    #[cfg_attr(hardware_f64, allow(dead_code))]
    fn integral(input: Input) -> Self::Output;
}

/// Where `f64` is emulated or rounds twice, integers serve alone.
#[cfg(not(hardware_f64))]
#[inline(always)]
pub fn run<T: Task<Input>, Input>(input: Input) -> T::Output {
    T::integral(input)
}

/// Where the compiler knows whether there is an FMA, the task inlines into its caller.
#[cfg(all(hardware_f64, not(runtime_fma)))]
#[inline(always)]
pub fn run<T: Task<Input>, Input>(input: Input) -> T::Output {
    T::floating::<{ cfg!(any(target_feature = "fma", target_arch = "aarch64")) }>(input)
}

/// On x86 without compiler flags, a cached `cpuid` decides.
#[cfg(runtime_fma)]
#[inline(always)]
pub fn run<T: Task<Input>, Input>(input: Input) -> T::Output {
    #[target_feature(enable = "fma")]
    fn fused<T: Task<Input>, Input>(input: Input) -> T::Output {
        T::floating::<true>(input)
    }

    #[inline(never)]
    fn plain<T: Task<Input>, Input>(input: Input) -> T::Output {
        T::floating::<false>(input)
    }

    // SAFETY: the processor has FMA.
    if has_fma::get() { unsafe { fused::<T, Input>(input) } } else { plain::<T, Input>(input) }
}

#[cfg(runtime_fma)]
cpufeatures::new!(has_fma, "fma");

/// `F` at `x`, rounded as `M` says.
#[inline(always)]
pub fn evaluate<F: Function, T: Format, M: Mode>(x: T) -> M::Output<T> {
    run::<Evaluation<F, M>, T>(x)
}

struct Evaluation<F, M>(PhantomData<(F, M)>);

impl<F: Function, T: Format, M: Mode> Task<T> for Evaluation<F, M> {
    type Output = M::Output<T>;

    #[inline(always)]
    fn floating<const FUSED: bool>(x: T) -> Self::Output
    where
        Scalar<FUSED>: Lanes<Mask = bool>,
    {
        two_phases::<F, T, M, FUSED>(x)
    }

    fn integral(x: T) -> Self::Output {
        /// One copy serves all directions and both formats.
        #[inline(never)]
        fn outcome<F: Function>(x: f64) -> Outcome {
            F::accurate(x, Steps::Both)
        }
        round::<T, M>(outcome::<F>(T::LAYOUT.widen(x.to_word())))
    }
}
