//! Direct access to each back end of the slices.

use halfulp_internals::internals::arithmetic::{Count, Of, One, Two};
use halfulp_internals::internals::engine::Quick;
use halfulp_internals::internals::engine::phases::Evaluation;
use halfulp_internals::internals::engine::vector::backend::Backend;
use halfulp_internals::internals::engine::vector::{Job, Request, Shared, Vectors};
use halfulp_internals::internals::functions::pow::Pow;
use halfulp_internals::internals::functions::trig::both::SinCos;
use halfulp_internals::internals::rounding::mode::{Bounds, Down, Nearest, TowardZero, Up};
use halfulp_portable::forms::{SliceForms, in_runs};
use halfulp_portable::{Arguments, Number};

/// Some back ends, each with a function's forms on it.
pub type Backends<X> = Vec<(Backend, SliceForms<X>)>;

/// Arguments as the engine takes them.
pub trait Counted: Arguments<Number: Vectors> {
    /// How many they are.
    type Arity: Count<Of<Self::Number> = Self>;

    /// The same slices, for a job.
    fn inputs<'a, 'b: 'a>(slices: Self::Slices<'b>) -> Of<Self::Arity, &'a [Self::Number]>;

    /// The job that replaces the first arguments.
    fn in_place<'a, 'b: 'a, R: Request<Format = Self::Number, Arity = Self::Arity, Results = One>>(
        values: &'a mut [Self::Number],
        others: Self::Others<'b>,
    ) -> Job<'a, R>;
}

macro_rules! counted {
    ($($float:ident)*) => {$(
        impl Counted for $float {
            type Arity = One;

            fn inputs<'a, 'b: 'a>(slice: Self::Slices<'b>) -> &'a [$float] {
                slice
            }

            fn in_place<'a, 'b: 'a, R>(values: &'a mut [$float], (): Self::Others<'b>) -> Job<'a, R>
            where
                R: Request<Format = $float, Arity = One, Results = One>,
            {
                Job::in_place(values)
            }
        }

        impl Counted for ($float, $float) {
            type Arity = Two;

            fn inputs<'a, 'b: 'a>(slices: Self::Slices<'b>) -> (&'a [$float], &'a [$float]) {
                slices
            }

            fn in_place<'a, 'b: 'a, R>(values: &'a mut [$float], seconds: Self::Others<'b>) -> Job<'a, R>
            where
                R: Request<Format = $float, Arity = Two, Results = One>,
            {
                Job::in_place_with(values, seconds)
            }
        }
    )*};
}
counted!(f64 f32);

/// The forms of `F` on each back end that this processor has.
pub fn backends<F: Quick<X::Number, Arity = X::Arity>, X: Counted>() -> Backends<X> {
    at_hand([forms::<F, X, 0>(), forms::<F, X, 1>(), forms::<F, X, 2>()])
}

/// Likewise those of `pow_scalar`, called on each run of equal exponents.
pub fn pow_scalar() -> Backends<(f64, f64)> {
    at_hand([sharing::<Pow, _, 0>(), sharing::<Pow, _, 1>(), sharing::<Pow, _, 2>()])
}

/// The same in `f32`.
pub fn powf_scalar() -> Backends<(f32, f32)> {
    at_hand([sharing::<Pow, _, 0>(), sharing::<Pow, _, 1>(), sharing::<Pow, _, 2>()])
}

/// Those of the `forms`, one for each of [`Backend::ALL`], that this processor can run.
fn at_hand<X: Arguments>(forms: [SliceForms<X>; 3]) -> Backends<X> {
    let runs = |backend| try_run::<Evaluation<Pow, f64, Nearest>>(backend, &Job::in_place(&mut []));
    Backend::ALL.iter().copied().zip(forms).filter(|&(backend, _)| runs(backend)).collect()
}

/// As [`Backend::try_run`], compiled once for all the back ends.
#[inline(never)]
pub fn try_run<R: Request>(backend: Backend, job: &Job<R>) -> bool {
    backend.try_run(job)
}

fn run<R: Request>(index: usize, job: Job<R>) {
    assert!(try_run(Backend::ALL[index], &job), "the processor lacks the back end");
}

fn forms<F: Quick<X::Number, Arity = X::Arity>, X: Counted, const INDEX: usize>() -> SliceForms<X> {
    macro_rules! in_modes {
        ($($mode:ident)*) => {
            SliceForms {
                copying: [$(|x, output| {
                    run::<Evaluation<F, X::Number, $mode>>(INDEX, Job::new(X::inputs(x), output));
                }),*],
                in_place: [$(|values, others| {
                    run::<Evaluation<F, X::Number, $mode>>(INDEX, X::in_place(values, others));
                }),*],
                bounds: |x, lower, upper| {
                    let job = Job::with_two(X::inputs(x), [lower, upper], ["lower", "upper"]);
                    run::<Evaluation<F, X::Number, Bounds>>(INDEX, job);
                },
            }
        };
    }
    in_modes!(Nearest Up Down TowardZero)
}

fn sharing<F: Quick<T, Arity = Two>, T: Number + Vectors, const INDEX: usize>() -> SliceForms<(T, T)>
{
    fn with<R: Request<Arity = Two>>(index: usize, job: Job<R>, second: R::Format) {
        run(index, job.sharing(&Shared::new(second)));
    }
    macro_rules! in_modes {
        ($($mode:ident)*) => {
            SliceForms {
                copying: [$(|(x, y), output| in_runs(y, &mut |part, y| {
                    let x = &x[part.clone()];
                    with::<Evaluation<F, T, $mode>>(INDEX, Job::new((x, x), &mut output[part]), y);
                })),*],
                in_place: [$(|values, y| in_runs(y, &mut |part, y| {
                    with::<Evaluation<F, T, $mode>>(INDEX, Job::in_place(&mut values[part]), y);
                })),*],
                bounds: |(x, y), lower, upper| in_runs(y, &mut |part, y| {
                    let (x, outputs) = (&x[part.clone()], [&mut lower[part.clone()], &mut upper[part]]);
                    let job = Job::with_two((x, x), outputs, ["lower", "upper"]);
                    with::<Evaluation<F, T, Bounds>>(INDEX, job, y);
                }),
            }
        };
    }
    in_modes!(Nearest Up Down TowardZero)
}

/// `slice::sincos` on one back end, or false if the processor lacks that.
pub fn sincos<T: Vectors>(backend: Backend, input: &[T], sines: &mut [T], cosines: &mut [T]) -> bool
where
    SinCos<T>: Request<Format = T, Arity = One, Results = Two>,
{
    try_run::<SinCos<T>>(backend, &Job::with_two(input, [sines, cosines], ["sines", "cosines"]))
}
