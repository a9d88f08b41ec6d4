//! The sum of two regular numbers, in the narrowest word that has four bits to spare.
//!
//! One spare bit takes the carry. If the exponents differ by two or more, at most one leading bit
//! cancels, so a guard bit, the round bit and a sticky bit are enough. Otherwise nothing is lost.

use super::u256::U256;
use crate::rounding::truncated::Truncated;

/// The sum, or `None` if it is zero.
#[inline(always)]
pub const fn sum<const P: u32>(a: Truncated<u128>, b: Truncated<u128>) -> Option<Truncated<u128>> {
    if P <= 60 {
        one_word::sum(a, 0, b, 0)
    } else if P <= 124 {
        two_words::sum(a, 0, b, 0)
    } else {
        four_words::sum(a, 0, b, 0)
    }
}

/// The same, where `a` is a product of two P-bit numbers, whose significand goes on in `a_low`.
#[inline(always)]
pub const fn with_product<const P: u32>(
    a: Truncated<u128>,
    a_low: u128,
    b: Truncated<u128>,
) -> Option<Truncated<u128>> {
    // Such a product leaves just two bits to spare in four words, but is itself far longer than the result.
    if P <= 30 {
        one_word::sum(a, 0, b, 0)
    } else if P <= 62 {
        two_words::sum(a, 0, b, 0)
    } else {
        four_words::sum(a, a_low, b, 0)
    }
}

// A `const fn` cannot be generic over its integers.
macro_rules! in_words {
    ($($module:ident: $word:ident, |$high:ident, $low:pat_param| $pack:expr, |$packed:ident| $unpack:expr;)*) => {$(
        mod $module {
            use super::*;

            /// The leading bits of 256.
            #[inline(always)]
            const fn pack($high: u128, $low: u128) -> $word {
                $pack
            }

            /// The leading 128 bits, and the rest.
            #[inline(always)]
            const fn unpack($packed: $word) -> (u128, u128) {
                $unpack
            }

            /// Signs and sizes are as random as coins, so masks stand where branches could.
            #[inline(always)]
            pub const fn sum(a: Truncated<u128>, a_low: u128, b: Truncated<u128>, b_low: u128) -> Option<Truncated<u128>> {
                let gap = a.exponent.wrapping_sub(b.exponent);
                let swaps = gap.wrapping_sub((a.significand < b.significand) as i32) >> 31;
                // A product, since the compiler turns a sign extension back into a branch.
                let half = (swaps as u32 as u64 * 0x1_0000_0001) as u128;
                let exchange = half << 64 | half;
                let (high, low) = ((a.significand ^ b.significand) & exchange, (a_low ^ b_low) & exchange);
                let (large, small) = (pack(a.significand ^ high, a_low ^ low), pack(b.significand ^ high, b_low ^ low));
                let subtracts = a.negative ^ b.negative;
                let (exponent, negative) = (a.exponent - (gap & swaps), a.negative ^ (subtracts & (swaps < 0)));

                // What the alignment cuts off leaves a mark in the last bit.
                let shift = gap.unsigned_abs() + 1;
                let shift = if shift < $word::BITS - 1 { shift } else { $word::BITS - 1 };
                let aligned = with_last_bit(small.unbounded_shr(shift), small.trailing_zeros() < shift);
                let total = large.unbounded_shr(1).wrapping_add(if subtracts { aligned.wrapping_neg() } else { aligned });

                let zeros = total.leading_zeros();
                if zeros == $word::BITS {
                    return None;
                }
                let (significand, rest) = unpack(total.unbounded_shl(zeros));
                Some(Truncated { negative, exponent: exponent + 1 - zeros as i32, significand, sticky: rest != 0 })
            }

            #[inline(always)]
            const fn with_last_bit(word: $word, set: bool) -> $word {
                let (high, low) = unpack(word);
                if $word::BITS == 256 { pack(high, low | set as u128) } else { pack(high | (set as u128) << (128_u32.saturating_sub($word::BITS)), low) }
            }
        }
    )*};
}

in_words! {
    one_word: u64, |high, _| (high >> 64) as u64, |word| ((word as u128) << 64, 0);
    two_words: u128, |high, _| high, |word| (word, 0);
    four_words: U256, |high, low| U256 { high, low }, |word| (word.high, word.low);
}
