//! Ziv's rounding test, for a result that is computed in its own format.

use core::marker::PhantomData;

use super::{Estimate, Mode, Output, Round, RoundingTest};
use crate::arithmetic::{Bits, Count, Format, Lanes};

/// Accepts an estimate of two words if all within its error bound rounds alike.
pub struct Ziv<T>(PhantomData<T>);

impl<T: Format> RoundingTest for Ziv<T> {
    type Lane = T;
    type Result = T;

    #[inline(always)]
    fn decide<M: Mode, L: Lanes<Format = T>>(
        estimate: impl Estimate<L>,
    ) -> (Output<M, L>, L::Mask) {
        if M::IS_NEAREST {
            let [outer, inner] = estimate.bracket();
            return (M::Results::repeat(estimate.scale_bracket(outer)), outer.equal(inner));
        }
        let split = Split::of(estimate);
        let results = M::each(
            #[inline(always)]
            |round| split.round(round),
        );
        (results, split.is_certain())
    }
}

/// An estimate hi + lo, as encodings. If lo is beyond the error bound, its sign tells on which
/// side of hi the result lies.
///
/// That side is as random as a coin, so nothing here branches.
#[derive(Clone, Copy)]
struct Split<L: Lanes> {
    /// The number nearest to the estimate.
    nearest: L::Bits,
    /// 1 if the result is negative, and otherwise 0.
    negative: L::Bits,
    /// By how much the encoding of |lo| exceeds that of the error bound. Unless that is negative,
    /// the top bit is set where hi and lo differ in sign.
    excess: L::Bits,
}

impl<L: Lanes> Split<L> {
    const SIGN_BIT: u32 = L::LAYOUT.width - 1;

    #[inline(always)]
    fn of<E: Estimate<L>>(estimate: E) -> Self {
        let sum = estimate.split();
        let nearest = estimate.scale(sum.hi).to_bits();
        // Encodings add as logarithms do: those of a and b, less that of 1, encode a number
        // between 8/9 of a·b and a·b. So this encodes at least error·|hi|, with hi's sign.
        let factor = L::Format::encode(estimate.error() * 1.125).wrapping_sub(L::LAYOUT.one());
        let bound = sum.hi.to_bits().plus(L::Bits::splat(factor));
        Self {
            nearest,
            negative: if E::POSITIVE { L::Bits::splat(0) } else { nearest.right(Self::SIGN_BIT) },
            excess: sum.lo.to_bits().minus(bound),
        }
    }

    /// Whether the excess is under 32 binades. That also refuses hi = lo = 0.
    #[inline(always)]
    fn is_certain(self) -> L::Mask {
        L::none_set(self.excess, L::LAYOUT.sign() - 32 * L::LAYOUT.min_normal())
    }

    #[inline(always)]
    fn round(self, round: Round) -> L {
        let truncated = self.nearest.minus(self.excess.right(Self::SIGN_BIT));
        L::from_bits(match round {
            Round::Up => truncated.plus(L::Bits::splat(1)).minus(self.negative),
            Round::Down => truncated.plus(self.negative),
            _ => truncated,
        })
    }
}
