//! The sum of two regular numbers, in the fewest words that have four bits to spare.
//!
//! One spare bit takes the carry. If the exponents differ by two or more, at most one leading bit
//! cancels, so a guard bit, the round bit and a sticky bit are enough. Otherwise nothing is lost.

use crate::arithmetic::cold;
use crate::arithmetic::fixed::high;
use crate::arithmetic::limbs::Limbs;
use crate::rounding::truncated::Truncated;

/// The sum, or `None` if it is zero.
#[inline(always)]
pub const fn sum<const P: u32>(a: Truncated<u128>, b: Truncated<u128>) -> Option<Truncated<u128>> {
    match P {
        ..=60 => in_words::<1>(a, 0, b),
        61..=124 => in_words::<2>(a, 0, b),
        _ => in_words::<3>(a, 0, b),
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
    match P {
        ..=30 => in_words::<1>(a, 0, b),
        31..=62 => in_words::<2>(a, 0, b),
        _ => in_words::<4>(a, a_low, b),
    }
}

/// Signs and sizes are as random as coins, so masks stand where branches could.
#[inline(always)]
const fn in_words<const N: usize>(
    a: Truncated<u128>,
    a_low: u128,
    b: Truncated<u128>,
) -> Option<Truncated<u128>> {
    let gap = a.exponent.wrapping_sub(b.exponent);
    let swaps = gap.wrapping_sub((a.significand < b.significand) as i32) >> 31;
    // A product, since the compiler turns a sign extension back into a branch.
    let half = (swaps as u32 as u64 * 0x1_0000_0001) as u128;
    let exchange = half << 64 | half;
    let (upper, lower) = ((a.significand ^ b.significand) & exchange, a_low & exchange);
    let large = words::<N>(a.significand ^ upper, a_low ^ lower).shifted_right(1, 0);
    let small = aligned(words(b.significand ^ upper, lower), gap.unsigned_abs() + 1);

    let subtracts = a.negative ^ b.negative;
    // a − b is the complement of b plus a's complement.
    let mut total = large.complement_if(subtracts).plus(small).complement_if(subtracts);
    let mut exponent = a.exponent - (gap & swaps) + 1;
    while total.top() == 0 {
        cold();
        if total.is_zero() {
            return None;
        }
        (total, exponent) = (total.pushed_up(0).1, exponent - 64);
    }
    let zeros = total.top().leading_zeros();
    let total = total.shifted_left(zeros, 0).leading::<4>();
    Some(Truncated {
        negative: (a.negative as i32 ^ (subtracts as i32 & swaps)) != 0,
        exponent: exponent - zeros as i32,
        significand: total.leading::<2>().to_u128(),
        sticky: total.0[0] | total.0[1] != 0,
    })
}

/// The leading words of `upper`, followed by `lower`.
#[inline(always)]
const fn words<const N: usize>(upper: u128, lower: u128) -> Limbs<N> {
    Limbs([lower as u64, high(lower), upper as u64, high(upper)]).leading()
}

/// `x`, shifted right. What that cuts off leaves a mark in the last bit.
#[inline(always)]
const fn aligned<const N: usize>(mut x: Limbs<N>, mut shift: u32) -> Limbs<N> {
    let mut cut = 0;
    if N == 1 || shift >= 64 {
        shift = if shift < Limbs::<N>::BITS { shift } else { Limbs::<N>::BITS - 1 };
        while shift >= 64 {
            cold();
            (cut, x, shift) = (cut | x.0[0], x.pushed_down(0).0, shift - 64);
        }
    }
    cut |= x.0[0] & !(u64::MAX << shift);
    x = x.shifted_right(shift, 0);
    x.0[0] |= (cut != 0) as u64;
    x
}
