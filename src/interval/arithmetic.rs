//! The four operations, and the functions that are made of them.

use core::ops;

use super::{Interval, example};
use crate::engine::dispatch::{Task, run};
use crate::float::directed::{
    Adder, Addition, Calculator, Division, Floating, Integral, Multiplication, Operation,
    SquareRoot, apply, sums_up,
};
use crate::rounding::Round;
use crate::rounding::mode::{Down, Up};

const ZERO: Interval = Interval { lo: 0.0, hi: 0.0 };

/// `O` of the first pair rounded down, to `O` of the second rounded up.
#[inline(always)]
fn outward<C: Calculator, O: Operation>(lo: (f64, f64), hi: (f64, f64)) -> Interval {
    Interval {
        lo: C::apply::<O>(lo.0, lo.1, Round::Down),
        hi: C::apply::<O>(hi.0, hi.1, Round::Up),
    }
}

/// Both operands, negated if that makes the second reach above zero. Product and quotient stay.
#[inline(always)]
fn with_positive_part(a: Interval, b: Interval) -> (Interval, Interval) {
    if b.hi <= 0.0 { (-a, -b) } else { (a, b) }
}

#[inline(always)]
fn sum(a: Interval, b: Interval) -> Interval {
    #[cold]
    fn unbounded_or_empty(a: Interval, b: Interval) -> Interval {
        let sum = outward::<Adder, Addition>((a.lo, b.lo), (a.hi, b.hi));
        if a.is_empty() | b.is_empty() { Interval::EMPTY } else { sum }
    }

    // With the lower ends negated, both sums round up, and they fit one vector.
    match sums_up([-a.lo, a.hi], [-b.lo, b.hi]) {
        Some([lo, hi]) => Interval { lo: -lo, hi },
        None => unbounded_or_empty(a, b),
    }
}

#[inline(always)]
fn product<C: Calculator>(a: Interval, b: Interval) -> Interval {
    let (a, b) = with_positive_part(a, b);
    // Setting [0, 0] aside keeps 0·∞ from arising.
    if a.is_empty() | b.is_empty() {
        Interval::EMPTY
    } else if (a == ZERO) | (b == ZERO) {
        ZERO
    } else if (b.lo < 0.0) & (a.lo < 0.0) & (a.hi > 0.0) {
        outward::<C, Multiplication>((a.lo, b.hi), (a.hi, b.hi))
            .hull(outward::<C, Multiplication>((a.hi, b.lo), (a.lo, b.lo)))
    } else {
        // Now one of the two has no negative member, once they are oriented.
        let (a, b) = if b.lo < 0.0 { with_positive_part(b, a) } else { (a, b) };
        outward::<C, Multiplication>(
            (a.lo, if a.lo < 0.0 { b.hi } else { b.lo }),
            (a.hi, if a.hi > 0.0 { b.hi } else { b.lo }),
        )
    }
}

#[inline(always)]
fn quotient<C: Calculator>(a: Interval, b: Interval) -> Interval {
    let (a, b) = with_positive_part(a, b);
    if a.is_empty() | b.is_empty() | (b == ZERO) {
        Interval::EMPTY
    } else if a == ZERO {
        ZERO
    } else if b.lo < 0.0 {
        Interval::ENTIRE
    } else {
        // A lower end of +0 makes the right infinity.
        outward::<C, Division>(
            (a.lo, if a.lo < 0.0 { b.lo() } else { b.hi }),
            (a.hi, if a.hi > 0.0 { b.lo() } else { b.hi }),
        )
    }
}

macro_rules! tasks {
    ($($(#[$doc:meta])* $task:ident $function:ident),*) => {$(
        $(#[$doc])*
        pub struct $task;

        impl Task for $task {
            type Input = (Interval, Interval);
            type Output = Interval;

            #[inline(always)]
            fn floating<const FUSED: bool>((a, b): (Interval, Interval)) -> Interval
            {
                $function::<Floating<FUSED>>(a, b)
            }

            fn integral((a, b): (Interval, Interval)) -> Interval {
                $function::<Integral>(a, b)
            }
        }
    )*};
}
tasks! {
    /// The product of two intervals.
    Product product,
    /// Their quotient.
    Quotient quotient
}

macro_rules! operators {
    ($($(#[$doc:meta])* $operator:ident $method:ident $assign:ident $assign_method:ident |$a:ident, $b:ident| $body:expr;)*) => {$(
        $(#[$doc])*
        impl ops::$operator for Interval {
            type Output = Self;

            #[inline]
            fn $method(self, $b: Self) -> Self {
                let $a = self;
                $body
            }
        }

        impl ops::$assign for Interval {
            #[inline]
            fn $assign_method(&mut self, other: Self) {
                *self = ops::$operator::$method(*self, other);
            }
        }
    )*};
}

operators! {
    Add add AddAssign add_assign |a, b| sum(a, b);
    Sub sub SubAssign sub_assign |a, b| ops::Add::add(a, -b);
    Mul mul MulAssign mul_assign |a, b| run::<Product>((a, b));
    /// Zero is no divisor: \[1, 2\]/\[0, 1\] is \[1, ∞\], and anything over \[0, 0\] is empty.
    Div div DivAssign div_assign |a, b| run::<Quotient>((a, b));
}

impl ops::Neg for Interval {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { lo: -self.hi, hi: -self.lo }
    }
}

impl Interval {
    /// |x|.
    #[doc = example!(assert_eq!(i(-3.0, 2.0).abs(), i(0.0, 3.0)))]
    #[inline]
    #[must_use]
    pub fn abs(self) -> Self {
        self.hull(-self)
            .intersection(Self { lo: self.lo.max(-self.hi).max(0.0), hi: f64::INFINITY })
    }

    /// 1/x, for x ≠ 0.
    #[doc = example!(assert_eq!(i(0.0, 2.0).recip(), i(0.5, f64::INFINITY)))]
    #[inline]
    #[must_use]
    pub fn recip(self) -> Self {
        Self { lo: 1.0, hi: 1.0 } / self
    }

    /// x², which is tighter than `x * x` around zero.
    #[doc = example!(assert_eq!(i(-3.0, 2.0).sqr(), i(0.0, 9.0)))]
    #[inline]
    #[must_use]
    pub fn sqr(self) -> Self {
        self.abs().increasing(
            |x| apply::<Multiplication, Down>(x, x),
            |x| apply::<Multiplication, Up>(x, x),
        )
    }

    /// √x, for x ≥ 0.
    #[doc = example!(assert_eq!(i(-1.0, 9.0).sqrt(), i(0.0, 3.0)))]
    #[inline]
    #[must_use]
    pub fn sqrt(self) -> Self {
        self.intersection(Self { lo: 0.0, hi: f64::INFINITY })
            .increasing(|x| apply::<SquareRoot, Down>(x, x), |x| apply::<SquareRoot, Up>(x, x))
    }

    /// The image under an increasing function, given in both directions.
    #[inline(always)]
    pub(super) fn increasing(self, down: impl Fn(f64) -> f64, up: impl Fn(f64) -> f64) -> Self {
        if self.is_empty() { self } else { Self { lo: down(self.lo), hi: up(self.hi) } }
    }
}
