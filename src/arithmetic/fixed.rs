//! Fixed-point arithmetic for the accurate phases.
//!
//! A name that ends in `_qN` holds its value times 2^N. A product keeps its high words, so
//! Qa × Qb is Q(a + b − 64) from [`mul_word`], and Q(a + b − 128) from [`mul_high`].
//!
//! Products are of magnitudes, which compile to half the instructions that signed ones take.

use super::binary64::Parts;
use super::limbs::Limbs;

/// The high word of `x`.
#[inline(always)]
pub const fn high(x: u128) -> u64 {
    (x >> 64) as u64
}

/// a·b. Thumb-1 has only the low half of such a product, and the compiler's routine for more is slow.
#[inline(always)]
pub const fn mul_halves(a: u32, b: u32) -> u64 {
    if cfg!(short_products) { by_quarters(a, b) } else { a as u64 * b as u64 }
}

/// The same from products of 16 bits.
#[inline(always)]
pub const fn by_quarters(a: u32, b: u32) -> u64 {
    let (a1, a0, b1, b0) = (a >> 16, a & 0xffff, b >> 16, b & 0xffff);
    let first = a1 * b0 + ((a0 * b0) >> 16);
    let second = a0 * b1 + (first & 0xffff);
    ((a1 * b1 + (first >> 16) + (second >> 16)) as u64) << 32 | a.wrapping_mul(b) as u64
}

/// a·b.
#[cfg_attr(not(short_products), inline(always))]
#[cfg_attr(short_products, inline(never))]
pub const fn mul_short(a: u64, b: u32) -> u128 {
    if cfg!(short_products) { by_halves(a, b, 0) } else { a as u128 * b as u128 }
}

/// a·b + c.
#[inline(always)]
const fn by_halves(a: u64, b: u32, c: u64) -> u128 {
    let low = mul_halves(a as u32, b) + c as u32 as u64;
    ((mul_halves((a >> 32) as u32, b) + (low >> 32) + (c >> 32)) as u128) << 32 | low as u32 as u128
}

/// a·b.
#[cfg_attr(not(short_products), inline(always))]
#[cfg_attr(short_products, inline(never))]
pub const fn mul(a: u64, b: u64) -> u128 {
    mul_in_line(a, b)
}

/// The same, for a loop that is worth a copy of its own. It is quicker if b is short.
#[inline(always)]
pub const fn mul_in_line(a: u64, b: u64) -> u128 {
    if !cfg!(short_products) {
        return a as u128 * b as u128;
    }
    let low = by_halves(a, b as u32, 0);
    if b >> 32 == 0 {
        low
    } else {
        by_halves(a, (b >> 32) as u32, (low >> 32) as u64) << 32 | low as u32 as u128
    }
}

/// ⌊a·b/2^64⌋.
#[inline(always)]
pub const fn mul_word(a: u64, b: u128) -> u128 {
    mul(a, high(b)) + high(mul(a, b as u64)) as u128
}

/// a·b/2^128, less something in [0, 3).
#[inline(always)]
pub const fn mul_high(a: u128, b: u128) -> u128 {
    mul_word(high(a), b) + high(mul(a as u64, high(b))) as u128
}

/// `x`, or −`x` − 1 if `negative`: a negation that is one unit off, and needs no carry.
#[inline(always)]
pub const fn complement_if(negative: bool, x: u128) -> u128 {
    x ^ -(negative as i128) as u128
}

/// Whether no multiple of 2^`bits` lies within `error` of `x`.
#[inline(always)]
pub const fn is_clear(x: u128, bits: u32, error: u128) -> bool {
    x.wrapping_add(error) & ((1 << bits) - 1) > 2 * error
}

impl Limbs<2> {
    /// The same integer.
    #[inline(always)]
    pub const fn from_u128(x: u128) -> Self {
        Self([x as u64, high(x)])
    }

    /// The same integer.
    #[inline(always)]
    pub const fn to_u128(self) -> u128 {
        (self.0[1] as u128) << 64 | self.0[0] as u128
    }
}

/// A two's complement integer of three words.
pub type I192 = Limbs<3>;

impl I192 {
    /// `upper`·2^64 + `low`.
    #[inline(always)]
    const fn new(upper: u128, low: u64) -> Self {
        Self([low, upper as u64, high(upper)])
    }

    /// ⌊self/2^64⌋.
    #[inline(always)]
    pub const fn upper(self) -> i128 {
        self.leading::<2>().to_u128() as i128
    }

