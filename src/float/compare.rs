//! The order of the numbers.

use core::cmp::Ordering;

use super::operations::example;
use super::{Float, TOP};
use crate::rounding::Round;
use crate::rounding::truncated::Truncated;

impl<const P: u32> Float<P> {
    /// `partial_cmp`, for constants. `None` if either is the NaN; the zeros are equal.
    #[doc = example!(assert!(f(-1.0).compare(f(0.5)).unwrap().is_lt()))]
    #[inline]
    #[must_use]
    pub const fn compare(self, other: Self) -> Option<Ordering> {
        if self.is_nan() | other.is_nan() {
            None
        } else if self.is_zero() & other.is_zero() {
            Some(Ordering::Equal)
        } else {
            Some(self.by_value(other))
        }
    }

    /// The lesser. −0 is below +0, and the NaN loses to any number.
    #[doc = example!(assert_eq!(f(-3.0).min(f(2.0)), f(-3.0)))]
    #[inline]
    #[must_use]
    pub const fn min(self, other: Self) -> Self {
        self.or_if(self.by_value(other).is_gt(), other)
    }

    /// The greater. −0 is below +0, and the NaN loses to any number.
    #[doc = example!(assert_eq!(f(-3.0).max(f(f64::NAN)), f(-3.0)))]
    #[inline]
    #[must_use]
    pub const fn max(self, other: Self) -> Self {
        self.or_if(self.by_value(other).is_lt(), other)
    }

    /// The one nearer to zero, or else as [`min`](Self::min).
    #[doc = example!(assert_eq!(f(-3.0).min_magnitude(f(2.0)), f(2.0)))]
    #[inline]
    #[must_use]
    pub const fn min_magnitude(self, other: Self) -> Self {
        self.or_if(self.by_magnitude(other).then(self.by_value(other)).is_gt(), other)
    }

    /// The one farther from zero, or else as [`max`](Self::max).
    #[doc = example!(assert_eq!(f(-3.0).max_magnitude(f(2.0)), f(-3.0)))]
    #[inline]
    #[must_use]
    pub const fn max_magnitude(self, other: Self) -> Self {
        self.or_if(self.by_magnitude(other).then(self.by_value(other)).is_lt(), other)
    }

    /// The least number above this one. +∞ and the NaN stay.
    #[doc = example!(assert_eq!(f(16.0).next_up(), f(18.0)))]
    #[inline]
    #[must_use]
    pub const fn next_up(self) -> Self {
        if self.is_zero() {
            Self::MIN_POSITIVE
        } else if !self.is_regular() {
            if self.negative { Self::MAX.neg() } else { self }
        } else if !self.negative {
            Self::round(Truncated { sticky: true, ..self.unpack() }, Round::Up).value
        } else if self.significand() == TOP {
            Self::round(
                Truncated { significand: u128::MAX, exponent: self.exponent - 1, ..self.unpack() },
                Round::Up,
            )
            .value
        } else {
            Self::new(true, self.exponent, self.significand() - (1 << (128 - P)))
        }
    }

    /// The greatest number below this one. −∞ and the NaN stay.
    #[doc = example!(assert_eq!(f(16.0).next_down(), f(15.0)))]
    #[inline]
    #[must_use]
    pub const fn next_down(self) -> Self {
        self.neg().next_up().neg()
    }

    #[inline(always)]
    const fn or_if(self, is_beaten: bool, other: Self) -> Self {
        if self.is_nan() | (is_beaten & !other.is_nan()) { other } else { self }
    }

    #[inline(always)]
    const fn by_magnitude(self, other: Self) -> Ordering {
        const fn order(is_less: bool, is_greater: bool) -> Ordering {
            if is_less {
                Ordering::Less
            } else if is_greater {
                Ordering::Greater
            } else {
                Ordering::Equal
            }
        }
        let (a, b) = (self.significand(), other.significand());
        order(self.exponent < other.exponent, self.exponent > other.exponent)
            .then(order(a < b, a > b))
    }

    #[inline(always)]
    const fn by_value(self, other: Self) -> Ordering {
        match (self.negative, other.negative) {
            (false, false) => self.by_magnitude(other),
            (true, true) => other.by_magnitude(self),
            (true, false) => Ordering::Less,
            (false, true) => Ordering::Greater,
        }
    }
}

impl<const P: u32> PartialEq for Float<P> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.compare(*other) == Some(Ordering::Equal)
    }
}

impl<const P: u32> PartialOrd for Float<P> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.compare(*other)
    }
}
