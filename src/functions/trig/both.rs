//! The sine and the cosine over a slice, from one reduction and one row of the table.

use core::marker::PhantomData;
use core::ops::Range;

use super::formats::Tabulated;
use super::quick::{Moderate, sine_and_cosine};
use super::ratio::Sine;
use super::{Cos, Sin};
use crate::arithmetic::{Lanes, One, Two};
use crate::engine::phases::{Both, Evaluation, evaluate_both};
use crate::engine::vector::{Pass, Request, Shape, Vectors};
use crate::engine::{Kernel, Quick};
use crate::rounding::mode::Nearest;
use crate::rounding::{RoundingTest, Ziv};

/// Both, to nearest, in the format `T`.
pub struct SinCos<T>(PhantomData<T>);

impl<T: Vectors> Shape for SinCos<T> {
    type Format = T;
    type Arity = One;
    type Results = Two;
}

impl<T: Vectors + Tabulated> Request for SinCos<T>
where
    Sin: Quick<T, Arity = One>,
    Cos: Quick<T, Arity = One>,
{
    type Scalar = Both<Sin, Cos, T, Nearest>;
    // With two lanes, the compiler finds what the kernels share.
    type Unfused = (
        <Evaluation<Sin, T, Nearest> as Request>::Unfused,
        <Evaluation<Cos, T, Nearest> as Request>::Unfused,
    );
    type Fused = Self;
    type Wide = Self;

    const PLATEAUS: &[Range<f64>] = &[];

    #[inline(always)]
    fn call(x: T) -> (T, T) {
        evaluate_both::<Sin, Cos, T, Nearest>(x)
    }
}

impl<T: Tabulated> Pass<One, Two, T> for SinCos<T> {
    #[inline(always)]
    fn serves<L: Lanes<Format = T>>(x: L) -> L::Mask {
        Moderate::<Sine, T>::serves(x)
    }

    #[inline(always)]
    fn attempt<L: Lanes<Format = T>>(x: L) -> ((L, L), L::Mask) {
        let [sine, cosine] = sine_and_cosine(x);
        let (sine, cosine) =
            (Ziv::decide::<Nearest, L, _>(sine), Ziv::decide::<Nearest, L, _>(cosine));
        ((sine.0, cosine.0), L::both(sine.1, cosine.1))
    }
}
