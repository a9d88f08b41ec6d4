//! The engine on a kind of function that the crate does not have: one of two arguments.

use std::cell::Cell;

use fastrand::Rng;
use halfulp::Round;
use halfulp_harness::expected::mpfr_round;
use halfulp_internals::internals::arithmetic::binary64::{Parts, power_of_two};
use halfulp_internals::internals::arithmetic::double_double::{exact_product, two_product};
use halfulp_internals::internals::arithmetic::{Binary64, Format, Lanes, Reduction, Scalar, Two};
use halfulp_internals::internals::engine::phases::{Evaluation, evaluate};
use halfulp_internals::internals::engine::vector::backend::Backend;
use halfulp_internals::internals::engine::vector::{Job, Vectors};
use halfulp_internals::internals::engine::{
    Attempt, Function, Kernel, OnVectors, Only, Quick, Shortcuts, Steps,
};
use halfulp_internals::internals::rounding::estimate::{MulAdd, Rough, Sum};
use halfulp_internals::internals::rounding::mode::{Bounds, Nearest};
use halfulp_internals::internals::rounding::truncated::Truncated;
use halfulp_internals::internals::rounding::{Estimate, Mode, Near, Outcome, SpareBits, Ziv};
use halfulp_reference::inputs::{signed, uniform};
use halfulp_reference::oracle::real;

/// x·y², for normal numbers. It tells its arguments apart.
struct Cubic;

impl Function for Cubic {
    type Arity = Two;

    fn outcome<T: Format>((x, y): (f64, f64), _: Steps) -> Outcome {
        let (x, y) = (Parts::of(x), Parts::of(y));
        let count = rug::Integer::from(x.significand) * y.significand * y.significand;
        let extra = count.significant_bits() - 64;
        let exponent = x.exponent + 2 * y.exponent - 3 * 52 + 63 + extra as i32;
        let (sticky, significand) =
            (!count.is_divisible_2pow(extra), (count >> extra).to_u64_wrapping());
        Outcome::Unrounded(Truncated { negative: x.negative, exponent, significand, sticky })
    }
}

impl Shortcuts for Cubic {
    fn at_a_glance<M: Mode, T: Format>((x, y): (T, T)) -> Option<Near<M, T>> {
        (y.to_f64().abs() == 1.0).then(|| Near::exact(x.to_f64()))
    }

    fn is_plain<T: Format>(_: (T, T)) -> bool {
        DIRECTED_CALLS.set(DIRECTED_CALLS.get() + 1);
        false
    }
}

thread_local!(static DIRECTED_CALLS: Cell<usize> = const { Cell::new(0) });

/// One text for lanes of either format.
struct InLanesOf<T>(T);

impl<T: Format> Kernel for InLanesOf<T> {
    type Arity = Two;
    type Test = Ziv<T>;

    #[inline(always)]
    fn serves<L: Lanes<Format = T>>((x, y): (L, L)) -> L::Mask {
        L::both(x.has_magnitude_in(0.125, 8.0), y.has_magnitude_in(0.125, 8.0))
    }

    #[inline(always)]
    fn estimate<A: Reduction<Format = T>>((x, y): (A, A)) -> impl Estimate<A> {
        let product = if A::FUSED { two_product } else { exact_product };
        // A step on each lane by itself, which must keep the lanes and the columns in order.
        let [minus_twice, y] = y.per_lane(|y| [-(y + y), y]);
        let square = product(minus_twice * A::constant(-0.5), y);
        let whole = product(x, square.hi);
        // Far above the error, which is near the square of an ulp, so that some lanes are refused.
        let error = power_of_two(-6 - A::PRECISION as i32);
        Sum { hi: whole.hi, lo: MulAdd(x, square.lo, whole.lo), error }
    }
}

struct InDoubles;

impl Kernel for InDoubles {
    type Arity = Two;
    type Test = SpareBits;

    fn serves<L: Lanes<Format = f64>>(x: (L, L)) -> L::Mask {
        InLanesOf::<f64>::serves(x)
    }

    fn estimate<A: Binary64>((x, y): (A, A)) -> impl Estimate<A> {
        Rough { value: x * y * y, error: power_of_two(-40) }
    }
}

impl Quick<f64> for Cubic {
    type Scalar = Only<InLanesOf<f64>>;
    type Slices = OnVectors<InLanesOf<f64>>;
}

impl Quick<f32> for Cubic {
    type Scalar = Only<InLanesOf<f32>>;
    type Slices = OnVectors<InDoubles, InLanesOf<f32>>;
}

