//! ln(1 + x), from log's reductions and tables.

use core::ops::Range;

use super::tables::{GEOMETRIC_SERIES_Q62, LOG1P_SERIES_Q128};
use super::{accurate, quick, registers, side, single, word};
use crate::arithmetic::ball::Ball;
use crate::arithmetic::binary64::{INFINITY, ONE, Parts, magnitude, power_of_two};
use crate::arithmetic::double_double::{fast_two_sum, two_sum};
use crate::arithmetic::fixed::{high, is_clear, mul, second_order_q126};
use crate::arithmetic::{Binary32, Binary64, Format, I192, Lanes, One, lane, rounder};
use crate::engine::{Function, Kernel, OnVectors, Only, Quick, Shortcuts, Steps, in_words, ladder};
use crate::functions::base::Base;
use crate::rounding::estimate::{MulAdd, Sum};
use crate::rounding::{Estimate, Mode, Near, Outcome, SpareBits, Ziv};

/// Below this magnitude, ln(1 + x) is closer to x than any other double or midpoint is.
pub const NEGLIGIBLE: f64 = power_of_two(-54);
/// The same for an `f32`. From there on, 1 + x is a double, or is too large for the 1 to matter.
pub const SINGLE_NEGLIGIBLE: f64 = power_of_two(-25);
/// From this magnitude on, 1 + x does not round to 1 from below.
pub const QUICK_LEAST: f64 = power_of_two(-53);
/// From here on, the low terms of the quick kernel underflow.
pub const QUICK_LIMIT: f64 = power_of_two(900);
/// Below this magnitude, the accurate phase sums the series in x itself.
pub const SMALL: f64 = power_of_two(-12);

/// Most arguments that have no result, in either format.
const UNDEFINED: Range<f64> = (-1.0_f32).next_down() as f64..f64::NEG_INFINITY;

/// ln(1 + x).
pub struct Log1p;

impl Function for Log1p {
    type Arity = One;

    #[inline(always)]
    fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        Self::outcome::<T>(x, steps)
    }
}

impl Shortcuts for Log1p {
    #[inline(always)]
    fn at_a_glance<M: Mode, T: Format>(x: T) -> Option<Near<M, T>> {
        if lane(x).is_smaller(T::pick(NEGLIGIBLE, SINGLE_NEGLIGIBLE)) {
            Some(Near::new(x, -lane(x).magnitude().0))
        } else {
            lane(x).is(-1.0).then_some(Near::exact(f64::NEG_INFINITY))
        }
    }
}

impl Quick<f64> for Log1p {
    type Scalar = Only<Double>;
    type Slices = OnVectors<Double, Double, InRegisters>;

    const PLATEAUS: &[Range<f64>] = &[UNDEFINED];
}

impl Quick<f32> for Log1p {
    type Scalar = Only<Single>;
    type Slices = OnVectors<Single, Narrow>;

    const PLATEAUS: &[Range<f64>] = &[UNDEFINED];
}

/// The relative error bound of [`quick()`], with a fused multiply-add or without.
#[inline(always)]
pub const fn error(fused: bool) -> f64 {
    quick::error(Base::E, fused) + 3.0 * power_of_two(-64)
}

/// ln(1 + x), for an ordinary x.
#[inline(always)]
fn quick<A: Binary64>(x: A) -> Sum<A> {
    // 1 + x = 2ᵉ·(m + w), and (m + w)·c = 1 + r + r_lo. Around x = 0, r is x itself.
    let u = two_sum(x, A::constant(1.0)).named("u", "u_lo");
    let reduced = quick::reduce(u.hi, Base::E);
    let w = u.lo.relative_to(u.hi).named("w");
    let r = fast_two_sum(reduced.r, w * reduced.c).named("r", "r_lo");
    let main = quick::Reduced { r: r.hi, ..reduced }.log();

    // ln(1 + r + r_lo) ≈ ln(1 + r) + r_lo·(1 − r).
    let lo = main.lo.value().named("natural_lo");
    let lo = MulAdd(r.lo, A::constant(1.0) - r.hi, lo);
    Sum { hi: main.hi, lo, error: error(A::FUSED) }
}

/// [`quick()`] as a kernel.
pub struct Double;

