//! Ziv's rounding test, for a result that is computed in its own format.

use core::marker::PhantomData;

use super::{Estimate, Mode, Output, Round, RoundingTest};
use crate::arithmetic::double_double::DoubleDouble;
use crate::arithmetic::{Bits, Count, Format, Lanes};

/// Accepts an estimate of two words if all within its error bound rounds alike.
pub struct Ziv<T>(PhantomData<T>);

impl<T: Format> RoundingTest for Ziv<T> {
    type Lane = T;
    type Result = T;

    #[inline(always)]
    fn decide<M: Mode, L: Lanes<Format = T>, E: Estimate<L>>(
        estimate: E,
    ) -> (Output<M, L>, L::Mask) {
        if M::IS_NEAREST {
            let [outer, inner] = estimate.bracket();
            return (M::Results::repeat(estimate.scale_bracket(outer)), outer.equal(inner));
        }
        let sum = estimate.split();
        Split::new(sum, estimate.scale(sum.hi), estimate.error(), E::POSITIVE).decide::<M>()
    }
}

/// An estimate hi + lo, as encodings. If lo is beyond the error bound, its sign tells on which
/// side of hi the result lies.
///
/// That side is as random as a coin, so nothing here branches.
#[derive(Clone, Copy)]
pub struct Split<L: Lanes> {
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

    /// From the parts of an [`Estimate`]. `nearest` is the scaled hi.
    #[inline(always)]
    pub fn new(sum: DoubleDouble<L>, nearest: L, error: f64, is_positive: bool) -> Self {
        let nearest = nearest.to_bits();
        // Encodings add as logarithms do: those of a and b, less that of 1, encode a number
        // between 8/9 of a·b and a·b. So this encodes at least error·|hi|, with hi's sign.
        let factor = L::Format::encode(error * 1.125).wrapping_sub(L::LAYOUT.one());
        let bound = sum.hi.to_bits().plus(L::Bits::splat(factor));
        Self {
            nearest,
            negative: if is_positive { L::Bits::splat(0) } else { nearest.right(Self::SIGN_BIT) },
            excess: sum.lo.to_bits().minus(bound),
        }
    }

    /// The results in the directions of `M`, and the lanes in which they are certain.
    #[inline(always)]
    pub fn decide<M: Mode>(self) -> (Output<M, L>, L::Mask) {
        let results = M::each(
            #[inline(always)]
            |round| self.round(round),
        );
        // The excess must be under 32 binades. That also refuses hi = lo = 0.
        (results, L::none_set(self.excess, L::LAYOUT.sign() - 32 * L::LAYOUT.min_normal()))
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
