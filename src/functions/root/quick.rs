//! Roots to 66 bits or more: a [rough one](super::rough), and Newton's step on a residual that is nearly exact.
//! In lanes of `f32`, which need a fused multiply-add, they have 35 bits or more.
//!
//! The step squares the rough root's error δ. [`FusedCbrt`] takes one of the next order, which cubes it.

use core::marker::PhantomData;

use super::rough::{Root, Way, cube_root, inverse_cube_root, square_root};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::double_double::{DoubleDouble, two_product, two_sum};
use crate::arithmetic::{Binary64, Format, Lanes, One, Reduction, Two, horner};
use crate::engine::Kernel;
use crate::rounding::estimate::{MulAdd, Sum};
use crate::rounding::{Estimate, Guarded, Ziv};

/// The relative error bound of [`Cbrt`]. In units of 2^-71: the step leaves 2δ², 5.97, and the residual's
/// roundings without a fused multiply-add cost 0.15.
pub const CBRT_ERROR: f64 = 6.25 * power_of_two(-71);
/// That of [`Rsqrt`] and of [`Hypot`]. The step leaves 3δ²/2, 1.88, and those roundings cost up to 0.4.
pub const SQUARE_ERROR: f64 = 2.5 * power_of_two(-71);
/// The same in lanes of `f32`, where the roundings take δ up to 2^-18.5, and the slope's error counts as much as
/// the step's. It is a power of two, so that its products in the test are exact, whether they are fused or not.
pub const NARROW_ERROR: f64 = power_of_two(-35);
/// That of [`FusedCbrt`]. Its δ is 2^-23.4, and its step leaves 40δ³/3, which is 2^-66.5.
pub const FUSED_CBRT_ERROR: f64 = power_of_two(-66);
/// The same in lanes of `f32`, where δ is 2^-18.1. In units of 2^-40: the omitted product of e and the low part 1,
/// the roundings of e 1 and of the slope 1.1, the test 1, and a flushed subnormal 0.25.
pub const NARROW_CBRT_ERROR: f64 = 4.5 * power_of_two(-40);

/// Where the residual is of a number in this range, none of its terms overflows, or underflows enough to matter.
pub const RANGE: [f64; 2] = [power_of_two(-900), power_of_two(1023)];
/// The same in lanes of `f32`, even if subnormals are flushed.
pub const NARROW_RANGE: [f64; 2] = [power_of_two(-80), power_of_two(127)];

#[inline(always)]
fn least_normal<T: Format>() -> f64 {
    T::pick(f64::MIN_POSITIVE, f32::MIN_POSITIVE.into())
}

/// [`two_product`], under the `name` by which the proofs know it.
#[inline(always)]
fn product<A: Reduction>(a: A, b: A, name: &'static str) -> DoubleDouble<A> {
    two_product(a.named_in(name, "_a"), b.named_in(name, "_b")).named_in(name, "", "_lo")
}

/// n − a·b, where the leading bits cancel.
#[inline(always)]
fn shortfall<A: Reduction>(n: A, a: A, b: A) -> A {
    let (n, a, b) = (n.named("n"), a.named("a"), b.named("b"));
    if A::FUSED {
        (-a).mul_add(b, n)
    } else {
        let product = two_product(a, b).named("product", "product_lo");
        (n - product.hi) - product.lo
    }
    .named("shortfall")
}

/// n − a·b², likewise.
#[inline(always)]
fn residual<A: Reduction>(n: A, a: A, b: A) -> A {
    let first = product(a, b, "first");
    (-first.lo).mul_add(b, shortfall(n, first.hi, b))
}

/// `rough` + `residual`·`slope`.
#[inline(always)]
fn step<A: Reduction>(rough: A, residual: A, slope: A, error: f64) -> Sum<A> {
    let lo = MulAdd(residual.named("residual"), slope.named("slope"), A::constant(-0.0));
    Sum { hi: rough.named("rough"), lo, error }
}

/// ∛x ≈ r + (x − r³)/3r².
pub struct Cbrt;

