//! Direct access to each back end of the slices.

use halfulp_internals::internals::arithmetic::{One, Two};
use halfulp_internals::internals::engine::Quick;
use halfulp_internals::internals::engine::phases::Evaluation;
use halfulp_internals::internals::engine::vector::backend::Backend;
use halfulp_internals::internals::engine::vector::{Job, Request, Vectors};
use halfulp_internals::internals::functions::trig::both::SinCos;
use halfulp_internals::internals::rounding::mode::{Bounds, Down, Nearest, TowardZero, Up};
use halfulp_portable::forms::SliceForms;

/// Some back ends, each with a function's forms on it.
pub type Backends<T> = Vec<(Backend, SliceForms<T>)>;

/// The forms of `F` on each back end that this processor has.
pub fn backends<F: Quick<T, Arity = One>, T: Vectors>() -> Backends<T> {
    let all = Backend::ALL.iter().copied().zip([
        forms::<F, T, 0>(),
        forms::<F, T, 1>(),
        forms::<F, T, 2>(),
    ]);
    all.filter(|&(backend, _)| {
        try_run::<Evaluation<F, T, Nearest>>(backend, &Job::in_place(&mut []))
    })
    .collect()
}

/// As [`Backend::try_run`], compiled once for all the back ends.
#[inline(never)]
pub fn try_run<R: Request>(backend: Backend, job: &Job<R>) -> bool {
    backend.try_run(job)
}

fn forms<F: Quick<T, Arity = One>, T: Vectors, const INDEX: usize>() -> SliceForms<T> {
    fn run<R: Request>(index: usize, job: Job<R>) {
        assert!(try_run(Backend::ALL[index], &job), "the processor lacks the back end");
    }
    macro_rules! in_each_mode {
        (|$($slice:ident),*| $job:expr) => {
            [
                |$($slice),*| run::<Evaluation<F, T, Nearest>>(INDEX, $job),
                |$($slice),*| run::<Evaluation<F, T, Up>>(INDEX, $job),
                |$($slice),*| run::<Evaluation<F, T, Down>>(INDEX, $job),
                |$($slice),*| run::<Evaluation<F, T, TowardZero>>(INDEX, $job),
            ]
        };
    }
    SliceForms {
        copying: in_each_mode!(|input, output| Job::new(input, output)),
        in_place: in_each_mode!(|values| Job::in_place(values)),
        bounds: |input, lower, upper| {
            run::<Evaluation<F, T, Bounds>>(
                INDEX,
                Job::with_two(input, [lower, upper], ["lower", "upper"]),
            );
        },
    }
}

/// `slice::sincos` on one back end, or false if the processor lacks that.
pub fn sincos<T: Vectors>(backend: Backend, input: &[T], sines: &mut [T], cosines: &mut [T]) -> bool
where
    SinCos<T>: Request<Format = T, Arity = One, Results = Two>,
{
    try_run::<SinCos<T>>(backend, &Job::with_two(input, [sines, cosines], ["sines", "cosines"]))
}
