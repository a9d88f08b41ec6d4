//! The one rounding: from a round bit and a sticky bit, at the precision of the result.

use core::cmp::Ordering;

use super::{Flags, Round, Rounded};
use crate::arithmetic::{Format, Layout};

/// A significand without its last bits, and what the direction makes of those.
pub struct Cut<W> {
    /// The bits that stay.
    pub kept: W,
    /// Whether they step to their successor.
    pub increments: bool,
    /// Whether anything was cut off.
    pub inexact: bool,
}

/// How a rounded number compares with the exact one. Only an inexact one increments.
#[inline(always)]
pub const fn ordering(negative: bool, inexact: bool, increments: bool) -> Ordering {
    use Ordering::{Equal, Greater, Less};
    // Of a table with two indices, the compiler would pick the row by a branch.
    const ORDERINGS: [Ordering; 8] = [Equal, Equal, Less, Greater, Greater, Less, Equal, Equal];
    ORDERINGS[2 * (inexact as usize + increments as usize) + negative as usize]
}

/// A finite number other than zero, cut off after the bits of the word `W`.
#[derive(Clone, Copy, Debug)]
pub struct Truncated<W> {
    /// The sign.
    pub negative: bool,
    /// ⌊log₂⌋ of the magnitude.
    pub exponent: i32,
    /// Its top bit is set. As far as the round bit, its bits are those of the exact magnitude.
    pub significand: W,
    /// Whether the exact magnitude has further bits.
    pub sticky: bool,
}

// A `const fn` cannot be generic over its integers.
macro_rules! in_word {
    ($($word:ident)*) => {$(
        impl Truncated<$word> {
            /// Rounds off the last `count` bits of the significand, which may be more than it has.
            #[inline(always)]
            pub const fn cut(self, count: u32, round: Round) -> Cut<$word> {
                let with_half = self.significand.unbounded_shr(count - 1);
                let (kept, half) = (with_half >> 1, with_half & 1 != 0);
                let sticky = self.sticky | (with_half.unbounded_shl(count - 1) != self.significand);
                let increments = round.increments(self.negative, kept & 1 != 0, half, sticky);
                Cut { kept, increments, inexact: half | sticky }
            }

            /// The encoding in direction `round`. The exponent must be at most twice the bias of
            /// the widest format that the word holds.
            #[inline(always)]
            pub const fn encode(self, layout: Layout, round: Round) -> Rounded<$word> {
                let Layout { width, fraction_bits } = layout;
                let (extra_bits, min_exponent) = ($word::BITS - 1 - fraction_bits, 1 - layout.bias());
                let sign: $word = 1 << (width - 1);
                let infinity = sign - (1 << fraction_bits);

                // Below the normal range, the exponent stays and the significand loses bits instead.
                let lost = if self.exponent < min_exponent { min_exponent - self.exponent } else { 0 };
                let cut = self.cut(extra_bits + lost as u32, round);
                // The leading bit adds one to the exponent field, and so does a carry out of it.
                let field = (self.exponent + lost - min_exponent) as $word;
                let magnitude = (field << fraction_bits) + cut.kept + cut.increments as $word;

                // An overflow rounds as a number just short of the next binade does.
                let overflows = magnitude >= infinity;
                let to_infinity = round.increments(self.negative, true, true, true);
                let magnitude = if overflows { infinity - !to_infinity as $word } else { magnitude };
                let increments = if overflows { to_infinity } else { cut.increments };

                // Tininess is judged after rounding to full precision, which may carry.
                let unbounded = self.cut(extra_bits, round);
                let carry = (unbounded.kept + unbounded.increments as $word) >> (fraction_bits + 1);
                let tiny = self.exponent + (carry as i32) < min_exponent;

                let inexact = cut.inexact | overflows;
                Rounded {
                    value: (sign * self.negative as $word) | magnitude,
                    ordering: ordering(self.negative, inexact, increments),
                    flags: Flags::INEXACT
                        .union(Flags::UNDERFLOW.only_if(tiny))
                        .union(Flags::OVERFLOW.only_if(overflows))
                        .only_if(inexact),
                }
            }
        }
    )*};
}
in_word!(u64 u128);

impl Truncated<u128> {
    /// ±`count`·2^`unit` and perhaps a little more, for a count that is not zero.
    #[inline(always)]
    pub const fn new(negative: bool, count: u128, unit: i32, sticky: bool) -> Self {
        let zeros = (count | 1).leading_zeros();
        Self { negative, exponent: unit + 127 - zeros as i32, significand: count << zeros, sticky }
    }

    /// The double in direction `round`, whatever the exponent.
    #[inline]
    pub const fn to_f64(self, round: Round) -> Rounded<f64> {
        const LAYOUT: Layout = f64::LAYOUT;
        let Self { negative, exponent, significand, sticky } = self.saturated(LAYOUT);
        let (significand, sticky) =
            ((significand >> 64) as u64, sticky | (significand as u64 != 0));
        let Rounded { value, ordering, flags } =
            Truncated { negative, exponent, significand, sticky }.encode(LAYOUT, round);
        Rounded { value: f64::from_bits(value), ordering, flags }
    }

    /// With an exponent that [`encode`](Self::encode) takes, and the same result in `layout`.
    #[inline(always)]
    pub const fn saturated(self, layout: Layout) -> Self {
        let exponent =
            if self.exponent > layout.bias() { layout.bias() + 1 } else { self.exponent };
        Self { exponent, ..self }
    }
}
