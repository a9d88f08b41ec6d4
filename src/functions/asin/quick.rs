//! asin |x| = θ + asin z, by a rotation: z = |x|·cos θ − √(1 − x²)·sin θ. The arccosine is π/2 less that.
//!
//! The difference of |x| and that root grows at least as fast as the angle does, from −1 to 1. So it picks
//! the row, and |z| is at most half a row all the way to x = 1.

use core::marker::PhantomData;

use super::limits::negligible;
use super::tables::{
    HALF_PI, NARROW_HALF_PI, NARROW_POINTS, NARROW_POLYNOMIAL, POINTS, POLYNOMIAL,
};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::double_double::{DoubleDouble, two_product};
use crate::arithmetic::{Arithmetic, Binary64, Format, Lanes, One, Reduction, constants, horner};
use crate::engine::Kernel;
use crate::functions::addition;
use crate::functions::root::precise::{leg, nearly};
use crate::functions::trig::ratio::{OfRatio, Ratio};
use crate::rounding::estimate::Rough;
use crate::rounding::{Estimate, SpareBits, WithSign, Ziv};

/// The relative error bound of [`Single`]. Its roundings add less than 2^-43 to the error of its polynomial:
/// the largest is that of θ, which cancels down to 2^-7.
pub const SINGLE_ERROR: f64 = power_of_two(-40);

/// A format of lanes, with its constants.
pub trait Tabulated: Format {
    /// The relative error bound.
    const ERROR: f64;
    /// The row of θ = π/4.
    const MIDDLE: f64;

    /// sin θ, cos θ, and θ in two parts.
    fn row<A: Reduction<Format = Self>>(index: A::Index) -> [A; 4];
    /// (asin z − z)/z³, from the `square` of z.
    fn rest<A: Arithmetic>(square: A) -> A;
}

impl Tabulated for f64 {
    const ERROR: f64 = power_of_two(-64);
    const MIDDLE: f64 = (POINTS.columns[0].len() / 2 - 1) as f64;

    #[inline(always)]
    fn row<A: Reduction<Format = Self>>(index: A::Index) -> [A; 4] {
        A::lookup(POINTS, index)
    }

    #[inline(always)]
    fn rest<A: Arithmetic>(square: A) -> A {
        horner(square, POLYNOMIAL)
    }
}

impl Tabulated for f32 {
    /// In the second row from either end, the term in z³ is up to 2^-12.5 of the result. In units of 2^-36:
    /// the rounding of z 2.1, the term's own roundings 2.1, the test 1.4, and the polynomial with the table 0.4.
    const ERROR: f64 = 6.0 * power_of_two(-36);
    const MIDDLE: f64 = (NARROW_POINTS.columns[0].len() / 2 - 1) as f64;

    #[inline(always)]
    fn row<A: Reduction<Format = Self>>(index: A::Index) -> [A; 4] {
        A::lookup(NARROW_POINTS, index)
    }

    #[inline(always)]
    fn rest<A: Arithmetic>(square: A) -> A {
        horner(square, NARROW_POLYNOMIAL)
    }
}

/// The row for the point (`root`, `size`).
#[inline(always)]
fn row<A: Reduction<Format: Tabulated>>(size: A, root: A) -> [A; 4] {
    let middle = A::Format::MIDDLE;
    let [scale, origin] = constants::<A, 2>([middle, A::Format::LAYOUT.rounder(0) + middle]);
    A::Format::row::<A>((size - root).mul_add(scale, origin).named("shifted").to_index(0))
}

/// θ, z, and z to a few ulps, for a positive x.
#[inline(always)]
fn rotated<A: Reduction<Format: Tabulated>>(x: A) -> (DoubleDouble<A>, DoubleDouble<A>, A) {
    let root = leg(x);
    let [sine, cosine, hi, lo] = row(x, root.hi);
    // The products are within a factor of 2, or one is 0. So their difference is exact.
    let first = two_product(x.named("first_a"), cosine.named("first_b")).named("first", "first_lo");
    let second =
        two_product(root.hi.named("second_a"), sine.named("second_b")).named("second", "second_lo");
    let z = DoubleDouble {
        hi: first.hi - second.hi,
        lo: (-root.lo).mul_add(sine, first.lo - second.lo),
    };
    // The first need not wait for the root's low part, but is less precise.
    let is_early = const { A::FUSED && !A::Format::IS_NARROW };
    let near = if is_early { (-root.hi).mul_add(sine, first.hi) } else { z.hi + z.lo };
    (DoubleDouble { hi, lo }.named("theta", "theta_lo"), z.named("w", "w_lo"), near.named("w_near"))
}

/// The function in lanes of the format `T`.
pub struct InLanes<R, T>(PhantomData<(R, T)>);

impl<R: OfRatio, T: Tabulated> Kernel for InLanes<R, T> {
    type Arity = One;
    type Test = Ziv<T>;

    const IN_STEP: bool = T::IS_NARROW;

    #[inline(always)]
    fn serves<L: Lanes<Format = T>>(x: L) -> L::Mask {
        x.has_magnitude_in(negligible::<T>(R::RATIO), 1.0)
    }

    #[inline(always)]
    fn estimate<A: Reduction<Format = T>>(x: A) -> impl Estimate<A> {
        let (mut angle, mut z, mut near) = rotated(x.times_sign(x).named("size"));
        if R::RATIO == Ratio::Cosine {
            // acos x = ±(±π/2 − asin |x|), with the sign of x in both places.
            let [hi, lo] = constants::<A, 2>(T::pick(HALF_PI, NARROW_HALF_PI));
            let (hi, lo) = (hi.times_sign(x).named("right_hi"), lo.times_sign(x).named("right_lo"));
            (angle, z, near) = (DoubleDouble { hi: hi - angle.hi, lo: lo - angle.lo }, -z, -near);
        }
        let estimate = addition::inverse([angle, z], [near, T::rest(near * near)], T::ERROR);
        WithSign { estimate, sign: x.named("sign") }
    }
}

/// The function of an `f32`, with one double for each term.
pub struct Single<R>(PhantomData<R>);

impl<R: OfRatio> Kernel for Single<R> {
    type Arity = One;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(negligible::<f32>(R::RATIO), 1.0)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        let (size, root) = (x.times_sign(x), nearly((-x).mul_add(x, A::constant(1.0))));
        let [sine, cosine, angle, _] = row(size, root);
        let z = (-root).mul_add(sine, size * cosine);
        let (angle, z) = match R::RATIO {
            Ratio::Sine => (angle, z),
            _ => (A::constant(HALF_PI[0]).times_sign(x) - angle, -z),
        };
        let p = horner(z * z, [POLYNOMIAL[0], POLYNOMIAL[1]]);
        Rough { value: (z * (z * z)).mul_add(p, angle + z).times_sign(x), error: SINGLE_ERROR }
    }
}
