//! Tabulated numbers.

use super::limbs::Limbs;
use super::magnitude::Magnitude;
use super::operations::Ball;

/// The limbs of the widest ball.
pub const MOST_LIMBS: usize = 8;

/// ±0.`limbs`·2^`exponent`, cut off toward zero, with the top bit set; or exactly zero.
pub struct Constant {
    /// The sign.
    pub negative: bool,
    /// The significand.
    pub limbs: Limbs<MOST_LIMBS>,
    /// The exponent.
    pub exponent: i32,
}

impl Constant {
    /// Its leading limbs, and a radius of one ulp.
    #[inline(always)]
    pub const fn ball<const LIMBS: usize>(&self) -> Ball<LIMBS> {
        const { assert!(LIMBS <= MOST_LIMBS) };
        if self.limbs.top() == 0 {
            return Ball::ZERO;
        }
        let radius = Magnitude::power_of_two(self.exponent - Ball::<LIMBS>::PRECISION);
        Ball {
            negative: self.negative,
            limbs: self.limbs.leading(),
            exponent: self.exponent,
            radius,
        }
    }
}
