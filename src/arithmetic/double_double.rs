//! Error-free transformations: a rounded result together with its exact error.

use core::ops::Neg;

use super::{Arithmetic, Reduction};

/// The unevaluated sum `hi` + `lo`.
#[derive(Clone, Copy, Debug)]
pub struct DoubleDouble<A> {
    /// The leading part.
    pub hi: A,
    /// The rest.
    pub lo: A,
}

impl<A: Arithmetic> DoubleDouble<A> {
    /// Gives the parts the names by which the proofs refer to them.
    #[inline(always)]
    pub fn named(self, hi: &'static str, lo: &'static str) -> Self {
        self.named_in("", hi, lo)
    }

    /// The same within a `scope`.
    #[inline(always)]
    pub fn named_in(self, scope: &'static str, hi: &'static str, lo: &'static str) -> Self {
        Self { hi: self.hi.named_in(scope, hi), lo: self.lo.named_in(scope, lo) }
    }
}

impl<A: Arithmetic> Neg for DoubleDouble<A> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { hi: -self.hi, lo: -self.lo }
    }
}

/// a + b exactly, if a is a multiple of b's ulp, as when |a| ≥ |b| or a = 0 (Dekker).
#[inline(always)]
pub fn fast_two_sum<A: Arithmetic>(a: A, b: A) -> DoubleDouble<A> {
    let hi = a + b;
    DoubleDouble { hi, lo: (a - hi) + b }
}

/// a + b exactly, whatever their sizes (Møller and Knuth).
#[inline(always)]
pub fn two_sum<A: Arithmetic>(a: A, b: A) -> DoubleDouble<A> {
    let hi = a + b;
    let b_part = hi - a;
    DoubleDouble { hi, lo: (a - (hi - b_part)) + (b - b_part) }
}

/// a·b: exactly with a fused multiply-add, and otherwise, in doubles, to 76 bits, with |lo| < 2^-24·|hi|.
#[inline(always)]
pub fn two_product<A: Reduction>(a: A, b: A) -> DoubleDouble<A> {
    if A::FUSED {
        let hi = a * b;
        return DoubleDouble { hi, lo: a.mul_add(b, -hi) };
    }
    let (a_hi, b_hi) = (a.truncate(A::PRECISION / 2), b.truncate(A::PRECISION / 2));
    DoubleDouble { hi: a_hi * b_hi, lo: (a - a_hi).mul_add(b, a_hi * (b - b_hi)) }
}

/// a·b + c, as precisely as [`two_product`], where c is zero or at least about twice the product.
#[inline(always)]
pub fn product_and_sum<A: Reduction>(a: A, b: A, c: A, scope: &'static str) -> DoubleDouble<A> {
    let (a, b, c) = (a.named_in(scope, "_a"), b.named_in(scope, "_b"), c.named_in(scope, "_c"));
    let sum = if A::FUSED {
        // c − hi is exact, as in Sterbenz's lemma. Each proof shows that for its own operands.
        let hi = a.mul_add(b, c);
        DoubleDouble { hi, lo: a.mul_add(b, (c - hi).named_in(scope, "_carry")) }
    } else {
        let product = two_product(a, b).named_in(scope, "_product", "_product_lo");
        let sum = fast_two_sum(c, product.hi);
        DoubleDouble { hi: sum.hi, lo: sum.lo.named_in(scope, "_carry") + product.lo }
    };
    sum.named_in(scope, "_sum", "_low")
}

/// a·b exactly, if nothing overflows or underflows. Without a fused multiply-add, it takes 17 operations (Dekker).
#[inline(always)]
pub fn exact_product<A: Arithmetic>(a: A, b: A) -> DoubleDouble<A> {
    let hi = a * b;
    if A::FUSED {
        return DoubleDouble { hi, lo: a.mul_add(b, -hi) };
    }
    let (a, b) = (halves(a), halves(b));
    DoubleDouble { hi, lo: (((a.hi * b.hi - hi) + a.hi * b.lo) + a.lo * b.hi) + a.lo * b.lo }
}

/// n − a·b to about an ulp, on the same terms. It is rounded once if that product is within a factor of 2 of n.
#[inline(always)]
pub fn remainder<A: Arithmetic>(n: A, a: A, b: A) -> A {
    let (n, a, b) = (n.named("dividend"), a.named("left"), b.named("right"));
    if A::FUSED {
        (-a).mul_add(b, n)
    } else {
        let product = exact_product(a, b).named("taken", "taken_lo");
        (n - product.hi) - product.lo
    }
    .named("remainder")
}

/// x as two numbers of half its precision (Veltkamp).
#[inline(always)]
fn halves<A: Arithmetic>(x: A) -> DoubleDouble<A> {
    let spread = x * A::constant(((1_u64 << A::PRECISION.div_ceil(2)) + 1) as f64);
    let hi = spread - (spread - x);
    DoubleDouble { hi, lo: x - hi }
}

/// n/d, where d's low part is at most a few ulps of its high part, and n's is small.
#[inline(always)]
pub fn quotient<A: Reduction>(n: DoubleDouble<A>, d: DoubleDouble<A>) -> DoubleDouble<A> {
    let (n, d) = (n.named("n_hi", "n_lo"), d.named("d_hi", "d_lo"));
    let inverse = (A::constant(1.0) / d.hi).named("inverse");
    let q = (n.hi * inverse).named("q");
    // n/d = q + (n − q·d)/d, and the leading bits of n − q·d cancel.
    let leading = if A::FUSED {
        (-q).mul_add(d.hi, n.hi)
    } else {
        let product = two_product(q, d.hi).named("product", "product_lo");
        (n.hi - product.hi) - product.lo
    };
    let remainder = (-q).mul_add(d.lo, leading.named("leading") + n.lo);
    DoubleDouble { hi: q, lo: (remainder.named("remainder") * inverse).named("q_lo") }
}
