//! Elementary functions of [`Real`]s, each summed until its terms vanish.

use super::real::{Fixed, Real};

/// e^x = Σ xⁿ/n!, for |x| < 1.
pub fn exp(x: Real) -> Real {
    let (mut sum, mut term, mut n) = (Real::ZERO, Real::ONE, 0);
    while term != Real::ZERO {
        n += 1;
        (sum, term) = (sum + term, term * x / n);
    }
    sum
}

/// ln(p/q).
pub fn ln(p: u64, q: u64) -> Real {
    wide_ln(p, q)
}

/// The same at any width.
pub fn wide_ln<const LIMBS: usize>(p: u64, q: u64) -> Fixed<LIMBS> {
    twice_atanh(Fixed::ratio(p as i64 - q as i64, p + q))
}

/// ln(1 + x).
pub fn ln_1p(x: Real) -> Real {
    twice_atanh(x / (x + Real::integer(2)))
}

/// ln((1 + t)/(1 − t)) = 2·Σ t²ⁿ⁺¹/(2n + 1).
fn twice_atanh<const LIMBS: usize>(t: Fixed<LIMBS>) -> Fixed<LIMBS> {
    let square = t * t;
    let (mut sum, mut power, mut odd) = (Fixed::ZERO, t, 1);
    while power != Fixed::ZERO {
        (sum, power, odd) = (sum + power / odd, power * square, odd + 2);
    }
    sum.scaled(1)
}

/// 1/n!
pub fn inverse_factorial(n: u64) -> Real {
    (1..=n).fold(Real::ONE, |quotient, factor| quotient / factor)
}

/// `f` of ln b for the bases e, 2 and 10, in the order of the crate's `Base`.
pub fn for_each_base<T>(f: impl FnMut(Real) -> T) -> Vec<T> {
    [Real::ONE, ln(2, 1), ln(2, 1) * Real::integer(3) + ln(5, 4)].into_iter().map(f).collect()
}

/// π = 16·atan(1/5) − 4·atan(1/239) (Machin).
pub fn pi<const LIMBS: usize>() -> Fixed<LIMBS> {
    atan::<LIMBS>(1, 5).scaled(4) - atan(1, 239).scaled(2)
}

/// atan(p/q) for p ≤ q, by Euler's series: each term is the last times 2n/(2n + 1)·p²/(p² + q²).
pub fn atan<const LIMBS: usize>(p: u64, q: u64) -> Fixed<LIMBS> {
    let norm = p * p + q * q;
    let (mut sum, mut term, mut n) = (Fixed::ZERO, Fixed::ratio((p * q) as i64, norm), 0);
    while term != Fixed::ZERO {
        n += 2;
        (sum, term) = (sum + term, term * Fixed::integer((n * p * p) as i64) / ((n + 1) * norm));
    }
    sum
}

/// sin x = Σ (−1)ⁿ·x²ⁿ⁺¹/(2n + 1)!, for |x| < 2.
pub fn sin(x: Real) -> Real {
    let (mut sum, mut term, mut n) = (Real::ZERO, x, 0);
    while term != Real::ZERO {
        n += 2;
        (sum, term) = (sum + term, -term * x * x / (n * (n + 1)));
    }
    sum
}

/// atan t for |t| ≤ 1, by the same series as [`atan`].
pub fn atan_of(t: Real) -> Real {
    let first = t / (Real::ONE + t * t);
    let (mut sum, mut term, mut n, ratio) = (Real::ZERO, first, 0, first * t);
    while term != Real::ZERO {
        n += 2;
        (sum, term) = (sum + term, term * ratio * Real::integer(n as i64) / (n + 1));
    }
    sum
}

/// An `angle` in two parts, for lanes of this `precision`. Sums of the first parts are exact below 4.
pub fn addable(angle: Real, precision: i32) -> [Real; 2] {
    let hi = angle.rounded(precision - 2);
    [hi, angle - hi]
}
