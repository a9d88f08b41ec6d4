//! Square roots to the full precision of one number or of two, for a function that has them inside.

use super::rough::{self, Root};
use crate::arithmetic::Reduction;
use crate::arithmetic::double_double::{DoubleDouble, exact_product, fast_two_sum, remainder};

/// √s to about an ulp, for a positive normal s.
#[inline(always)]
pub fn nearly<A: Reduction>(s: A) -> A {
    if A::FUSED {
        return s.named("radicand").square_root().named("root");
    }
    let Root { root, inverse } = rough::square_root(s);
    let (root, slope) = (root.named("rough"), (inverse * A::constant(0.5)).named("slope"));
    (-root).mul_add(root, s).named("lack").mul_add(slope, root).named("root")
}

/// 1 − x and 1 + x exactly, for 0 < x < 1.
#[inline(always)]
pub fn factors<A: Reduction>(x: A) -> [DoubleDouble<A>; 2] {
    let (minus, plus) = (fast_two_sum(A::constant(1.0), -x), fast_two_sum(A::constant(1.0), x));
    [minus.named("minus", "minus_lo"), plus.named("plus", "plus_lo")]
}

/// √(1 − x²), likewise. As a product, that difference loses nothing near x = 1.
#[inline(always)]
pub fn leg<A: Reduction>(x: A) -> DoubleDouble<A> {
    let [minus, plus] = factors(x);
    let product = exact_product(minus.hi, plus.hi).named("radicand", "radicand_rest");
    let low = minus.hi.mul_add(plus.lo, minus.lo.mul_add(plus.hi, product.lo));
    let root = nearly(product.hi);
    let residual = (remainder(product.hi, root, root) + low.named("radicand_lo")).named("residual");
    DoubleDouble { hi: root, lo: (residual / (root + root).named("twice")).named("root_lo") }
}
