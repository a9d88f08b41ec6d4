//! The powers that may be a double or a midpoint, after Lauter and Lefèvre, "An efficient rounding
//! boundary test for pow(x, y) in double precision" (IEEE Transactions on Computers, 2009).
//!
//! Let x = 2ᴱ·a with a odd, and y = n/2ᵏ in lowest terms. Then xʸ is rational only if x is the
//! 2ᵏ-th power of a rational number. If a is not 1, it is dyadic only for a positive n.

use crate::arithmetic::long::Dyadic;

/// |E| < 2^11. So no x but 1 has more square roots than this. From |y| = 2^11 on, a power is too long
/// for a word, or is out of range.
pub const EXPONENT_BITS: i32 = 10;

/// |x|ʸ with an odd count, if it has at most 64 bits and |y| < 2^11.
///
/// Both must have odd counts, and |x| must be a double other than 1.
#[inline(always)]
pub const fn power(x: Dyadic, y: Dyadic) -> Option<Dyadic> {
    // This much sends nearly every y away.
    if y.unit < -EXPONENT_BITS { None } else { short_power(x, y) }
}

#[inline(never)]
const fn short_power(mut x: Dyadic, mut y: Dyadic) -> Option<Dyadic> {
    let y_exponent = y.unit + (y.count | 1).ilog2() as i32;
    if y_exponent > EXPONENT_BITS || (y.negative && x.count != 1) {
        return None;
    }
    while y.unit < 0 {
        let Some(root) = square_root(x) else { return None };
        (x, y.unit) = (root, y.unit + 1);
    }
    // n < 2^21. The product with what is left of E is E·y, so below 2^22.
    let n = (y.count as u32) << y.unit;
    let Some(count) = x.count.checked_pow(n) else { return None };
    let unit = x.unit * n as i32;
    Some(Dyadic { negative: false, count, unit: if y.negative { -unit } else { unit } })
}

/// √|x|, if it is dyadic. An odd square is 1 modulo 8.
#[inline(always)]
const fn square_root(x: Dyadic) -> Option<Dyadic> {
    if x.unit % 2 != 0 || x.count % 8 != 1 {
        return None;
    }
    let count = x.count.isqrt();
    if count * count == x.count { Some(Dyadic { count, unit: x.unit / 2, ..x }) } else { None }
}
