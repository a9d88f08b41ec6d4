//! One implementation of a function, compiled into the loops that time it.

use std::ops::{Add, Sub};

use halfulp::Round;
use halfulp_harness::code::Tested;

/// `f64` or `f32`.
pub trait Timed: Tested + Default + Add<Output = Self> + Sub<Output = Self> {}

impl Timed for f64 {}
impl Timed for f32 {}

/// A loop over a set of inputs.
pub type Loop<T> = Box<dyn Fn(&[T], &mut [T])>;

/// What a contender is compared with.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// A form of halfulp.
    Ours,
    /// A library that claims correct rounding to nearest.
    Peer,
    /// Anything else.
    Other,
}

/// An implementation.
pub struct Contender<T> {
    pub name: &'static str,
    pub kind: Kind,
    /// The direction of each result.
    pub rounds: &'static [Round],
    /// Independent calls. The results of each stand side by side in the output.
    pub throughput: Loop<T>,
    /// Calls that each wait for the one before, and for two additions.
    pub latency: Loop<T>,
}

impl<T: Timed> Contender<T> {
    /// `function` is called as a user's loop would call it, so it inlines if it is made to.
    pub fn new<const N: usize>(
        name: &'static str,
        kind: Kind,
        rounds: &'static [Round; N],
        function: impl Fn(T) -> [T; N] + Copy + 'static,
    ) -> Self {
        let throughput = Box::new(move |inputs: &[T], outputs: &mut [T]| {
            for (&x, y) in inputs.iter().zip(outputs.as_chunks_mut().0) {
                *y = function(x);
            }
        });
        let latency = Box::new(move |inputs: &[T], outputs: &mut [T]| {
            let mut last = [T::default(); N];
            for &x in inputs {
                #[expect(clippy::eq_op, reason = "a zero that depends on the last result")]
                let zero = last[N - 1] - last[N - 1];
                last = function(x + zero);
            }
            outputs[..N].copy_from_slice(&last);
        });
        Self { name, kind, rounds, throughput, latency }
    }
}
