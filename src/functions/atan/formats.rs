//! The constants of the quick kernel in each format of lanes.

use super::limits::{LARGE, NARROW_LARGE, NEGLIGIBLE, SINGLE_NEGLIGIBLE};
use super::tables::{
    ANGLES, GREATEST, INDEX_BITS, LEAST, NARROW_ANGLES, NARROW_GREATEST, NARROW_INDEX_BITS,
    NARROW_LEAST, NARROW_POLYNOMIAL, POLYNOMIAL,
};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Arithmetic, Format, Reduction, horner};

/// A format of lanes, with its constants.
pub trait Tabulated: Format {
    /// The relative error bound.
    const ERROR: f64;
    /// The magnitudes that the kernel serves are from the first of these up to the second.
    const MODERATE: [f64; 2];

    /// c, and atan c in two parts, for |x|.
    fn row<A: Reduction<Format = Self>>(x: A) -> [A; 3];
    /// (atan z − z)/z³, from the `square` of z.
    fn rest<A: Arithmetic>(square: A) -> A;
}

impl Tabulated for f64 {
    const ERROR: f64 = 1.125 * power_of_two(-64);
    const MODERATE: [f64; 2] = [NEGLIGIBLE, LARGE];

    #[inline(always)]
    fn row<A: Reduction<Format = Self>>(x: A) -> [A; 3] {
        A::lookup(ANGLES, x.index_by_size(LEAST, GREATEST, INDEX_BITS))
    }

    #[inline(always)]
    fn rest<A: Arithmetic>(square: A) -> A {
        horner(square, POLYNOMIAL)
    }
}

impl Tabulated for f32 {
    /// In the first row, z is exact, and the term in z³ is up to 2^-13.6 of the result. In units of
    /// 2^-37: its roundings 1.15, the test 1.1, and the polynomial 0.05. Other rows have far less.
    const ERROR: f64 = 2.5 * power_of_two(-37);
    const MODERATE: [f64; 2] = [SINGLE_NEGLIGIBLE, NARROW_LARGE];

    #[inline(always)]
    fn row<A: Reduction<Format = Self>>(x: A) -> [A; 3] {
        let index = x.index_by_size(NARROW_LEAST, NARROW_GREATEST, NARROW_INDEX_BITS);
        A::lookup(NARROW_ANGLES, index)
    }

    #[inline(always)]
    fn rest<A: Arithmetic>(square: A) -> A {
        horner(square, NARROW_POLYNOMIAL)
    }
}
