//! erf x and erfc x of an `f32`, as for [doubles](super::quick), but from evenly spaced rows. Those are quicker to find.
//!
//! The error is the polynomials'. The roundings add less than 2^-43: the largest are those of ln erfc x, which is below 2^7.

use super::limits::{FAR, SINGLE_VARYING};
use super::tables::{EIGHTHS, SIXTEENTHS};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Binary64, Lanes, One, rounder};
use crate::engine::Kernel;
use crate::functions::base::Base;
use crate::functions::exp::single::power;
use crate::functions::trig::ratio::Sine;
use crate::functions::trig::rounding::Crested;
use crate::rounding::estimate::Rough;
use crate::rounding::{Estimate, Gradual, SpareBits};

/// The bound on the relative error of [`Erf`].
pub const ERROR: f64 = power_of_two(-35);
/// That of [`Erfc`].
pub const COMPLEMENT_ERROR: f64 = power_of_two(-35);

/// From this centre on, the rows are the constant 1.
const LAST_CENTRE: f64 = 5.0;

/// The coefficients of a row, and its centre.
pub type Row<A> = ([A; 6], A);

/// That of erf, for a positive x.
#[inline(always)]
pub fn row<A: Binary64>(x: A) -> Row<A> {
    let shifted = x.sorted(A::constant(LAST_CENTRE))[0] + rounder(4);
    (A::lookup(SIXTEENTHS, shifted.to_index(0)), shifted - rounder(4))
}

/// That of ln erfc, for x within [`SINGLE_VARYING`].
#[inline(always)]
pub fn logarithm_row<A: Binary64>(x: A) -> Row<A> {
    let shifted = x + rounder(3);
    (A::lookup(EIGHTHS, shifted.to_index(0)), shifted - rounder(3))
}

#[inline(always)]
fn polynomial<A: Binary64>(x: A, ([c0, c1, c2, c3, c4, c5], centre): Row<A>) -> A {
    let r = x - centre;
    let square = r * r;
    let rest = square.mul_add(r.mul_add(c5, c4), r.mul_add(c3, c2));
    square.mul_add(rest, r.mul_add(c1, c0))
}

/// erf x, where it is normal.
pub struct Erf;

impl Kernel for Erf {
    type Arity = One;
    type Test = Crested<Sine, SpareBits>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(f32::MIN_POSITIVE.into(), FAR)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        let size = x.times_sign(x);
        Rough { value: polynomial(size, row(size)).times_sign_in_unit(x), error: ERROR }
    }
}

/// erfc x, down through the subnormals.
pub struct Erfc;

impl Kernel for Erfc {
    type Arity = One;
    type Test = Gradual;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(0.0, FAR)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        let x = Self::proxy(x);
        Rough { error: COMPLEMENT_ERROR, ..power(polynomial(x, logarithm_row(x)), Base::E) }
    }

    #[inline(always)]
    fn proxy<A: Binary64>(x: A) -> A {
        x.clamped(SINGLE_VARYING)
    }
}