impl Kernel for Cbrt {
    type Arity = One;
    type Test = Ziv<f64>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.has_magnitude_in(RANGE[0], RANGE[1])
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        let Root { root, inverse } = cube_root(x);
        step(root, residual(x, root, root), inverse * A::constant(1.0 / 3.0), CBRT_ERROR)
    }
}

/// ∛x = b·(1 − e)^(−2/3), where y is near 1/∛x, b = x·y² and b·y = 1 − e. It needs a fused multiply-add.
///
/// Each product's exponent is at most two thirds of x's, so it serves every normal number.
/// On vectors, its longer latency costs little.
pub struct FusedCbrt<T>(PhantomData<T>);

impl<T: Format> Kernel for FusedCbrt<T> {
    type Arity = One;
    type Test = Ziv<T>;

    #[inline(always)]
    fn serves<L: Lanes<Format = T>>(x: L) -> L::Mask {
        x.has_magnitude_in(least_normal::<T>(), f64::INFINITY)
    }

    #[inline(always)]
    fn estimate<A: Reduction<Format = T>>(x: A) -> impl Estimate<A> {
        let y = inverse_cube_root(x).named("rough");
        let first = product(x, y, "first");
        let b = product(first.hi, y, "second");
        let b_lo = first.lo.mul_add(y, b.lo).named("low");
        let e = (-b_lo).mul_add(y, (-b.hi).mul_add(y, A::constant(1.0))).named("residual");
        let series =
            T::pick([2.0 / 3.0, 5.0 / 9.0], [(2.0_f32 / 3.0).into(), (5.0_f32 / 9.0).into()]);
        let slope = (b.hi * horner(e, series)).named("slope");
        let error = T::pick(FUSED_CBRT_ERROR, NARROW_CBRT_ERROR);
        Sum { hi: b.hi, lo: MulAdd(e, slope, b_lo), error }
    }
}

/// 1/√x ≈ r + (1 − x·r²)·r/2.
pub struct Rsqrt<T>(PhantomData<T>);

impl<T: Format> Kernel for Rsqrt<T> {
    type Arity = One;
    type Test = Ziv<T>;

    #[inline(always)]
    fn serves<L: Lanes<Format = T>>(x: L) -> L::Mask {
        // Without a fused multiply-add, x is cut in halves. A subnormal half would be slow, or be flushed.
        let margin = if L::FUSED { 1.0 } else { power_of_two(T::LAYOUT.fraction_bits as i32) };
        x.is_between(least_normal::<T>() * margin, f64::INFINITY)
    }

    #[inline(always)]
    fn estimate<A: Reduction<Format = T>>(x: A) -> impl Estimate<A> {
        let (r, error) = (square_root(x).inverse, T::pick(SQUARE_ERROR, NARROW_ERROR));
        step(r, residual(A::constant(1.0), x, r), r * A::constant(0.5), error)
    }
}

/// √s ≈ r + (s − r²)/2r, where s = x² + y².
pub struct Hypot<T, W>(PhantomData<(T, W)>);

impl<T: Format, W: Way> Kernel for Hypot<T, W> {
    type Arity = Two;
    type Test = Ziv<T>;

    #[inline(always)]
    fn serves<L: Lanes<Format = T>>(_: (L, L)) -> L::Mask {
        L::everywhere()
    }

    #[inline(always)]
    fn estimate<A: Reduction<Format = T>>((x, y): (A, A)) -> impl Estimate<A> {
        let (first, second) = (product(x, x, "xx"), product(y, y, "yy"));
        let leading = two_sum(first.hi, second.hi).named("leading", "carry");
        let lows = (leading.lo + (first.lo + second.lo)).named("lows");

        // With a fused multiply-add, this is the leading part itself.
        let sum = x * x + y * y;
        let Root { root, inverse } = W::square_root(sum);
        let residual = shortfall(leading.hi, root, root) + lows;
        let (error, range) = T::pick((SQUARE_ERROR, RANGE), (NARROW_ERROR, NARROW_RANGE));
        Guarded {
            estimate: step(root, residual, inverse * A::constant(0.5), error),
            value: sum,
            range,
        }
    }
}
