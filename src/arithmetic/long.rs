//! Long fixed point in the least code: a length that is set at run time, and one kind of product.
//!
//! It answers one question, whether a sum of terms is positive. A compact build asks that in place of
//! all the steps after the first.
//!
//! The last word is a guard, and U is the last place before it. Each word of a factor loses less than U
//! of its product. `docs/algorithms.md` adds the errors up to less than 2^10·U.

use super::binary64::{FRACTION_BITS, Parts};
use super::fixed::mul_halves;

/// Made by `tables/long.rs`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/long.rs"));
}

/// The counts of words after the point at which to try.
pub const LENGTHS: [usize; 3] = [4, 8, MOST];
const MOST: usize = tables::LN2.len() - 1;
/// A sum of this many U or more is beyond its error.
const MARGIN: u32 = 1 << 16;

/// ±`count`·2^`unit`.
#[derive(Clone, Copy)]
pub struct Dyadic {
    /// The sign.
    pub negative: bool,
    /// The count of units.
    pub count: u64,
    /// log₂ of the unit.
    pub unit: i32,
}

impl Dyadic {
    /// 1.
    pub const ONE: Self = Self { negative: false, count: 1, unit: 0 };

    /// The same number.
    #[inline(always)]
    pub const fn of(x: Parts) -> Self {
        Self { negative: x.negative, count: x.significand, unit: x.exponent - FRACTION_BITS as i32 }
    }

    /// The same number with an odd count, if it is not zero.
    #[inline(always)]
    pub const fn odd(self) -> Self {
        let zeros = (self.count | 1 << 63).trailing_zeros();
        Self { count: self.count >> zeros, unit: self.unit + zeros as i32, ..self }
    }

    /// self·2^`exponent`, with the other sign if `negates`.
    #[inline(always)]
    pub const fn times(self, negates: bool, exponent: i32) -> Self {
        Self { negative: self.negative ^ negates, unit: self.unit + exponent, ..self }
    }
}

/// A magnitude modulo 2^32.
#[derive(Clone, Copy)]
pub struct Long {
    /// The whole part, and then the words after the point.
    pub words: [u32; 1 + MOST],
    /// How many of the latter count.
    length: usize,
}

impl Long {
    /// 0, at this `length`.
    pub const fn zero(length: usize) -> Self {
        Self { words: [0; 1 + MOST], length }
    }

    /// |x| times a `constant`: the whole part, and the fraction.
    #[inline(always)]
    pub const fn reduced(x: Dyadic, constant: &[u32], length: usize) -> (u32, Self) {
        let mut product = Self::zero(length);
        product.add_multiple(x, constant);
        (core::mem::replace(&mut product.words[0], 0), product)
    }

    /// The terms of the series of eʳ, for r = self·`constant` ≤ π/2. Sum j has the degrees j modulo 4.
    pub const fn exponential_terms(&self, constant: &[u32]) -> [Self; 4] {
        let mut r = *self;
        r.multiply(constant);
        let zero = Self::zero(self.length);
        let (mut sums, mut term, mut n) = ([zero; 4], zero, 0);
        term.words[0] = 1;
        // Term 160 is far below U at any length.
        while n < 160 {
            sums[n % 4].add_product(&[1], &term.words, 0);
            term.multiply(&r.words);
            n += 1;
            if term.divide(n as u32) {
                break;
            }
        }
        sums
    }

    /// The words that count. The comparison shows the compiler the range.
    #[inline(always)]
    const fn in_use(&mut self) -> &mut [u32] {
        self.words.split_at_mut(1 + if self.length < MOST { self.length } else { MOST }).0
    }

    /// Adds |x|·`words`.
    const fn add_multiple(&mut self, x: Dyadic, words: &[u32]) {
        let shift = x.unit.rem_euclid(32);
        let (upper, lower) = (x.count >> 32 >> (32 - shift), x.count << shift);
        let factor = [upper as u32, (lower >> 32) as u32, lower as u32];
        self.add_product(&factor, words, -2 - x.unit.div_euclid(32));
    }

