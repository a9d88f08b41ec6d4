//! The angle of the point (x, y): its special cases, and which kernel serves the rest.

pub mod quick;
pub mod word;

/// Made by `tables/atan2.rs`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/atan2.rs"));
}

use core::f64::consts::{FRAC_PI_2, PI};

use crate::arithmetic::ball::Ball;
use crate::arithmetic::ball::tables::HALF_PI;
use crate::arithmetic::binary64::{INFINITY, ONE, Parts, SIGN, magnitude};
use crate::arithmetic::limbs::Limbs;
use crate::arithmetic::{Format, Lanes, Two, lane};
use crate::engine::{Function, OnVectors, Only, Quick, Shortcuts, Steps, ladder};
use crate::functions::atan::right_angles;
use crate::rounding::{Flags, Mode, Near, Outcome};

/// Where the exponent of y is this far below that of x, no rounding boundary lies between atan(y/x) and y/x.
///
/// The first is for a quotient that is exact, and so a double. Any other is more than 2^-108 from a boundary, relatively.
pub const NEGLIGIBLE_GAPS: [i32; 2] = [28, 56];

/// atan2(y, x).
pub struct Atan2;

impl Function for Atan2 {
    type Arity = Two;

    #[inline(always)]
    fn outcome<T: Format>(point: (f64, f64), steps: Steps) -> Outcome {
        Self::outcome::<T>(point, steps)
    }
}

impl Shortcuts for Atan2 {
    /// The points on an axis.
    #[inline(always)]
    fn at_a_glance<M: Mode, T: Format>((y, x): (T, T)) -> Option<Near<M, T>> {
        let (rise, run) = (lane(y).magnitude().0.to_word(), lane(x).magnitude().0.to_word());
        if rise.min(run) != 0 || rise.max(run) > T::LAYOUT.infinity() {
            None
        } else if rise == 0 && run == x.to_word() {
            Some(Near::new(y, y))
        } else {
            Some(right_angles::near(if rise == 0 { PI } else { FRAC_PI_2 }, y))
        }
    }
}

impl Quick<f64> for Atan2 {
    type Scalar = Only<quick::InLanes<f64>>;
    type Slices = OnVectors<quick::InLanes<f64>>;
}

impl Quick<f32> for Atan2 {
    type Scalar = Only<quick::Single>;
    type Slices = OnVectors<quick::Single, quick::InLanes<f32>>;
}

impl Atan2 {
    /// The result for any `y` and `x` of the format `T`, from integers alone.
    #[cfg_attr(precompiled, inline(never))]
    #[cfg_attr(not(precompiled), inline(always))]
    pub const fn outcome<T: Format>((y, x): (f64, f64), steps: Steps) -> Outcome {
        let (rise, run) = (magnitude(y), magnitude(x));
        let (y, x) = match (rise, run) {
            _ if rise > INFINITY || run > INFINITY => return Outcome::either_nan(y, x),
            (INFINITY, INFINITY) => (unit(y), unit(x)),
            (0, _) | (_, INFINITY) if x.is_sign_positive() => {
                return Outcome::Settled(y.to_bits() & SIGN, Flags::NONE);
            }
            (0, _) | (_, INFINITY) => return right_angles::outcome(y.is_sign_negative(), 2),
            (INFINITY, _) | (_, 0) => return right_angles::outcome(y.is_sign_negative(), 1),
            _ => (y, x),
        };
        if const { T::IS_NARROW }
            && let Steps::Both = steps
            && let Some(outcome) = word::atan2::<32>(Parts::of(y), Parts::of(x)).tested::<f32>()
        {
            return outcome;
        }
        regular(y, x, T::IS_NARROW, steps)
    }
}

/// 1, with the sign of `x`.
#[inline(always)]
const fn unit(x: f64) -> f64 {
    f64::from_bits(ONE | (x.to_bits() & SIGN))
}

/// The result for two numbers that are finite and not zero. Both formats share it.
#[inline(never)]
const fn regular(y: f64, x: f64, is_narrow: bool, steps: Steps) -> Outcome {
    let (rise, run) = (Parts::of(y), Parts::of(x));
    if let Some(outcome) = beside_quotient(rise, run) {
        return outcome;
    }
    let first = word::atan2::<64>(rise, run);
    let tested = if is_narrow { first.tested::<f32>() } else { first.tested::<f64>() };
    ladder!(often steps, tested, formula(y, x))
}

/// The result where it is just below y/x in magnitude.
#[inline(always)]
pub const fn beside_quotient(y: Parts, x: Parts) -> Option<Outcome> {
    let gap = x.exponent - y.exponent;
    if x.negative || gap < NEGLIGIBLE_GAPS[0] {
        return None;
    }
    // The ratio of the mantissas is in (1/2, 2).
    let (dividend, divisor) = (y.significand << 10, x.significand << 11);
    let ratio_q63 = Limbs([0]).div_limb(dividend, divisor).top();
    let is_exact = ratio_q63.wrapping_mul(divisor) == 0;
    if is_exact || gap >= NEGLIGIBLE_GAPS[1] {
        Some(Outcome::truncated(y.negative, ratio_q63 - is_exact as u64, -63 - gap))
    } else {
        None
    }
}

/// The slow formula of atan2(y, x).
pub const fn formula<const LIMBS: usize>(y: Ball<LIMBS>, x: Ball<LIMBS>) -> Ball<LIMBS> {
    let angle = y.div(x).atan();
    if x.negative { angle.add(HALF_PI.ball().scaled(1).negated_if(y.negative)) } else { angle }
}
