//! The arithmetic operations: their special cases, and the operators.

use core::ops;

use super::{Float, product, quotient, root, sum};
use crate::arithmetic::cold;
use crate::rounding::{Flags, Round, Rounded};

macro_rules! example {
    ($($line:expr),*) => {
        concat!(
            "\n```\nuse halfulp::Round::*;\n\n",
            "let f = |x| halfulp::soft::Float::<4>::from_f64(x, Nearest).value;\n",
            $(stringify!($line), ";\n",)* "```"
        )
    };
}
pub(super) use example;

impl<const P: u32> Float<P> {
    const INVALID: Rounded<Self> = Self::NAN.exactly(Flags::INVALID);

    /// self + `other`. An exact zero is +0, except when rounding down or adding two −0.
    #[doc = example!(assert_eq!(f(16.0).add(f(1.0), Up).value, f(18.0)))]
    #[inline(always)]
    #[must_use]
    pub const fn add(self, other: Self, round: Round) -> Rounded<Self> {
        if !self.is_regular() || !other.is_regular() {
            cold();
            return self.special_sum(other, round);
        }
        match sum::sum::<P>(self.unpack(), other.unpack()) {
            Some(sum) => Self::round(sum, round),
            None => Self::cancelled(round),
        }
    }

    /// self − `other`.
    #[doc = example!(assert_eq!(f(32.0).sub(f(1.0), TowardZero).value, f(30.0)))]
    #[inline(always)]
    #[must_use]
    pub const fn sub(self, other: Self, round: Round) -> Rounded<Self> {
        self.add(Self { negative: !other.negative, ..other }, round)
    }

    /// self·`other`.
    #[doc = example!(assert_eq!(f(5.0).mul(f(5.0), Nearest).value, f(24.0)))]
    #[inline(always)]
    #[must_use]
    pub const fn mul(self, other: Self, round: Round) -> Rounded<Self> {
        if !self.is_regular() || !other.is_regular() {
            cold();
            return self.special_product(other);
        }
        Self::round(product::product::<P>(self.unpack(), other.unpack()).0, round)
    }

    /// self/`other`.
    #[doc = example!(assert_eq!(f(1.0).div(f(3.0), Down).value, f(0.3125)))]
    #[inline(always)]
    #[must_use]
    pub const fn div(self, other: Self, round: Round) -> Rounded<Self> {
        if self.is_regular() && other.is_regular() {
            return Self::round(quotient::quotient::<P>(self.unpack(), other.unpack()), round);
        }
        cold();
        // Where it matters here, a divisor is as good as its reciprocal.
        let inverse = match (other.is_zero(), other.is_infinite()) {
            (true, _) => Self::INFINITY,
            (_, true) => Self::ZERO,
            _ => other,
        };
        let result = self.special_product(inverse.with_sign(other.negative));
        result.value.exactly(
            result.flags.union(Flags::DIVIDE_BY_ZERO.only_if(self.is_regular() & other.is_zero())),
        )
    }

    /// √self. That of −0 is −0.
    #[doc = example!(assert_eq!(f(2.0).sqrt(Up).value, f(1.5)))]
    #[inline(always)]
    #[must_use]
    pub const fn sqrt(self, round: Round) -> Rounded<Self> {
        if self.is_regular() && !self.negative {
            return Self::round(root::root::<P>(self.unpack()), round);
        }
        cold();
        let special = Self::new(self.negative, self.exponent, 0);
        if self.negative & !self.is_zero() { Self::INVALID } else { special.exactly(Flags::NONE) }
    }

    /// self·`factor` + `addend`, rounded once.
    #[doc = example!(assert_eq!(f(5.0).mul_add(f(5.0), f(-24.0), Nearest).value, f(1.0)))]
    #[inline]
    #[must_use]
    pub const fn mul_add(self, factor: Self, addend: Self, round: Round) -> Rounded<Self> {
        if !(self.is_regular() & factor.is_regular()) {
            let product = self.special_product(factor);
            let sum = product.value.special_sum(addend, round);
            return sum.value.exactly(sum.flags.union(product.flags.only_if(!addend.is_nan())));
        }
        let (product, low) = product::product::<P>(self.unpack(), factor.unpack());
        if addend.is_zero() {
            Self::round(product, round)
        } else if !addend.is_regular() {
            addend.exactly(Flags::NONE)
        } else if let Some(sum) = sum::with_product::<P>(product, low, addend.unpack()) {
            Self::round(sum, round)
        } else {
            Self::cancelled(round)
        }
    }

    /// |self|.
    #[doc = example!(assert_eq!(f(-3.0).abs(), f(3.0)))]
    #[inline]
    #[must_use]
    pub const fn abs(self) -> Self {
        self.with_sign(false)
    }

    /// −self, for constants.
    #[doc = example!(assert_eq!(f(3.0).neg(), -f(3.0)))]
    #[inline]
    #[must_use]
    pub const fn neg(self) -> Self {
        self.with_sign(!self.negative)
    }

    #[inline(always)]
    const fn cancelled(round: Round) -> Rounded<Self> {
        Self::ZERO.with_sign(matches!(round, Round::Down)).exactly(Flags::NONE)
    }

    /// The sum, if either term is not regular.
    #[inline(always)]
    const fn special_sum(self, other: Self, round: Round) -> Rounded<Self> {
        if self.exponent != other.exponent || self.negative == other.negative || self.is_nan() {
            // The marks are so ordered that the greater exponent wins.
            let greater = if self.exponent > other.exponent { self } else { other };
            greater.with_sign(greater.negative).exactly(Flags::NONE)
        } else if self.is_zero() {
            Self::cancelled(round)
        } else {
            Self::INVALID
        }
    }

    /// The product, if either factor is not regular.
    #[inline(always)]
    const fn special_product(self, other: Self) -> Rounded<Self> {
        let size =
            match (self.is_zero() | other.is_zero(), self.is_infinite() | other.is_infinite()) {
                _ if self.is_nan() | other.is_nan() => Self::NAN,
                (true, true) => return Self::INVALID,
                (true, false) => Self::ZERO,
                (false, _) => Self::INFINITY,
            };
        size.with_sign(self.negative ^ other.negative).exactly(Flags::NONE)
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident),*) => {$(
        /// To nearest.
        impl<const P: u32> ops::$operator for Float<P> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                self.$method(other, Round::Nearest).value
            }
        }

        /// To nearest.
        impl<const P: u32> ops::$assign for Float<P> {
            #[inline(always)]
            fn $assign_method(&mut self, other: Self) {
                *self = ops::$operator::$method(*self, other);
            }
        }
    )*};
}
operators!(Add add AddAssign add_assign, Sub sub SubAssign sub_assign, Mul mul MulAssign mul_assign, Div div DivAssign div_assign);

impl<const P: u32> ops::Neg for Float<P> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.neg()
    }
}
