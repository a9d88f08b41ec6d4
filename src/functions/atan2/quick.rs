//! atan2(y, x) = ±(k·π/2 + atan(a/b)), where a is the lesser magnitude of the two and b the greater.
//!
//! atan(a/b) = atan c + atan z, where z = (a − c·b)/(b + c·a) and c is a multiple of 1/N near a/b.

use core::marker::PhantomData;

use super::tables::{ANGLES, NARROW_ANGLES};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::double_double::{DoubleDouble, fast_two_sum, product_and_sum, quotient};
use crate::arithmetic::{
    Arithmetic, Binary64, Format, Lanes, Reduction, Two, constants, horner, rounder,
};
use crate::engine::Kernel;
use crate::functions::addition;
use crate::functions::asin::tables::{HALF_PI, NARROW_HALF_PI};
use crate::functions::atan::tables::{NARROW_POLYNOMIAL, POLYNOMIAL};
use crate::rounding::estimate::Rough;
use crate::rounding::{Estimate, Guarded, SpareBits, WithSign, Ziv};

/// The relative error bound of [`Single`].
pub const SINGLE_ERROR: f64 = power_of_two(-40);
/// It serves the ratios from this on.
pub const SINGLE_LEAST_RATIO: f64 = power_of_two(-60);

/// The ratio is rounded a little low. So even in the second row, a is more than half of c·b.
pub const BIAS: f64 = 1.0 - power_of_two(-12);

/// A format of lanes, with its constants.
pub trait Tabulated: Format {
    /// The relative error bound.
    const ERROR: f64;
    /// log₂ N.
    const INDEX_BITS: u32;
    /// Nothing overflows or underflows if both magnitudes are in this range,
    const SIZES: [f64; 2];
    /// and their ratio is at least this.
    const LEAST_RATIO: f64;

    /// atan c in two parts.
    fn row<A: Reduction<Format = Self>>(index: A::Index) -> [A; 2];
    /// (atan z − z)/z³, from the `square` of z.
    fn rest<A: Arithmetic>(square: A) -> A;
}

impl Tabulated for f64 {
    const ERROR: f64 = power_of_two(-65);
    const INDEX_BITS: u32 = ANGLES.columns[0].len().ilog2();
    const SIZES: [f64; 2] = [power_of_two(-800), power_of_two(800)];
    const LEAST_RATIO: f64 = power_of_two(-100);

    #[inline(always)]
    fn row<A: Reduction<Format = Self>>(index: A::Index) -> [A; 2] {
        A::lookup(ANGLES, index)
    }

    #[inline(always)]
    fn rest<A: Arithmetic>(square: A) -> A {
        horner(square, POLYNOMIAL)
    }
}

/// It is proved with every product fused. So the polynomial spares none, and the bound is a power of two,
/// whose products in the test are exact.
impl Tabulated for f32 {
    const ERROR: f64 = power_of_two(-33);
    const INDEX_BITS: u32 = NARROW_ANGLES.columns[0].len().ilog2();
    const SIZES: [f64; 2] = [power_of_two(-50), power_of_two(50)];
    const LEAST_RATIO: f64 = power_of_two(-30);

    #[inline(always)]
    fn row<A: Reduction<Format = Self>>(index: A::Index) -> [A; 2] {
        A::lookup(NARROW_ANGLES, index)
    }

    #[inline(always)]
    fn rest<A: Arithmetic>(square: A) -> A {
        let [first, second] = constants::<A, 2>(NARROW_POLYNOMIAL);
        square.mul_add(second, first)
    }
}

/// A point, folded into the first octant.
struct Folded<A> {
    a: A,
    b: A,
    /// a/b, rounded.
    ratio: A,
    c: A,
    /// atan c in two parts.
    angle: [A; 2],
    k: A,
    /// Has the sign of the result over k·π/2 + atan(a/b).
    sign: A,
}