fn check<T: Vectors + Default + std::fmt::Debug>()
where
    Cubic: Quick<T, Arity = Two>,
{
    // Repeated numbers make crowds in which only one argument is the same.
    let mut rng = Rng::with_seed(25);
    let mut draw = || {
        let size = if rng.u8(..4) == 0 {
            [1.0, 9.0, 10.0][rng.usize(..3)]
        } else {
            uniform(&mut rng, 0.1, 8.0)
        };
        T::from_f64(signed(&mut rng, size))
    };
    let (xs, ys): (Vec<T>, Vec<T>) = (0..20_003).map(|_| (draw(), draw())).unzip();
    let expected = |round: Round| -> Vec<T> {
        let exact = xs.iter().zip(&ys).map(|(x, y)| real(y.to_f64()).square() * x.to_f64());
        let rounded =
            |y| rug::Float::with_val_round(T::LAYOUT.fraction_bits + 1, y, mpfr_round(round)).0;
        exact.map(|y| T::from_f64(rounded(y).to_f64())).collect()
    };
    let [nearest, down, up] = [Round::Nearest, Round::Down, Round::Up].map(expected);

    let mut accepted = 0;
    for (i, x) in xs.iter().copied().zip(ys.iter().copied()).enumerate() {
        assert_eq!(evaluate::<Cubic, T, Nearest>(x), nearest[i]);
        assert_eq!(evaluate::<Cubic, T, Bounds>(x), (down[i], up[i]));
        let plain = <Cubic as Quick<T>>::Scalar::attempt::<Bounds, false>(x);
        accepted += plain.inspect(|&bounds| assert_eq!(bounds, (down[i], up[i]))).iter().count();
    }
    assert!((9_000..13_000).contains(&accepted), "{accepted}");

    for &backend in Backend::ALL {
        let [mut output, mut lower, mut upper] = [(); 3].map(|()| vec![T::default(); xs.len()]);
        if !backend
            .try_run::<Evaluation<Cubic, T, Nearest>>(&Job::new((&xs[..], &ys[..]), &mut output))
        {
            continue;
        }
        let mut calls = |xs: &[T], ys: &[T]| {
            DIRECTED_CALLS.set(0);
            backend.try_run::<Evaluation<Cubic, T, Bounds>>(&Job::with_two(
                (xs, ys),
                [&mut lower, &mut upper],
                [""; 2],
            ));
            DIRECTED_CALLS.get()
        };
        if backend != Backend::Scalar {
            // The vectors settle most lanes by themselves, and a crowd that they leave takes one call.
            let served =
                Vec::from_iter(xs.iter().map(|x| T::from_f64(0.3 + x.to_f64().abs() / 7.0)));
            assert!(
                calls(&served, &Vec::from_iter(served.iter().rev().copied())) < xs.len() / 10,
                "{backend:?}"
            );
            for crowd in [1.0, 9.0].map(|x| vec![T::from_f64(x); xs.len()]) {
                assert!(calls(&crowd, &crowd) == 1 || !cfg!(target_arch = "x86_64"), "{backend:?}");
            }
        }
        calls(&xs, &ys);
        assert!(
            (output, lower, upper) == (nearest.clone(), down.clone(), up.clone()),
            "{backend:?}"
        );
    }
}

#[test]
fn two_arguments() {
    check::<f64>();
}

#[test]
fn lanes_of_f32() {
    check::<f32>();
}

#[test]
#[should_panic(expected = "input slice length (2) does not match output slice length (3)")]
fn the_second_slice_is_measured_too() {
    Job::<Evaluation<Cubic, f64, Nearest>>::new((&[1.0; 3], &[1.0; 2]), &mut [0.0; 3]);
}

/// The steps of a reduction do in an `f32` what they do in a double.
#[test]
fn reductions_in_lanes_of_f32() {
    fn steps<T: Format>(x: f32) -> Vec<f64> {
        let lane = |value: f64| Scalar::<false, T>(T::from_f64(value));
        let (x, shifted) = (lane(x.into()), lane(T::LAYOUT.rounder(4) - 2.5625));
        let (plain, cyclic) = (x.decompose(4), x.decompose_cyclic(4));
        let numbers = [
            plain.exponent,
            plain.mantissa,
            cyclic.exponent,
            cyclic.mantissa,
            x.scale(shifted, 4),
            x.truncate(12),
            x.times_sign(lane(-1.0)),
            lane(3.0).relative_to(x),
        ];
        let indices = [
            plain.index.into(),
            cyclic.index.into() % 16,
            x.index_by_size(0.25, 64.0, 3).into(),
            shifted.to_index(0).into() % 16,
        ];
        numbers.iter().map(|y| y.0.to_f64()).chain(indices.map(|i: u64| i as f64)).collect()
    }
    let mut rng = Rng::with_seed(26);
    for x in (0..10_000).map(|_| f32::from_bits(rng.u32(115 << 23..140 << 23))) {
        assert_eq!(steps::<f32>(x), steps::<f64>(x), "at {x:e}");
    }
}
