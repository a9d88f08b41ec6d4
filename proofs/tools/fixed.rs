//! Exact bookkeeping for fixed-point code.
//!
//! A model repeats a kernel's steps on [`Fixed`] values. Run on a range of arguments, it bounds
//! the error and shows that no word overflows. Run on one argument, it gives the kernel's bits.

use anyhow::{Result, ensure};
use halfulp_internals::internals::arithmetic::{I192, LongSeries, Series};
use rug::{Float, Integer, Rational};

use super::interval::{Interval, two_to};

/// A computed number, as a real: a value in Q`n` is its integer over 2^`n`.
#[derive(Clone, Debug)]
pub struct Fixed {
    /// Encloses what the code holds.
    pub value: Interval,
    /// Encloses that, less the ideal real that it stands for.
    pub error: Interval,
}

impl Fixed {
    /// A number that stands for itself.
    pub fn exact(value: Interval) -> Self {
        Self { value, error: Interval::point(0) }
    }

    /// A stored integer in Q`bits`, which stands for `ideal`.
    pub fn constant(stored: impl Into<Integer>, bits: i32, ideal: Float) -> Self {
        let value = Interval::point(stored.into()).scaled(-bits);
        Self { error: value.clone() - Interval::enclosing(ideal), value }
    }

    /// A stored [`I192`].
    pub fn words(stored: I192, bits: i32, ideal: Float) -> Self {
        Self::constant((Integer::from(stored.upper()) << 64) + stored.0[0], bits, ideal)
    }

    /// One of `choices`.
    pub fn any_of(choices: impl IntoIterator<Item = Self>) -> Self {
        let (values, errors): (Vec<_>, Vec<_>) =
            choices.into_iter().map(|c| (c.value, c.error)).unzip();
        Self { value: Interval::hull(values), error: Interval::hull(errors) }
    }

