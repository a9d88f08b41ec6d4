//! sin x, cos x and tan x to about 64 bits, from a table of sines.

use core::marker::PhantomData;

use super::limits::{LARGE, NEGLIGIBLE, Trusted};
use super::payne_hanek::quarter_turns_q126;
use super::ratio::{OfRatio, Ratio};
use super::tables::{COS_POLYNOMIAL, HALF_PI_Q127, INVERSE_STEP, SIN_POLYNOMIAL, SINES, STEP};
use crate::arithmetic::binary64::{Parts, power_of_two, rounder};
use crate::arithmetic::double_double::{DoubleDouble, fast_two_sum, quotient, two_product};
use crate::arithmetic::fixed::mul_high;
use crate::arithmetic::{Binary64, Lanes, One, constants, horner};
use crate::engine::Kernel;
use crate::rounding::Estimate;
use crate::rounding::estimate::{MulAdd, Sum};

/// The relative error bound of the sine and the cosine.
pub const ERROR: f64 = 1.125 * power_of_two(-64);
/// That of the tangent.
pub const TANGENT_ERROR: f64 = 3.375 * power_of_two(-64);

/// The rows of [`SINES`] in a quarter of a turn.
pub const QUARTER: u64 = 128;

/// x = n·π/256 + r to within 2^-93, with |r| ≤ π/512 or barely more, and |r.lo| < 2^-41.
#[derive(Clone, Copy)]
pub struct Reduced<A> {
    /// n, plus a rounder.
    pub shifted: A,
    /// r.
    pub r: DoubleDouble<A>,
}

/// Cody and Waite's reduction, for |x| < [`LARGE`].
#[inline(always)]
pub fn reduce<A: Binary64>(x: A) -> Reduced<A> {
    let shifted = x.mul_add(A::constant(INVERSE_STEP), A::constant(rounder(0))).named("shifted");
    let n = (shifted - A::constant(rounder(0))).named("n");
    // n has 24 bits, so its first two products are exact. So is the first difference.
    let [first, second, third] = constants::<A, 3>(STEP.map(|part| -part));
    let sum = fast_two_sum(n.mul_add(first, x).named("rough"), (n * second).named("second"))
        .named("r_hi", "r_carry");
    Reduced { shifted, r: DoubleDouble { hi: sum.hi, lo: n.mul_add(third, sum.lo) } }
}

/// The same for a larger x. The error of r is below 2^-111, and r.lo is below 2^-59.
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
    let r_q112 = if fraction_q128 < 0 { -size_q134 } else { size_q134 } >> (134 - 112);
    [
        rounder(0) + f64::from(n as u32),
        (r_q112 >> 53) as i64 as f64 * power_of_two(-59),
        (r_q112 as i64 & ((1 << 53) - 1)) as f64 * power_of_two(-112),
    ]
}

impl<A: Binary64> Reduced<A> {
    /// One of the three functions of x.
    #[inline(always)]
    pub fn ratio(self, ratio: Ratio) -> Sum<A> {
        if ratio != Ratio::Tangent {
            return self.sine(if ratio == Ratio::Cosine { QUARTER } else { 0 });
        }
        let (sine, cosine) = (self.sine(0).parts(), self.sine(QUARTER).parts());
        let cosine = cosine.named("cos_hi", "cos_lo");
        let DoubleDouble { hi, lo } = quotient(sine, fast_two_sum(cosine.hi, cosine.lo));
        Sum { hi, lo: MulAdd(lo, A::constant(1.0), A::constant(-0.0)), error: TANGENT_ERROR }
    }

    /// sin(x + `rows`·π/256).
    #[inline(always)]
    fn sine(self, rows: u64) -> Sum<A> {
        // sin(a + r) = S + C·r + r²·(S·cos_rest + C·r·sin_rest), where S = sin a and C = cos a.
        let index = A::advance(self.shifted.to_index(0), rows);
        let [s, s_lo] = A::lookup(&SINES, index);
        let [c, c_lo] = A::lookup(&SINES, A::advance(index, QUARTER));
        let (s, s_lo, c, c_lo) =
            (s.named("s"), s_lo.named("s_lo"), c.named("c"), c_lo.named("c_lo"));
        let DoubleDouble { hi: r_hi, lo: r_lo } = self.r.named("r_hi", "r_lo");

        // S is 0, or about twice the greatest C·r.
        let linear = two_product(c, r_hi).named("linear", "linear_lo");
        let sum = fast_two_sum(s, linear.hi).named("hi", "carry");
        let r = (r_hi + r_lo).named("r");
        let lows = c.mul_add(r_lo, c_lo.mul_add(r, s_lo)) + linear.lo;

        let square = (r * r).named("square");
        let (cos_rest, sin_rest) = (horner(square, COS_POLYNOMIAL), horner(square, SIN_POLYNOMIAL));
        let rest =
            s.mul_add(cos_rest.named("cos_rest"), c * r * sin_rest.named("sin_rest")).named("rest");
        Sum { hi: sum.hi, lo: MulAdd(square, rest, (sum.lo + lows).named("small")), error: ERROR }
    }
}

/// The function after [`reduce`].
pub struct Moderate<R>(PhantomData<R>);

impl<R: OfRatio> Kernel for Moderate<R> {
    type Arity = One;
    type Test = Trusted;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(NEGLIGIBLE, LARGE)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        reduce(x).ratio(R::RATIO)
    }
}

/// The function after [`reduce_large`].
pub struct Large<R>(PhantomData<R>);

impl<R: OfRatio> Kernel for Large<R> {
    type Arity = One;
    type Test = Trusted;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(LARGE, f64::INFINITY)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        reduce_large(x).ratio(R::RATIO)
    }
}