impl Kernel for Double {
    type Arity = One;
    type Test = Ziv<f64>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        L::both(x.has_magnitude_in(QUICK_LEAST, QUICK_LIMIT), x.is_above(-1.0))
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        quick(x)
    }
}

/// From this magnitude on, a double is enough for what the rounding of 1 + x loses of the logarithm.
pub const QUOTIENT_LEAST: f64 = power_of_two(-40);

/// ln(1 + x) from the table that registers hold. It needs a fused multiply-add.
pub struct InRegisters;

impl Kernel for InRegisters {
    type Arity = One;
    type Test = Ziv<f64>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        L::both(x.has_magnitude_in(QUOTIENT_LEAST, QUICK_LIMIT), x.is_above(-1.0))
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        // ln(u + u_lo) ≈ ln u + u_lo/u.
        let u = two_sum(x, A::constant(1.0)).named("u", "u_lo");
        let Sum { hi, lo: MulAdd(cube, p, small), error } = registers::reduce(u.hi).log();
        let lo = MulAdd(cube, p, (small + (u.lo / u.hi).named("t")).named("lows"));
        Sum { hi, lo, error }
    }
}

/// ln(1 + x) for an `f32`.
pub struct Single;

impl Kernel for Single {
    type Arity = One;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        L::both(x.has_magnitude_in(SINGLE_NEGLIGIBLE, QUICK_LIMIT), x.is_above(-1.0))
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        single::log(x + A::constant(1.0), Base::E)
    }
}

/// [`QUICK_LEAST`] and [`QUICK_LIMIT`] for lanes of `f32`.
pub const NARROW_RANGE: [f64; 2] = [power_of_two(-24), power_of_two(100)];
/// What [`Narrow`] adds to the error bound of its logarithm. In units of 2^-37: the sum of `small`
/// and `low` 1, and the product with `factor` and the omitted terms 0.05.
pub const NARROW_ERROR: f64 = 1.125 * power_of_two(-37);

/// ln(1 + x) in lanes of `f32`. It needs a fused multiply-add.
pub struct Narrow;

impl Kernel for Narrow {
    type Arity = One;
    type Test = Ziv<f32>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f32>>(x: L) -> L::Mask {
        L::both(x.has_magnitude_in(NARROW_RANGE[0], NARROW_RANGE[1]), x.is_above(-1.0))
    }

    #[inline(always)]
    fn estimate<A: Binary32>(x: A) -> impl Estimate<A> {
        // As in `quick`, but r is large enough for its square to count in 1/(1 + r).
        let u = two_sum(x, A::constant(1.0));
        let reduced = registers::reduce(u.hi);
        let factor = reduced.c.scale(rounder::<A>(0) - reduced.exponent, 0);
        let r = fast_two_sum(reduced.r, u.lo * factor);
        let Sum { hi, lo: MulAdd(cube, p, small), error } =
            registers::Reduced { r: r.hi, ..reduced }.log();
        let low = r.lo.mul_add(r.hi * r.hi - r.hi, r.lo);
        Sum { hi, lo: MulAdd(cube, p, small + low), error: error + NARROW_ERROR }
    }
}

impl Log1p {
    /// The result for any `x` of the format `T`, from integers alone.
    #[cfg_attr(precompiled, inline(never))]
    #[cfg_attr(not(precompiled), inline(always))]
    pub const fn outcome<T: Format>(x: f64, steps: Steps) -> Outcome {
        let (size, parts) = (magnitude(x), Parts::of_normal(x));
        let limit = if parts.negative { ONE } else { INFINITY };
        let negligible = if T::IS_NARROW { SINGLE_NEGLIGIBLE } else { NEGLIGIBLE }.to_bits();
        if size >= negligible && size < limit {
            in_words!(T, steps, log1p(parts) else ladder!(steps, in_fixed_point(parts), formula(x)))
        } else if size == 0 || x.to_bits() == INFINITY {
            Outcome::unchanged(x)
        } else if size < negligible {
            Outcome::beside(x, !parts.negative)
        } else if size == ONE {
            Outcome::POLE
        } else if size <= INFINITY {
            Outcome::INVALID
        } else {
            Outcome::nan(x)
        }
    }
}

/// The slow formula of ln(1 + x).
pub const fn formula<const LIMBS: usize>(x: Ball<LIMBS>) -> Ball<LIMBS> {
    x.log1p()
}

