//! The ways from a slice to the scalar function.

use core::marker::PhantomData;

use super::Job;
use super::request::{Inputs, Outputs, Request};
use crate::engine::dispatch::{self, Task};

/// The results for one element.
#[inline(never)]
pub fn single<R: Request>(x: Inputs<R, R::Format>) -> Outputs<R, R::Format> {
    R::call(x)
}

/// Does a long `job` with one choice of arithmetic for all its elements.
#[inline(never)]
pub fn one_by_one<R: Request>(job: &Job<'_, R>) {
    dispatch::run::<Loop<'_, '_, R>>(job);
}

struct Loop<'a, 'b, R: Request>(PhantomData<&'a Job<'b, R>>);

impl<'a, 'b, R: Request> Task for Loop<'a, 'b, R> {
    type Input = &'a Job<'b, R>;
    type Output = ();

    #[inline(always)]
    #[expect(
        clippy::redundant_closure,
        reason = "a function that is passed by name may not be inlined"
    )]
    fn floating<const FUSED: bool>(job: Self::Input) {
        job.each(
            #[inline(always)]
            |x| R::Scalar::floating::<FUSED>(x),
        );
    }

    fn integral(job: Self::Input) {
        job.call_on_each();
    }
}
