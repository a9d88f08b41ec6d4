//! A quick kernel, and its use on one call's arguments.

use core::marker::PhantomData;

use crate::arithmetic::{Count, Format, Lanes, Of, Reduction, Scalar, cold};
use crate::rounding::{Estimate, Mode, Output, RoundingTest, judge};

/// An approximation of a function in floating point, over a part of its domain.
pub trait Kernel {
    /// How many arguments it takes.
    type Arity: Count;
    /// What judges its estimates. That names the formats of its lanes and of its results.
    type Test: RoundingTest;

    /// Whether a pair of vectors keeps in step to the end. Otherwise the second's last operations wait for the first's.
    /// The benchmark decides: kernels that load rows from memory mostly lose by it.
    const IN_STEP: bool = false;

    /// The lanes in which the error bound of [`estimate`](Self::estimate) holds.
    fn serves<L: Lanes<Format = Lane<Self>>>(x: Of<Self::Arity, L>) -> L::Mask;

    /// The approximation, with its error bound. It must not panic in the other lanes.
    fn estimate<A: Reduction<Format = Lane<Self>>>(x: Of<Self::Arity, A>) -> impl Estimate<A>;

    /// The argument whose result the estimate for `x` approximates. The two results round alike in every direction.
    #[inline(always)]
    fn proxy<A: Reduction<Format = Lane<Self>>>(x: Of<Self::Arity, A>) -> Of<Self::Arity, A> {
        x
    }
}

/// The format in which the kernel `K` computes.
pub type Lane<K> = <<K as Kernel>::Test as RoundingTest>::Lane;

/// A quick phase for `C` arguments of the format `T`.
pub trait Attempt<C: Count, T: Format> {
    /// Whether a kernel serves `x`.
    fn applies<const FUSED: bool>(x: Of<C, T>) -> bool;

    /// The results, if a kernel serves `x` and its test is sure of them.
    fn attempt<M: Mode, const FUSED: bool>(x: Of<C, T>) -> Option<Output<M, T>>;
}

/// The kernel `K` alone.
pub struct Only<K>(PhantomData<K>);

impl<T: Format, K: Kernel<Test: RoundingTest<Result = T>>> Attempt<K::Arity, T> for Only<K> {
    #[inline(always)]
    fn applies<const FUSED: bool>(x: Of<K::Arity, T>) -> bool {
        K::serves::<Scalar<FUSED, _>>(K::Arity::map(x, to_lane::<T, _, FUSED, false>))
    }

    #[inline(always)]
    fn attempt<M: Mode, const FUSED: bool>(x: Of<K::Arity, T>) -> Option<Output<M, T>> {
        Self::on_lane::<M, FUSED, false>(x)
    }
}

impl<T: Format, K: Kernel<Test: RoundingTest<Result = T>>> Only<K> {
    /// As [`Attempt::attempt`], on any kind of [`Scalar`].
    #[inline(always)]
    pub fn on_lane<M: Mode, const FUSED: bool, const SPARING: bool>(
        x: Of<K::Arity, T>,
    ) -> Option<Output<M, T>> {
        if !Self::applies::<FUSED>(x) {
            cold();
            return None;
        }
        let estimate = K::estimate::<Scalar<FUSED, _, SPARING>>(K::Arity::map(
            x,
            to_lane::<T, _, FUSED, SPARING>,
        ));
        let (output, certain) = judge::<K::Test, M, _, _>(estimate);
        if !certain {
            cold();
            return None;
        }
        Some(M::Results::map(output, from_lane::<T, _, FUSED, SPARING>))
    }
}

#[inline(always)]
fn to_lane<T: Format, U: Format, const FUSED: bool, const SPARING: bool>(
    x: T,
) -> Scalar<FUSED, U, SPARING> {
    Scalar(x.convert())
}

#[inline(always)]
fn from_lane<T: Format, U: Format, const FUSED: bool, const SPARING: bool>(
    y: Scalar<FUSED, U, SPARING>,
) -> T {
    y.0.convert()
}

/// The kernel `First` where it serves, and the [`Attempt`] `Rest` on rarer arguments.
pub struct Either<First, Rest>(PhantomData<(First, Rest)>);

impl<C: Count, T: Format, First, Rest> Attempt<C, T> for Either<First, Rest>
where
    Only<First>: Attempt<C, T>,
    Rest: Attempt<C, T>,
{
    #[inline(always)]
    fn applies<const FUSED: bool>(x: Of<C, T>) -> bool {
        Only::<First>::applies::<FUSED>(x) || Rest::applies::<FUSED>(x)
    }

    #[inline(always)]
    fn attempt<M: Mode, const FUSED: bool>(x: Of<C, T>) -> Option<Output<M, T>> {
        if Only::<First>::applies::<FUSED>(x) {
            Only::<First>::attempt::<M, FUSED>(x)
        } else {
            cold();
            Rest::attempt::<M, FUSED>(x)
        }
    }
}
