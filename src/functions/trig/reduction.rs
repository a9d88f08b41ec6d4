//! An angle as a count of steps, and a rest of two numbers.

use super::formats::Tabulated;
use super::payne_hanek::quarter_turns_q126;
use super::tables::{HALF_PI_Q127, STEP_HALVES};
use crate::arithmetic::binary64::{Parts, power_of_two};
use crate::arithmetic::double_double::DoubleDouble;
use crate::arithmetic::fixed::mul_high;
use crate::arithmetic::{Binary64, Format, Reduction, rounder};

/// x = n·step + r, with |r| at most half a step or barely more.
///
/// In doubles, a step is π/256, and |r.lo| < 2^-60 or barely more. In `f32`s, a step is π/128, and
/// its inverse is so coarse that r may be 11% more.
#[derive(Clone, Copy)]
pub struct Reduced<A> {
    /// n, plus a rounder.
    pub shifted: A,
    /// r.
    pub r: DoubleDouble<A>,
}

/// Cody and Waite's reduction, for a [moderate](Tabulated::MODERATE) x.
///
/// In doubles, the error is below 2^-105·|r| + 2^-140, which is little even beside a multiple of π/2.
/// In `f32`s, it is below 2^-47·|r| + 2^-72·|x|.
#[inline(always)]
pub fn reduce<A: Reduction<Format: Tabulated>>(x: A) -> Reduced<A> {
    let (step, rounder) = (A::Format::STEP, rounder::<A>(0));
    let shifted = x.mul_add(A::constant(A::Format::INVERSE_STEP), rounder).named("shifted");
    let n = (shifted - rounder).named("n");
    // The leading bits cancel in `rough`, and `taken` is exact as in a fast two-sum.
    let rough = less_steps(x, n, 0, "rough");
    let hi = (rough - (n * A::constant(step[1])).named("second")).named("r_hi");
    let carry = less_steps((rough - hi).named("taken"), n, 1, "carry");
    Reduced { shifted, r: DoubleDouble { hi, lo: n.mul_add(A::constant(-step[2]), carry) } }
}

/// a − n·`STEP[part]`, with no rounding of the product. Without a fused multiply-add, they
/// are doubles, and n has 24 bits.
#[inline(always)]
fn less_steps<A: Reduction<Format: Tabulated>>(a: A, n: A, part: usize, name: &'static str) -> A {
    if A::FUSED {
        return n.mul_add(A::constant(-A::Format::STEP[part]), a).named(name);
    }
    let [upper, lower] = STEP_HALVES[part];
    let rest = n.mul_add(A::constant(-upper), a).named_in(name, "_rest");
    n.mul_add(A::constant(-lower), rest).named(name)
}

/// The same for a larger x, with an error below 2^-111.
#[inline(always)]
#[expect(
    clippy::redundant_closure,
    reason = "a function that is passed by name may not be inlined"
)]
pub fn reduce_large<A: Binary64>(x: A) -> Reduced<A> {
    let [shifted, hi, lo] = x.per_lane(
        #[inline(always)]
        |x| reduce_on_integers(x),
    );
    Reduced { shifted: shifted.named("shifted"), r: DoubleDouble { hi, lo } }
}

/// The three numbers of [`reduce_large`].
#[inline(always)]
pub fn reduce_on_integers(x: f64) -> [f64; 3] {
    let x = Parts::of_normal(x);
    let turns_q126 = quarter_turns_q126(x);
    let steps_q119 = if x.negative { turns_q126.wrapping_neg() } else { turns_q126 };
    let n = steps_q119.wrapping_add(1 << 118) >> 119;
    let fraction_q128 = (steps_q119 << (128 - 119)) as i128;
    // r = fraction·π/256. Its 106 leading bits make two doubles exactly.
    let size_q134 = mul_high(fraction_q128.unsigned_abs(), HALF_PI_Q127) as i128;
    let r_q113 = if fraction_q128 < 0 { -size_q134 } else { size_q134 } >> (134 - 113);
    [
        f64::LAYOUT.rounder(0) + f64::from(n as u32),
        (r_q113 >> 53) as i64 as f64 * power_of_two(-60),
        (r_q113 as i64 & ((1 << 53) - 1)) as f64 * power_of_two(-113),
    ]
}
