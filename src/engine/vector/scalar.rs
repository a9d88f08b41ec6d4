//! The ways from a slice to the scalar function.

use core::marker::PhantomData;
#[cfg(vectors)]
use core::ops::Range;

use super::Job;
use super::request::Request;
use super::shape::Erased;
#[cfg(vectors)]
use super::{job::Call, shape::Shape};
use crate::engine::dispatch::{self, Task};

/// A scalar function of the shape `S`.
#[cfg(vectors)]
pub struct Scalar<S: Shape> {
    /// As [`Request::call`].
    pub single: Call<S>,
    /// As [`one_by_one`].
    pub one_by_one: fn(&Job<'_, S>),
    /// As [`Request::PLATEAUS`].
    pub plateaus: &'static [Range<f64>],
}

/// The scalar function of `R`.
#[cfg(vectors)]
pub const fn scalar<R: Request>() -> Scalar<Erased<R>> {
    Scalar { single: R::call, one_by_one: one_by_one::<R>, plateaus: R::PLATEAUS }
}

/// Does a long `job` with one choice of arithmetic for all its elements.
#[inline(never)]
pub fn one_by_one<R: Request>(job: &Job<'_, Erased<R>>) {
    dispatch::run::<Loop<'_, '_, R>>(job);
}

struct Loop<'a, 'b, R: Request>(PhantomData<&'a Job<'b, Erased<R>>>);

impl<'a, 'b, R: Request> Task for Loop<'a, 'b, R> {
    type Input = &'a Job<'b, Erased<R>>;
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
        job.call_on_each(R::call);
    }
}
