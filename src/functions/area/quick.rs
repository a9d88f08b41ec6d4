//! The area functions as logarithms: of |x| + √(x² ± 1), or of (1 + |x|)/(1 − |x|), halved.
//!
//! That number is u·(1 + t), where u is a lane and t a few ulps. So its logarithm is ln u + t. Near 1, most
//! of u cancels, and t must be right to the precision of two lanes.

use core::marker::PhantomData;

use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::double_double::{DoubleDouble, fast_two_sum, remainder};
use crate::arithmetic::{Binary64, Format, Lanes, One, Reduction};
use crate::engine::Kernel;
use crate::functions::log::{precise, registers};
use crate::functions::root::precise::{factors, nearly};
use crate::functions::trig::limits::NEGLIGIBLE;
use crate::functions::trig::ratio::{OfRatio, Ratio};
use crate::rounding::estimate::{MulAdd, Scaled, Sum};
use crate::rounding::{Estimate, WithSign, Ziv};

/// A format of lanes, with its constants.
pub trait Logarithmic: Format {
    /// The relative error bound.
    const ERROR: f64;
    /// Below the first of these magnitudes, too much cancels. From the second on, x² ± 1 is as good as x².
    const MODERATE: [f64; 2];
    /// Below this, [`logarithm`](Self::logarithm) takes 2x.
    const LIMIT: f64;

    /// ln u + t.
    fn logarithm<A: Reduction<Format = Self>>(u: A, t: A) -> Sum<A>;
}

impl Logarithmic for f64 {
    const ERROR: f64 = power_of_two(-68);
    const MODERATE: [f64; 2] = [NEGLIGIBLE, power_of_two(36)];
    const LIMIT: f64 = power_of_two(1023);

    #[inline(always)]
    fn logarithm<A: Reduction<Format = Self>>(u: A, t: A) -> Sum<A> {
        let DoubleDouble { hi, lo } = precise::in_two_terms(u).named("natural_hi", "natural_lo");
        Sum { hi, lo: MulAdd(t.named("change"), A::constant(1.0), lo), error: Self::ERROR }
    }
}

impl Logarithmic for f32 {
    /// It is worst at the least result, 2^-10, where t is up to 2^-12.7 of that. In units of 2^-36: the
    /// errors of t 3.5, the omitted t²/2 0.8, its sum with `small` 0.5, and the test 1.
    const ERROR: f64 = 6.0 * power_of_two(-36);
    const MODERATE: [f64; 2] = [power_of_two(-10), power_of_two(40)];
    const LIMIT: f64 = <f32 as registers::Tabulated>::RANGE[1] / 2.0;

    #[inline(always)]
    fn logarithm<A: Reduction<Format = Self>>(u: A, t: A) -> Sum<A> {
        let Sum { hi, lo: MulAdd(cube, p, small), .. } = registers::reduce(u).log();
        Sum { hi, lo: MulAdd(cube, p, small + t), error: Self::ERROR }
    }
}

/// (u, t) for the sine or the cosine, and a positive x.
///
/// With U = x + R, where R² = x² ± 1, the number U − u is (±1 − u·(u − 2x))/(R + u − x).
#[inline(always)]
pub fn of_sum<A: Reduction>(x: A, ratio: Ratio) -> (A, A) {
    let one = A::constant(if ratio == Ratio::Sine { 1.0 } else { -1.0 }).named("constant");
    let may_cancel = ratio == Ratio::Cosine && !A::FUSED;
    let radicand = if may_cancel { (x + one) * (x - one) } else { x.mul_add(x, one) };
    let root = nearly(radicand.named("radicand"));
    let u = (x + root).named("u");

    // For the cosine, u is between x and 2x, so nothing is left over.
    let v = fast_two_sum(u, -(x * A::constant(2.0)).named("twice")).named("v", "v_lo");
    let leading = remainder(one, u, v.hi);
    let residual = if ratio == Ratio::Sine { (-u).mul_add(v.lo, leading) } else { leading };
    let divisor = ((root + (u - x)) * u).named("divisor");
    (u, (residual.named("residual") / divisor).named("t"))
}

