//! atan x.

use super::operations::Ball;
use super::series::ODD_RECIPROCALS;
use super::tables::{ARCTANGENTS, HALF_PI};

impl<const LIMBS: usize> Ball<LIMBS> {
    /// atan x. Above 1, that is π/2 − atan(1/x).
    #[inline]
    pub const fn atan(self) -> Self {
        let size = self.negated_if(self.negative);
        let size_q16 = size.to_fixed(16);
        let angle = if size_q16 < 1 << 16 {
            Self::angle(size, Self::ONE, size_q16 >> (16 - 5))
        } else {
            HALF_PI.ball().sub(Self::angle(Self::ONE, size, (1 << (16 + 5)) / size_q16))
        };
        angle.negated_if(self.negative)
    }

    /// atan(y/x) = atan c + atan((y − c·x)/(x + c·y)), given y/x in [0, 1] to five bits.
    ///
    /// Any c would be right. The nearest sixteenth keeps the last quotient within about 1/32.
    #[inline]
    const fn angle(y: Self, x: Self, ratio_q5: u32) -> Self {
        let i = ratio_q5.div_ceil(2) as usize % ARCTANGENTS.len();
        let c = Self::dyadic(i as i64, -4);
        let t = y.sub(c.mul(x)).div(x.add(c.mul(y)));
        ARCTANGENTS[i].ball().add(t.mul(ODD_RECIPROCALS.at(t.mul(t).neg())))
    }
}
