//! sin x and cos x.

use super::guarded::Guarded;
use super::limbs::Limbs;
use super::magnitude::Magnitude;
use super::operations::Ball;
use super::series::{COSINE, SINE};
use super::tables::{HALF_PI, TWO_OVER_PI, TWO_OVER_PI_ZEROS};
use crate::arithmetic::fixed::mul_short;

/// `count`·2^`unit`·2/π modulo 4, with two bits before the point, less under two last places.
///
/// This is Payne and Hanek's reduction, for a unit from −512 to 1024 − 53. The bits of 2/π above
/// 2^(1 − `unit`) add multiples of 4, and those N + 2 limbs below it add less than one last place.
#[inline(always)]
pub const fn quarter_turns<const N: usize>(count: u64, unit: i32) -> Guarded<N> {
    let skipped = (64 * TWO_OVER_PI_ZEROS as i32 + unit - 2) as usize;
    let (mut window, mut i) = (Limbs::ZERO, 0);
    while i < N {
        (window.0[N - 1 - i], i) = (word_of_two_over_pi(skipped, i), i + 1);
    }
    let lowest = Limbs([word_of_two_over_pi(skipped, N + 1), word_of_two_over_pi(skipped, N)]);
    let (low, carry) = lowest.mul_limb(count, Limbs::ZERO);
    let (high, _) = window.mul_limb(count, Limbs::ZERO.pushed_up(carry).1);
    Guarded { high, guard: low.top() }
}

/// The same in Q126 for the significand of an `f32`, less under 2^-102.
#[inline(always)]
pub const fn quarter_turns_of_single(count: u32, unit: i32) -> u128 {
    let skipped = (64 * TWO_OVER_PI_ZEROS as i32 + unit - 2) as usize;
    let upper = mul_short(word_of_two_over_pi(skipped, 0), count) << 64;
    upper.wrapping_add(mul_short(word_of_two_over_pi(skipped, 1), count))
}

/// The word of the table that starts `skipped` bits and `words` words into it.
#[inline(always)]
const fn word_of_two_over_pi(skipped: usize, words: usize) -> u64 {
    // The remainder shows the compiler the range.
    let start = skipped / 64 % 32 + words;
    Limbs([TWO_OVER_PI[start]]).shifted_left(skipped as u32, TWO_OVER_PI[start + 1]).top()
}

/// x = `quadrant`·π/2 + r modulo 2π, with |r| ≤ π/4.
#[derive(Clone, Copy)]
struct Angle<const LIMBS: usize> {
    quadrant: u32,
    r: Ball<LIMBS>,
    minus_square: Ball<LIMBS>,
}

impl<const LIMBS: usize> Angle<LIMBS> {
    #[inline(always)]
    const fn new(quadrant: u32, r: Ball<LIMBS>) -> Self {
        Self { quadrant, r, minus_square: r.mul(r).neg() }
    }

    /// Reduces x. The guard limb makes up for what cancels: at most 62 bits, if x is a double.
    const fn of(x: Ball<LIMBS>) -> Self {
        if x.to_fixed(2) < 3 {
            return Self::new(0, x);
        }
        if x.exponent > f64::MAX_EXP {
            return Self::new(0, Ball::UNKNOWN);
        }
        let (mut turns, mut error, mut i) = (Guarded::new(Limbs::ZERO), 0, 0);
        while i < LIMBS {
            if x.limbs.0[i] != 0 {
                let part = quarter_turns(x.limbs.0[i], x.exponent - 64 * (LIMBS - i) as i32);
                (turns, error) = (turns.add(part, false).0, error + 2);
            }
            i += 1;
        }
        let fraction = turns.shifted_left(2);
        let rounds_up = fraction.high.has_top_bit();
        let quadrant = (turns.high.top() >> 62) as u32 + rounds_up as u32;
        let error = Magnitude::at_least(error, 2 - Ball::<LIMBS>::PRECISION - 64);

        // r = fraction·π/2, and a radius of x is 2/π < 2/3 of it in quarter turns.
        let two_thirds = Magnitude::at_least(u64::MAX / 3 + 1, -63);
        let fraction = Ball::cut(rounds_up ^ x.negative, fraction.negated_if(rounds_up), 0, false)
            .widened([(error, Magnitude::ONE), (x.radius, two_thirds)]);
        Self::new(
            if x.negative { quadrant.wrapping_neg() } else { quadrant },
            fraction.mul(HALF_PI.ball()),
        )
    }

    /// sin(x + `quarters`·π/2).
    const fn sine(&self, quarters: u32) -> Ball<LIMBS> {
        let quadrant = self.quadrant.wrapping_add(quarters);
        let size = if quadrant & 1 == 0 {
            self.r.mul(SINE.at(self.minus_square))
        } else {
            COSINE.at(self.minus_square)
        };
        size.negated_if(quadrant & 2 != 0)
    }
}

impl<const LIMBS: usize> Ball<LIMBS> {
    /// sin x. It is unknown from |x| = 2^1024 on.
    pub const fn sin(self) -> Self {
        Angle::of(self).sine(0)
    }

    /// cos x, over the same range.
    pub const fn cos(self) -> Self {
        Angle::of(self).sine(1)
    }

    /// Both, from one reduction.
    pub const fn sin_cos(self) -> (Self, Self) {
        let angle = Angle::of(self);
        (angle.sine(0), angle.sine(1))
    }
}
