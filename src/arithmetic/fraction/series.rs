//! Power series on a [`Fraction`].

use super::{Fraction, PLACE, product_in_line, scaled};

/// Σ cₙ·zⁿ in the variable u = |z|·2^`scale_bits`, which is at most 1.
///
/// The terms are positive, and each is at most half the last. So those from any one on add up to at
/// most twice that one.
pub struct ShortSeries {
    /// cₙ/2^(n·`scale_bits`), to nearest in Q64, as far as that is not zero.
    pub coefficients: &'static [u64],
    /// log₂ of u/|z|.
    pub scale_bits: i32,
    /// How many terms count, and the bounds of their sum at an exact u: in 32 bits, and in 64.
    plans: [(usize, Fraction); 2],
    /// At least the derivative in u, even a little beyond 1.
    slope: u64,
}

impl ShortSeries {
    /// It does not compile if the terms fall too slowly, or if their sum could overflow.
    pub const fn new(coefficients: &'static [u64], scale_bits: i32) -> Self {
        let (mut slope, mut n) = (u32::MAX as u64, 1);
        while n < coefficients.len() {
            assert!(coefficients[n] <= coefficients[n - 1].div_ceil(2));
            (slope, n) = (slope + (n as u64 + 1) * coefficients[n], n + 1);
        }
        // Wherever the sum is used, z scales its error down.
        let spare = if scale_bits > 2 { scale_bits as u32 - 2 } else { 0 };
        let plans = [plan::<32>(coefficients, spare), plan::<64>(coefficients, spare)];
        Self { coefficients, scale_bits, plans, slope }
    }

    /// The sum, where z has this sign.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn at<const W: u32>(&self, negative: bool, u: Fraction) -> Fraction {
        let (terms, bounds) = self.plans[W as usize / 64];
        let bits = horner::<W>(self.coefficients.split_at(terms).0, negative, u.bits);
        Fraction { bits, ..bounds }.widened(scaled(u.error(), self.slope))
    }

    /// m² times the sum at z = ±m·2^`exponent`.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn second_order<const W: u32>(
        &self,
        negative: bool,
        m: Fraction,
        exponent: i32,
    ) -> Fraction {
        let u = m.shifted_by((-exponent - self.scale_bits) as u32);
        m.times::<W>(m).times::<W>(self.at::<W>(negative, u))
    }

    /// m³ times the sum at z = ±(m·2^`exponent`)².
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn third_order<const W: u32>(
        &self,
        negative: bool,
        m: Fraction,
        exponent: i32,
    ) -> Fraction {
        let square = m.times::<W>(m);
        let u = square.shifted_by((-2 * exponent - self.scale_bits) as u32);
        m.times::<W>(square).times::<W>(self.at::<W>(negative, u))
    }
}

/// Horner's rule.
#[cfg_attr(roomy, inline(always))]
#[cfg_attr(any(compact, short_products), inline(never))]
const fn horner<const W: u32>(coefficients: &[u64], negative: bool, u: u64) -> u64 {
    let &[ref first @ .., mut sum] = coefficients else { return 0 };
    let mut coefficients = first;
    while let [rest @ .., last] = coefficients {
        let term = product_in_line::<W>(u, sum);
        (sum, coefficients) = (if negative { *last - term } else { *last + term }, rest);
    }
    sum
}

/// The count of the terms that reach into `W` bits less `spare`, and the bounds of [`horner`] on those.
const fn plan<const W: u32>(coefficients: &[u64], spare: u32) -> (usize, Fraction) {
    const fn coefficient(bits: u64) -> Fraction {
        Fraction { most: bits, ..Fraction::nearest(bits) }
    }
    let mut terms = 0;
    while terms < coefficients.len() && coefficients[terms] >> (64 - W + spare) != 0 {
        terms += 1;
    }
    let omitted = if terms < coefficients.len() { coefficients[terms] } else { 0 };
    let (mut sum, mut n) = (coefficient(coefficients[terms - 1]), terms - 1);
    while n > 0 {
        n -= 1;
        let term = Fraction::exact(0).times::<W>(sum);
        assert!(term.most <= coefficients[n] && term.most < u64::MAX - coefficients[n]);
        sum = coefficient(coefficients[n]).plus_or_minus(false, term);
    }
    (terms, sum.widened((2 * omitted + 1) * PLACE))
}
