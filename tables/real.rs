//! Signed fixed-point numbers with 64 integer bits, and by default 320 fractional ones.
//!
//! An entry has at most 192 bits, so the truncations of a whole series stay some hundred bits below
//! anything that is kept. Only the constants of the balls need more limbs.
//!
//! Nothing long is inlined, since this takes far more time to compile than to run.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::limbs::Limbs;

/// A two's complement number. The last limb is the integer part.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Fixed<const LIMBS: usize>(Limbs<LIMBS>);

/// The usual width.
pub type Real = Fixed<6>;

impl<const LIMBS: usize> Fixed<LIMBS> {
    const FRACTION_BITS: i32 = 64 * (LIMBS as i32 - 1);
    pub const ZERO: Self = Self::integer(0);
    pub const ONE: Self = Self::integer(1);

    pub const fn integer(n: i64) -> Self {
        Self(Limbs::from_top(n as u64))
    }

    pub fn ratio(numerator: i64, denominator: u64) -> Self {
        Self::integer(numerator) / denominator
    }

    pub fn is_negative(self) -> bool {
        self.0.has_top_bit()
    }

    pub fn abs(self) -> Self {
        self.negated_if(self.is_negative())
    }

    fn negated_if(self, condition: bool) -> Self {
        if condition { -self } else { self }
    }

    /// The 64 bits whose lowest has weight 2^`exponent`.
    #[inline(never)]
    pub fn word(self, exponent: i32) -> u64 {
        let limb = |index: i32| match usize::try_from(index) {
            Ok(index) if index < LIMBS => self.0.0[index],
            Ok(_) if self.is_negative() => u64::MAX,
            _ => 0,
        };
        let position = exponent + Self::FRACTION_BITS;
        let (index, offset) = (position.div_euclid(64), position.rem_euclid(64));
        ((u128::from(limb(index + 1)) << 64 | u128::from(limb(index))) >> offset) as u64
    }

    /// self·2^`exponent`, rounded down.
    #[inline(never)]
    pub fn scaled(self, exponent: i32) -> Self {
        Self(Limbs(std::array::from_fn(|i| {
            self.word(64 * i as i32 - Self::FRACTION_BITS - exponent)
        })))
    }

    /// The nearest multiple of 2^-`bits`.
    #[inline(never)]
    pub fn rounded(self, bits: i32) -> Self {
        let dropped = Self::FRACTION_BITS - bits;
        (self + Self::ONE.scaled(-bits - 1)).scaled(-dropped).scaled(dropped)
    }

    /// ⌊log₂ |self|⌋, or 0 for zero.
    #[inline(never)]
    pub fn exponent(self) -> i32 {
        if self == Self::ZERO { 0 } else { 63 - self.abs().0.leading_zeros() as i32 }
    }

    /// The nearest number of `precision` significant bits.
    pub fn with_precision(self, precision: i32) -> Self {
        self.rounded(precision - 1 - self.exponent())
    }

    /// The nearest double.
    #[inline(never)]
    pub fn to_f64(self) -> f64 {
        if self == Self::ZERO {
            return 0.0;
        }
        let magnitude = self.abs().with_precision(53);
        let exponent = magnitude.exponent();
        let sign = u64::from(self.is_negative()) << 63;
        // The significand's leading one carries into the exponent field.
        f64::from_bits(sign + (((exponent + 1022) as u64) << 52) + magnitude.word(exponent - 52))
    }

    /// The nearest number of `precision` bits, and the double nearest to the rest.
    pub fn split(self, precision: i32) -> [f64; 2] {
        let hi = self.with_precision(precision);
        [hi.to_f64(), (self - hi).to_f64()]
    }

    /// The nearest `f32`.
    pub fn to_f32(self) -> f32 {
        self.with_precision(24).to_f64() as f32
    }

    /// The nearest `f32`, then that nearest to the rest, and so on.
    pub fn singles<const COUNT: usize>(mut self) -> [f32; COUNT] {
        std::array::from_fn(|_| {
            let part = self.to_f32();
            self = self - self.with_precision(24);
            part
        })
    }

    /// The nearest fraction in Q64.
    pub fn to_word(self) -> u64 {
        self.to_fixed(64) as u64
    }

    /// The integer nearest to self·2^`bits`, modulo 2^128.
    #[inline(never)]
    pub fn to_fixed(self, bits: i32) -> i128 {
        let rounded = self.rounded(bits);
        (u128::from(rounded.word(64 - bits)) << 64 | u128::from(rounded.word(-bits))) as i128
    }
}

impl<const LIMBS: usize> Ord for Fixed<LIMBS> {
    fn cmp(&self, other: &Self) -> Ordering {
        match *self - *other {
            difference if difference == Self::ZERO => Ordering::Equal,
            difference if difference.is_negative() => Ordering::Less,
            _ => Ordering::Greater,
        }
    }
}

impl<const LIMBS: usize> PartialOrd for Fixed<LIMBS> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<const LIMBS: usize> Add for Fixed<LIMBS> {
    type Output = Self;

    #[inline(never)]
    fn add(self, other: Self) -> Self {
        Self(self.0.plus(other.0))
    }
}

impl<const LIMBS: usize> Neg for Fixed<LIMBS> {
    type Output = Self;

    #[inline(never)]
    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

impl<const LIMBS: usize> Sub for Fixed<LIMBS> {
    type Output = Self;

    #[inline(never)]
    fn sub(self, other: Self) -> Self {
        Self(self.0.minus(other.0))
    }
}

/// Truncates toward zero, as do both divisions.
impl<const LIMBS: usize> Mul for Fixed<LIMBS> {
    type Output = Self;

    #[inline(never)]
    fn mul(self, other: Self) -> Self {
        let (high, low) = self.abs().0.product(other.abs().0);
        Self(high.pushed_up(low.top()).1).negated_if(self.is_negative() != other.is_negative())
    }
}

impl<const LIMBS: usize> Div<u64> for Fixed<LIMBS> {
    type Output = Self;

    #[inline(never)]
    fn div(self, divisor: u64) -> Self {
        Self(self.abs().0.div_limb(0, divisor)).negated_if(self.is_negative())
    }
}

impl<const LIMBS: usize> Div for Fixed<LIMBS> {
    type Output = Self;

    /// Multiplies by the reciprocal, whose correct bits double at each of Newton's steps.
    #[inline(never)]
    fn div(self, divisor: Self) -> Self {
        assert!(divisor > Self::ZERO, "the tables divide only by positive numbers");
        let mut reciprocal = Self::ONE.scaled(-divisor.exponent() - 1);
        for _ in 0..=Self::FRACTION_BITS.ilog2() {
            reciprocal = reciprocal * (Self::integer(2) - divisor * reciprocal);
        }
        self * reciprocal
    }
}
