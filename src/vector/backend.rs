//! Picks the widest vectors that the processor has, once for each call.

use super::Job;
use crate::dispatch::evaluate;
use crate::format::Format;
use crate::function::Function;
use crate::rounding::Mode;

/// A way through a slice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backend {
    /// Eight lanes.
    #[cfg(all(hardware_f64, target_arch = "x86_64"))]
    Avx512,
    /// Four lanes, with FMA.
    #[cfg(all(hardware_f64, target_arch = "x86_64"))]
    Avx2,
    /// Two lanes.
    #[cfg(all(hardware_f64, target_arch = "aarch64"))]
    Neon,
    /// A loop over the scalar function.
    Scalar,
}

impl Backend {
    /// The target's back ends, fastest first.
    pub const ALL: &[Self] = &[
        #[cfg(all(hardware_f64, target_arch = "x86_64"))]
        Self::Avx512,
        #[cfg(all(hardware_f64, target_arch = "x86_64"))]
        Self::Avx2,
        #[cfg(all(hardware_f64, target_arch = "aarch64"))]
        Self::Neon,
        Self::Scalar,
    ];

    /// Does `job` with this back end, or returns false if the processor lacks the instructions
    /// or the function lacks the kernels.
    #[inline(always)]
    pub fn try_run<F: Function, T: Format, M: Mode>(self, job: &Job<'_, T, M>) -> bool {
        if !F::HAS_VECTOR_KERNELS && self != Self::Scalar {
            return false;
        }
        match self {
            #[cfg(all(hardware_f64, target_arch = "x86_64"))]
            Self::Avx512 => super::avx512::try_run::<F, T, M>(job),
            #[cfg(all(hardware_f64, target_arch = "x86_64"))]
            Self::Avx2 => super::avx2::try_run::<F, T, M>(job),
            #[cfg(all(hardware_f64, target_arch = "aarch64"))]
            Self::Neon => super::neon::try_run::<F, T, M>(job),
            Self::Scalar => {
                one_by_one::<F, T, M>(job);
                true
            }
        }
    }
}

/// Does `job` with the fastest back end that the processor has.
#[inline]
pub fn run<F: Function, T: Format, M: Mode>(job: Job<'_, T, M>) {
    // So few results take less time than setting up a vector does.
    const SHORT: usize = 2;
    if job.len <= SHORT {
        return one_by_one::<F, T, M>(&job);
    }
    for backend in Backend::ALL {
        if backend.try_run::<F, T, M>(&job) {
            return;
        }
    }
}

#[inline(always)]
fn one_by_one<F: Function, T: Format, M: Mode>(job: &Job<'_, T, M>) {
    for i in 0..job.len {
        // SAFETY: a job borrows `len` numbers behind each of its pointers.
        unsafe {
            M::zip(job.output, evaluate::<F, T, M>(*job.input.add(i)), |output, y| {
                *output.add(i) = y
            })
        };
    }
}
