//! The rounding directions as types, so that each compiles to its own straight line of code.

use super::{Estimate, Round};
use crate::arithmetic::binary64::{MIN_NORMAL, ONE, SIGN};
use crate::arithmetic::{Bits, Lanes};

/// A way to turn an approximation into a result, or into two.
pub trait Mode {
    /// One `T` for each result.
    type Output<T: Copy>: Copy;

    /// The direction of each result.
    const ROUNDS: Self::Output<Round>;

    /// Whether the boundaries are the midpoints.
    const IS_NEAREST: bool = false;

    /// Applies `f` to each pair of corresponding results.
    fn zip<S: Copy, T: Copy, U: Copy>(
        a: Self::Output<S>,
        b: Self::Output<T>,
        f: impl FnMut(S, T) -> U,
    ) -> Self::Output<U>;

    /// Applies `f` to each result.
    #[inline(always)]
    fn map<T: Copy, U: Copy>(
        output: Self::Output<T>,
        mut f: impl FnMut(T) -> U,
    ) -> Self::Output<U> {
        Self::zip(
            output,
            output,
            #[inline(always)]
            |result, _: T| f(result),
        )
    }

    /// Ziv's test: the results, and the lanes in which they are certain.
    #[inline(always)]
    fn decide<L: Lanes>(estimate: impl Estimate<L>) -> (Self::Output<L>, L::Mask) {
        let split = Split::of(estimate);
        (
            Self::map(
                Self::ROUNDS,
                #[inline(always)]
                |round| split.round(round),
            ),
            split.is_certain(),
        )
    }
}

macro_rules! single_modes {
    ($($(#[$doc:meta])* $mode:ident { $($item:item)* })*) => {$(
        $(#[$doc])*
        pub struct $mode;

        impl Mode for $mode {
            type Output<T: Copy> = T;

            const ROUNDS: Round = Round::$mode;

            #[inline(always)]
            fn zip<S: Copy, T: Copy, U: Copy>(a: S, b: T, mut f: impl FnMut(S, T) -> U) -> U {
                f(a, b)
            }

            $($item)*
        }
    )*};
}

single_modes! {
    /// To nearest.
    Nearest {
        const IS_NEAREST: bool = true;

        #[inline(always)]
        fn decide<L: Lanes>(estimate: impl Estimate<L>) -> (L, L::Mask) {
            let [outer, inner] = estimate.bracket();
            (estimate.scale_bracket(outer), outer.equal(inner))
        }
    }
    /// Toward +∞.
    Up {}
    /// Toward −∞.
    Down {}
    /// Toward zero.
    TowardZero {}
}

/// Down and up at once.
pub struct Bounds;

impl Mode for Bounds {
    type Output<T: Copy> = (T, T);

    const ROUNDS: (Round, Round) = (Round::Down, Round::Up);

    #[inline(always)]
    fn zip<S: Copy, T: Copy, U: Copy>(
        a: (S, S),
        b: (T, T),
        mut f: impl FnMut(S, T) -> U,
    ) -> (U, U) {
        (f(a.0, b.0), f(a.1, b.1))
    }
}

/// An estimate hi + lo, as encodings. If lo is beyond the error bound, its sign tells on which
/// side of hi the result lies.
///
/// That side is as random as a coin, so nothing here branches.
#[derive(Clone, Copy)]
struct Split<L: Lanes> {
    /// The double nearest to the estimate.
    nearest: L::Bits,
    /// 1 if the result is negative, and otherwise 0.
    negative: L::Bits,
    /// By how much the encoding of |lo| exceeds that of the error bound. Unless that is negative,
    /// the top bit is set where hi and lo differ in sign.
    excess: L::Bits,
}

impl<L: Lanes> Split<L> {
    #[inline(always)]
    fn of<E: Estimate<L>>(estimate: E) -> Self {
        let sum = estimate.split();
        let nearest = estimate.scale(sum.hi).to_bits();
        // Encodings add as logarithms do: those of a and b, less that of 1, encode a number
        // between 8/9 of a·b and a·b. So this encodes at least error·|hi|, with hi's sign.
        let factor = (estimate.error() * 1.125).to_bits().wrapping_sub(ONE);
        let bound = sum.hi.to_bits().plus(L::Bits::splat(factor));
        Self {
            nearest,
            negative: if E::POSITIVE { L::Bits::splat(0) } else { nearest.right(63) },
            excess: sum.lo.to_bits().minus(bound),
        }
    }

    /// Whether the excess is under 32 binades. That also refuses hi = lo = 0.
    #[inline(always)]
    fn is_certain(self) -> L::Mask {
        L::none_set(self.excess, !SIGN & !(32 * MIN_NORMAL - 1))
    }

    #[inline(always)]
    fn round(self, round: Round) -> L {
        let truncated = self.nearest.minus(self.excess.right(63));
        L::from_bits(match round {
            Round::Up => truncated.plus(L::Bits::splat(1)).minus(self.negative),
            Round::Down => truncated.plus(self.negative),
            _ => truncated,
        })
    }
}
