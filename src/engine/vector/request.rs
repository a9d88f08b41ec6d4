//! What a call wants of each element of its slices.

use core::marker::PhantomData;
use core::ops::Range;

use super::Vectors;
use super::shape::{Inputs, Outputs, Shape};
use crate::arithmetic::{Count, Doubling, Format, Holds, Lanes, Of, One, Two};
use crate::engine::dispatch::Task;
use crate::engine::phases::{Evaluation, evaluate};
use crate::engine::{Fused, Kernel, Lane, Quick, Unfused, Wide};
use crate::rounding::{Mode, RoundingTest, judge};

/// A function in some form, on numbers and on each kind of vector.
pub trait Request: Shape {
    /// The scalar function, in each arithmetic.
    type Scalar: Task<Input = Inputs<Self, Self::Format>, Output = Outputs<Self, Self::Format>>;
    /// As [`Unfused`].
    type Unfused: Pass<Self::Arity, Self::Results, Self::Format>;
    /// As [`Fused`].
    type Fused: Pass<Self::Arity, Self::Results, Self::Format>;
    /// As [`Wide`].
    type Wide: Pass<Self::Arity, Self::Results, Self::Format>;

    /// As [`Quick::PLATEAUS`].
    const PLATEAUS: &[Range<f64>];

    /// The scalar function, as users call it.
    fn call(x: Inputs<Self, Self::Format>) -> Outputs<Self, Self::Format>;
}

impl<F: Quick<T>, T: Vectors, M: Mode> Shape for Evaluation<F, T, M> {
    type Format = T;
    type Arity = F::Arity;
    type Results = M::Results;
}

impl<F: Quick<T>, T: Vectors, M: Mode> Request for Evaluation<F, T, M> {
    type Scalar = Self;
    type Unfused = Tested<Unfused<F, T>, M>;
    type Fused = Tested<Fused<F, T>, M>;
    type Wide = Tested<Wide<F, T>, M>;

    const PLATEAUS: &[Range<f64>] = F::PLATEAUS;

    #[inline(always)]
    fn call(x: Inputs<Self, T>) -> Outputs<Self, T> {
        evaluate::<F, T, M>(x)
    }
}

/// A quick phase from `C` arguments to `R` results of the format `T`.
pub trait Pass<C: Count, R: Count, T: Format> {
    /// As [`Kernel::IN_STEP`].
    const IN_STEP: bool = false;

    /// As [`Kernel::serves`].
    fn serves<L: Doubling<Format = T>>(x: Of<C, L>) -> L::Mask;

    /// The results, and the lanes in which they are certain if it serves those.
    fn attempt<L: Doubling<Format = T>>(x: Of<C, L>) -> (Of<R, L>, L::Mask);
}

/// The kernel `K`, and its test in the mode `M`.
pub struct Tested<K, M>(PhantomData<(K, M)>);

impl<K: Kernel<Test: RoundingTest<Lane: Holds<T>>>, M: Mode, T: Format>
    Pass<K::Arity, M::Results, T> for Tested<K, M>
{
    const IN_STEP: bool = K::IN_STEP;

    #[inline(always)]
    fn serves<L: Doubling<Format = T>>(x: Of<K::Arity, L>) -> L::Mask {
        Lane::<K>::leave_mask::<L>(K::serves::<Inner<K, L>>(entered::<K, L>(x)))
    }

    #[inline(always)]
    fn attempt<L: Doubling<Format = T>>(x: Of<K::Arity, L>) -> (Of<M::Results, L>, L::Mask) {
        let estimate = K::estimate::<Inner<K, L>>(entered::<K, L>(x));
        let (y, certain) = judge::<K::Test, M, _, _>(estimate);
        let y = M::Results::map(
            y,
            #[inline(always)]
            |y: Inner<K, L>| Lane::<K>::leave::<L>(y),
        );
        (y, Lane::<K>::leave_mask::<L>(certain))
    }
}

/// The lanes in which the kernel `K` computes, for arguments in `L`.
type Inner<K, L> = <Lane<K> as Holds<<L as Lanes>::Format>>::In<L>;

#[inline(always)]
fn entered<K: Kernel<Test: RoundingTest<Lane: Holds<L::Format>>>, L: Doubling>(
    x: Of<K::Arity, L>,
) -> Of<K::Arity, Inner<K, L>> {
    K::Arity::map(
        x,
        #[inline(always)]
        |x: L| Lane::<K>::enter(x),
    )
}

impl<C: Count, T: Format, A: Pass<C, One, T>, B: Pass<C, One, T>> Pass<C, Two, T> for (A, B) {
    #[inline(always)]
    fn serves<L: Doubling<Format = T>>(x: Of<C, L>) -> L::Mask {
        L::both(A::serves::<L>(x), B::serves::<L>(x))
    }

    #[inline(always)]
    fn attempt<L: Doubling<Format = T>>(x: Of<C, L>) -> ((L, L), L::Mask) {
        let (first, second) = (A::attempt::<L>(x), B::attempt::<L>(x));
        ((first.0, second.0), L::both(first.1, second.1))
    }
}
