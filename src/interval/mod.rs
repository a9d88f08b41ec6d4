//! Closed intervals of reals, with the set-based meaning of IEEE 1788.1.

pub mod arithmetic;
mod decimal;
mod display;
mod elementary;
mod error;
mod number;
mod parse;
mod periodic;

pub use error::ParseIntervalError;

use crate::float::Float;
use crate::float::directed::{Adder, Addition, Calculator};
use crate::rounding::Round::{Nearest, Up};

/// A closed, connected set of reals with `f64` ends: a bare interval of IEEE 1788.1.
///
/// It may be empty or unbounded. An infinite end is not a member. Every operation returns the
/// tightest interval that holds its results over the operands, and ignores the members at which
/// it is undefined. Equality is that of sets.
///
/// ```
/// use halfulp::Interval;
///
/// let tenth: Interval = "[0.1]".parse()?;
/// let one = (0..10).fold(Interval::point(0.0).unwrap(), |sum, _| sum + tenth);
/// assert!(one.contains(1.0) && one.width() < 1e-15);
///
/// let x = Interval::new(-1.0, 4.0).unwrap();
/// assert_eq!(x.sqrt().to_string(), "[0, 2]");
/// assert_eq!(format!("{:.3}", x.exp()), "[0.367, 54.599]");
/// # Ok::<(), halfulp::ParseIntervalError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    lo: f64,
    hi: f64,
}

impl Eq for Interval {}

/// The docs' example for a method.
macro_rules! example {
    ($line:expr) => {
        concat!(
            "\n```\nlet i = |lo, hi| halfulp::Interval::new(lo, hi).unwrap();\n",
            stringify!($line),
            ";\n```"
        )
    };
}
use example;

impl Interval {
    /// The empty set.
    #[doc = example!(assert_eq!(i(-2.0, -1.0).sqrt(), halfulp::Interval::EMPTY))]
    pub const EMPTY: Self = Self { lo: f64::INFINITY, hi: f64::NEG_INFINITY };

    /// All the reals.
    #[doc = example!(assert_eq!(i(-1.0, 1.0).recip(), halfulp::Interval::ENTIRE))]
    pub const ENTIRE: Self = Self { lo: f64::NEG_INFINITY, hi: f64::INFINITY };

    /// The reals from `lo` to `hi`. `None` if either is NaN, if `lo` > `hi`, if `lo` is +∞ or if `hi` is −∞.
    ///
    /// ```
    /// use halfulp::Interval;
    ///
    /// assert!(Interval::new(0.0, f64::INFINITY).is_some());
    /// assert!(Interval::new(2.0, 1.0).is_none());
    /// ```
    #[inline]
    #[must_use]
    pub const fn new(lo: f64, hi: f64) -> Option<Self> {
        if lo <= hi && lo < f64::INFINITY && hi > f64::NEG_INFINITY {
            Some(Self { lo, hi })
        } else {
            None
        }
    }

    /// The double `x` alone, if it is finite. To enclose a decimal such as 0.1, parse it instead.
    #[doc = example!(assert_eq!(halfulp::Interval::point(2.0), Some(i(2.0, 2.0))))]
    #[inline]
    #[must_use]
    pub const fn point(x: f64) -> Option<Self> {
        Self::new(x, x)
    }

    /// The lower end, or +∞ for the empty set. A zero is +0.
    #[doc = example!(assert_eq!(i(1.0, 2.0).lo(), 1.0))]
    #[inline]
    #[must_use]
    pub const fn lo(self) -> f64 {
        self.lo + 0.0
    }

    /// The upper end, or −∞ for the empty set. A zero is +0.
    #[doc = example!(assert_eq!(i(1.0, 2.0).hi(), 2.0))]
    #[inline]
    #[must_use]
    pub const fn hi(self) -> f64 {
        self.hi + 0.0
    }

    /// Whether this is the empty set.
    #[doc = example!(assert!(i(1.0, 2.0).intersection(i(3.0, 4.0)).is_empty()))]
    #[inline]
    #[must_use]
    pub const fn is_empty(self) -> bool {
        self.lo > self.hi
    }

    /// The double nearest to the middle: 0 for [`ENTIRE`](Self::ENTIRE), ±`f64::MAX` for any other
    /// unbounded interval, and NaN for the empty set.
    #[doc = example!(assert_eq!(i(1.0, 2.0).midpoint(), 1.5))]
    #[inline]
    #[must_use]
    pub fn midpoint(self) -> f64 {
        match (self.lo == f64::NEG_INFINITY, self.hi == f64::INFINITY) {
            (true, true) => 0.0,
            (true, false) => f64::MIN,
            (false, true) => f64::MAX,
            _ if cfg!(hardware_f64) => self.lo.midpoint(self.hi) + 0.0,
            // x87 would round twice. At 127 bits the sum is exact, unless one end is too small to matter.
            _ => {
                let float = |x| Float::<127>::from_f64(x, Nearest).value;
                ((float(self.lo) + float(self.hi)) * float(0.5)).to_f64(Nearest).value + 0.0
            }
        }
    }

    /// hi − lo, rounded up. NaN for the empty set.
    #[doc = example!(assert_eq!(i(1.0, 2.5).width(), 1.5))]
    #[inline]
    #[must_use]
    pub fn width(self) -> f64 {
        if self.is_empty() { f64::NAN } else { Adder::apply::<Addition>(self.hi(), -self.lo, Up) }
    }

    /// Whether `x` is a member. An infinity or a NaN never is.
    #[doc = example!(assert!(i(1.0, 2.0).contains(2.0)))]
    #[inline]
    #[must_use]
    pub const fn contains(self, x: f64) -> bool {
        self.lo <= x && x <= self.hi && x.is_finite()
    }

    /// Whether every member is one of `other`.
    #[doc = example!(assert!(i(1.0, 2.0).is_subset(i(0.0, 2.0))))]
    #[inline]
    #[must_use]
    pub const fn is_subset(self, other: Self) -> bool {
        other.lo <= self.lo && self.hi <= other.hi
    }

    /// The least interval that holds both.
    #[doc = example!(assert_eq!(i(1.0, 2.0).hull(i(3.0, 4.0)), i(1.0, 4.0)))]
    #[inline]
    #[must_use]
    pub const fn hull(self, other: Self) -> Self {
        Self { lo: self.lo.min(other.lo), hi: self.hi.max(other.hi) }
    }

    /// The members of both.
    #[doc = example!(assert_eq!(i(1.0, 3.0).intersection(i(2.0, 4.0)), i(2.0, 3.0)))]
    #[inline]
    #[must_use]
    pub const fn intersection(self, other: Self) -> Self {
        let common = Self { lo: self.lo.max(other.lo), hi: self.hi.min(other.hi) };
        if common.is_empty() { Self::EMPTY } else { common }
    }
}
