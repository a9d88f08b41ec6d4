//! The result of a step in one word of fixed point, and its rounding test.

use super::Outcome;
use super::truncated::Truncated;
use crate::arithmetic::Format;
use crate::arithmetic::binary64::{FRACTION_BITS, Parts};
use crate::arithmetic::fixed::{high, mul};
use crate::arithmetic::fraction::{Fraction, PLACE, ShortSeries};
use crate::arithmetic::long::Dyadic;

/// The bits of a double or a midpoint.
const BOUNDARY_BITS: u32 = f64::MANTISSA_DIGITS + 1;

/// ±`size_q64`·2^`exponent`, where the size is at least 2^-8.
#[derive(Clone, Copy)]
pub struct OneWord {
    /// The sign.
    pub negative: bool,
    /// The size.
    pub size_q64: u64,
    /// Its scale.
    pub exponent: i32,
    /// The bound on the size's error, where a last place is [`PLACE`].
    pub error: u64,
}

impl OneWord {
    /// ±`size`·2^`exponent`.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn new(negative: bool, size: Fraction, exponent: i32) -> Self {
        Self { negative, size_q64: size.bits, exponent, error: size.error() }
    }

    /// x, with x² times the `series` added to its magnitude. If it `shrinks`, that is taken away,
    /// and the series alternates.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn second_order<const W: u32>(x: Parts, shrinks: bool, series: &ShortSeries) -> Self {
        let (m_q64, exponent) = (x.significand << (63 - FRACTION_BITS), x.exponent + 1);
        let rest = series.second_order::<W>(shrinks, Fraction::exact(m_q64), exponent);
        // Half the mantissa has room to grow.
        let x = Self::new(x.negative, Fraction::exact(m_q64 / 2), exponent + 1);
        x.corrected(shrinks, rest, 1 - exponent)
    }

    /// x − x³ times the `series`, for x = ±m·2^`exponent`.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn third_order<const W: u32>(
        negative: bool,
        m: Fraction,
        exponent: i32,
        series: &ShortSeries,
    ) -> Self {
        let rest = series.third_order::<W>(true, m, exponent);
        Self::new(negative, m, exponent).corrected(true, rest, -2 * exponent)
    }

    /// 1 + self, for a magnitude below 1/4.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn plus_one(self) -> Self {
        let rest = Fraction::exact(self.size_q64).widened(self.error);
        let one = Self::new(false, Fraction::exact(1 << 63), 1);
        one.corrected(self.negative, rest, 1 - self.exponent)
    }

    /// With its size changed by `rest`/2^`shift`. The change joins rounded down, which crosses no boundary.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub(super) const fn corrected(self, shrinks: bool, rest: Fraction, shift: i32) -> Self {
        let change = rest.bits.unbounded_shr(shift as u32);
        let size_q64 = self.size_q64.wrapping_add(if shrinks { !change } else { change });
        let error = self.error + rest.error().unbounded_shr(shift as u32) + 1 + PLACE;
        Self { size_q64, error, ..self }
    }

    /// self·`factor_q64`·2^`exponent`, for a factor that is rounded to nearest.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn times(self, factor_q64: u64, exponent: i32) -> Self {
        let (size_q64, exponent) = (high(mul(self.size_q64, factor_q64)), self.exponent + exponent);
        Self { size_q64, exponent, error: self.error + PLACE / 2 + PLACE, ..self }
    }

    /// self/`other`. Both sizes are in [1/2, 1), so half their quotient, h, has slopes of at most 1 and 2h.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn over<const W: u32>(self, other: Self) -> Self {
        let (n, d) = (self.normalised(), other.normalised());
        let half = Fraction::quotient::<W>(n.size_q64, d.size_q64);
        let linear = n.error + ((d.error * ((half.bits >> (64 - 6)) + 2)) >> (6 - 1)) + 1;
        // The terms of second order are less than a thousandth of that.
        let half = half.widened(linear + linear / 1024 + 1);
        Self::new(n.negative ^ d.negative, half, n.exponent - d.exponent + 1)
    }

    /// With a size of at least 1/2.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn normalised(self) -> Self {
        let zeros = ((self.size_q64 >> 32) as u32 | 1 << 23).leading_zeros();
        let (size_q64, exponent) = (self.size_q64 << zeros, self.exponent - zeros as i32);
        Self { size_q64, exponent, error: self.error << zeros, ..self }
    }

    /// The result, unless a rounding boundary of the format `T` may lie within the error.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn tested<T: Format>(self) -> Option<Outcome> {
        let normal = self.normalised();
        let (spacing, error) = (1 << (62 - T::LAYOUT.fraction_bits), normal.error / PLACE + 1);
        let is_clear = normal.size_q64.wrapping_add(error) % spacing > 2 * error;
        if is_clear { Some(normal.as_it_is()) } else { None }
    }

    /// The result, where no boundary is known to lie within the error.
    #[cfg_attr(roomy, inline(always))]
    pub const fn untested(self) -> Outcome {
        self.normalised().as_it_is()
    }

    /// The nearest rounding boundary of doubles. The error is so small that no other lies between it and the result.
    #[cfg_attr(roomy, inline(always))]
    pub const fn boundary(self) -> Dyadic {
        let Self { negative, size_q64, exponent, .. } = self.normalised();
        Dyadic {
            negative,
            count: (size_q64 >> (63 - BOUNDARY_BITS)).div_ceil(2),
            unit: exponent - BOUNDARY_BITS as i32,
        }
    }

    #[inline(always)]
    const fn as_it_is(self) -> Outcome {
        let Self { negative, size_q64: significand, exponent, .. } = self;
        Outcome::Unrounded(Truncated {
            negative,
            exponent: exponent - 1,
            significand,
            sticky: true,
        })
    }
}