#[inline(always)]
fn fold<A: Reduction<Format: Tabulated>>((y, x): (A, A)) -> Folded<A> {
    let (rise, run) = (y.times_sign(y).named("size"), x.times_sign(x).named("run"));
    let [a, b] = rise.sorted(run);
    let (ratio, bits) = ((a.named("a") / b.named("b")).named("ratio"), A::Format::INDEX_BITS);

    // The last row reaches to 1, where z is half as large as a/b − c.
    let [limited, _] = ratio.sorted(A::constant(1.0 - power_of_two(-(bits as i32))));
    let shifted =
        limited.named("limited").mul_add(A::constant(BIAS), rounder(bits)).named("shifted");
    let (c, angle) =
        ((shifted - rounder(bits)).named("c"), A::Format::row::<A>(shifted.to_index(0)));

    // From the positive axis round to the negative, k is 0, −1, 1 and −2, and the sum has these signs: +, −, +, −.
    let (flat, half) = ((run - rise).named("flat"), A::constant(0.5));
    let turn = A::constant(1.0).times_sign(x).times_sign(flat).named("turn");
    let k = ((turn - half) - half.times_sign(flat).named("half")).named("k");
    Folded { a, b, ratio, c, angle, k, sign: y.times_sign(turn).named("sign") }
}

/// a − c·b, which is exact: c has few bits, and as many cancel.
#[inline(always)]
fn numerator<A: Reduction>(a: A, b: A, c: A) -> A {
    if A::FUSED {
        return (-c).mul_add(b, a);
    }
    let b_hi = b.truncate(A::PRECISION / 2).named("b_hi");
    (-c).mul_add(b - b_hi, (-c).mul_add(b_hi, a).named("partial"))
}

/// atan2(y, x) in lanes of the format `T`.
pub struct InLanes<T>(PhantomData<T>);

impl<T: Tabulated> Kernel for InLanes<T> {
    type Arity = Two;
    type Test = Ziv<T>;

    #[inline(always)]
    fn serves<L: Lanes<Format = T>>((y, x): (L, L)) -> L::Mask {
        let [least, limit] = T::SIZES;
        L::both(y.has_magnitude_in(least, limit), x.has_magnitude_in(least, limit))
    }

    #[inline(always)]
    fn estimate<A: Reduction<Format = T>>(point: (A, A)) -> impl Estimate<A> {
        let Folded { a, b, ratio, c, angle: [hi, lo], k, sign } = fold(point);
        let n = DoubleDouble { hi: numerator(a, b, c), lo: A::constant(-0.0) };
        let d = product_and_sum(c, a, b, "bottom");
        // An unfused product leaves a low part that is too great for a divisor.
        let z = quotient(n, if A::FUSED { d } else { fast_two_sum(d.hi, d.lo) });

        let [right, right_lo] = constants::<A, 2>(T::pick(HALF_PI, NARROW_HALF_PI));
        let (hi, lo) = (hi.named("theta"), lo.named("theta_lo"));
        let angle = DoubleDouble { hi: k.mul_add(right, hi), lo: k.mul_add(right_lo, lo) };
        let estimate = addition::inverse([angle, z], [z.hi, T::rest(z.hi * z.hi)], T::ERROR);
        WithSign {
            estimate: Guarded { estimate, value: ratio, range: [T::LEAST_RATIO, 2.0] },
            sign,
        }
    }
}

/// atan2(y, x) for two `f32`s, with one double for each term.
pub struct Single;

impl Kernel for Single {
    type Arity = Two;
    type Test = SpareBits;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>((y, x): (L, L)) -> L::Mask {
        L::both(y.is_smaller(f64::INFINITY), x.is_smaller(f64::INFINITY))
    }

    #[inline(always)]
    fn estimate<A: Binary64>(point: (A, A)) -> impl Estimate<A> {
        let Folded { a, b, ratio, c, angle: [hi, _], k, sign } = fold(point);
        let z = ((-c).mul_add(b, a).named("top") / c.mul_add(a, b).named("bottom")).named("z");
        let angle = k.mul_add(A::constant(HALF_PI[0]), hi.named("theta")).named("angle");
        let p = horner(z * z, [POLYNOMIAL[0], POLYNOMIAL[1]]).named("p");
        let value = (z * (z * z)).named("cube").mul_add(p, angle + z).named("value");
        let estimate = Rough { value, error: SINGLE_ERROR };
        WithSign {
            estimate: Guarded { estimate, value: ratio, range: [SINGLE_LEAST_RATIO, 2.0] },
            sign,
        }
    }
}
