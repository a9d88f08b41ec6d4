//! The last two calls that the kernel left.
//!
//! Special values come in crowds: zeros, ones, NaN for what is missing, −∞ for what is masked.
//! With these at hand, a whole crowd costs one scalar call.

use super::register::Vector;
use crate::arithmetic::{Bits, Count, Format};
use crate::engine::phases::otherwise;
use crate::engine::{Arguments, Function, Shortcuts};
use crate::rounding::{Mode, Output};

/// Arguments of `F` and their results, as lanes of the format `L`.
pub struct Known<F: Function, M: Mode, L: Format> {
    x: Arguments<F, L>,
    y: Output<M, L>,
}

impl<F: Function, M: Mode, L: Format> Known<F, M, L> {
    /// Gives the results to the lanes of `x` that hold the arguments, and returns their bitmask.
    #[inline(always)]
    pub fn fill<V: Vector<Format = L>>(&self, x: Arguments<F, V>, y: &mut Output<M, V>) -> u32 {
        let mut same = V::none_set(V::Bits::splat(0), 0);
        F::Arity::zip(
            self.x,
            x,
            #[inline(always)]
            |known: L, x: V| {
                let difference = x.to_bits().minus(V::Bits::splat(known.to_word()));
                same = V::both(same, V::none_set(difference, u64::MAX));
            },
        );
        *y = M::Results::zip(
            self.y,
            *y,
            #[inline(always)]
            |known: L, y| V::choose(same, V::from_bits(V::Bits::splat(known.to_word())), y),
        );
        V::bitmask(same)
    }
}

/// The latest first.
pub struct Recent<F: Function, M: Mode, L: Format>(pub [Known<F, M, L>; 2]);

impl<F: Shortcuts, M: Mode, L: Format> Recent<F, M, L> {
    /// Every function returns a quiet NaN that is all its arguments.
    #[inline(always)]
    pub fn new() -> Self {
        let nan = L::from_f64(f64::NAN);
        Self([(); 2].map(|()| Known { x: F::Arity::repeat(nan), y: M::Results::repeat(nan) }))
    }

    /// Evaluates the function in the format `T`, and forgets the older call.
    #[inline(never)]
    pub fn learn<T: Format>(&mut self, x: Arguments<F, L>) -> &Known<F, M, L> {
        let y = otherwise::<F, T, M>(F::Arity::map(x, L::convert::<T>));
        self.0.swap(0, 1);
        self.0[0] = Known { x, y: M::Results::map(y, T::convert::<L>) };
        &self.0[0]
    }
}
