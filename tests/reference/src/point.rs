//! The arguments of one call, as doubles.

use std::cmp::Ordering;
use std::fmt::Debug;

use rug::Float;
use rug::float::{MiniFloat, Round};

use crate::oracle::{Mpfr, PairMpfr};
use crate::subjects::{Entry, Subject};

/// Two arguments.
pub type Pair = (f64, f64);

/// A double, or a [`Pair`].
pub trait Point: Copy + Debug + Send + Sync + 'static {
    /// A function of it in MPFR, which replaces the first argument.
    type Mpfr: Copy + Sync;

    /// How many arguments.
    const ARITY: usize;

    /// As many of these as there are arguments.
    fn from_doubles(doubles: [f64; 2]) -> Self;
    /// The first and the last argument.
    fn doubles(self) -> [f64; 2];
    /// Applies `function` to `first`, and to any other argument that `self` has.
    fn apply(self, function: Self::Mpfr, first: &mut Float, round: Round) -> Ordering;
    /// The subject in `entry`, if it takes such arguments.
    fn subject(entry: &Entry) -> Option<&Subject<Self>>;

    /// The same with another first argument.
    fn with_first(self, x: f64) -> Self {
        Self::from_doubles([x, self.doubles()[1]])
    }
}

impl Point for f64 {
    type Mpfr = Mpfr;

    const ARITY: usize = 1;

    fn from_doubles([x, _]: [f64; 2]) -> Self {
        x
    }

    fn doubles(self) -> [f64; 2] {
        [self; 2]
    }

    fn apply(self, function: Mpfr, first: &mut Float, round: Round) -> Ordering {
        function(first, round)
    }

    fn subject(entry: &Entry) -> Option<&Subject> {
        if let Entry::Unary(subject) = entry { Some(subject) } else { None }
    }
}

impl Point for Pair {
    type Mpfr = PairMpfr;

    const ARITY: usize = 2;

    fn from_doubles(doubles: [f64; 2]) -> Self {
        doubles.into()
    }

    fn doubles(self) -> [f64; 2] {
        self.into()
    }

    fn apply(self, function: PairMpfr, first: &mut Float, round: Round) -> Ordering {
        function(first, MiniFloat::from(self.1).borrow_excl(), round)
    }

    fn subject(entry: &Entry) -> Option<&Subject<Self>> {
        if let Entry::Binary(subject) = entry { Some(subject) } else { None }
    }
}
