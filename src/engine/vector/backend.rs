//! Picks the widest vectors that the processor has, once for each call.

use super::Job;
#[cfg(neon_vectors)]
use super::neon;
#[cfg(x86_vectors)]
use super::{avx2, avx512};
#[cfg(any(x86_vectors, neon_vectors))]
use super::{driver, register::Carries};
use crate::arithmetic::Format;
use crate::engine::phases::evaluate;
use crate::engine::{Kernel, OnVectors, OneByOne, Quick};
use crate::rounding::{Mode, RoundingTest};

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
        Self::Scalar,
    ];
}

/// A format of lanes, with its vector on each back end, that can carry numbers of the format `T`.
///
/// Only the driver may make values of these types, since it alone has detected their instructions.
pub trait Vectors<T: Format>: Format {
    /// With AVX-512.
    #[cfg(x86_vectors)]
    type Avx512: Carries<T, Format = Self>;
    /// With AVX2.
    #[cfg(x86_vectors)]
    type Avx2: Carries<T, Format = Self>;
    /// With NEON.
    #[cfg(neon_vectors)]
    type Neon: Carries<T, Format = Self>;
}

macro_rules! vectors {
    ($($float:ident in $lane:ident as $vector:ident;)*) => {$(
        impl Vectors<$float> for $lane {
            #[cfg(x86_vectors)]
            type Avx512 = avx512::$vector;
            #[cfg(x86_vectors)]
            type Avx2 = avx2::$vector;
            #[cfg(neon_vectors)]
            type Neon = neon::$vector;
        }
    )*};
}

vectors! {
    f64 in f64 as Doubles;
    f32 in f64 as Doubles;
}

/// What [`Quick::Slices`] can be.
pub trait Way<F: Quick<T>, T: Format> {
    /// Does `job` with `backend`, or returns false if the processor lacks the instructions or the
    /// function lacks the kernels.
    fn try_run<M: Mode>(backend: Backend, job: &Job<'_, F::Arity, T, M>) -> bool;
}

impl<F: Quick<T>, T: Format> Way<F, T> for OneByOne {
    #[inline(always)]
    fn try_run<M: Mode>(backend: Backend, job: &Job<'_, F::Arity, T, M>) -> bool {
        if backend == Backend::Scalar {
            one_by_one::<F, T, M>(job);
        }
        backend == Backend::Scalar
    }
}

impl<F: Quick<T>, T: Format, L: Vectors<T>, Gathering, InRegisters> Way<F, T>
    for OnVectors<Gathering, InRegisters>
where
    Gathering: Kernel<Arity = F::Arity, Test: RoundingTest<Lane = L, Result = T>>,
    InRegisters: Kernel<Arity = F::Arity, Test: RoundingTest<Lane = L, Result = T>>,
{
    #[inline(always)]
    fn try_run<M: Mode>(backend: Backend, job: &Job<'_, F::Arity, T, M>) -> bool {
        match backend {
            #[cfg(x86_vectors)]
            Backend::Avx512 => driver::try_run::<F, InRegisters, T, M, L::Avx512>(job),
            #[cfg(x86_vectors)]
            Backend::Avx2 => driver::try_run::<F, Gathering, T, M, L::Avx2>(job),
            #[cfg(neon_vectors)]
            Backend::Neon => driver::try_run::<F, Gathering, T, M, L::Neon>(job),
            Backend::Scalar => <OneByOne as Way<F, T>>::try_run(backend, job),
        }
    }
}

/// Does `job` with the fastest back end that the processor has.
///
/// A precompiled build has no time to compile vectors for every form, nor even a loop. Beside
/// the integer path, a call costs nothing.
#[inline]
pub fn run<F: Quick<T, Slices: Way<F, T>>, T: Format, M: Mode>(job: Job<'_, F::Arity, T, M>) {
    // So few results take less time than setting up a vector does.
    const SHORT: usize = 2;
    if cfg!(any(precompiled, not(hardware_f64))) {
        return job.call_on_each(evaluate::<F, T, M>);
    }
    if job.len > SHORT {
        for &backend in Backend::ALL {
            if backend != Backend::Scalar && F::Slices::try_run(backend, &job) {
                return;
            }
        }
    }
    one_by_one::<F, T, M>(&job);
}

#[inline(always)]
fn one_by_one<F: Quick<T>, T: Format, M: Mode>(job: &Job<'_, F::Arity, T, M>) {
    job.each(
        #[inline(always)]
        |x| evaluate::<F, T, M>(x),
    );
}
