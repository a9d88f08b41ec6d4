//! The bookkeeping of [`Fixed`] for the crate's `U256`, whose products use three words.

use anyhow::Result;
use halfulp_internals::internals::arithmetic::u256::U256;
use rug::ops::Pow;
use rug::{Float, Integer};

use super::fixed::Fixed;
use super::interval::{Interval, two_to};

impl Fixed {
    /// A stored [`U256`].
    pub fn wide(stored: U256, bits: i32, ideal: Float) -> Self {
        Self::constant((Integer::from(stored.high) << 128) + stored.low, bits, ideal)
    }

    /// `U256::mul_high` of this in Q`bits` and `other` in Q`other_bits`.
    pub fn wide_product(&self, bits: i32, other: &Self, other_bits: i32) -> Result<Self> {
        let (a, b) = (
            self.unsigned(256, bits)?.floor(bits - 64),
            other.unsigned(256, other_bits)?.floor(other_bits - 64),
        );
        let (unit, product) = (bits + other_bits - 256 - 64, a.times(&b));
        // Three partial products are rounded down, and three more, each below one unit, are dropped.
        let loss = Interval::new(-6 * two_to(-unit), 0);
        let value = if a.value.single().is_some() && b.value.single().is_some() {
            let words = |x: &Self, bits: i32| {
                let (top, rest) = x.split(bits - 192);
                let (middle, low) = rest.split(bits - 128);
                [top, middle, low]
            };
            let (a, b) = (words(&a, bits), words(&b, other_bits));
            let kept = (0..3).flat_map(|i| (0..3 - i).map(move |j| (i, j)));
            kept.fold(Interval::point(0), |sum, (i, j)| sum + a[i].times(&b[j]).floor(unit).value)
        } else {
            (product.value + loss.clone()).map(|end| end.max(0.into()))
        };
        Ok(Self { value, error: product.error + loss }.shortened())
    }

    /// `U256::alternating` in Q255, which stands for the whole series with the given ideal coefficients.
    pub fn alternating(
        coefficients: &[U256],
        z: &Self,
        ideal: impl Fn(u32) -> Float,
    ) -> Result<Self> {
        let count = coefficients.len() as u32;
        let sum = (0..count).rev().try_fold(Self::exact(Interval::point(0)), |sum, n| {
            Self::wide(coefficients[n as usize], 255, ideal(n))
                .minus(&z.wide_product(256, &sum, 255)?)
                .unsigned(256, 255)
        })?;
        // The terms alternate and shrink, so the first that is left out bounds them all.
        Ok(sum
            .approximating(z.ideal().greatest().pow(count) * Interval::enclosing(ideal(count)).hi))
    }

    /// The exact quotient, if `other` keeps away from zero.
    pub fn over(&self, other: &Self) -> Option<Self> {
        let inverse = |x: Interval| (x.least() > 0).then(|| x.map(|end| end.recip()));
        let value = inverse(other.value.clone())?;
        let error = -other.error.clone() * value.clone() * inverse(other.ideal())?;
        Some(self.times(&Self { value, error }))
    }

    /// With ends rounded outward far below any unit, so that their digits do not pile up.
    fn shortened(self) -> Self {
        const BITS: i32 = 600;
        let outward = |x: Interval| {
            Interval::new((x.lo << BITS).floor(), (x.hi << BITS).ceil()).scaled(-BITS)
        };
        Self { value: outward(self.value), error: outward(self.error) }
    }
}
