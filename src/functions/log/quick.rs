//! log_b x to about 61 bits, by Tang's table reduction with an exact reduced argument.

use core::marker::PhantomData;

use super::tables::{
    BINARY_RECIPROCALS, DECIMAL_RECIPROCALS, INDEX_BITS, INVERSE_LN, LOG_OF_TWO, NARROW_INVERSE_LN,
    POLYNOMIAL, RECIPROCALS, SHORT_INVERSE_LN,
};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::double_double::{fast_two_sum, product_and_sum, two_product};
use crate::arithmetic::{Binary64, Decomposed, Format, Lanes, One, Reduction, Table, constants};
use crate::engine::Kernel;
use crate::functions::base::{Base, InBase};
use crate::rounding::estimate::{MulAdd, Sum};
use crate::rounding::{Estimate, Ziv};

/// The relative error bound of [`Reduced::log`], with a fused multiply-add or without.
#[inline(always)]
pub const fn error(base: Base, fused: bool) -> f64 {
    let units = match (base, fused) {
        (Base::E, true) => 6.125,
        (Base::E, false) => 7.125,
        (Base::Two, _) => 7.75,
        (Base::Ten, _) => 6.875,
    };
    units * power_of_two(-64)
}

/// What [`in_base`] adds to an error bound.
#[inline(always)]
pub const fn base_error(fused: bool) -> f64 {
    (if fused { 1.625 } else { 2.75 }) * power_of_two(-64)
}

/// The same in lanes of `f32`. In units of 2^-37: the low part's product with `factor_lo`, which is
/// omitted, 0.5, and the test 0.3 more. The rounding of `lo` takes the place of one in the test.
pub const NARROW_BASE_ERROR: f64 = 1.0 * power_of_two(-37);

/// The table for `base`.
#[inline(always)]
pub const fn reciprocals(base: Base) -> Table<f64, { (1 << INDEX_BITS) + 1 }, 3> {
    match base {
        Base::E => RECIPROCALS,
        Base::Two => BINARY_RECIPROCALS,
        Base::Ten => DECIMAL_RECIPROCALS,
    }
}

/// x = 2ᵉ·m and m·c = 1 + r exactly, with |r| < 1.5·2^-10.
///
/// So log_b x = e·log_b 2 − log_b c + k·ln(1 + r), where k = 1/ln b.
pub struct Reduced<A> {
    /// b.
    pub base: Base,
    /// e.
    pub exponent: A,
    /// c.
    pub c: A,
    /// −log_b c, in two parts.
    pub table: [A; 2],
    /// r.
    pub r: A,
}

/// Reduces a positive normal x.
#[inline(always)]
pub fn reduce<A: Binary64>(x: A, base: Base) -> Reduced<A> {
    let Decomposed { exponent, mantissa, index } = x.decompose(INDEX_BITS);
    let [c, table_hi, table_lo] = A::lookup(reciprocals(base), index);
    let (m, c) = (mantissa.named("m"), c.named("c"));
    let r = if A::FUSED {
        m.mul_add(c, A::constant(-1.0))
    } else {
        // c has 11 bits, so its product with either half of m is exact.
        let m_hi = m.truncate(26).named("m_hi");
        (m - m_hi).mul_add(c, m_hi.mul_add(c, A::constant(-1.0)))
    };
    Reduced { base, exponent, c, table: [table_hi, table_lo], r: r.named("reduced") }
}

impl<A: Binary64> Reduced<A> {
    /// log_b x. Any base but e needs a fused multiply-add.
    #[inline(always)]
    pub fn log(self) -> Sum<A> {
        // The leading parts are multiples of 2^-42, so their sum is exact. Around x = 1 it is zero.
        let (base, e, r) = (self.base, self.exponent.named("e"), self.r.named("r"));
        let (table_hi, table_lo) =
            (self.table[0].named("table_hi"), self.table[1].named("table_lo"));
        let [two_hi, two_lo] = constants::<A, 2>(LOG_OF_TWO[base as usize]);
        let whole = e.mul_add(two_hi, table_hi).named("whole");
        let tail =
            if let Base::Two = base { table_lo } else { e.mul_add(two_lo, table_lo) }.named("tail");

        let [k, k_lo] = INVERSE_LN[base as usize];
        let (sum, tail) = if let Base::E = base {
            (fast_two_sum(whole, r), tail)
        } else {
            (product_and_sum(A::constant(k), r, whole, "line"), r.mul_add(A::constant(k_lo), tail))
        };
        let sum = sum.named("hi", "carry");

        // k·ln(1 + r) = k·r + r²·p(r).
        let [c2, c3, c4, c5, c6] = constants::<A, 5>(POLYNOMIAL[base as usize]);
        let square = (r * r).named("square");
        let p = square.mul_add(square.mul_add(c6, r.mul_add(c5, c4)), r.mul_add(c3, c2)).named("p");
        let lo = MulAdd(square, p, (sum.lo + tail).named("small"));
        Sum { hi: sum.hi, lo, error: error(base, A::FUSED) }
    }
}

/// A natural logarithm, divided by ln b.
#[inline(always)]
pub fn in_base<A: Reduction>(natural: Sum<A>, base: Base) -> Sum<A> {
    if base == Base::E {
        return natural;
    }
    let (hi, lo) = (natural.hi.named("natural_hi"), natural.lo.value().named("natural_lo"));
    let inverse = A::Format::pick(INVERSE_LN, NARROW_INVERSE_LN)[base as usize];
    let [factor_hi, factor_lo] =
        constants::<A, 2>(if A::FUSED { inverse } else { SHORT_INVERSE_LN[base as usize] });
    let product = two_product(hi, factor_hi).named("product", "product_lo");
    let lows = hi.mul_add(factor_lo, product.lo).named("lows");
    let error = natural.error + A::Format::pick(base_error(A::FUSED), NARROW_BASE_ERROR);
    Sum { hi: product.hi, lo: MulAdd(lo, A::constant(inverse[0]), lows), error }
}

/// log_b x, for positive normal x.
pub struct Logarithm<B>(PhantomData<B>);

impl<B: InBase> Kernel for Logarithm<B> {
    type Arity = One;
    type Test = Ziv<f64>;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>(x: L) -> L::Mask {
        x.is_between(f64::MIN_POSITIVE, f64::INFINITY)
    }

    #[inline(always)]
    fn estimate<A: Binary64>(x: A) -> impl Estimate<A> {
        if A::FUSED { reduce(x, B::BASE).log() } else { in_base(reduce(x, Base::E).log(), B::BASE) }
    }
}
