//! eˣ and eˣ − 1.

use super::operations::Ball;
use super::series::EXPONENTIAL;
use super::tables::{INVERSE_LN2_Q31, LN2};

impl<const LIMBS: usize> Ball<LIMBS> {
    /// eˣ. It is unknown from about |x| = 2^20 on.
    pub const fn exp(self) -> Self {
        let (k, rest) = self.reduce_by_ln2();
        rest.add(Self::ONE).scaled(k)
    }

    /// eˣ − 1, over the same range.
    pub const fn expm1(self) -> Self {
        match self.reduce_by_ln2() {
            (0, rest) => rest,
            (k, rest) => rest.add(Self::ONE).scaled(k).sub(Self::ONE),
        }
    }

    /// (k, eʳ − 1), where x = k·ln 2 + r. Any k would be right, and this one keeps |r| below 0.35.
    const fn reduce_by_ln2(self) -> (i32, Self) {
        let quotient_q43 = self.to_fixed(12) as u64 * INVERSE_LN2_Q31 as u64;
        let size = (quotient_q43 >> (43 - 1)).div_ceil(2) as i32;
        let k = if self.negative { -size } else { size };
        let r = self.sub(Self::dyadic(k as i64, 0).mul(LN2.ball()));
        (k, r.mul(EXPONENTIAL.at(r)))
    }
}
