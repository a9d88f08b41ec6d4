//! sinh x, cosh x and tanh x of an `f32`, with one double for each term.
//!
//! The roundings add less than 2^-41: the largest are those of the two leads, which cancel down to 2^-10.5.

use core::marker::PhantomData;

use super::limits::{SINGLE_FINITE, normal};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Binary64, Lanes, One, horner, rounder};
use crate::engine::Kernel;
use crate::functions::exp::single::expm1;
use crate::functions::exp::tables::{INDEX_BITS, LOG2_BASE, POWERS};
use crate::functions::trig::limits::SINGLE_NEGLIGIBLE;
use crate::functions::trig::ratio::{OfRatio, Ratio};
use crate::rounding::estimate::Rough;
use crate::rounding::{Estimate, SpareBits};

const LN2: f64 = core::f64::consts::LN_2;

/// The bound on the relative error of the sine and the cosine.
pub const ERROR: f64 = power_of_two(-40);
/// That of the tangent, which at most doubles the error of its e²ˣ − 1.
pub const TANGENT_ERROR: f64 = power_of_two(-35);

/// cosh(f·ln 2) in f².
pub const EVEN: [f64; 2] = [1.0, LN2 * LN2 / 2.0];
/// sinh(f·ln 2)/f, likewise.
pub const ODD: [f64; 2] = [LN2, LN2 * LN2 * LN2 / 6.0];

/// 2ⁿ, where `shifted` is n plus a rounder.
#[inline(always)]
fn power<A: Binary64>(shifted: A) -> A {
    let [lead, _] = A::lookup(POWERS, shifted.to_index(0));
    lead.scale(shifted, INDEX_BITS)
}

/// The function as a kernel.
pub struct Single<R>(PhantomData<R>);

impl<R: OfRatio> Kernel for Single<R> {
    type Arity = One;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        let limit =
            if R::RATIO == Ratio::Tangent { normal::<f64>(R::RATIO) } else { SINGLE_FINITE };
        x.has_magnitude_in(SINGLE_NEGLIGIBLE, limit)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        if R::RATIO == Ratio::Tangent {
            let m = expm1(x + x);
            return Rough { value: m / (m + A::constant(2.0)), error: TANGENT_ERROR };
        }
        // x = (n + f)·ln 2. With the rounder lowered by 1, each power comes halved.
        let (log2_e, lowered) =
            (A::constant(LOG2_BASE[0]), rounder::<A>(INDEX_BITS) - A::constant(1.0));
        let shifted = x.mul_add(log2_e, lowered);
        let minus_n = lowered - shifted;
        let (p, q, f) = (power(shifted), power(lowered + minus_n), x.mul_add(log2_e, minus_n));
        let (start, slope) = if R::RATIO == Ratio::Sine { (p - q, p + q) } else { (p + q, p - q) };
        let value = start.mul_add(horner(f * f, EVEN), slope * (f * horner(f * f, ODD)));
        Rough { value, error: ERROR }
    }
}
