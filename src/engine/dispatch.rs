//! Picks the arithmetic that suits the processor. All choices give the same bits.

/// A computation that can be done in each arithmetic.
pub trait Task {
    /// What it is given.
    type Input;
    /// Its result.
    type Output;

    /// In floating point, with a fused multiply-add or without.
    fn floating<const FUSED: bool>(input: Self::Input) -> Self::Output;

    /// With integers alone.
    #[cfg_attr(hardware_f64, allow(dead_code))]
    fn integral(input: Self::Input) -> Self::Output;
}

/// Where `f64` is emulated or rounds twice, integers serve alone.
#[cfg(not(hardware_f64))]
#[inline(always)]
pub fn run<T: Task>(input: T::Input) -> T::Output {
    T::integral(input)
}

/// Where the compiler knows whether there is an FMA, the task inlines into its caller.
#[cfg(all(hardware_f64, not(runtime_fma)))]
#[inline(always)]
pub fn run<T: Task>(input: T::Input) -> T::Output {
    T::floating::<
        { cfg!(any(target_feature = "fma", target_arch = "aarch64", target_arch = "arm64ec")) },
    >(input)
}

/// On x86 without compiler flags, a cached `cpuid` decides.
#[cfg(runtime_fma)]
#[inline(always)]
pub fn run<T: Task>(input: T::Input) -> T::Output {
    #[target_feature(enable = "fma")]
    fn fused<T: Task>(input: T::Input) -> T::Output {
        T::floating::<true>(input)
    }

    #[inline(never)]
    fn plain<T: Task>(input: T::Input) -> T::Output {
        T::floating::<false>(input)
    }

    // SAFETY: the processor has FMA.
    if has_fma::get() { unsafe { fused::<T>(input) } } else { plain::<T>(input) }
}

#[cfg(runtime_fma)]
cpufeatures::new!(has_fma, "fma");

/// Tells the compiler that its caller's branch is rarely taken.
#[cold]
#[inline(always)]
pub fn cold() {}
