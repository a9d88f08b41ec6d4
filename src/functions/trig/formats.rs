//! The constants of the quick kernel in each format of lanes.

use super::limits::{LARGE, NARROW_LARGE, NEGLIGIBLE, SINGLE_NEGLIGIBLE};
use super::ratio::Ratio;
use super::tables::{
    COS_POLYNOMIAL, INVERSE_STEP, NARROW_COS_POLYNOMIAL, NARROW_INVERSE_STEP,
    NARROW_SIN_POLYNOMIAL, NARROW_SINES, NARROW_SINES_ALONE, NARROW_STEP, NARROW_TAN_POLYNOMIAL,
    SIN_POLYNOMIAL, SINES, STEP, TAN_POLYNOMIAL,
};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Arithmetic, Format, Reduction, Table, horner};

/// The steps in a quarter of a turn, in doubles and in fixed point.
pub const QUARTER: u64 = 128;

/// A format of lanes, with its constants.
pub trait Tabulated: Format {
    /// The relative error bound of the sine and the cosine.
    const ERROR: f64;
    /// That of the tangent.
    const TANGENT_ERROR: f64;
    /// The magnitudes that Cody and Waite's reduction serves are from the first of these up to the second.
    const MODERATE: [f64; 2];
    /// The angle from one row to the next, in three parts.
    const STEP: [f64; 3];
    /// Its inverse.
    const INVERSE_STEP: f64;

    /// The sine and the cosine, each in two parts, at `index` steps, or a right angle further on.
    fn row<A: Reduction<Format = Self>>(index: A::Index, is_turned: bool) -> [A; 4];
    /// (sin r − r)/r³, (cos r − 1)/r² or (tan r − r)/r³, from the `square` of r.
    fn rest<A: Arithmetic>(ratio: Ratio, square: A) -> A;
}

impl Tabulated for f64 {
    const ERROR: f64 = 1.0 * power_of_two(-64);
    const TANGENT_ERROR: f64 = 1.5 * power_of_two(-64);
    const MODERATE: [f64; 2] = [NEGLIGIBLE, LARGE];
    const STEP: [f64; 3] = STEP;
    const INVERSE_STEP: f64 = INVERSE_STEP;

    #[inline(always)]
    fn row<A: Reduction<Format = Self>>(index: A::Index, is_turned: bool) -> [A; 4] {
        from_sines::<A, _>(SINES, index, is_turned)
    }

    #[inline(always)]
    fn rest<A: Arithmetic>(ratio: Ratio, square: A) -> A {
        match ratio {
            Ratio::Sine => horner(square, SIN_POLYNOMIAL),
            Ratio::Cosine => horner(square, COS_POLYNOMIAL),
            Ratio::Tangent => horner(square, TAN_POLYNOMIAL),
        }
    }
}

impl Tabulated for f32 {
    /// In the second row, the term in r² is up to 2^-12.5 of the result. In units of 2^-37: its
    /// roundings 3.6, the omitted low parts 2.2, and the test 1.5. Beside a zero, the reduction's
    /// error counts instead, which `proofs/trig/narrow.rs` bounds.
    const ERROR: f64 = 7.5 * power_of_two(-37);
    /// The term in r³ is up to 2^-13.6 of the result. In units of 2^-37: its roundings 1.8, the omitted
    /// low part of r 1.3, and the polynomial 0.1. Beside a zero or a pole, the reduction's error is 5.5.
    const TANGENT_ERROR: f64 = 6.0 * power_of_two(-37);
    const MODERATE: [f64; 2] = [SINGLE_NEGLIGIBLE, NARROW_LARGE];
    const STEP: [f64; 3] = NARROW_STEP;
    const INVERSE_STEP: f64 = NARROW_INVERSE_STEP;

    #[inline(always)]
    fn row<A: Reduction<Format = Self>>(index: A::Index, is_turned: bool) -> [A; 4] {
        if A::SPARING {
            return from_sines::<A, _>(NARROW_SINES_ALONE, index, is_turned);
        }
        let [s, s_lo, c, c_lo] = A::lookup(NARROW_SINES, index);
        if is_turned { [c, c_lo, -s, -s_lo] } else { [s, s_lo, c, c_lo] }
    }

    #[inline(always)]
    fn rest<A: Arithmetic>(ratio: Ratio, square: A) -> A {
        match ratio {
            Ratio::Sine => horner(square, NARROW_SIN_POLYNOMIAL),
            Ratio::Cosine => horner(square, NARROW_COS_POLYNOMIAL),
            Ratio::Tangent => horner(square, NARROW_TAN_POLYNOMIAL),
        }
    }
}

/// [`Tabulated::row`], from the `sines` of a whole turn.
#[inline(always)]
fn from_sines<A: Reduction, const N: usize>(
    sines: Table<A::Format, N, 2>,
    index: A::Index,
    is_turned: bool,
) -> [A; 4] {
    let quarter = N as u64 / 4;
    let index = A::advance(index, if is_turned { quarter } else { 0 });
    let ([s, s_lo], [c, c_lo]) =
        (A::lookup(sines, index), A::lookup(sines, A::advance(index, quarter)));
    [s, s_lo, c, c_lo]
}
