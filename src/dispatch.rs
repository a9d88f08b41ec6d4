//! Picks the arithmetic that suits the processor. All choices give the same bits.

pub use route::evaluate;

/// Where `f64` is emulated or rounds twice, integers serve alone.
#[cfg(not(hardware_f64))]
mod route {
    use crate::format::Format;
    use crate::function::{Function, Steps, round};
    use crate::rounding::{Mode, Outcome};

    /// `F` at `x`, rounded as `M` says.
    pub fn evaluate<F: Function, T: Format, M: Mode>(x: T) -> M::Output<T> {
        round::<T, M>(outcome::<F>(T::LAYOUT.widen(x.to_word())))
    }

    /// One copy serves all directions and both formats.
    #[inline(never)]
    fn outcome<F: Function>(x: f64) -> Outcome {
        F::accurate(x, Steps::Both)
    }
}

/// Where the compiler knows whether there is an FMA, the quick phase inlines into its caller.
#[cfg(all(hardware_f64, not(runtime_fma)))]
mod route {
    use crate::format::Format;
    use crate::function::{Function, two_phases};
    use crate::rounding::Mode;

    /// `F` at `x`, rounded as `M` says.
    #[inline(always)]
    pub fn evaluate<F: Function, T: Format, M: Mode>(x: T) -> M::Output<T> {
        two_phases::<F, T, M, { cfg!(any(target_feature = "fma", target_arch = "aarch64")) }>(x)
    }
}

/// On x86 without compiler flags, a cached `cpuid` decides.
#[cfg(runtime_fma)]
mod route {
    use crate::format::Format;
    use crate::function::{Function, two_phases};
    use crate::rounding::Mode;

    cpufeatures::new!(has_fma, "fma");

    /// `F` at `x`, rounded as `M` says.
    #[inline(always)]
    pub fn evaluate<F: Function, T: Format, M: Mode>(x: T) -> M::Output<T> {
        // SAFETY: the processor has FMA.
        if has_fma::get() { unsafe { fused::<F, T, M>(x) } } else { plain::<F, T, M>(x) }
    }

    #[target_feature(enable = "fma")]
    fn fused<F: Function, T: Format, M: Mode>(x: T) -> M::Output<T> {
        two_phases::<F, T, M, true>(x)
    }

    #[inline(never)]
    fn plain<F: Function, T: Format, M: Mode>(x: T) -> M::Output<T> {
        two_phases::<F, T, M, false>(x)
    }
}
