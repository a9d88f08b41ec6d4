//! Picks the widest vectors that the processor has, once for each call.

use super::scalar::one_by_one;
use super::{Job, Request};
#[cfg(vectors)]
use super::{Vectors, driver};
use crate::arithmetic::Format;

/// The instructions that go through a slice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backend {
    /// 512 bits.
    #[cfg(x86_vectors)]
    Avx512,
    /// 256 bits, with FMA.
    #[cfg(x86_vectors)]
    Avx2,
    /// 128 bits.
    #[cfg(neon_vectors)]
    Neon,
    /// 128 bits, without FMA.
    #[cfg(wasm_vectors)]
    Simd128,
    /// A loop over the scalar function.
    Scalar,
}

impl Backend {
    /// The target's back ends, fastest first.
    pub const ALL: &[Self] = &[
        #[cfg(x86_vectors)]
        Self::Avx512,
        #[cfg(x86_vectors)]
        Self::Avx2,
        #[cfg(neon_vectors)]
        Self::Neon,
        #[cfg(wasm_vectors)]
        Self::Simd128,
        Self::Scalar,
    ];

    /// Does all of `job`, or nothing if the processor lacks the instructions. It tells which.
    #[inline(always)]
    pub fn try_run<R: Request>(self, job: &Job<'_, R>) -> bool {
        match self {
            #[cfg(x86_vectors)]
            Self::Avx512 => driver::try_run::<R, R::Wide, <R::Format as Vectors>::Avx512>(job),
            #[cfg(x86_vectors)]
            Self::Avx2 => driver::try_run::<R, R::Fused, <R::Format as Vectors>::Avx2>(job),
            #[cfg(neon_vectors)]
            Self::Neon => driver::try_run::<R, R::Fused, <R::Format as Vectors>::Neon>(job),
            #[cfg(wasm_vectors)]
            Self::Simd128 => driver::try_run::<R, R::Unfused, <R::Format as Vectors>::Simd128>(job),
            Self::Scalar => {
                one_by_one::<R>(&job.erased());
                true
            }
        }
    }
}

/// So few results take less time than setting up a vector does.
#[inline(always)]
fn is_short<R: Request>(job: &Job<'_, R>) -> bool {
    job.len <= R::Format::pick(7, 10)
}

/// Does `job` with the fastest back end that the processor has.
///
/// A precompiled build has no time to compile vectors for every form, nor even a loop. Beside
/// the integer path, a call costs nothing.
#[inline(always)]
pub fn run<R: Request>(job: Job<'_, R>) {
    if cfg!(any(precompiled, not(hardware_f64))) {
        job.call_on_each(R::call);
    } else if is_short(&job) {
        job.each(
            #[inline(always)]
            |x| R::call(x),
        );
    } else {
        job.apart(
            #[inline(always)]
            |job| {
                for backend in Backend::ALL {
                    if backend.try_run(&job) {
                        return;
                    }
                }
            },
        );
    }
}
