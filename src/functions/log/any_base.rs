//! log_b x = ln x/ln b, for a base that is an argument.

use core::hint::select_unpredictable;

use super::{accurate, precise};
use crate::arithmetic::ball::{Ball, Guarded as Wide, Magnitude};
use crate::arithmetic::binary64::{INFINITY, ONE, Parts, SIGN, magnitude, power_of_two};
use crate::arithmetic::double_double::quotient;
use crate::arithmetic::limbs::Limbs;
use crate::arithmetic::long::Dyadic;
use crate::arithmetic::{Binary64, Format, Lanes, Two, lane, unrolled};
use crate::engine::{Function, Kernel, OnVectors, Only, Quick, Shortcuts, Steps, ladder};
use crate::functions::base::Base;
use crate::functions::pow::exact;
use crate::rounding::estimate::{MulAdd, Rough, Sum};
use crate::rounding::{
    Estimate, Flags, Guarded, Mode, Near, OneWord, Outcome, SpareBits, Verdict, Ziv,
};

/// log_b x.
pub struct LogBase;

impl Function for LogBase {
    type Arity = Two;

    #[inline(always)]
    fn outcome<T: Format>(arguments: (f64, f64), steps: Steps) -> Outcome {
        Self::outcome::<T>(arguments, steps)
    }
}

impl Shortcuts for LogBase {
    const MAY_BE_EXACT: bool = true;

    #[inline(always)]
    fn at_a_glance<M: Mode, T: Format>((x, base): (T, T)) -> Option<Near<M, T>> {
        (lane(x).is(1.0) && base > T::from_f64(1.0)).then_some(Near::exact(0.0))
    }

    #[inline(always)]
    fn is_exactly<T: Format>((x, base): (T, T), nearest: T) -> bool {
        let parts = |x: T| Parts::of_normal(x.to_f64());
        let (x, base, y) = (parts(x), parts(base), parts(nearest));
        match y.to_integer() {
            Some(n) if T::IS_NARROW => is_whole_power::<4>(x, base, n),
            Some(n) => is_whole_power::<6>(x, base, n),
            None => is_power(x, base, Dyadic::of(y)),
        }
    }
}

impl Quick<f64> for LogBase {
    type Scalar = Only<Double>;
    type Slices = OnVectors<Double>;
}

impl Quick<f32> for LogBase {
    type Scalar = Only<Single>;
    type Slices = OnVectors<Single>;
}

/// The relative error bound of [`Double`], with a fused multiply-add or without.
#[inline(always)]
pub const fn error(fused: bool) -> f64 {
    (if fused { 1.0 } else { 1.25 }) * power_of_two(-71)
}

/// That of [`Single`].
pub const SINGLE_ERROR: f64 = power_of_two(-43);

/// Every quotient is of such a magnitude, unless x or the base is 1.
pub const RANGE: [f64; 2] = [power_of_two(-64), power_of_two(64)];

#[inline(always)]
fn are_normal<L: Lanes<Format = f64>>((x, base): (L, L)) -> L::Mask {
    L::both(
        x.is_between(f64::MIN_POSITIVE, f64::INFINITY),
        base.is_between(f64::MIN_POSITIVE, f64::INFINITY),
    )
}

/// The kernel for doubles.
pub struct Double;

impl Kernel for Double {
    type Arity = Two;
    type Test = Ziv<f64>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(arguments: (L, L)) -> L::Mask {
        are_normal(arguments)
    }

    #[inline(always)]
    fn estimate<A: Binary64>((x, base): (A, A)) -> impl Estimate<A> {
        let q = quotient(precise::log(x), precise::log(base));
        let lo = MulAdd(q.lo, A::constant(1.0), A::constant(0.0));
        Guarded {
            estimate: Sum { hi: q.hi, lo, error: error(A::FUSED) },
            value: q.hi,
            range: RANGE,
        }
    }
}

/// That for an `f32`.
pub struct Single;

impl Kernel for Single {
    type Arity = Two;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(arguments: (L, L)) -> L::Mask {
        are_normal(arguments)
    }

    #[inline(always)]
    fn estimate<A: Binary64>((x, base): (A, A)) -> impl Estimate<A> {
        let value =
            precise::single_log2(x).named("n_hi") / precise::single_log2(base).named("d_hi");
        Guarded { estimate: Rough { value, error: SINGLE_ERROR }, value, range: RANGE }
    }
}

impl LogBase {
    /// The result for any arguments of the format `T`, from integers alone.
    #[cfg_attr(roomy, inline)]
    #[cfg_attr(not(roomy), inline(never))]
    pub const fn outcome<T: Format>((x, base): (f64, f64), steps: Steps) -> Outcome {
        let (Some(x_parts), Some(base_parts)) = (Parts::of_positive(x), Parts::of_positive(base))
        else {
            return special(x, base);
        };
        if x.to_bits() == ONE || base.to_bits() == ONE {
            return special(x, base);
        }
        let first = if const { T::IS_NARROW } && matches!(steps, Steps::Both) {
            word::<32>(x_parts, base_parts)
        } else {
            word::<64>(x_parts, base_parts)
        };
        if let (Steps::Both | Steps::Last, Some(outcome)) = (steps, first.tested::<T>()) {
            return outcome;
        }
        let y = candidate(first);
        if is_power(x_parts, base_parts, y) {
            return Outcome::integer(y.negative, y.count, y.unit);
        }
        inexact(x, base, steps)
    }
}

