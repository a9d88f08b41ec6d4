//! Power series in fixed point, with their errors in the radius.
//!
//! The sum has one bit before the point, and u is its last place. Within a series' reach each term
//! is at most half the last. The terms stop at the first that is at most u, so those left out add up
//! to at most 2u. Up to 1/4 beyond the reach, the slope is at most 1. So cutting the argument to fixed
//! point costs u/2, and its radius passes on as it is. Either way of summing errs by less than 11u.

use super::guarded::Guarded;
use super::limb::split;
use super::limbs::Limbs;
use super::magnitude::Magnitude;
use super::operations::Ball;

/// log₂ of the error bound, in units of u.
const ERROR_BITS: i32 = 4;

/// Σ cₙ·zⁿ, with c₀ = 1.
pub struct Series {
    rule: Rule,
    /// What |z| must stay below: at most 5/8.
    reach_q16: u32,
    /// The coefficients in two limbs, rounded down.
    table: &'static [Limbs<2>],
    /// How many of them are needed, by the count of zeros in front of |z|.
    lengths: [u8; 32],
}

/// (eᶻ − 1)/z, for |z| < 1/2.
pub static EXPONENTIAL: Series =
    Series::new(Rule::Exponential, 1 << 15, &Rule::Exponential.table::<29>());
/// sin x/x, where z = −x² and |z| < 5/8.
pub static SINE: Series = Series::new(Rule::Sine, 5 << 13, &Rule::Sine.table::<18>());
/// cos x, likewise.
pub static COSINE: Series = Series::new(Rule::Cosine, 5 << 13, &Rule::Cosine.table::<18>());
/// atanh x/x where z = x², and atan x/x where z = −x², for |z| < 2^-9.
pub static ODD_RECIPROCALS: Series =
    Series::new(Rule::OddReciprocals, 1 << 7, &Rule::OddReciprocals.table::<15>());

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

    /// The first coefficients.
    const fn table<const TERMS: usize>(self) -> [Limbs<2>; TERMS] {
        let (mut table, mut n) = ([Limbs::TOP; TERMS], 1);
        while n < TERMS {
            // Floors of quotients by integers compose.
            table[n] = match self {
                Self::OddReciprocals => Limbs::TOP.div_limb(0, 2 * n as u64 + 1),
                _ => self.step(n as u64, table[n - 1]),
            };
            n += 1;
        }
        table
    }
}

impl Series {
    /// It does not compile if the table is too short for the reach.
    const fn new(rule: Rule, reach_q16: u32, table: &'static [Limbs<2>]) -> Self {
        let (mut lengths, mut zeros) = ([0; 32], (reach_q16 - 1).leading_zeros() as usize - 16);
        while zeros < lengths.len() {
            // Term n is at most u if the zeros in front of its factors fill the limbs.
            let mut n = 0;
            while table[n].leading_zeros() as usize + n * zeros < Limbs::<2>::BITS as usize {
                n += 1;
            }
            (lengths[zeros], zeros) = (n as u8, zeros + 1);
        }
        Self { rule, reach_q16, table, lengths }
    }

    /// Its sum. That is unknown if the midpoint is beyond its reach, or the radius may exceed 1/4.
    pub const fn at<const LIMBS: usize>(&self, z: Ball<LIMBS>) -> Ball<LIMBS> {
        if z.to_fixed(16) >= self.reach_q16 || z.radius.unit > Magnitude::power_of_two(-3).unit {
            return Ball::UNKNOWN;
        }
        let sum = self.in_fixed_point(z.negative, z.to_fraction(0));
        let error = Magnitude::power_of_two(1 - Ball::<LIMBS>::PRECISION + ERROR_BITS);
        Ball::cut(false, Guarded::new(sum), 1, false)
            .widened([(error, Magnitude::ONE), (z.radius, Magnitude::ONE)])
    }

    /// Its sum at ±0.`size`, within its reach, in units of u.
    pub const fn in_fixed_point<const N: usize>(&self, negative: bool, size: Limbs<N>) -> Limbs<N> {
        if N == 2 {
            self.by_table(negative, size.leading()).leading()
        } else {
            self.by_rule(negative, size)
        }
    }

    /// Horner's rule. Each step errs by less than 4u, and passes on |z| < 5/8 of the last one's
    /// error: less than 32u/3 in all.
    #[inline(always)]
    const fn by_table(&self, negative: bool, size: Limbs<2>) -> Limbs<2> {
        let zeros = size.leading_zeros();
        let length = self.lengths[if zeros < 32 { zeros as usize } else { 31 }] as usize;
        // The comparison shows the compiler the range.
        let length = if length < self.table.len() { length } else { self.table.len() };
        let mut coefficients = self.table.split_at(length).0;
        let mut sum = Limbs::ZERO;
        while let [rest @ .., last] = coefficients {
            let product = short_product(size, sum);
            (sum, coefficients) =
                (if negative { last.minus(product) } else { last.plus(product) }, rest);
        }
        sum
    }

    /// 1 + w₁·(1 + w₂·(1 + …)), where wₙ = z·cₙ/cₙ₋₁, which needs no table. wₙ errs by u/2, and
    /// the bracket is below 2. So each step errs by less than 2u, and passes on |wₙ| ≤ 1/2 of the
    /// last one's error: less than 4u in all.
    const fn by_rule<const N: usize>(&self, negative: bool, size: Limbs<N>) -> Limbs<N> {
        // Term n is at most 2^-bits. Each adds at least one, since a ratio above 1/2 comes with a small z.
        let (zeros, mut n, mut bits) = (size.leading_zeros(), 0, 0);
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

/// The high half of a·b, less something in [0, 3): two partial products are rounded down, and the
/// least is dropped.
#[inline(always)]
const fn short_product(Limbs([a0, a1]): Limbs<2>, Limbs([b0, b1]): Limbs<2>) -> Limbs<2> {
    let crossed =
        split(a1 as u128 * b0 as u128).1 as u128 + split(a0 as u128 * b1 as u128).1 as u128;
    let (low, high) = split(a1 as u128 * b1 as u128 + crossed);
    Limbs([low, high])
}
