//! The rounding tests of the circular functions.

use core::marker::PhantomData;

use super::limits::TRUSTED;
use super::ratio::{OfRatio, Ratio};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::double_double::DoubleDouble;
use crate::arithmetic::{Count, Format, Lanes, Reduction};
use crate::rounding::estimate::Rough;
use crate::rounding::{Estimate, Mode, Output, RoundingTest, SpareBits, Split, Ziv};

/// Ziv's test, for results that are [`TRUSTED`].
pub struct Trusted;

impl RoundingTest for Trusted {
    type Lane = f64;
    type Result = f64;

    #[inline(always)]
    fn decide<M: Mode, L: Lanes<Format = f64>, E: Estimate<L>>(
        estimate: E,
    ) -> (Output<M, L>, L::Mask) {
        let (results, mut certain) = Ziv::decide::<M, L, E>(estimate);
        M::Results::map(
            results,
            #[inline(always)]
            |y: L| certain = L::both(certain, y.has_magnitude_in(TRUSTED[0], TRUSTED[1])),
        );
        (results, certain)
    }
}

/// The test `T`, which knows too that no sine or cosine reaches ±1.
///
/// At a right angle, an estimate alone cannot tell on which side of ±1 the result lies. So this
/// moves it inward, to where it rounds as the result does.
pub struct Crested<R, T>(PhantomData<(R, T)>);

impl<R: OfRatio, T> Crested<R, T> {
    #[inline(always)]
    const fn needs_side<M: Mode>() -> bool {
        !M::IS_NEAREST && !matches!(R::RATIO, Ratio::Tangent)
    }
}

impl<R: OfRatio, T: Format> RoundingTest for Crested<R, Ziv<T>> {
    type Lane = T;
    type Result = T;

    #[inline(always)]
    fn decide<M: Mode, L: Lanes<Format = T>, E: Estimate<L>>(
        estimate: E,
    ) -> (Output<M, L>, L::Mask) {
        if !Self::needs_side::<M>() {
            return Ziv::decide::<M, L, E>(estimate);
        }
        let DoubleDouble { hi, lo } = estimate.split();
        let inward = L::constant(-power_of_two(-3 - L::PRECISION as i32)).times_sign(hi);
        let lo = L::choose(hi.magnitude().is(1.0), inward, lo);
        let sum = DoubleDouble { hi, lo };
        Split::new(sum, estimate.scale(hi), estimate.error(), E::POSITIVE).decide::<M>()
    }
}

impl<R: OfRatio> RoundingTest for Crested<R, SpareBits> {
    type Lane = f64;
    type Result = f32;

    #[inline(always)]
    fn decide<M: Mode, L: Lanes<Format = f64>, E: Estimate<L>>(
        estimate: E,
    ) -> (Output<M, L>, L::Mask) {
        if !Self::needs_side::<M>() {
            return SpareBits::decide::<M, L, E>(estimate);
        }
        let crest = 1.0 - power_of_two(-26);
        let value = estimate.split().hi.clamped([-crest, crest]);
        SpareBits::decide::<M, L, _>(Rough { value, error: estimate.error() })
    }
}
