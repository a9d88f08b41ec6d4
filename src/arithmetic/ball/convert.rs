//! From numbers to balls.

use super::guarded::Guarded;
use super::limbs::Limbs;
use super::operations::Ball;
use crate::arithmetic::binary64::{FRACTION_BITS, INFINITY, Parts, magnitude};

impl<const LIMBS: usize> Ball<LIMBS> {
    /// Exactly `n`·2^`unit`.
    #[inline(always)]
    pub const fn dyadic(n: i64, unit: i16) -> Self {
        let wide = Guarded::new(Limbs::from_top(n.unsigned_abs()));
        Self::cut(n < 0, wide, unit as i32 + u64::BITS as i32, false)
    }

    /// Exactly `x`, by integer operations. It is unknown if `x` is not finite.
    #[inline(always)]
    pub const fn from_f64(x: f64) -> Self {
        match magnitude(x) {
            0 => Self::ZERO,
            INFINITY.. => Self::UNKNOWN,
            _ => {
                let Parts { negative, exponent, significand } = Parts::of(x);
                let limbs = Limbs::from_top(significand << (u64::BITS - 1 - FRACTION_BITS));
                Self { negative, limbs, exponent: exponent + 1, ..Self::ZERO }
            }
        }
    }
}
