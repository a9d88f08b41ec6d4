//! Picks the arithmetic that suits the processor. All choices give the same bits.

pub use route::evaluate;

/// Where `f64` is emulated or rounds twice, integers serve alone.
#[cfg(not(hardware_f64))]
mod route {
    use crate::function::{Function, Steps};
    use crate::rounding::{Mode, Outcome};

    /// `F` at `x`, rounded as `M` says.
    pub fn evaluate<F: Function, M: Mode>(x: f64) -> M::Output<f64> {
        let outcome = outcome::<F>(x);
        M::map(M::ROUNDS, |round| outcome.round(round).value)
    }

    /// One copy serves all directions.
    #[inline(never)]
    fn outcome<F: Function>(x: f64) -> Outcome {
        F::accurate(x, Steps::Both)
    }
}

/// Where the compiler knows whether there is an FMA, the quick phase inlines into its caller.
#[cfg(all(hardware_f64, not(runtime_fma)))]
mod route {
    use crate::function::{Function, two_phases};
    use crate::rounding::Mode;

    /// `F` at `x`, rounded as `M` says.
    #[inline(always)]
    pub fn evaluate<F: Function, M: Mode>(x: f64) -> M::Output<f64> {
        two_phases::<F, M, { cfg!(any(target_feature = "fma", target_arch = "aarch64")) }>(x)
    }
}

/// On x86 without compiler flags, a cached `cpuid` decides.
#[cfg(runtime_fma)]
mod route {
    use crate::function::{Function, two_phases};
    use crate::rounding::Mode;

    cpufeatures::new!(has_fma, "fma");

    /// `F` at `x`, rounded as `M` says.
    #[inline(always)]
    pub fn evaluate<F: Function, M: Mode>(x: f64) -> M::Output<f64> {
        // SAFETY: the processor has FMA.
        if has_fma::get() { unsafe { fused::<F, M>(x) } } else { plain::<F, M>(x) }
    }

    #[target_feature(enable = "fma")]
    fn fused<F: Function, M: Mode>(x: f64) -> M::Output<f64> {
        two_phases::<F, M, true>(x)
    }

    #[inline(never)]
    fn plain<F: Function, M: Mode>(x: f64) -> M::Output<f64> {
        two_phases::<F, M, false>(x)
    }
}
