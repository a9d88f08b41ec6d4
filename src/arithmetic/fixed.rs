//! Fixed-point arithmetic for the accurate phases.
//!
//! A name that ends in `_qN` holds its value times 2^N. A product keeps its high words, so
//! Qa × Qb is Q(a + b − 64) from [`mul_word`], and Q(a + b − 128) from [`mul_high`].

/// The high word of `x`.
#[inline(always)]
pub const fn high(x: i128) -> i64 {
    (x >> 64) as i64
}

/// ⌊a·b/2^64⌋.
#[inline(always)]
pub const fn mul_word(a: i64, b: i128) -> i128 {
    I192::product(a, b).upper()
}

/// a·b/2^128, less something in [0, 3).
#[inline(always)]
pub const fn mul_high(a: u128, b: u128) -> u128 {
    const LOW: u128 = u64::MAX as u128;
    (a >> 64) * (b >> 64) + (((a >> 64) * (b & LOW)) >> 64) + (((a & LOW) * (b >> 64)) >> 64)
}

/// A two's complement integer of three words, least significant first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct I192(pub [u64; 3]);

impl I192 {
    /// `upper`·2^64 + `low`.
    #[inline(always)]
    const fn new(upper: i128, low: u64) -> Self {
        Self([low, upper as u64, high(upper) as u64])
    }

    /// ⌊self/2^64⌋.
    #[inline(always)]
    pub const fn upper(self) -> i128 {
        (self.0[2] as i128) << 64 | self.0[1] as i128
    }

    /// a·b.
    #[inline(always)]
    pub const fn product(a: i64, b: i128) -> Self {
        let low = a as i128 * (b as u64 as i128);
        Self::new(a as i128 * high(b) as i128 + (low >> 64), low as u64)
    }

    /// self·`factor`, modulo 2^192.
    #[inline(always)]
    pub const fn times(self, factor: i64) -> Self {
        let low = factor as i128 * self.0[0] as i128;
        Self::new(self.upper().wrapping_mul(factor as i128).wrapping_add(low >> 64), low as u64)
    }

    /// self + `other`, modulo 2^192.
    #[inline(always)]
    pub const fn plus(self, other: Self) -> Self {
        let (low, carry) = self.0[0].overflowing_add(other.0[0]);
        Self::new(self.upper().wrapping_add(other.upper()).wrapping_add(carry as i128), low)
    }

    /// ⌊self/2^`bits`⌋, for `bits` in 1..64.
    #[inline(always)]
    pub const fn shifted_right(self, bits: u32) -> Self {
        Self::new(self.upper() >> bits, self.0[1] << (64 - bits) | self.0[0] >> bits)
    }
}

/// A polynomial in a small one-word argument, lowest degree first.
///
/// If the argument is in Q(64 + s), each coefficient has s fewer fractional bits than the one
/// before. Horner's rule then needs no shift, and carries at each step only the bits that can
/// reach the result.
pub struct Series<const WIDE: usize, const NARROW: usize> {
    /// The first coefficients.
    pub wide: [i128; WIDE],
    /// Those that follow, short enough for one word.
    pub narrow: [i64; NARROW],
}

impl<const WIDE: usize, const NARROW: usize> Series<WIDE, NARROW> {
    /// The value at `z`, in the format of the first coefficient. Each step rounds down.
    #[inline(always)]
    pub const fn at(&self, z: i64) -> i128 {
        let (mut narrow, mut i) = (0, NARROW);
        while i > 0 {
            i -= 1;
            narrow = self.narrow[i] + high(z as i128 * narrow as i128);
        }
        let (mut wide, mut i) = (narrow as i128, WIDE);
        while i > 0 {
            i -= 1;
            wide = self.wide[i] + mul_word(z, wide);
        }
        wide
    }
}