/// u for either of those, where x is so large that t is nothing.
#[inline(always)]
pub fn doubled<A: Reduction>(x: A) -> A {
    (x * A::constant(2.0)).named("u")
}

/// (u, t) for the tangent, likewise.
#[inline(always)]
pub fn of_quotient<A: Reduction>(x: A) -> (A, A) {
    let [d, n] = factors(x);
    let u = (n.hi / d.hi).named("u");
    let residual = (remainder(n.hi, u, d.hi) + (-u).mul_add(d.lo, n.lo)).named("residual");
    (u, (residual / n.hi).named("t"))
}

/// Where x is far enough from the zero of asinh or acosh, and its magnitude is below `limit`.
#[inline(always)]
fn serves_below<L: Lanes<Format: Logarithmic>>(x: L, ratio: Ratio, limit: f64) -> L::Mask {
    if ratio == Ratio::Sine {
        return x.has_magnitude_in(L::Format::MODERATE[0], limit);
    }
    x.is_between(L::Format::pick(1.0_f64.next_up(), 1.0 + power_of_two(-14)), limit)
}

/// asinh x or acosh x.
pub struct Moderate<R>(PhantomData<R>);

impl<R: OfRatio> Kernel for Moderate<R> {
    type Arity = One;
    type Test = Ziv<f64>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        serves_below(x, R::RATIO, f64::MODERATE[1])
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        let (size, sign) = R::RATIO.size_and_sign(x);
        let (u, t) = of_sum(size, R::RATIO);
        WithSign { estimate: f64::logarithm(u, t), sign }
    }
}

/// Either of those for a larger x, where it is ln 2x.
pub struct Large<R>(PhantomData<R>);

impl<R: OfRatio> Kernel for Large<R> {
    type Arity = One;
    type Test = Ziv<f64>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        let size = if R::RATIO == Ratio::Sine { x.magnitude() } else { x };
        size.is_between(f64::MODERATE[1], f64::LIMIT)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        let (size, sign) = R::RATIO.size_and_sign(x);
        WithSign { estimate: f64::logarithm(doubled(size), A::constant(-0.0)), sign }
    }
}

/// Both of those kernels at once, in lanes of the format `T`. Each lane takes the (u, t) for its size.
pub struct AnySize<R, T>(PhantomData<(R, T)>);

impl<R: OfRatio, T: Logarithmic> Kernel for AnySize<R, T> {
    type Arity = One;
    type Test = Ziv<T>;

    const IN_STEP: bool = T::IS_NARROW;

    #[inline(always)]
    fn serves<L: Lanes<Format = T>>(x: L) -> L::Mask {
        serves_below(x, R::RATIO, T::LIMIT)
    }

    #[inline(always)]
    fn estimate<A: Reduction<Format = T>>(x: A) -> impl Estimate<A> {
        let (size, sign) = R::RATIO.size_and_sign(x);
        let (u, t) = of_sum(size, R::RATIO);
        let u = x.by_size(T::MODERATE[1], u, doubled(size));
        let t = x.by_size(T::MODERATE[1], t, A::constant(-0.0));
        WithSign { estimate: T::logarithm(u, t), sign }
    }
}

/// atanh x in lanes of the format `T`.
pub struct Tangent<T>(PhantomData<T>);

impl<T: Logarithmic> Kernel for Tangent<T> {
    type Arity = One;
    type Test = Ziv<T>;

    const IN_STEP: bool = T::IS_NARROW;

    #[inline(always)]
    fn serves<L: Lanes<Format = T>>(x: L) -> L::Mask {
        x.has_magnitude_in(T::MODERATE[0], 1.0)
    }

    #[inline(always)]
    fn estimate<A: Reduction<Format = T>>(x: A) -> impl Estimate<A> {
        let (size, sign) = Ratio::Tangent.size_and_sign(x);
        let (u, t) = of_quotient(size);
        let shifted = A::constant(T::LAYOUT.rounder(0) - 1.0).named("shifted");
        WithSign { estimate: Scaled { sum: T::logarithm(u, t), shifted, index_bits: 0 }, sign }
    }
}
