//! The kernels of the circular functions, after a reduction that is exact: |x| = n/N + f, and r = π·f.
//!
//! At a zero, every term is zero, and their sum is +0.

use core::marker::PhantomData;

use super::limits::{LEAST, TANGENTS, TINY, negligible};
use super::tables::{NARROW_PI, PI};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::double_double::{DoubleDouble, exact_product, two_product};
use crate::arithmetic::{Binary64, Format, Lanes, One, Reduction, constants, rounder};
use crate::engine::Kernel;
use crate::functions::trig::formats::Tabulated;
use crate::functions::trig::quick;
use crate::functions::trig::ratio::{Cosine, OfRatio, Ratio, Sine, Tangent};
use crate::functions::trig::reduction::Reduced;
use crate::rounding::estimate::{MulAdd, Sum};
use crate::rounding::{Estimate, Guarded, WithSign, Ziv};

/// The relative error bound of [`Tiny`].
pub const TINY_ERROR: f64 = power_of_two(-69);

/// log₂ N, where N is the count of the table's rows in half a turn.
#[inline(always)]
pub const fn index_bits<T: Format>() -> u32 {
    if T::IS_NARROW { 7 } else { 8 }
}

/// n/N plus a rounder, and f.
#[inline(always)]
pub fn reduce<A: Reduction>(size: A) -> (A, A) {
    let rounder = rounder(index_bits::<A::Format>());
    let shifted = (size + rounder).named("shifted");
    (shifted, (size - (shifted - rounder).named("n")).named("f"))
}

/// How a kernel in two parts ends.
pub trait Finish: OfRatio {
    /// The `sum`, unless that is wrong at a zero or a pole.
    #[inline(always)]
    fn finish<A: Reduction>(sum: Sum<A>) -> impl Estimate<A> {
        sum
    }
}

impl Finish for Sine {}
impl Finish for Cosine {}

impl Finish for Tangent {
    #[inline(always)]
    fn finish<A: Reduction>(sum: Sum<A>) -> impl Estimate<A> {
        Guarded { estimate: sum, value: sum.hi, range: TANGENTS }
    }
}

/// The function in lanes of the format `T`.
pub struct Moderate<R, T>(PhantomData<(R, T)>);

impl<R: Finish, T: Tabulated> Kernel for Moderate<R, T> {
    type Arity = One;
    type Test = Ziv<T>;

    #[inline(always)]
    fn serves<L: Lanes<Format = T>>(x: L) -> L::Mask {
        let least = if R::RATIO == Ratio::Cosine { negligible::<T>() } else { TINY };
        // The sum stays in the rounder's binade.
        let limit = T::LAYOUT.min_normal() >> (index_bits::<T>() + 2);
        x.has_magnitude_in(least, limit as f64)
    }

    #[inline(always)]
    fn estimate<A: Reduction<Format = T>>(x: A) -> impl Estimate<A> {
        let (size, sign) = R::RATIO.size_and_sign(x);
        let ((shifted, f), [pi, pi_lo]) = (reduce(size), constants::<A, 2>(T::pick(PI, NARROW_PI)));
        let product = exact_product(f, pi).named("r_hi", "angle_lo");
        let r = DoubleDouble { hi: product.hi, lo: f.mul_add(pi_lo, product.lo) };
        WithSign { estimate: R::finish(quick::ratio(Reduced { shifted, r }, R::RATIO)), sign }
    }
}

/// πx, for the sine and the tangent.
pub struct Tiny;

impl Kernel for Tiny {
    type Arity = One;
    type Test = Ziv<f64>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(LEAST, TINY)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        let [pi, pi_lo] = constants::<A, 2>(PI);
        let product = two_product(x.named("angle_a"), pi.named("angle_b"));
        let DoubleDouble { hi, lo } = product.named("angle", "angle_lo");
        Sum { hi, lo: MulAdd(x, pi_lo.named("pi_lo"), lo), error: TINY_ERROR }
    }
}
