//! What a family tells the engine about a function.

use core::marker::PhantomData;
use core::ops::Range;

use super::Attempt;
use crate::arithmetic::{Count, Format, Of};
use crate::rounding::{Mode, Near, Outcome};

/// A mathematical function, as integers alone compute it.
pub trait Function {
    /// How many arguments it takes.
    type Arity: Count;

    /// Ranges of encodings over which an argument does not change the [`outcome`](Self::outcome).
    /// One evaluation then serves a whole slice of them. The ends must be `f32`s.
    const PLATEAUS: &[Range<f64>] = &[];

    /// The result for any arguments.
    fn outcome(x: Arguments<Self, f64>, steps: Steps) -> Outcome;
}

/// One `T` for each argument of the function `F`.
pub type Arguments<F, T> = Of<<F as Function>::Arity, T>;

/// Which steps the integer path takes.
#[derive(Clone, Copy)]
pub enum Steps {
    /// A cheap step in one word, if the function has one, and the last only if that leaves a doubt.
    Both,
    /// The last alone, for what the quick phase has refused.
    Last,
}

/// What settles the everyday arguments that a kernel cannot. Whatever it leaves goes to the integer path.
pub trait Shortcuts: Function {
    /// The result where it takes no approximation, as for a zero, a tiny or a saturated argument.
    fn at_a_glance<M: Mode, T: Format>(x: Arguments<Self, T>) -> Option<Near<M, T>>;

    /// Whether a directed mode does better to skip the kernel, which refuses every exact result.
    #[inline(always)]
    fn is_plain<T: Format>(_: Arguments<Self, T>) -> bool {
        false
    }
}

/// The quick phase of a function in the format `T`.
pub trait Quick<T: Format>: Shortcuts {
    /// What serves one call: [`Only`](super::Only) one kernel, or [`Either`](super::Either) of two.
    type Scalar: Attempt<Self::Arity, T>;
    /// What serves a slice: [`OnVectors`] or [`OneByOne`].
    type Slices;
}

/// Slices run a kernel on vectors: `InRegisters` where those can hold its small tables, and
/// `Gathering` elsewhere.
pub struct OnVectors<Gathering, InRegisters = Gathering>(PhantomData<(Gathering, InRegisters)>);

/// Slices loop over the scalar function.
pub struct OneByOne;