    /// a·b.
    #[inline(always)]
    pub const fn of_product(a: u64, b: u128) -> Self {
        Self::new(mul_word(a, b), mul(a, b as u64) as u64)
    }

    /// self·`factor`, modulo 2^192.
    #[inline(always)]
    pub const fn times(self, factor: u64) -> Self {
        self.mul_limb(factor, Self::ZERO).0
    }

    /// self·`factor`/2^128, less something in [0, 3), for self ≥ 0.
    #[inline(always)]
    pub const fn times_q128(self, factor: u128) -> Self {
        let [low, middle, top] = self.0;
        let rest = mul_word(middle, factor) + high(mul(low, high(factor))) as u128;
        Self::of_product(top, factor).plus(Self::new(rest >> 64, rest as u64))
    }
}

/// A polynomial with positive coefficients in a small one-word argument, lowest degree first.
///
/// If the argument is in Q(64 + s), each coefficient has s fewer fractional bits than the one
/// before. Horner's rule then needs no shift, and carries at each step only the bits that can
/// reach the result.
pub struct Series<const WIDE: usize, const NARROW: usize> {
    /// The first coefficients.
    pub wide: [u128; WIDE],
    /// Those that follow, short enough for one word.
    pub narrow: [u64; NARROW],
}

impl<const WIDE: usize, const NARROW: usize> Series<WIDE, NARROW> {
    /// The value at ±`magnitude`, in the format of the first coefficient. Each step rounds down.
    #[inline(always)]
    pub const fn at(&self, negative: bool, magnitude: u64) -> u128 {
        let (mut wide, mut i) = (self.narrow_at(negative, magnitude) as u128, WIDE);
        while i > 0 {
            i -= 1;
            wide = self.wide[i].wrapping_add(complement_if(negative, mul_word(magnitude, wide)));
        }
        wide
    }

    /// The same for the narrow coefficients alone.
    #[inline(always)]
    pub const fn narrow_at(&self, negative: bool, magnitude: u64) -> u64 {
        let (mut narrow, mut i) = (self.narrow[NARROW - 1], NARROW - 1);
        while i > 0 {
            i -= 1;
            narrow =
                self.narrow[i].wrapping_add(high(complement_if(negative, mul(magnitude, narrow))));
        }
        narrow
    }
}

/// A polynomial with positive coefficients in an argument of two words, lowest degree first.
///
/// The argument is in Q128, and is so scaled that the coefficients fall quickly. They all have the
/// format of the value.
pub struct LongSeries<const WIDE: usize, const NARROW: usize> {
    /// The first coefficients.
    pub wide: [u128; WIDE],
    /// Those that follow, short enough for one word. They meet only the argument's high word.
    pub narrow: [u64; NARROW],
}

impl<const WIDE: usize, const NARROW: usize> LongSeries<WIDE, NARROW> {
    /// The value at ±`size_q128`. Each step rounds down.
    #[inline(always)]
    pub const fn at(&self, negative: bool, size_q128: u128) -> u128 {
        let narrow = Series { wide: [], narrow: self.narrow }.narrow_at(negative, high(size_q128));
        horner_q128(&self.wide, narrow as u128, negative, size_q128)
    }
}

/// Σ cₙ·(±z)ⁿ, where the cₙ are the `first` and then the `last`, all positive and in the format of the sum.
///
/// The even terms and the odd ones are summed side by side, which halves the latency.
#[inline(always)]
pub const fn horner_q128(first: &[u128], last: u128, negative: bool, z_q128: u128) -> u128 {
    let square_q128 = mul_high(z_q128, z_q128);
    let (mut sum, mut other, mut i) = (first[first.len() - 1], last, first.len() - 1);
    while i > 0 {
        i -= 1;
        (sum, other) = (first[i] + mul_high(square_q128, other), sum);
    }
    sum.wrapping_add(complement_if(negative, mul_high(z_q128, other)))
}

/// m²·Σ cₙ·(±|x|)ⁿ for x = 2ᵉ·m in [2^-76, 1): a term in x², at a scale that follows x.
#[inline(always)]
pub const fn second_order_q126(coefficients: &[u128], negative: bool, x: Parts) -> u128 {
    let m_q63 = x.significand << (63 - 52);
    let size_q128 = (x.significand as u128) << (128 - 52 + x.exponent);
    let [first @ .., last] = coefficients else { return 0 };
    mul_high(mul(m_q63, m_q63), horner_q128(first, *last, negative, size_q128))
}
