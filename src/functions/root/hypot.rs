//! The hypotenuse: its special cases, and which kernel serves the rest.

use core::ops::Range;

use super::quick;
use super::residual::by_residual;
use super::rough::{self, ByInstruction, BySeed};
use crate::arithmetic::binary64::{INFINITY, MIN_NORMAL, Parts, QUIET, magnitude, power_of_two};
use crate::arithmetic::{Count, Format, Lanes, Reduction, Two, lane};
use crate::engine::phases::evaluate;
use crate::engine::{Function, OnVectors, Only, Quick, Shortcuts, Steps};
use crate::rounding::{Mode, Near, Outcome, Output};

/// Where |y| is at most 2 to the minus this of |x|, the result is closer to |x| than any other number or midpoint is.
#[inline(always)]
pub const fn negligible_bits<T: Format>() -> u32 {
    T::LAYOUT.fraction_bits / 2 + 1
}

/// √(x² + y²).
pub struct Hypot;

impl Function for Hypot {
    type Arity = Two;

    #[inline(always)]
    fn outcome<T: Format>(x: (f64, f64), steps: Steps) -> Outcome {
        Self::outcome::<T>(x, steps)
    }
}

impl Shortcuts for Hypot {
    const MAY_BE_EXACT: bool = true;

    #[inline(always)]
    fn at_a_glance<M: Mode, T: Format>((x, y): (T, T)) -> Option<Near<M, T>> {
        let (x, y) = (lane(x).magnitude().0.to_word(), lane(y).magnitude().0.to_word());
        let (long, short) = (x.max(y), x.min(y));
        // Encodings so far apart have at least that ratio. A subnormal is less than its encoding suggests.
        let gap = u64::from(negligible_bits::<T>()) * T::LAYOUT.min_normal();
        let is_plain = (long < T::LAYOUT.infinity()) & ((short == 0) | (long - short >= gap));
        if is_plain {
            Some(Near::new(T::from_word(long), T::from_word(short)))
        } else {
            rescaled(long, short)
        }
    }

    /// A square is exact if the side has half a double's bits.
    #[inline(always)]
    fn is_exactly<T: Format>((x, y): (T, T), nearest: T) -> bool {
        #[inline(always)]
        fn is_short<T: Format>(side: T) -> bool {
            T::IS_NARROW || lane(side).truncate(f64::MANTISSA_DIGITS / 2).0 == side
        }
        #[inline(always)]
        fn square<T: Format>(side: T) -> f64 {
            side.to_f64() * side.to_f64()
        }
        // The difference from the greater square is exact by Sterbenz's lemma, or else well above the lesser.
        // Where a kernel serves, it is zero or normal. So if it is positive, the lesser has not underflowed.
        let (a, b, c) = (square(x), square(y), square(nearest));
        let is_right = (c - a == b) & (c - b == a) & (T::IS_NARROW | ((a > 0.0) & (b > 0.0)));
        is_right & is_short(x) & is_short(y) & is_short(nearest)
    }
}

/// The result for the encodings of two doubles of like size, if their squares are out of the kernel's range.
/// A power of two brings them in. It changes no rounding where all three sides are normal.
#[inline(always)]
fn rescaled<M: Mode, T: Format>(long: u64, short: u64) -> Option<Near<M, T>> {
    const SHIFT: u64 = 600 * MIN_NORMAL;
    const IN_RANGE: Range<u64> = power_of_two(-450).to_bits()..power_of_two(510).to_bits();

    // The call below has arguments in range, so it does not come back here.
    #[inline(never)]
    fn moved<M: Mode>(long: u64, short: u64, shift: u64) -> Output<M, f64> {
        let sides = Two::map((long, short), |side| f64::from_bits(side.wrapping_add(shift)));
        let results = evaluate::<Hypot, f64, M>(sides);
        M::Results::map(results, |result: f64| f64::from_bits(result.to_bits().wrapping_sub(shift)))
    }

    let are_normal = short >= MIN_NORMAL && long < INFINITY - MIN_NORMAL;
    if T::IS_NARROW || !are_normal || IN_RANGE.contains(&long) {
        return None;
    }
    let shift = if long < IN_RANGE.start { SHIFT } else { SHIFT.wrapping_neg() };
    Some(Near(M::Results::map(moved::<M>(long, short, shift), T::from_f64)))
}

impl Quick<f64> for Hypot {
    type Scalar = Only<quick::Hypot<f64, ByInstruction>>;
    type Slices = OnVectors<quick::Hypot<f64, BySeed>>;
}

impl Quick<f32> for Hypot {
    type Scalar = Only<rough::Hypot<ByInstruction>>;
    type Slices = OnVectors<rough::Hypot<BySeed>, quick::Hypot<f32, BySeed>>;
}

impl Hypot {
    /// The result for any `x` and `y` of the format `T`, from integers alone.
    #[cfg_attr(precompiled, inline(never))]
    #[cfg_attr(not(precompiled), inline(always))]
    pub const fn outcome<T: Format>((x, y): (f64, f64), steps: Steps) -> Outcome {
        let (a, b) = (magnitude(x), magnitude(y));
        let (long, short) = if a < b { (b, a) } else { (a, b) };
        if long >= INFINITY {
            // An infinity prevails over a quiet NaN.
            let is_infinite = long == INFINITY || short == INFINITY && long & QUIET != 0;
            return if is_infinite {
                Outcome::exact(f64::INFINITY)
            } else {
                Outcome::either_nan(x, y)
            };
        }
        if short == 0 {
            return Outcome::exact(f64::from_bits(long));
        }
        let (x, y) = (Parts::of(f64::from_bits(long)), Parts::of(f64::from_bits(short)));
        if x.exponent - y.exponent > negligible_bits::<T>() as i32 {
            return Outcome::beside(f64::from_bits(long), false);
        }
        by_residual!(T, steps, hypot(x, y))
    }
}
