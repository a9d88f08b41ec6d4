//! Picks the arithmetic that suits the processor. All choices give the same bits.

#[cfg(runtime_fma)]
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

#[cfg(runtime_fma)]
use crate::arithmetic::cold;

/// A computation that can be done in each arithmetic.
pub trait Task {
    /// What it is given.
    type Input;
    /// Its result.
    type Output;

    /// In floating point, with a fused multiply-add or without.
    fn floating<const FUSED: bool>(input: Self::Input) -> Self::Output;

    /// With integers alone.
    fn integral(input: Self::Input) -> Self::Output;

    /// With a fused multiply-add on `f32`s, and otherwise with integers.
    #[cfg_attr(hardware_f64, allow(dead_code, reason = "a unit for doubles serves both formats"))]
    #[inline(always)]
    fn in_singles(input: Self::Input) -> Self::Output {
        Self::integral(input)
    }
}

/// Does the task. Unoptimised, floating point is slower than integers, and takes far more stack.
#[inline(always)]
pub fn run<T: Task>(input: T::Input) -> T::Output {
    if cfg!(unoptimised) { T::integral(input) } else { fastest::<T>(input) }
}

/// Where `f64` is emulated or rounds twice, integers serve in its place.
#[cfg(not(hardware_f64))]
#[inline(always)]
fn fastest<T: Task>(input: T::Input) -> T::Output {
    if cfg!(single_unit) { T::in_singles(input) } else { T::integral(input) }
}

/// Where the compiler knows whether there is an FMA, the task inlines into its caller.
#[cfg(all(hardware_f64, not(runtime_fma)))]
#[inline(always)]
fn fastest<T: Task>(input: T::Input) -> T::Output {
    T::floating::<
        { cfg!(any(target_feature = "fma", target_arch = "aarch64", target_arch = "arm64ec")) },
    >(input)
}

/// On x86 without compiler flags, a cached `cpuid` decides.
#[cfg(runtime_fma)]
#[inline(always)]
fn fastest<T: Task>(input: T::Input) -> T::Output {
    #[target_feature(enable = "fma")]
    fn fused<T: Task>(input: T::Input) -> T::Output {
        T::floating::<true>(input)
    }

    #[inline(never)]
    fn plain<T: Task>(input: T::Input) -> T::Output {
        if has_fma::get() {
            FOUND_FMA.store(true, Relaxed);
        }
        T::floating::<false>(input)
    }

    if !FOUND_FMA.load(Relaxed) {
        cold();
        return plain::<T>(input);
    }
    // SAFETY: the processor has FMA.
    unsafe { fused::<T>(input) }
}

/// Set by the first call, which does without. So the others pay for one comparison.
#[cfg(runtime_fma)]
static FOUND_FMA: AtomicBool = AtomicBool::new(false);

#[cfg(runtime_fma)]
cpufeatures::new!(has_fma, "fma");