/// The quotient, as IEEE 754 divides, where a logarithm is zero, infinite or undefined.
#[inline(never)]
const fn special(x: f64, base: f64) -> Outcome {
    /// −1 if ln |x| is zero, 1 if it is infinite, and otherwise 0.
    const fn order(x: f64) -> i8 {
        match magnitude(x) {
            ONE => -1,
            0 | INFINITY => 1,
            _ => 0,
        }
    }

    if magnitude(x) > INFINITY || magnitude(base) > INFINITY {
        return Outcome::either_nan(x, base);
    }
    if x.to_bits() > SIGN || base.to_bits() > SIGN || order(x) == order(base) {
        return Outcome::INVALID;
    }
    let size = if order(x) > order(base) {
        let are_finite = magnitude(x) < INFINITY && magnitude(base) < INFINITY;
        Outcome::Settled(INFINITY, Flags::DIVIDE_BY_ZERO.only_if(are_finite))
    } else {
        Outcome::unchanged(0.0)
    };
    size.negated_if((magnitude(x) < ONE) ^ (magnitude(base) < ONE))
}

/// The step in one word, where both are positive and neither is 1.
#[cfg_attr(roomy, inline)]
#[cfg_attr(not(roomy), inline(never))]
pub const fn word<const W: u32>(x: Parts, base: Parts) -> OneWord {
    super::word::log::<W>(x, Base::E).over::<W>(super::word::log::<W>(base, Base::E))
}

/// The only dyadic number that the result could be, given an estimate to more than its bits.
///
/// If b^(n/2ᵏ) = x in lowest terms, then x is an n-th power, and so |n| < 2^11.
#[inline(always)]
const fn candidate(estimate: OneWord) -> Dyadic {
    const BITS: u32 = exact::EXPONENT_BITS as u32 + 1;
    let OneWord { negative, size_q64, exponent, .. } = estimate.normalised();
    Dyadic { negative, count: (size_q64 >> (63 - BITS)).div_ceil(2), unit: exponent - BITS as i32 }
}

/// Whether x is exactly `base` to the y, for a base other than 1.
#[inline(always)]
const fn is_power(x: Parts, base: Parts, y: Dyadic) -> bool {
    let x = Dyadic::of(x).odd();
    match exact::power(Dyadic::of(base).odd(), y.odd()) {
        Some(power) => power.count == x.count && power.unit == x.unit,
        None => false,
    }
}

/// The same with no branch, for the whole number n to which log_b x rounds.
///
/// x is then within 1% of bⁿ. If their powers of two agree, their odd parts are as close. So that of
/// bⁿ fits a word. Either the base's odd part is 1 and n does not matter, or n has at most `BITS` bits:
/// it is from 1 to 33, and to 15 for an `f32`.
#[inline(always)]
fn is_whole_power<const BITS: usize>(x: Parts, base: Parts, n: i64) -> bool {
    let (x, base) = (Dyadic::of(x).odd(), Dyadic::of(base).odd());
    let (mut power, mut square) = (1_u64, base.count);
    unrolled!(bit in BITS => {
        square = if bit == 0 { square } else { square.wrapping_mul(square) };
        power = power.wrapping_mul(select_unpredictable(n >> bit & 1 != 0, square, 1));
    });
    (power == x.count) & (n.checked_mul(base.unit.into()) == Some(x.unit.into()))
}

/// The result where it is no rounding boundary. Both formats share it.
#[inline(never)]
const fn inexact(x: f64, base: f64, steps: Steps) -> Outcome {
    let verdict = Verdict::on(accurate_log(x).div(accurate_log(base)));
    ladder!(steps, if verdict.is_certain { Some(verdict.outcome) } else { None }, formula(x, base))
}

/// The error of [`accurate::Reduced::last_q181`] is below 2 to the minus this, relative to its result.
pub const ACCURATE_BITS: i32 = 122;

/// ln x for a positive x other than 1, in a fraction of the time that [`Ball::log`] takes.
#[inline(never)]
pub const fn accurate_log(x: f64) -> Ball<2> {
    let log_q181 = accurate::reduce(Parts::of(x)).last_q181();
    let Limbs([guard, low, top]) = log_q181.complement_if(log_q181.has_top_bit());
    let ball = Ball::cut(
        log_q181.has_top_bit(),
        Wide { high: Limbs([low, top]), guard },
        192 - 181,
        false,
    );
    ball.widened([(ball.greatest(), Magnitude::power_of_two(-ACCURATE_BITS))])
}

/// The slow formula of log_b x.
pub const fn formula<const LIMBS: usize>(x: Ball<LIMBS>, base: Ball<LIMBS>) -> Ball<LIMBS> {
    x.log().div(base.log())
}
