//! The exponentials in lanes of `f32`, from a table of 32 rows. They need a fused multiply-add.
//!
//! |r| ≤ 2^-6.5, and each error bound is the sum of the roundings at that size.

use core::marker::PhantomData;

use super::limits::{SINGLE_EXPM1_FLOOR, single_limits};
use super::quick;
use super::registers::in_two_parts;
use super::tables::{NARROW_EXPM1_POLYNOMIAL, NARROW_POLYNOMIAL, THIRTY_SECONDS};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::double_double::{fast_two_sum, product_and_sum, two_sum};
use crate::arithmetic::{Binary32, Lanes, One, horner};
use crate::engine::Kernel;
use crate::functions::base::{Base, InBase};
use crate::rounding::estimate::{MulAdd, Scaled, Sum};
use crate::rounding::{Estimate, Ziv};

/// The relative error bound of [`Power`], which is worst in base 10. In units of 2^-38: r 1.4, its
/// square 0.5, p 1, `rest` 1, the test 2.1, and the polynomial with `small` 0.25.
pub const ERROR: f64 = 6.25 * power_of_two(-38);
/// That of [`Expm1`]. It is worst in the second row, where the result may be 2^-6.5. In units of
/// 2^-39: the cubic term 1.4, `rest` 0.8, the test 1.5, the terms of `small` 1, the polynomial 0.2.
pub const EXPM1_ERROR: f64 = 5.0 * power_of_two(-39);

const INDEX_BITS: u32 = THIRTY_SECONDS.columns[0].len().ilog2();

/// bˣ = 2^⌊n⌋·`lead`·e^(`large` + `small`).
struct Reduced<A> {
    /// n, plus a rounder.
    shifted: A,
    lead: A,
    large: A,
    small: A,
}

/// As in [`registers`](super::registers), with one table.
#[inline(always)]
fn reduce<A: Binary32>(x: A, base: Base) -> Reduced<A> {
    let quick::Reduced { shifted, n, rough, rest } = quick::reduce(x, base, INDEX_BITS);
    let [lead, tail] = A::lookup(THIRTY_SECONDS, shifted.to_index(0));
    let tail = if base == Base::Two { tail } else { n.mul_add(rest, tail) };
    let (large, small) = in_two_parts(rough, tail, base);
    Reduced { shifted, lead, large, small }
}

/// bˣ, wherever it is normal.
pub struct Power<B>(PhantomData<B>);

impl<B: InBase> Kernel for Power<B> {
    type Arity = One;
    type Test = Ziv<f32>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f32>>(x: L) -> L::Mask {
        x.is_smaller(single_limits(B::BASE).normal)
    }

    #[inline(always)]
    fn estimate<A: Binary32>(x: A) -> impl Estimate<A> {
        let Reduced { shifted, lead, large, small } = reduce(x, B::BASE);
        // eʳ = 1 + large + rest.
        let r = large + small;
        let rest = (r * r).mul_add(horner(r, NARROW_POLYNOMIAL), small);
        let line = product_and_sum(lead, large, lead, "line");
        let sum = Sum { hi: line.hi, lo: MulAdd(lead, rest, line.lo), error: ERROR };
        Scaled { sum, shifted, index_bits: INDEX_BITS }
    }
}

/// eˣ − 1, where it is not known at a glance.
pub struct Expm1;

impl Kernel for Expm1 {
    type Arity = One;
    type Test = Ziv<f32>;

    const IN_STEP: bool = true;

    #[inline(always)]
    fn serves<L: Lanes<Format = f32>>(x: L) -> L::Mask {
        let limits = single_limits(Base::E);
        L::both(
            x.has_magnitude_in(limits.negligible, limits.normal),
            x.is_above(SINGLE_EXPM1_FLOOR),
        )
    }

    #[inline(always)]
    fn estimate<A: Binary32>(x: A) -> impl Estimate<A> {
        less_one::<A, false>(x)
    }
}

/// eˣ − 1. If x is known to be `NEGATIVE`, the leading power is at most 1, which saves three additions.
#[inline(always)]
pub fn less_one<A: Binary32, const NEGATIVE: bool>(x: A) -> Sum<A> {
    // Around x = 0, the power is 1, r is x, and `small` is 0.
    let Reduced { shifted, lead, large: r, small } = reduce(x, Base::E);
    let power = lead.scale(shifted, INDEX_BITS);

    // e^(r + small) − 1 = s + rest, where s is r + r²/2 rounded.
    let s = product_and_sum(r * A::constant(0.5), r, r, "quadratic");
    let lows = small.mul_add(s.hi, small) + s.lo;
    let rest = (r * r * r).mul_add(horner(r, NARROW_EXPM1_POLYNOMIAL), lows);

    // eˣ − 1 = (power − 1) + power·s + power·rest. The first two may nearly cancel.
    let minus_one = A::constant(-1.0);
    let whole = if NEGATIVE { fast_two_sum(minus_one, power) } else { two_sum(power, minus_one) };
    let line = product_and_sum(power, s.hi, whole.hi, "line");
    Sum { hi: line.hi, lo: MulAdd(power, rest, line.lo + whole.lo), error: EXPM1_ERROR }
}
