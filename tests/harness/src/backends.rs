//! Direct access to each back end of the slices.

use halfulp_internals::internals::arithmetic::{Format, One};
use halfulp_internals::internals::engine::Quick;
use halfulp_internals::internals::engine::vector::Job;
use halfulp_internals::internals::engine::vector::backend::{Backend, Way};
use halfulp_internals::internals::rounding::Mode;
use halfulp_internals::internals::rounding::mode::{Down, Nearest, TowardZero, Up};
use halfulp_portable::forms::SliceForms;

/// Some back ends, each with a function's forms on it.
pub type Backends<T> = Vec<(Backend, SliceForms<T>)>;

/// A function of one argument, with forms over slices.
pub trait Sliced<T: Format>: Quick<T, Arity = One, Slices: Way<Self, T>> + Sized {}

impl<T: Format, F: Quick<T, Arity = One, Slices: Way<F, T>>> Sliced<T> for F {}

/// The forms of `F` on each back end that this processor has.
pub fn backends<F: Sliced<T>, T: Format>() -> Backends<T> {
    let all = Backend::ALL.iter().copied().zip([
        forms::<F, T, 0>(),
        forms::<F, T, 1>(),
        forms::<F, T, 2>(),
    ]);
    all.filter(|(backend, _)| F::Slices::try_run::<Nearest>(*backend, &Job::in_place(&mut [])))
        .collect()
}

fn forms<F: Sliced<T>, T: Format, const INDEX: usize>() -> SliceForms<T> {
    fn run<F: Sliced<T>, T: Format, M: Mode>(index: usize, job: Job<One, T, M>) {
        assert!(F::Slices::try_run(Backend::ALL[index], &job), "the processor lacks the back end");
    }
    macro_rules! in_each_mode {
        (|$($slice:ident),*| $job:expr) => {
            [
                |$($slice),*| run::<F, T, Nearest>(INDEX, $job),
                |$($slice),*| run::<F, T, Up>(INDEX, $job),
                |$($slice),*| run::<F, T, Down>(INDEX, $job),
                |$($slice),*| run::<F, T, TowardZero>(INDEX, $job),
            ]
        };
    }
    SliceForms {
        copying: in_each_mode!(|input, output| Job::new(input, output)),
        in_place: in_each_mode!(|values| Job::in_place(values)),
        bounds: |input, lower, upper| run::<F, T, _>(INDEX, Job::bounds(input, lower, upper)),
    }
}
