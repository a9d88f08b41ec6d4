//! The directed rounding test compares encodings, which Gappa does not see.

use halfulp_internals::internals::arithmetic::Scalar;
use halfulp_internals::internals::arithmetic::double_double::DoubleDouble;
use halfulp_internals::internals::rounding::mode::{Bounds, TowardZero};
use halfulp_internals::internals::rounding::{Estimate, RoundingTest, Ziv};
use halfulp_reference::oracle::real;
use proptest::prelude::*;
use rug::float::Round;

use crate::properties::config;

/// Any double-double, with any error bound.
#[derive(Clone, Copy)]
struct Given {
    hi: f64,
    lo: f64,
    error: f64,
}

impl Estimate<Scalar<false>> for Given {
    const POSITIVE: bool = false;

    fn bracket(self) -> [Scalar<false>; 2] {
        unreachable!("only the test to nearest brackets")
    }

    fn split(self) -> DoubleDouble<Scalar<false>> {
        DoubleDouble { hi: Scalar(self.hi), lo: Scalar(self.lo) }
    }

    fn error(self) -> f64 {
        self.error
    }
}

proptest! {
    #![proptest_config(config())]

    /// `ratio` is lo over its error bound, error·hi.
    #[test]
    fn accepts_only_beyond_the_bound(
        hi in prop_oneof![-4.0..4.0, Just(1.0), Just(-2.0)],
        error in 1e-20..1e-18,
        ratio in prop_oneof![-1.5..1.5, -50.0..50.0, Just(0.0), Just(1.0)],
    ) {
        let estimate = Given { hi, lo: hi * error * ratio, error };
        let ((down, up), certain) = Ziv::decide::<Bounds, _, _>(estimate);
        if real(estimate.lo).abs() < (real(hi) * error).abs() {
            prop_assert!(!certain);
        } else if f64::abs(ratio) > 1.13 {
            prop_assert!(certain);
            let results = [down, up, Ziv::decide::<TowardZero, _, _>(estimate).0].map(|result| result.0);
            let sum = real(hi) + estimate.lo;
            prop_assert_eq!(results, [Round::Down, Round::Up, Round::Zero].map(|round| sum.to_f64_round(round)));
        }
    }
}

#[test]
fn refuses_zero() {
    for lo in [0.0, -0.0] {
        assert!(!Ziv::decide::<Bounds, _, _>(Given { hi: 0.0, lo, error: 1e-19 }).1);
    }
}
