//! Power series in fixed point, with their errors in the radius.
//!
//! The sum has one bit before the point, and u is its last place. Every coefficient is at most 1,
//! and within a series' reach each term is at most half the last. The terms stop at the first that
//! is at most u, so those left out add up to at most 2u. The slope is at most 1, so cutting the
//! argument to fixed point costs u/2, and the argument's radius passes on as it is. Either way of
//! summing errs by less than 5.5u. That makes 8u.

use super::guarded::Guarded;
use super::limbs::Limbs;
use super::magnitude::Magnitude;
use super::operations::Ball;

/// log₂ of the error bound, in units of u.
const ERROR_BITS: i32 = 3;

/// Σ cₙ·zⁿ, with c₀ = 1.
pub struct Series {
    rule: Rule,
    /// What |z| must stay below: at most 5/8.
    reach: Magnitude,
    /// The coefficients in two limbs, rounded down.
    table: &'static [Limbs<2>],
}

/// (eᶻ − 1)/z, for |z| < 1/2.
pub static EXPONENTIAL: Series = Series {
    rule: Rule::Exponential,
    reach: Magnitude::power_of_two(-1),
    table: &Rule::Exponential.table::<29>(1),
};
/// sin x/x, where z = −x² and |z| < 5/8.
pub static SINE: Series =
    Series { rule: Rule::Sine, reach: FIVE_EIGHTHS, table: &Rule::Sine.table::<18>(0) };
/// cos x, likewise.
pub static COSINE: Series =
    Series { rule: Rule::Cosine, reach: FIVE_EIGHTHS, table: &Rule::Cosine.table::<18>(0) };
/// atanh x/x where z = x², and atan x/x where z = −x², for |z| < 2^-9.
pub static ODD_RECIPROCALS: Series = Series {
    rule: Rule::OddReciprocals,
    reach: Magnitude::power_of_two(-9),
    table: &Rule::OddReciprocals.table::<15>(9),
};

const FIVE_EIGHTHS: Magnitude = Magnitude::at_most(5, -3);

/// What cₙ is.
#[derive(Clone, Copy)]
enum Rule {
    /// 1/(n + 1)!
    Exponential,
    /// 1/(2n + 1)!
    Sine,
    /// 1/(2n)!
    Cosine,
    /// 1/(2n + 1).
    OddReciprocals,
}

impl Rule {
    /// (p, q) with cₙ = cₙ₋₁·p/q.
    #[inline(always)]
    const fn ratio(self, n: u64) -> (u64, u64) {
        match self {
            Self::Exponential => (1, n + 1),
            Self::Sine => (1, 2 * n * (2 * n + 1)),
            Self::Cosine => (1, (2 * n - 1) * 2 * n),
            Self::OddReciprocals => (2 * n - 1, 2 * n + 1),
        }
    }

    /// ⌊x·cₙ/cₙ₋₁⌋.
    #[inline]
    const fn step<const N: usize>(self, n: u64, x: Limbs<N>) -> Limbs<N> {
        let (p, q) = self.ratio(n);
        let (product, top) = x.mul_limb(p, Limbs::ZERO);
        product.div_limb(top, q)
    }

    /// The first coefficients. They must suffice for each z below 2^-`zeros`.
    const fn table<const TERMS: usize>(self, zeros: u32) -> [Limbs<2>; TERMS] {
        let (mut table, mut n) = ([Limbs::TOP; TERMS], 1);
        while n < TERMS {
            // Floors of quotients by integers compose.
            table[n] = match self {
                Self::OddReciprocals => Limbs::TOP.div_limb(0, 2 * n as u64 + 1),
                _ => self.step(n as u64, table[n - 1]),
            };
            n += 1;
        }
        assert!(is_negligible(table[TERMS - 1], TERMS - 1, zeros));
        table
    }
}

/// Whether c·zⁿ ≤ u for each z below 2^-`zeros`, given c rounded down.
#[inline(always)]
const fn is_negligible(c: Limbs<2>, n: usize, zeros: u32) -> bool {
    c.leading_zeros() + n as u32 * zeros >= Limbs::<2>::BITS
}

impl Series {
    /// Its sum, which is unknown if `z` may be beyond its reach.
    #[inline]
    pub const fn at<const LIMBS: usize>(&self, z: Ball<LIMBS>) -> Ball<LIMBS> {
        if !self.reach.exceeds(z.greatest()) {
            return Ball::UNKNOWN;
        }
        let size = Guarded::new(z.limbs).shifted_right(z.exponent.unsigned_abs()).0.high;
        // |z| < 2^-zeros, and so is what `size` holds of it.
        let zeros = size.leading_zeros();
        let sum = if LIMBS == 2 {
            self.by_table(z.negative, size.leading(), zeros).leading()
        } else {
            self.by_rule(z.negative, size, zeros)
        };
        let error = Magnitude::power_of_two(1 - Ball::<LIMBS>::PRECISION + ERROR_BITS);
        Ball::cut(false, Guarded::new(sum), 1, false)
            .widened([(error, Magnitude::ONE), (z.radius, Magnitude::ONE)])
    }

    /// Horner's rule. Each step errs by less than 2u, and passes on |z| ≤ 5/8 of the last one's
    /// error: less than 16u/3 in all.
    #[inline(always)]
    const fn by_table(&self, negative: bool, size: Limbs<2>, zeros: u32) -> Limbs<2> {
        let mut n = 0;
        while n < self.table.len() && !is_negligible(self.table[n], n, zeros) {
            n += 1;
        }
        let (mut sum, mut coefficients) = (Limbs::ZERO, self.table.split_at(n).0);
        while let [rest @ .., last] = coefficients {
            let product = size.product(sum).0;
            (sum, coefficients) =
                (if negative { last.minus(product) } else { last.plus(product) }, rest);
        }
        sum
    }

    /// 1 + w₁·(1 + w₂·(1 + …)), where wₙ = z·cₙ/cₙ₋₁, which needs no table. wₙ errs by u/2, and
    /// the bracket is below 2. So each step errs by less than 2u, and passes on |wₙ| ≤ 1/2 of the
    /// last one's error: less than 4u in all.
    const fn by_rule<const N: usize>(
        &self,
        negative: bool,
        size: Limbs<N>,
        zeros: u32,
    ) -> Limbs<N> {
        // Term n is at most 2^-bits. Each adds at least one, since a ratio above 1/2 comes with a small z.
        let (mut n, mut bits) = (0, 0);
        while bits < Limbs::<N>::BITS - 1 {
            n += 1;
            let (p, q) = self.rule.ratio(n);
            bits += zeros + if p == 1 { (q | 1).ilog2() } else { 0 };
        }
        let mut sum = Limbs::TOP;
        while n > 1 {
            n -= 1;
            let product = self.rule.step(n, size).product(sum).0;
            sum = if negative { Limbs::TOP.minus(product) } else { Limbs::TOP.plus(product) };
        }
        sum
    }
}
