//! Direct access to each back end of the slices.

use halfulp_internals::internals::format::Format;
use halfulp_internals::internals::function::Function;
use halfulp_internals::internals::rounding::Mode;
use halfulp_internals::internals::rounding::mode::{Down, Nearest, TowardZero, Up};
use halfulp_internals::internals::vector::Job;
use halfulp_internals::internals::vector::backend::Backend;
use halfulp_portable::forms::SliceForms;

/// Some back ends, each with a function's forms on it.
pub type Backends<T> = Vec<(Backend, SliceForms<T>)>;

/// The forms of `F` on each back end that this processor has.
pub fn backends<F: Function, T: Format>() -> Backends<T> {
    let all = Backend::ALL.iter().copied().zip([
        forms::<F, T, 0>(),
        forms::<F, T, 1>(),
        forms::<F, T, 2>(),
    ]);
    all.filter(|(backend, _)| backend.try_run::<F, T, Nearest>(&Job::in_place(&mut []))).collect()
}

fn forms<F: Function, T: Format, const INDEX: usize>() -> SliceForms<T> {
    fn run<F: Function, T: Format, M: Mode>(index: usize, job: Job<T, M>) {
        assert!(Backend::ALL[index].try_run::<F, T, M>(&job), "the processor lacks the back end");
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
