//! Direct access to each phase of a function, and to its error, by way of the shipped wiring.

use halfulp::Round;
use halfulp_internals::internals::arithmetic::{Format, One, Scalar};
use halfulp_internals::internals::engine::vector::Vectors;
use halfulp_internals::internals::engine::{
    self, Attempt, Either, Fused, Kernel, Only, Steps, Unfused, Wide,
};
use halfulp_internals::internals::rounding::mode::{Bounds, Down, Nearest, TowardZero, Up};
use halfulp_internals::internals::rounding::{self, Estimate, RoundingTest};
use halfulp_reference::oracle::real;
use rug::Float;

use crate::backends::{Backends, backends};

/// The direction of each result of [`Quick::results`]. The last two come from `bounds`.
pub const QUICK_ROUNDS: [Round; 6] =
    [Round::Nearest, Round::Up, Round::Down, Round::TowardZero, Round::Down, Round::Up];

/// The insides of a function, in the format `T`.
pub struct Phases<T: 'static> {
    scalar: [Quick<T>; 2],
    vector: [Quick<T>; 3],
    /// Whether the kernel of a unit for `f32` alone serves an argument, and its test to nearest is in doubt.
    pub is_refused_on_firmware: fn(T) -> bool,
    /// The shortcuts' result in each of [`QUICK_ROUNDS`], if they have one.
    pub glance: fn(T) -> Option<[T; 6]>,
    /// Some steps of the integer path, in each of [`ROUNDS`](crate::expected::ROUNDS).
    pub integral: fn(T, Steps) -> [T; 5],
    /// The forms over slices, on each back end that this processor has.
    pub backends: fn() -> Backends<T>,
}

impl<T: Vectors> Phases<T> {
    /// Those of `F`.
    pub const fn of<F>() -> Self
    where
        F: engine::Quick<T, Arity = One, Scalar: Measured<T>>,
    {
        Self {
            scalar: [Quick::of::<F::Scalar, false>("no FMA"), Quick::of::<F::Scalar, true>("FMA")],
            vector: [
                Quick::of::<Only<Unfused<F, T>>, false>("WebAssembly kernel"),
                Quick::of::<Only<Fused<F, T>>, true>("AVX2 and NEON kernel"),
                Quick::of::<Only<Wide<F, T>>, true>("AVX-512 kernel"),
            ],
            is_refused_on_firmware: |x| {
                let attempt = Only::<Fused<F, T>>::on_lane::<Nearest, true, true>;
                has_fma() && Only::<Fused<F, T>>::applies(x) && attempt(x).is_none()
            },
            glance: |x| {
                let (down, up) = F::at_a_glance::<Bounds, T>(x)?.0;
                Some([
                    F::at_a_glance::<Nearest, T>(x)?.0,
                    F::at_a_glance::<Up, T>(x)?.0,
                    F::at_a_glance::<Down, T>(x)?.0,
                    F::at_a_glance::<TowardZero, T>(x)?.0,
                    down,
                    up,
                ])
            },
            integral: |x, steps| {
                use rounding::Round::*;
                let outcome = F::outcome::<T>(x.widen(), steps);
                [Nearest, Up, Down, TowardZero, AwayFromZero]
                    .map(|round| T::from_word(outcome.round(T::LAYOUT, round).value))
            },
            backends: backends::<F, T>,
        }
    }
}

impl<T> Phases<T> {
    /// The quick kernels that this processor can run, first the scalar one without FMA.
    pub fn quick(&self) -> impl Iterator<Item = &Quick<T>> {
        self.scalar.iter().chain(&self.vector).take(if has_fma() { usize::MAX } else { 1 })
    }
}

/// Whether this processor has a fused multiply-add.
pub fn has_fma() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("fma");
    #[cfg(not(target_arch = "x86_64"))]
    return cfg!(target_arch = "aarch64");
}

/// A quick kernel, run on one number.
pub struct Quick<T> {
    /// Which of a function's kernels.
    pub name: &'static str,
    /// Whether it serves an argument at all.
    pub serves: fn(T) -> bool,
    /// The result in each of [`QUICK_ROUNDS`], where the rounding test accepts it.
    pub results: fn(T) -> [Option<T>; 6],
    /// The error at an argument that it serves, as a fraction of its bound, given the exact result.
    pub error: fn(T, &Float) -> f64,
}

impl<T: Format> Quick<T> {
    const fn of<A: Measured<T>, const FUSED: bool>(name: &'static str) -> Self {
        let results = |x| {
            let bounds = A::attempt::<Bounds, FUSED>(x);
            [
                A::attempt::<Nearest, FUSED>(x),
                A::attempt::<Up, FUSED>(x),
                A::attempt::<Down, FUSED>(x),
                A::attempt::<TowardZero, FUSED>(x),
                bounds.map(|bounds| bounds.0),
                bounds.map(|bounds| bounds.1),
            ]
        };
        Self { name, serves: A::applies, results, error: A::error::<FUSED> }
    }
}

/// A quick phase whose error can be measured.
pub trait Measured<T: Format>: Attempt<One, T> {
    /// As [`Quick::error`].
    fn error<const FUSED: bool>(x: T, exact: &Float) -> f64;
}

impl<T: Format, K: Kernel<Arity = One, Test: RoundingTest<Result = T>>> Measured<T> for Only<K> {
    fn error<const FUSED: bool>(x: T, exact: &Float) -> f64 {
        let estimate = K::estimate::<Scalar<FUSED, _>>(Scalar(x.convert()));
        let (sum, scale) = (estimate.split(), estimate.scale(Scalar(1.0.convert())));
        let [hi, lo, scale] = [sum.hi, sum.lo, scale].map(|part| part.0.to_f64());
        let error = real(exact / scale) - hi - lo;
        if error == 0 { 0.0 } else { (error / hi).abs().to_f64() / estimate.error() }
    }
}

impl<T: Format, First, Second> Measured<T> for Either<First, Second>
where
    Only<First>: Measured<T>,
    Only<Second>: Measured<T>,
{
    fn error<const FUSED: bool>(x: T, exact: &Float) -> f64 {
        if Only::<First>::applies(x) {
            Only::<First>::error::<FUSED>(x, exact)
        } else {
            Only::<Second>::error::<FUSED>(x, exact)
        }
    }
}