    /// Adds a·b, moved `offset` words to the right.
    const fn add_product(&mut self, mut a: &[u32], b: &[u32], mut offset: i32) {
        while let &[factor, ref rest @ ..] = a {
            add_row(self.in_use(), factor, b, offset);
            (a, offset) = (rest, offset + 1);
        }
    }

    /// Multiplies by `other`.
    const fn multiply(&mut self, other: &[u32]) {
        let mut factors = *self;
        *self = Self::zero(self.length);
        self.add_product(factors.in_use(), other, 0);
    }

    /// Divides by a `divisor` from 1 to 2^16, rounding down, and tells whether that leaves less than U.
    const fn divide(&mut self, divisor: u32) -> bool {
        let (divisor, mut words) = (if divisor == 0 { 1 } else { divisor }, self.in_use());
        let (mut remainder, mut is_slight, mut are_zeros) = (0, true, true);
        while let [word, rest @ ..] = words {
            let upper = remainder << 16 | *word >> 16;
            let lower = (upper % divisor) << 16 | *word & 0xffff;
            (*word, remainder) = (((upper / divisor) << 16) | (lower / divisor), lower % divisor);
            (is_slight, are_zeros) = (are_zeros, are_zeros & (*word == 0));
            words = rest;
        }
        is_slight
    }
}

/// Adds `factor`·b to `sum`, moved `offset` words to the right. What falls off either end is lost.
#[inline(never)]
const fn add_row(mut sum: &mut [u32], factor: u32, b: &[u32], offset: i32) {
    let mut carry = 0;
    while factor != 0
        && let [rest @ .., word] = sum
    {
        let j = rest.len() as i32 - offset;
        let product = match j {
            _ if (j as usize) < b.len() => mul_halves(factor, b[j as usize]),
            ..0 if carry == 0 => return,
            _ => 0,
        };
        let total = product + *word as u64 + carry as u64;
        (*word, carry, sum) = (total as u32, (total >> 32) as u32, rest);
    }
}

/// A sum, as its positive terms and its negative ones.
pub struct Balance([Long; 2]);

/// The sign of a sum.
#[derive(Clone, Copy)]
pub struct Tilt {
    /// Whether it is positive, as computed.
    pub is_positive: bool,
    /// Whether it is beyond its error.
    pub is_certain: bool,
}

impl Tilt {
    /// That of the opposite sum, if `negates`.
    #[inline(always)]
    pub const fn negated_if(self, negates: bool) -> Self {
        Self { is_positive: self.is_positive ^ negates, ..self }
    }
}

impl Balance {
    /// An empty one.
    pub const fn new(length: usize) -> Self {
        Self([Long::zero(length); 2])
    }

    /// Adds x·`factor`.
    pub const fn add(&mut self, x: Dyadic, factor: &Long) {
        self.0[x.negative as usize].add_multiple(x, &factor.words);
    }

    /// Adds x.
    pub const fn add_dyadic(&mut self, x: Dyadic) {
        self.0[x.negative as usize].add_multiple(x, &[1]);
    }

    /// The sign of the sum, whose magnitude must be below 2^31.
    pub const fn tilt(&mut self) -> Tilt {
        let [positive, negative] = &mut self.0;
        let (mut positive, mut negative) = (&*positive.in_use(), &*negative.in_use());
        // The bits from the margin up are all alike only in a small sum.
        let (mut borrows, mut word, mut any, mut all) = (false, 0, 0, u32::MAX);
        let mut ignored = (MARGIN as u64) * (1 << 32) - 1;
        while let ([a_rest @ .., a], [b_rest @ .., b]) = (positive, negative) {
            let difference = *a as i64 - *b as i64 - borrows as i64;
            (word, borrows) = (difference as u32, difference < 0);
            (any, all) = (any | word & !ignored as u32, all & (word | ignored as u32));
            (positive, negative, ignored) = (a_rest, b_rest, ignored >> 32);
        }
        Tilt { is_positive: word.cast_signed() >= 0, is_certain: any != 0 && all != u32::MAX }
    }
}
