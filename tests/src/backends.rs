//! Direct access to each back end of the slices.

use halfulp_internals::internals::function::Function;
use halfulp_internals::internals::rounding::Mode;
use halfulp_internals::internals::rounding::mode::{Down, Nearest, TowardZero, Up};
use halfulp_internals::internals::vector::Job;
use halfulp_internals::internals::vector::backend::Backend;
use halfulp_portable::forms::SliceForms;

/// The forms of `F` on each back end that this processor has.
pub fn backends<F: Function>() -> Vec<(Backend, SliceForms)> {
    let all = Backend::ALL.iter().copied().zip([forms::<F, 0>(), forms::<F, 1>(), forms::<F, 2>()]);
    all.filter(|(backend, _)| backend.try_run::<F, Nearest>(Job::in_place(&mut [])).is_none())
        .collect()
}

fn forms<F: Function, const INDEX: usize>() -> SliceForms {
    fn run<F: Function, M: Mode>(index: usize, job: Job<M>) {
        assert!(
            Backend::ALL[index].try_run::<F, M>(job).is_none(),
            "the processor lacks the back end"
        );
    }
    macro_rules! in_each_mode {
        (|$($slice:ident),*| $job:expr) => {
            [
                |$($slice),*| run::<F, Nearest>(INDEX, $job),
                |$($slice),*| run::<F, Up>(INDEX, $job),
                |$($slice),*| run::<F, Down>(INDEX, $job),
                |$($slice),*| run::<F, TowardZero>(INDEX, $job),
            ]
        };
    }
    SliceForms {
        copying: in_each_mode!(|input, output| Job::new(input, output)),
        in_place: in_each_mode!(|values| Job::in_place(values)),
        bounds: |input, lower, upper| run::<F, _>(INDEX, Job::bounds(input, lower, upper)),
    }
}
