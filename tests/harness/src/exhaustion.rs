//! Checks runs of `f32` arguments, fast enough for all 2^32.
//!
//! The oracle is the proved `f64` function's pair of bounds, rounded to odd. The test suite and
//! `exhaust` compare that oracle with MPFR on samples.
//!
//! The phases are the shipped ones. They run in modes that ask for several directions at once, so
//! that those share one evaluation.

use std::ops::RangeInclusive;

use halfulp_internals::internals::arithmetic::{Count, Of, One};
use halfulp_internals::internals::engine::phases::{accurately, evaluate};
use halfulp_internals::internals::engine::{Attempt, Quick};
use halfulp_internals::internals::rounding::mode::{Bounds, Nearest};
use halfulp_internals::internals::rounding::{Mode, Round};

use crate::phases::has_fma;

/// Checks some encodings, and returns how many: all, or only those that a rounding test refuses.
pub type Scan = fn(RangeInclusive<u32>, Selection) -> u64;

/// Which arguments to check.
#[derive(Clone, Copy, PartialEq)]
pub enum Selection {
    /// Every one.
    All,
    /// Those that need the slow path where there is an FMA.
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

/// `N` values.
struct Several<const N: usize>;

impl<const N: usize> Count for Several<N> {
    type Of<T: Copy> = [T; N];

    #[inline(always)]
    fn repeat<T: Copy>(value: T) -> [T; N] {
        [value; N]
    }

    #[inline(always)]
    fn zip<S: Copy, T: Copy, U: Copy>(
        a: Of<Self, S>,
        b: Of<Self, T>,
        mut f: impl FnMut(S, T) -> U,
    ) -> [U; N] {
        std::array::from_fn(
            #[inline(always)]
            |i| f(a[i], b[i]),
        )
    }
}

/// The directions that share one rounding test.
struct Directed;

impl Mode for Directed {
    type Results = Several<3>;

    const ROUNDS: [Round; 3] = [Round::Up, Round::Down, Round::TowardZero];
}

/// All four, for the integer path.
struct Every;

impl Mode for Every {
    type Results = Several<4>;

    const ROUNDS: [Round; 4] = [Round::Nearest, Round::Up, Round::Down, Round::TowardZero];
}

/// A function of one argument, in both formats.
pub trait Unary: Quick<f32, Arity = One> + Quick<f64> {}

impl<F: Quick<f32, Arity = One> + Quick<f64>> Unary for F {}

/// What the quick phase accepts, to nearest and in the directions.
type Accepted = (Option<f32>, Option<[f32; 3]>);

/// The [`Scan`] of `F`.
pub fn scan<F: Unary>(encodings: RangeInclusive<u32>, selection: Selection) -> u64 {
    #[cfg_attr(target_arch = "x86_64", target_feature(enable = "fma"))]
    unsafe fn fused<F: Unary>(encodings: RangeInclusive<u32>, selection: Selection) -> u64 {
        let mut count = 0;
        for x in encodings.map(f32::from_bits) {
            let fused = quickly::<F, true>(x);
            if selection == Selection::All
                || is_refused(fused) && F::at_a_glance::<Nearest, f32>(x).is_none()
            {
                check::<F>(x, [fused, quickly::<F, false>(x)]);
                count += 1;
            }
        }
        count
    }
    assert!(has_fma(), "the exhaustive check needs a processor with FMA");
    // SAFETY: the processor has FMA.
    unsafe { fused::<F>(encodings, selection) }
}

#[inline(always)]
fn quickly<F: Unary, const FUSED: bool>(x: f32) -> Accepted {
    (
        <F as Quick<f32>>::Scalar::attempt::<Nearest, FUSED>(x),
        <F as Quick<f32>>::Scalar::attempt::<Directed, FUSED>(x),
    )
}

#[inline(always)]
fn is_refused((nearest, directed): Accepted) -> bool {
    nearest.is_none() | directed.is_none()
}

#[inline(always)]
fn check<F: Unary>(x: f32, quick: [Accepted; 2]) {
    let expected = oracle(evaluate::<F, f64, Bounds>(x.into()));
    let compare = |got: &[f32], want: &[f32]| {
        let agrees = |(a, b): (&f32, &f32)| a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan();
        assert!(
            got.iter().zip(want).all(agrees),
            "at {x:e} = {:#x}: {got:?}, not {want:?}",
            x.to_bits()
        );
    };
    for (nearest, directed) in quick {
        nearest.inspect(|&got| compare(&[got], &expected[..1]));
        directed.inspect(|got| compare(got, &expected[1..]));
    }
    F::at_a_glance::<Every, f32>(x).inspect(|near| compare(&near.0, &expected));
    if is_refused(quick[0]) || is_refused(quick[1]) {
        compare(&accurately::<F, f32, Every>(x), &expected);
    }
}
