//! ln x and ln(1 + x).

use super::operations::Ball;
use super::series::ODD_RECIPROCALS;
use super::tables::{FIRST_LOGARITHM, LN2, LOGARITHMS};

impl<const LIMBS: usize> Ball<LIMBS> {
    /// ln x = e·ln 2 + ln c + ln(m/c), where x = 2ᵉ·m, m is in [3/4, 3/2) and c is the sixteenth
    /// nearest to m. Around x = 1, the first two terms are exactly zero.
    pub const fn log(self) -> Self {
        let [whole, difference, sum] = self.reduced();
        whole.add(difference.div(sum).twice_atanh())
    }

    /// The first two terms, m − c and m + c. Its frame is gone before the quotient needs the stack.
    #[inline(never)]
    const fn reduced(self) -> [Self; 3] {
        if !self.is_positive() {
            return [Self::UNKNOWN; 3];
        }
        let e = self.exponent - (self.limbs.top() < 3 << 62) as i32;
        let m = self.scaled(-e);
        let i = m.to_fixed(5).div_ceil(2) as usize;
        let row = i.wrapping_sub(FIRST_LOGARITHM as usize);
        if row >= LOGARITHMS.len() {
            return [Self::UNKNOWN; 3];
        }
        let c = Self::dyadic(i as i64, -4);
        let whole = Self::dyadic(e as i64, 0).mul(LN2.ball()).add(LOGARITHMS[row].ball());
        [whole, m.sub(c), m.add(c)]
    }

    /// ln(1 + x). Below 1/32, that sum would lose bits of x. A frame of its own would cost too much stack.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn log1p(self) -> Self {
        if self.to_fixed(5) == 0 {
            self.div(self.add(Self::dyadic(2, 0))).twice_atanh()
        } else {
            self.add(Self::ONE).log()
        }
    }

    /// ln((1 + t)/(1 − t)), for |t| ≤ 1/47.
    #[inline(never)]
    const fn twice_atanh(self) -> Self {
        self.mul(ODD_RECIPROCALS.at(self.mul(self))).scaled(1)
    }
}
