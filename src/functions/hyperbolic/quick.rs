//! sinh x, cosh x and tanh x by the [addition formulas](addition), from exp's reduction and tables.
//!
//! With |x| = a + r and eᵃ = 2ⁿ, S and C are the difference and the sum of 2ⁿ/2 and 2⁻ⁿ/2. The tangent
//! needs only their ratio, so it takes 4ⁿ and 1. Each r is so small that two terms of Taylor's series do.

use core::marker::PhantomData;

use super::limits::normal;
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::double_double::{DoubleDouble, fast_two_sum};
use crate::arithmetic::{Format, Lanes, One, Reduction, horner};
use crate::engine::Kernel;
use crate::functions::addition;
use crate::functions::base::Base;
use crate::functions::exp::quick::{Reduced, reduce};
use crate::functions::exp::tables::{POWERS, THIRTY_SECONDS};
use crate::functions::trig::limits::negligible;
use crate::functions::trig::ratio::{OfRatio, Ratio};
use crate::rounding::estimate::Sum;
use crate::rounding::{Estimate, WithSign, Ziv};

/// (sinh r − r)/r³, (cosh r − 1)/r² or (tanh r − r)/r³, in r².
#[inline(always)]
pub const fn polynomial(ratio: Ratio) -> [f64; 2] {
    match ratio {
        Ratio::Sine => [1.0 / 6.0, 1.0 / 120.0],
        Ratio::Cosine => [1.0 / 2.0, 1.0 / 24.0],
        Ratio::Tangent => [-1.0 / 3.0, 2.0 / 15.0],
    }
}

/// A format of lanes, with its constants.
pub trait Tabulated: Format {
    /// The relative error bound.
    const ERROR: f64;
    /// log₂ of the count N of rows.
    const INDEX_BITS: u32;

    /// The lead and the tail of row j, with 2^(j/N) ≈ lead·(1 + tail).
    fn row<A: Reduction<Format = Self>>(index: A::Index) -> [A; 2];
}

impl Tabulated for f64 {
    const ERROR: f64 = power_of_two(-67);
    const INDEX_BITS: u32 = POWERS.columns[0].len().ilog2();

    #[inline(always)]
    fn row<A: Reduction<Format = Self>>(index: A::Index) -> [A; 2] {
        A::lookup(POWERS, index)
    }
}

impl Tabulated for f32 {
    /// In the second row, the term in r² is up to 2^-13.3 of the result. In units of 2^-37: its
    /// roundings 3.7, the omitted low parts 1, the table 0.2, and the test 1.5.
    const ERROR: f64 = 6.5 * power_of_two(-37);
    const INDEX_BITS: u32 = THIRTY_SECONDS.columns[0].len().ilog2();

    #[inline(always)]
    fn row<A: Reduction<Format = Self>>(index: A::Index) -> [A; 2] {
        A::lookup(THIRTY_SECONDS, index)
    }
}

/// The lead and the tail of 2ⁿ, where `shifted` is n plus a rounder.
#[inline(always)]
fn power<A: Reduction<Format: Tabulated>>(shifted: A) -> [A; 2] {
    let [lead, tail] = A::Format::row::<A>(shifted.to_index(0));
    [lead.scale(shifted, A::Format::INDEX_BITS), tail]
}

/// S and C, from the leads of both powers, and the `lows` that their tails add to each.
#[inline(always)]
fn terms<A: Reduction>(p: A, q: A, lows: [A; 2]) -> [DoubleDouble<A>; 2] {
    let (p, q) = (p.named("greater"), q.named("lesser"));
    let difference = fast_two_sum(p, -q).named("difference", "difference_lo");
    let sum = fast_two_sum(p, q).named("sum", "sum_lo");
    let s = if const { A::Format::IS_NARROW } {
        // The leads may nearly cancel, and leave the tails as too great a share.
        fast_two_sum(difference.hi, difference.lo + lows[0])
    } else {
        DoubleDouble { hi: difference.hi, lo: difference.lo + lows[0] }
    };
    let c = DoubleDouble { hi: sum.hi, lo: sum.lo + lows[1] };
    [s.named("sinh", "sinh_lo"), c.named("cosh", "cosh_lo")]
}

/// One of the three functions, for a positive x.
#[inline(always)]
fn of_size<A: Reduction<Format: Tabulated>>(x: A, ratio: Ratio) -> Sum<A> {
    let (bits, one) = (A::Format::INDEX_BITS, A::constant(1.0));
    let Reduced { shifted, n, rough, rest } =
        reduce(x, Base::E, bits + u32::from(ratio == Ratio::Tangent));
    let (r, near) = (DoubleDouble { hi: rough, lo: n * rest }, n.mul_add(rest, rough));
    let square = near * near;

    if ratio == Ratio::Tangent {
        let [p, p_tail] = power((shifted * A::constant(2.0)).named("raised"));
        let low = p * p_tail.named("greater_tail");
        let [s, c] = terms(p, one, [low; 2]);
        let p = horner(square, polynomial(ratio));
        return addition::tangent([s, c, r], s, [near, p], A::Format::ERROR);
    }
    let mirror = A::constant(2.0 * A::Format::LAYOUT.rounder(bits) - 1.0);
    let [p, p_tail] = power((shifted - one).named("raised"));
    let [q, q_tail] = power((mirror - shifted).named("lowered"));
    let (low, q_tail) = (p * p_tail.named("greater_tail"), q_tail.named("lesser_tail"));
    let [s, c] = terms(p, q, [(-q).mul_add(q_tail, low), q.mul_add(q_tail, low)]);
    let rests =
        [horner(square, polynomial(Ratio::Cosine)), horner(square, polynomial(Ratio::Sine))];
    let terms = if ratio == Ratio::Sine { [s, c, r] } else { [c, s, r] };
    addition::sine(terms, near, rests, A::Format::ERROR)
}

/// The function in lanes of the format `T`.
pub struct InLanes<R, T>(PhantomData<(R, T)>);

impl<R: OfRatio, T: Tabulated> Kernel for InLanes<R, T> {
    type Arity = One;
    type Test = Ziv<T>;

    const IN_STEP: bool = T::IS_NARROW;

    #[inline(always)]
    fn serves<L: Lanes<Format = T>>(x: L) -> L::Mask {
        x.has_magnitude_in(negligible::<T>(), normal::<T>(R::RATIO))
    }

    #[inline(always)]
    fn estimate<A: Reduction<Format = T>>(x: A) -> impl Estimate<A> {
        let (size, sign) = R::RATIO.size_and_sign(x);
        WithSign { estimate: of_size(size, R::RATIO), sign }
    }
}
