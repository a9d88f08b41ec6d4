//! What the loops need to know of a function's type.

use core::marker::PhantomData;

use super::Vectors;
use crate::arithmetic::{Count, Of};

/// Some results from some arguments.
pub trait Shape: Sized {
    /// The format of both.
    type Format: Vectors;
    /// How many arguments.
    type Arity: Count;
    /// How many results.
    type Results: Count;
}

/// One `T` for each argument of the shape `S`.
pub type Inputs<S, T> = Of<<S as Shape>::Arity, T>;
/// One for each of its results.
pub type Outputs<S, T> = Of<<S as Shape>::Results, T>;

/// `D` results from `C` arguments of the format `T`, by any function.
pub struct Anonymous<T, C, D>(PhantomData<(T, C, D)>);

impl<T: Vectors, C: Count, D: Count> Shape for Anonymous<T, C, D> {
    type Format = T;
    type Arity = C;
    type Results = D;
}

/// The shape of `S` and no more. Code that is generic over it is compiled once for many functions.
pub type Erased<S> = Anonymous<<S as Shape>::Format, <S as Shape>::Arity, <S as Shape>::Results>;
