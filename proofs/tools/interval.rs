//! Closed intervals with exact rational ends.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};
use std::str::FromStr;

use anyhow::{Context, Result};
use halfulp_reference::oracle::PRECISION;
use rug::float::Round;
use rug::{Float, Integer, Rational};

/// The reals from `lo` to `hi`.
#[derive(Clone, Debug, PartialEq)]
pub struct Interval {
    pub lo: Rational,
    pub hi: Rational,
}

/// 2^`exponent`.
pub fn two_to(exponent: i32) -> Rational {
    Rational::from(1) << exponent
}

/// The value of a finite double.
pub fn rational(x: f64) -> Rational {
    Rational::from_f64(x).expect("a finite number")
}

impl Interval {
    /// The reals between `a` and `b`, in either order.
    pub fn new(a: impl Into<Rational>, b: impl Into<Rational>) -> Self {
        let (a, b) = (a.into(), b.into());
        if a <= b { Self { lo: a, hi: b } } else { Self { lo: b, hi: a } }
    }

    pub fn point(value: impl Into<Rational>) -> Self {
        let value = value.into();
        Self::new(value.clone(), value)
    }

    pub fn double(x: f64) -> Self {
        Self::point(rational(x))
    }

    pub fn between(a: f64, b: f64) -> Self {
        Self::new(rational(a), rational(b))
    }

    /// The hull of some doubles.
    pub fn span(values: impl IntoIterator<Item = f64>) -> Self {
        Self::hull(values.into_iter().map(Self::double))
    }

    pub fn symmetric(radius: Rational) -> Self {
        Self::new(-radius.clone(), radius)
    }

    /// Encloses a real that a few well-conditioned MPFR operations gave as `value`.
    pub fn enclosing(value: Float) -> Self {
        let radius = value.clone().abs() >> (PRECISION - 32);
        let ends = [value.clone() - &radius, value + radius];
        let [lo, hi] = ends.map(|end| end.to_rational().expect("a finite number"));
        Self { lo, hi }
    }

    /// The least interval that contains them all.
    pub fn hull(intervals: impl IntoIterator<Item = Self>) -> Self {
        let join = |a: Self, b: Self| Self { lo: a.lo.min(b.lo), hi: a.hi.max(b.hi) };
        intervals.into_iter().reduce(join).expect("at least one interval")
    }

    /// The only element, if there is just one.
    pub fn single(&self) -> Option<&Rational> {
        (self.lo == self.hi).then_some(&self.lo)
    }

    /// The common part, which the caller knows to exist.
    pub fn intersection(&self, other: &Self) -> Self {
        let (lo, hi) =
            (self.lo.clone().max(other.lo.clone()), self.hi.clone().min(other.hi.clone()));
        assert!(lo <= hi, "{self} and {other} are disjoint");
        Self { lo, hi }
    }

    pub fn contains(&self, other: &Self) -> bool {
        self.lo <= other.lo && other.hi <= self.hi
    }

    /// The greatest magnitude.
    pub fn greatest(&self) -> Rational {
        self.hi.clone().max(-self.lo.clone())
    }

    /// The least magnitude.
    pub fn least(&self) -> Rational {
        self.lo.clone().max(-self.hi.clone()).max(Rational::new())
    }

    /// The image under a monotonic function.
    pub fn map(&self, function: impl Fn(Rational) -> Rational) -> Self {
        Self::new(function(self.lo.clone()), function(self.hi.clone()))
    }

    /// self·2^`exponent`.
    pub fn scaled(&self, exponent: i32) -> Self {
        Self { lo: self.lo.clone() << exponent, hi: self.hi.clone() << exponent }
    }
}

/// A double that is not below `value`.
pub fn upper_bound(value: &Rational) -> f64 {
    Float::with_val_round(53, value, Round::Up).0.to_f64_round(Round::Up)
}

impl Neg for Interval {
    type Output = Self;

    fn neg(self) -> Self {
        Self { lo: -self.hi, hi: -self.lo }
    }
}

impl Add for Interval {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { lo: self.lo + other.lo, hi: self.hi + other.hi }
    }
}

impl Sub for Interval {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Interval {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        // A factor of one sign settles which end of the other gives each end of the product.
        let (a, b) = if other.lo >= 0 || other.hi <= 0 { (self, other) } else { (other, self) };
        let (a, b) = if b.hi <= 0 { (-a, -b) } else { (a, b) };
        if b.lo < 0 {
            return Self::hull([&b.lo, &b.hi].map(|factor| a.map(|end| end * factor)));
        }
        let (for_lo, for_hi) =
            (if a.lo < 0 { &b.hi } else { &b.lo }, if a.hi < 0 { &b.lo } else { &b.hi });
        Self { lo: a.lo * for_lo, hi: a.hi * for_hi }
    }
}

/// A double, as both Gappa and Sollya read it.
pub fn literal(x: f64) -> String {
    format!("({})", dyadic(&Float::with_val(53, x)))
}

fn dyadic(value: &Float) -> String {
    match value.to_integer_exp().expect("a finite number") {
        (digits, _) if digits == 0 => "0".into(),
        (digits, exponent) => {
            let zeros = digits.find_one(0).expect("a set bit");
            format!("{}b{}", digits >> zeros, exponent + zeros as i32)
        }
    }
}

/// Rounded outward to 200 bits.
impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let end = |value, round| dyadic(&Float::with_val_round(200, value, round).0);
        write!(f, "[{}, {}]", end(&self.lo, Round::Down), end(&self.hi, Round::Up))
    }
}

/// Reads `[-3b-4, 1]`.
impl FromStr for Interval {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        let ends =
            text.trim().strip_prefix('[').and_then(|rest| rest.strip_suffix(']')?.split_once(','));
        let (lo, hi) = ends.with_context(|| format!("{text} is no interval"))?;
        Ok(Self::new(read_dyadic(lo)?, read_dyadic(hi)?))
    }
}

/// Reads `-3b-4`, or an integer.
pub fn read_dyadic(text: &str) -> Result<Rational> {
    let (digits, exponent) = text.trim().split_once('b').unwrap_or((text.trim(), "0"));
    Ok(Rational::from(digits.parse::<Integer>()?) << exponent.parse::<i32>()?)
}

/// The exponent of the lowest bit that any of `values` has set, or 0 if they are integers.
pub fn lowest_bit(values: impl IntoIterator<Item = f64>) -> i32 {
    values
        .into_iter()
        .map(|value| 1 - rational(value).denom().significant_bits() as i32)
        .fold(0, i32::min)
}
