//! Signed fixed-point numbers with 64 integer and 320 fractional bits.
//!
//! The widest table entry has 192 bits, so the truncations of a whole series stay some hundred
//! bits below anything that is kept.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

const LIMBS: usize = 6;
const FRACTION_BITS: i32 = 64 * (LIMBS as i32 - 1);

/// A two's complement number, least significant limb first. The last limb is the integer part.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Real([u64; LIMBS]);

impl Real {
    pub const ZERO: Self = Self::integer(0);
    pub const ONE: Self = Self::integer(1);

    pub const fn integer(n: i64) -> Self {
        let mut limbs = [0; LIMBS];
        limbs[LIMBS - 1] = n as u64;
        Self(limbs)
    }

    pub fn ratio(numerator: i64, denominator: u64) -> Self {
        Self::integer(numerator) / denominator
    }

    pub fn is_negative(self) -> bool {
        (self.0[LIMBS - 1] as i64) < 0
    }

    pub fn abs(self) -> Self {
        self.negated_if(self.is_negative())
    }

    fn negated_if(self, condition: bool) -> Self {
        if condition { -self } else { self }
    }

    /// The 64 bits whose lowest has weight 2^`exponent`.
    pub fn word(self, exponent: i32) -> u64 {
        let limb = |index: i32| match usize::try_from(index) {
            Ok(index) if index < LIMBS => self.0[index],
            Ok(_) if self.is_negative() => u64::MAX,
            _ => 0,
        };
        let position = exponent + FRACTION_BITS;
        let (index, offset) = (position.div_euclid(64), position.rem_euclid(64));
        ((u128::from(limb(index + 1)) << 64 | u128::from(limb(index))) >> offset) as u64
    }

    /// self·2^`exponent`, rounded down.
    pub fn scaled(self, exponent: i32) -> Self {
        Self(std::array::from_fn(|i| self.word(64 * i as i32 - FRACTION_BITS - exponent)))
    }

    /// The nearest multiple of 2^-`bits`.
    pub fn rounded(self, bits: i32) -> Self {
        let dropped = FRACTION_BITS - bits;
        (self + Self::ONE.scaled(-bits - 1)).scaled(-dropped).scaled(dropped)
    }

    /// ⌊log₂ |self|⌋, or 0 for zero.
    fn exponent(self) -> i32 {
        let Self(limbs) = self.abs();
        let top = limbs.iter().rposition(|&limb| limb != 0);
        top.map_or(0, |i| 64 * i as i32 + limbs[i].ilog2() as i32 - FRACTION_BITS)
    }

    /// The nearest number of `precision` significant bits.
    pub fn with_precision(self, precision: i32) -> Self {
        self.rounded(precision - 1 - self.exponent())
    }

    /// The nearest double.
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

    /// The integer nearest to self·2^`bits`, modulo 2^128.
    pub fn to_fixed(self, bits: i32) -> i128 {
        let rounded = self.rounded(bits);
        (u128::from(rounded.word(64 - bits)) << 64 | u128::from(rounded.word(-bits))) as i128
    }
}

impl Ord for Real {
    fn cmp(&self, other: &Self) -> Ordering {
        match *self - *other {
            Self::ZERO => Ordering::Equal,
            difference if difference.is_negative() => Ordering::Less,
            _ => Ordering::Greater,
        }
    }
}

impl PartialOrd for Real {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Add for Real {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        let mut carry = 0;
        for (limb, addend) in self.0.iter_mut().zip(other.0) {
            let sum = u128::from(*limb) + u128::from(addend) + carry;
            (*limb, carry) = (sum as u64, sum >> 64);
        }
        self
    }
}

impl Neg for Real {
    type Output = Self;

    fn neg(self) -> Self {
        Self(self.0.map(|limb| !limb)) + Self(std::array::from_fn(|i| u64::from(i == 0)))
    }
}

impl Sub for Real {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

/// Truncates toward zero, as do both divisions.
impl Mul for Real {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let (Self(left), Self(right)) = (self.abs(), other.abs());
        let mut product = [0; 2 * LIMBS];
        for i in 0..LIMBS {
            let mut carry = 0;
            for j in 0..LIMBS {
                let sum = left[i] as u128 * right[j] as u128 + product[i + j] as u128 + carry;
                (product[i + j], carry) = (sum as u64, sum >> 64);
            }
            product[i + LIMBS] = carry as u64;
        }
        Self(std::array::from_fn(|i| product[i + LIMBS - 1]))
            .negated_if(self.is_negative() != other.is_negative())
    }
}

impl Div<u64> for Real {
    type Output = Self;

    fn div(self, divisor: u64) -> Self {
        let Self(mut limbs) = self.abs();
        let mut remainder = 0;
        for limb in limbs.iter_mut().rev() {
            let dividend = remainder << 64 | u128::from(*limb);
            (*limb, remainder) = ((dividend / divisor as u128) as u64, dividend % divisor as u128);
        }
        Self(limbs).negated_if(self.is_negative())
    }
}

impl Div for Real {
    type Output = Self;

    /// Multiplies by the reciprocal, whose correct bits double at each of Newton's steps.
    fn div(self, divisor: Self) -> Self {
        assert!(divisor > Self::ZERO, "the tables divide only by positive numbers");
        let mut reciprocal = Self::ONE.scaled(-divisor.exponent() - 1);
        for _ in 0..=FRACTION_BITS.ilog2() {
            reciprocal = reciprocal * (Self::integer(2) - divisor * reciprocal);
        }
        self * reciprocal
    }
}
