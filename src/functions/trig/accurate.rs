//! sin x and cos x in fixed point, to 114 bits and more.

use super::formats::QUARTER;
use super::tables::{SINE_SERIES_Q127, SINES_Q127, VERSINE_SERIES_Q127};
use crate::arithmetic::ball::Guarded;
use crate::arithmetic::ball::circular::quarter_turns;
use crate::arithmetic::binary64::{FRACTION_BITS, Parts};
use crate::arithmetic::fixed::{complement_if, mul_high};
use crate::rounding::TwoWords;

/// x = n·π/256 ± r modulo 2π, where r = u·π/512 and u is in [0, 1).
#[derive(Clone, Copy)]
pub struct Angle {
    n: u32,
    subtracts: bool,
    u: Guarded<2>,
    /// sin r/u.
    sine_ratio_q127: u128,
    /// 1 − cos r.
    versine_q128: u128,
}

impl Angle {
    /// Reduces an x that is not negligible.
    #[inline(always)]
    pub const fn of(x: Parts) -> Self {
        let steps_q183 = quarter_turns::<2>(x.significand, x.exponent - FRACTION_BITS as i32);
        // After n comes a bit that says whether it rounds up, and then u or its complement.
        let half_steps = (steps_q183.high.top() >> (182 - 128)) as u32;
        let (n, rounds_up) = (half_steps.div_ceil(2), half_steps % 2 == 1);
        let u = steps_q183.complement_if(rounds_up).shifted_left(192 - 182);

        let square_q128 = mul_high(u.high.to_u128(), u.high.to_u128());
        Self {
            n: if x.negative { n.wrapping_neg() } else { n },
            subtracts: rounds_up ^ x.negative,
            u,
            sine_ratio_q127: SINE_SERIES_Q127.at(true, square_q128),
            versine_q128: mul_high(square_q128, VERSINE_SERIES_Q127.at(true, square_q128) << 1),
        }
    }

    /// sin(x + `quarters`·π/2).
    #[inline(always)]
    pub const fn sine(&self, quarters: u32) -> TwoWords {
        const RIGHT: u32 = QUARTER as u32;
        // By symmetry, the angle is a ± r with a in the first quadrant.
        let n = self.n.wrapping_add(quarters * RIGHT);
        let is_mirrored = n & RIGHT != 0;
        let row = if is_mirrored { RIGHT - n % RIGHT } else { n % RIGHT } as usize;
        let subtracts = self.subtracts ^ is_mirrored;
        let (s_q127, c_q127) = (SINES_Q127[row], SINES_Q127[RIGHT as usize - row]);

        // sin(a ± r) = S − S·(1 − cos r) ± C·sin r. Where S = 0, the scale follows r.
        let is_beside_zero = row == 0;
        let zeros = (self.u.high.top() | 1).leading_zeros() * is_beside_zero as u32;
        let sine_q127 = mul_high(self.u.shifted_left(zeros).high.to_u128(), self.sine_ratio_q127);
        let linear_q127 = mul_high(c_q127, sine_q127 << 1);
        TwoWords {
            negative: (n & (2 * RIGHT) != 0) ^ (subtracts & is_beside_zero),
            size: (s_q127 - mul_high(s_q127, self.versine_q128))
                .wrapping_add(complement_if(subtracts & !is_beside_zero, linear_q127)),
            unit: -127 - zeros as i32,
        }
    }
}
