//! atan x.

use super::guarded::Guarded;
use super::limbs::Limbs;
use super::magnitude::Magnitude;
use super::operations::Ball;
use super::series::ODD_RECIPROCALS;
use super::tables::{ARCTANGENTS, HALF_PI};

/// log₂ of the error bound of [`angle`] and a subtraction from π/2, in last places of the angle.
const ERROR_BITS: i32 = 4;

impl<const LIMBS: usize> Ball<LIMBS> {
    /// atan x. Above 1, that is π/2 − atan(1/x).
    pub const fn atan(self) -> Self {
        let size_q16 = self.to_fixed(16);
        if size_q16 < 1 << (16 - 5) {
            return self.mul(ODD_RECIPROCALS.at(self.mul(self).neg()));
        }
        // Both terms of the ratio move to the scale at which the greater is in [1/4, 1/2).
        let is_inverted = size_q16 >= 1 << 16;
        let scale = 1 + if is_inverted { self.exponent } else { Self::ONE.exponent };
        let (x, one) = (self.to_fraction(scale), Self::ONE.to_fraction(scale));
        let size = if is_inverted {
            HALF_PI.ball().to_fraction(1).minus(angle(one, x, (1 << (16 + 5)) / size_q16))
        } else {
            angle(x, one, size_q16 >> (16 - 5))
        };

        // The slope is at most 1, and at most 1/x².
        let (radius, least) = (self.radius, self.least());
        let spread =
            if is_inverted && radius.count != 0 { radius.over(least).over(least) } else { radius };
        let error = Magnitude::power_of_two(1 - Self::PRECISION + ERROR_BITS);
        Self::cut(self.negative, Guarded::new(size), 1, false)
            .widened([(error, Magnitude::ONE), (spread, Magnitude::ONE)])
    }
}

/// atan(y/x) = atan c + atan t, where t = (y − c·x)/(x + c·y), with one bit before the point.
///
/// x is in [1/4, 1/2), and y is not above it. c is the sixteenth nearest to their ratio, so |t| < 1/31.
///
/// Let v be their last place. They are cut off by less than v each, so both terms of t err by less
/// than 3v, and t by less than 4·(3 + 3/31)·v + v < 14v. Its square and the series, which errs by
/// less than 32v, add less than 33v/31, and the product and the table 2v each. That is under 10 last
/// places of the angle.
const fn angle<const N: usize>(y: Limbs<N>, x: Limbs<N>, ratio_q5: u32) -> Limbs<N> {
    let i = ratio_q5.div_ceil(2) as usize % ARCTANGENTS.len();
    let (negative, [dividend, divisor]) = reduced(&y, &x, i as u64);
    let (t, _) = Limbs::divide(dividend, Limbs::ZERO, divisor);
    let rest = t.product(ODD_RECIPROCALS.in_fixed_point(true, t.product(t).0)).0;
    let whole = ARCTANGENTS[i].ball().to_fraction(1);
    if negative { whole.minus(rest) } else { whole.plus(rest) }
}

/// The sign and the terms of t, for c = i/16. Its frame is gone before the quotient needs the stack.
#[inline(never)]
const fn reduced<const N: usize>(&y: &Limbs<N>, &x: &Limbs<N>, i: u64) -> (bool, [Limbs<N>; 2]) {
    let (cx, cy) = (times_sixteenths(x, i), times_sixteenths(y, i));
    let negative = y.is_below(cx);
    let (dividend, divisor) = (if negative { cx.minus(y) } else { y.minus(cx) }, x.plus(cy));
    let zeros = !divisor.has_top_bit() as u32;
    (negative, [dividend.shifted_left(zeros, 0), divisor.shifted_left(zeros, 0)])
}

/// ⌊x·`count`/16⌋, for a count up to 16.
#[inline(always)]
const fn times_sixteenths<const N: usize>(x: Limbs<N>, count: u64) -> Limbs<N> {
    let (product, top) = x.mul_limb(count, Limbs::ZERO);
    product.shifted_right(4, top)
}