/// The error of [`general_q181`] is below 2 to the minus this, relative to its result.
pub const GENERAL_BITS: u32 = 121;
/// That of x ∓ [`small_rest_q126`] is below 2 to the e minus this, for x = 2ᵉ·m.
pub const SMALL_BITS: u32 = 120;

/// The result for an x that is no special case, unless a rounding boundary lies within its error.
#[cfg_attr(roomy, inline(always))]
pub const fn in_fixed_point(x: Parts) -> Option<Outcome> {
    if x.exponent < Parts::of_normal(SMALL).exponent {
        tested_small(x, small_rest_q126(x))
    } else {
        tested_general(general_q181(x))
    }
}

/// The rounding test on [`small_rest_q126`].
#[inline(always)]
pub const fn tested_small(x: Parts, rest_q126: u128) -> Option<Outcome> {
    // x is itself a boundary. At the scale 2^(2e − 126) of the rest, the result is below 2^(128 − e),
    // and the boundaries are at least 2^(126 − 54 − e) apart.
    let is_certain = is_clear(rest_q126, (126 - 54 - x.exponent) as u32, 1 << (128 - SMALL_BITS));
    if is_certain { Some(Outcome::corrected(x, !x.negative, rest_q126, -x.exponent)) } else { None }
}

/// The rounding test on [`general_q181`].
#[inline(always)]
pub const fn tested_general(sum_q181: I192) -> Option<Outcome> {
    // The magnitude is from 2^-13 to 2^10, so its first limb is not zero. Its leading 128 bits lack
    // less than 2 of their last places.
    let size_q181 = sum_q181.complement_if(sum_q181.has_top_bit());
    let leading = size_q181.shifted_left(size_q181.top().leading_zeros(), 0).upper() as u128;
    let is_certain = is_clear(leading, 128 - 54, (1 << (128 - GENERAL_BITS)) + 2);
    if is_certain { Some(Outcome::above(sum_q181.upper(), -117)) } else { None }
}

/// ln(1 + x), for |x| ≥ [`SMALL`].
#[inline(always)]
pub const fn general_q181(x: Parts) -> I192 {
    // Beside a larger x, the 1 has no place in Q116.
    let (reduced, rest_q181) =
        if x.exponent > 116 { (accurate::reduce(x), I192::ZERO) } else { reduce_sum(x) };
    reduced.last_q181().plus(rest_q181)
}

/// The reduction of the leading word of 1 + x, and what the other word adds to the logarithm.
#[inline(always)]
const fn reduce_sum(x: Parts) -> (accurate::Reduced, I192) {
    // 1 + x = 2ᵉ·m.
    let scale = if x.exponent > 0 { x.exponent } else { 0 };
    let x_q116 = (x.signed_significand() as i128) << (64 + x.exponent - scale);
    let sum_q116 = (x_q116 + (1 << (116 - scale))) as u128;
    let zeros = (sum_q116 | 1).leading_zeros();
    let m_q116 = sum_q116 << zeros >> (127 - 116);
    let exponent = scale + (127 - 116) - zeros as i32;

    // The high word of m picks the reciprocals. Then m·c₁·c₂ = 1 + head + tail, with tail < 2^-75.
    let reduced = accurate::reduce(Parts { negative: false, exponent, significand: high(m_q116) });
    let z_q139 =
        ((reduced.z_q75 as i128) << 64) + mul(m_q116 as u64, reduced.reciprocal_q23()) as i128;
    let (head_q75, tail_q139) = ((z_q139 >> 64) as i64, z_q139 as u64);

    // ln(1 + head + tail) ≈ ln(1 + head) + tail/(1 + head).
    let inverse_q62 = GEOMETRIC_SERIES_Q62.narrow_at(head_q75 >= 0, head_q75.unsigned_abs());
    let rest_q181 =
        I192::of_product(tail_q139, inverse_q62 as u128).shifted_right(139 + 62 - 181, 0);
    (accurate::Reduced { z_q75: head_q75, ..reduced }, rest_q181)
}

/// (x − ln(1 + x))/2²ᵉ for x = 2ᵉ·m below [`SMALL`].
#[inline(always)]
pub const fn small_rest_q126(x: Parts) -> u128 {
    second_order_q126(&LOG1P_SERIES_Q128, !x.negative, x)
}
