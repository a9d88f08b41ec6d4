//! Checks runs of `f32` arguments, fast enough for all 2^32.
//!
//! The oracle is the proved `f64` function's pair of bounds, rounded to odd. The test suite and
//! `exhaust` compare that oracle with MPFR on samples.

use std::ops::RangeInclusive;

use halfulp_internals::internals::arithmetic::Lanes;
use halfulp_internals::internals::arithmetic::scalar::Scalar;
use halfulp_internals::internals::dispatch::evaluate;
use halfulp_internals::internals::format::Format;
use halfulp_internals::internals::function::{Function, Steps, round};
use halfulp_internals::internals::rounding::Mode;
use halfulp_internals::internals::rounding::mode::{Bounds, Down, Nearest, TowardZero, Up};

use crate::phases::{has_fma, results};

/// Checks some encodings, and returns how many: all, or only those that a rounding test refuses.
pub type Scan = fn(RangeInclusive<u32>, Selection) -> u64;

/// Which arguments to check.
#[derive(Clone, Copy, PartialEq)]
pub enum Selection {
    /// Every one.
    All,
    /// Those that need the slow path.
    Refused,
}

/// The results to nearest, up, down and toward zero, from the `f64` function.
#[inline(always)]
pub fn oracle((down, up): (f64, f64)) -> [f32; 4] {
    let odd = if down.to_bits() & 1 == 1 { down } else { up };
    let nearest = odd as f32;
    let up = if f64::from(nearest) < odd { nearest.next_up() } else { nearest };
    let down = if f64::from(nearest) > odd { nearest.next_down() } else { nearest };
    [nearest, up, down, if odd.is_sign_negative() { up } else { down }]
}

/// The [`Scan`] of `F`.
pub fn scan<F: Function>(encodings: RangeInclusive<u32>, selection: Selection) -> u64 {
    #[cfg_attr(target_arch = "x86_64", target_feature(enable = "fma"))]
    unsafe fn fused<F: Function>(encodings: RangeInclusive<u32>, selection: Selection) -> u64 {
        let mut count = 0;
        for x in encodings.map(f32::from_bits) {
            let quick = [quickly::<F, false>(x), quickly::<F, true>(x)];
            // The directed modes share one test.
            let is_refused =
                quick.iter().any(|results| results[0].is_none() | results[1].is_none());
            if is_refused || selection == Selection::All {
                check::<F>(x, quick, is_refused);
                count += 1;
            }
        }
        count
    }
    assert!(has_fma(), "the exhaustive check needs a processor with FMA");
    // SAFETY: the processor has FMA.
    unsafe { fused::<F>(encodings, selection) }
}

/// As [`results`]. The compiler shares an ordinary kernel among the modes, but not a large reduction.
#[inline(always)]
fn quickly<F: Function, const FUSED: bool>(x: f32) -> [Option<f32>; 6]
where
    Scalar<FUSED>: Lanes<Mask = bool>,
{
    let large = F::quick_large::<Scalar<FUSED>>(x.into()).filter(|_| !x.is_ordinary::<F>());
    let Some(estimate) = large else { return results::<F, f32, FUSED, false>(x) };
    macro_rules! decide {
        ($mode:ident) => {{
            let (output, certain) = f32::decide::<F, $mode, _>(estimate);
            $mode::map(output, |y| certain.then_some(f32::from_f64(y.0)))
        }};
    }
    let (down, up) = decide!(Bounds);
    [decide!(Nearest), decide!(Up), decide!(Down), decide!(TowardZero), down, up]
}

#[inline(always)]
fn check<F: Function>(x: f32, quick: [[Option<f32>; 6]; 2], is_refused: bool) {
    let [nearest, up, down, toward_zero] = oracle(evaluate::<F, f64, Bounds>(x.into()));
    let expected = [nearest, up, down, toward_zero, down, up];
    let compare = |got: [Option<f32>; 6]| {
        let agrees = |i: usize| {
            got[i].is_none_or(|y| {
                y.to_bits() == expected[i].to_bits() || y.is_nan() && nearest.is_nan()
            })
        };
        assert!((0..6).all(agrees), "at {x:e} = {:#x}: {got:?}, not {expected:?}", x.to_bits());
    };
    quick.into_iter().for_each(compare);
    if is_refused {
        // What `accurately` does, with one evaluation for the four directions.
        let outcome = F::accurate(f32::LAYOUT.widen(x.to_word()), Steps::Last);
        let [nearest, up, down, toward_zero] = [
            round::<f32, Nearest>(outcome),
            round::<f32, Up>(outcome),
            round::<f32, Down>(outcome),
            round::<f32, TowardZero>(outcome),
        ]
        .map(Some);
        compare([nearest, up, down, toward_zero, None, None]);
    }
}