    /// Encloses the ideal real.
    pub fn ideal(&self) -> Interval {
        self.value.clone() - self.error.clone()
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self {
            value: self.value.clone() + other.value.clone(),
            error: self.error.clone() + other.error.clone(),
        }
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    pub fn negated(&self) -> Self {
        Self { value: -self.value.clone(), error: -self.error.clone() }
    }

    /// The exact product.
    pub fn times(&self, other: &Self) -> Self {
        Self {
            value: self.value.clone() * other.value.clone(),
            error: self.error.clone() * other.value.clone() + self.ideal() * other.error.clone(),
        }
    }

    /// self·2^`exponent`.
    pub fn scaled(&self, exponent: i32) -> Self {
        Self { value: self.value.scaled(exponent), error: self.error.scaled(exponent) }
    }

    /// Rounded down to Q`bits`.
    pub fn floor(&self, bits: i32) -> Self {
        let value = self.value.map(|end| (end << bits).floor() >> bits);
        let loss = if self.value.single().is_some() {
            value.clone() - self.value.clone()
        } else {
            Interval::new(-two_to(-bits), 0)
        };
        Self { value, error: self.error.clone() + loss }
    }

    /// The part in Q`bits`, taken as exact, and the rest, which inherits the error.
    pub fn split(&self, bits: i32) -> (Self, Self) {
        let head = Self::exact(self.floor(bits).value);
        let tail = match head.value.single() {
            Some(_) => self.value.clone() - head.value.clone(),
            None => Interval::new(0, two_to(-bits)),
        };
        (head, Self { value: tail, error: self.error.clone() })
    }

    /// The code adds `offset`, and the ideal does not.
    pub fn offset(&self, offset: Rational) -> Self {
        let offset = Interval::point(offset);
        self.plus(&Self { value: offset.clone(), error: offset })
    }

    /// `complement_if` in Q`bits`, which stands for a negation.
    pub fn complement_if(&self, negative: bool, bits: i32) -> Self {
        if negative { self.negated().offset(-two_to(-bits)) } else { self.clone() }
    }

    /// `mul_high` of this in Q`bits` and `other` in Q`other_bits`.
    pub fn mul_high(&self, bits: i32, other: &Self, other_bits: i32) -> Result<Self> {
        self.unsigned(128, bits)?;
        other.unsigned(128, other_bits)?;
        let (unit, product) = (bits + other_bits - 128, self.times(other));
        // Two partial products are rounded down, and the last, below one unit, is dropped.
        let loss = Interval::new(-3 * two_to(-unit), 0);
        let value = if self.value.single().is_some() && other.value.single().is_some() {
            let ((a, a_low), (b, b_low)) = (self.split(bits - 64), other.split(other_bits - 64));
            a.times(&b).plus(&a.times(&b_low).floor(unit)).plus(&a_low.times(&b).floor(unit)).value
        } else {
            (product.value + loss.clone()).map(|end| end.max(Rational::new()))
        };
        Ok(Self { value, error: product.error + loss })
    }

    /// `I192::times_q128` of this in Q`bits`.
    pub fn times_q128(&self, bits: i32, factor: &Self) -> Self {
        // As in `mul_high`, two partial products are rounded down, and the last is dropped.
        let (product, loss) = (self.times(factor), Interval::new(-3 * two_to(-bits), 0));
        let value = if self.value.single().is_some() {
            let (upper, low) = self.split(bits - 64);
            upper.times(factor).floor(bits).plus(&low.times(&factor.floor(64)).floor(bits)).value
        } else {
            product.value + loss.clone()
        };
        Self { value, error: product.error + loss }
    }

    /// The same number, now standing for something that differs from the old ideal by at most `remainder`.
    pub fn approximating(&self, remainder: Rational) -> Self {
        Self {
            value: self.value.clone(),
            error: self.error.clone() + Interval::symmetric(remainder),
        }
    }

    /// Narrows the value, given that the ideal lies in `ideal`. This serves where terms cancel.
    pub fn knowing(&self, ideal: Interval) -> Self {
        Self {
            value: self.value.intersection(&(ideal + self.error.clone())),
            error: self.error.clone(),
        }
    }

    /// Checks that the number, in Q`bits`, fits an unsigned integer of `width` bits.
    pub fn unsigned(&self, width: i32, bits: i32) -> Result<Self> {
        self.within(Interval::new(0, two_to(width) - 1_u32), bits)
    }

    /// Checks that the number, in Q`bits`, fits a signed integer of `width` bits.
    pub fn signed(&self, width: i32, bits: i32) -> Result<Self> {
        self.within(Interval::symmetric(two_to(width - 1) - 1_u32), bits)
    }

    fn within(&self, integers: Interval, bits: i32) -> Result<Self> {
        let (lo, hi) = (self.value.lo.to_f64(), self.value.hi.to_f64());
        ensure!(
            integers.contains(&self.value.scaled(bits)),
            "[{lo:e}, {hi:e}] overflows in Q{bits}"
        );
        Ok(self.clone())
    }

    /// `horner_q128` in Q`bits`.
    fn by_parity(first: &[Self], last: Self, negative: bool, z: &Self, bits: i32) -> Result<Self> {
        let square = z.mul_high(128, z, 128)?;
        let (mut sum, mut other) = (first[first.len() - 1].clone(), last);
        for coefficient in first.iter().rev().skip(1) {
            (sum, other) = (coefficient.plus(&square.mul_high(128, &other, bits)?), sum);
        }
        let odd = z.mul_high(128, &other, bits)?.complement_if(negative, bits);
        sum.unsigned(128, bits)?.plus(&odd).unsigned(128, bits)
    }

    /// The same in Q128, for the polynomial with the given ideal coefficients.
    pub fn horner_q128(
        stored: &[u128],
        negative: bool,
        z: &Self,
        ideal: impl Fn(u32) -> Float,
    ) -> Result<Self> {
        let mut first = Self::constants(stored, 128, ideal);
        let last = first.pop().expect("a series has a coefficient");
        Self::by_parity(&first, last, negative, z, 128)
    }

    fn constants(stored: &[u128], bits: i32, ideal: impl Fn(u32) -> Float) -> Vec<Self> {
        (0..).zip(stored).map(|(degree, &c)| Self::constant(c, bits, ideal(degree))).collect()
    }

    /// `LongSeries::at` of −`size`, in Q127. It stands for the polynomial with the given ideal coefficients.
    pub fn long_series<const WIDE: usize, const NARROW: usize>(
        series: &LongSeries<WIDE, NARROW>,
        size: &Self,
        ideal: impl Fn(u32) -> Float,
    ) -> Result<Self> {
        let tail = Series { wide: [], narrow: series.narrow };
        let tail =
            Self::series(&tail, [64, 127], (true, &size.floor(64)), |n| ideal(WIDE as u32 + n))?;
        Self::by_parity(&Self::constants(&series.wide, 127, ideal), tail, true, size, 127)
    }

    /// `Series::at`, with the argument's magnitude in Q`argument_bits` and the value in Q`bits`.
    /// It stands for the polynomial with the given ideal coefficients.
    pub fn series<const WIDE: usize, const NARROW: usize>(
        series: &Series<WIDE, NARROW>,
        [argument_bits, bits]: [i32; 2],
        (negative, magnitude): (bool, &Self),
        ideal: impl Fn(u32) -> Float,
    ) -> Result<Self> {
        magnitude.unsigned(64, argument_bits)?;
        let stored = series.wide.into_iter().chain(series.narrow.map(u128::from));
        let mut sum: Option<Self> = None;
        for (degree, stored) in stored.collect::<Vec<_>>().into_iter().enumerate().rev() {
            let bits = bits - degree as i32 * (argument_bits - 64);
            let mut next = Self::constant(stored, bits, ideal(degree as u32));
            if let Some(sum) = sum {
                next = next.plus(&magnitude.times(&sum).floor(bits).complement_if(negative, bits));
            }
            sum = Some(next.unsigned(if degree < WIDE { 128 } else { 64 }, bits)?);
        }
        Ok(sum.expect("a series has a coefficient"))
    }
}
