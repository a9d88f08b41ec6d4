//! Direct access to each phase of a function, and to its error, by way of the shipped wiring.

use halfulp::Round;
use halfulp_internals::internals::arithmetic::{Count, Format, Scalar};
use halfulp_internals::internals::engine::vector::Vectors;
use halfulp_internals::internals::engine::{
    self, Attempt, Either, Fused, Kernel, Lane, Only, Steps, Unfused, Wide,
};
use halfulp_internals::internals::rounding::mode::{Bounds, Down, Nearest, TowardZero, Up};
use halfulp_internals::internals::rounding::{self, Estimate, RoundingTest};
use halfulp_portable::Number;
use halfulp_reference::oracle::real;
use halfulp_reference::point::Point;
use halfulp_reference::processor::has_fma;
use halfulp_reference::subjects::Subject;
use rug::Float;

use crate::backends::{Backends, Counted, backends};
use crate::code::Tested;

/// The direction of each result of [`Quick::results`]. The last two come from `bounds`.
pub const QUICK_ROUNDS: [Round; 6] =
    [Round::Nearest, Round::Up, Round::Down, Round::TowardZero, Round::Down, Round::Up];

/// The insides of a function of the arguments `X`.
pub struct Phases<X: Counted> {
    scalar: [Quick<X>; 2],
    vector: [Quick<X>; 3],
    /// Whether a unit for `f32` alone has a kernel that serves an argument, and its test to nearest is in doubt.
    pub is_refused_on_firmware: fn(X) -> bool,
    /// The shortcuts' result in each of [`QUICK_ROUNDS`], if they have one.
    pub glance: fn(X) -> Option<[X::Number; 6]>,
    /// Whether they take what a scalar kernel has rounded to nearest for the exact result.
    pub is_exactly: fn(X, X::Number) -> bool,
    /// Some steps of the integer path, in each of [`ROUNDS`](crate::expected::ROUNDS).
    pub integral: fn(X, Steps) -> [X::Number; 5],
    /// The forms over slices, on each back end that this processor has.
    pub backends: fn() -> Backends<X>,
}

impl<T: Number + Vectors, X: Counted<Number = T>> Phases<X> {
    /// Those of `F`.
    pub const fn of<F>() -> Self
    where
        F: engine::Quick<T, Arity = X::Arity, Scalar: Measured<X>>,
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
                <Lane<Fused<F, T>>>::IS_NARROW
                    && has_fma()
                    && Only::<Fused<F, T>>::applies::<true>(x)
                    && attempt(x).is_none()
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
            is_exactly: |x, nearest| F::MAY_BE_EXACT && F::is_exactly(x, nearest),
            integral: |x, steps| {
                use rounding::Round::*;
                let outcome = F::outcome::<T>(X::Arity::map(x, T::widen), steps);
                [Nearest, Up, Down, TowardZero, AwayFromZero]
                    .map(|round| T::from_word(outcome.round(T::LAYOUT, round).value))
            },
            backends: backends::<F, X>,
        }
    }

    /// The quick kernels that this processor can run, first the scalar one without FMA.
    pub fn quick(&self) -> impl Iterator<Item = &Quick<X>> {
        self.scalar.iter().chain(&self.vector).take(if has_fma() { usize::MAX } else { 1 })
    }

    /// Those of them that serve a single call.
    pub fn scalar(&self) -> impl Iterator<Item = &Quick<X>> {
        self.quick().take(self.scalar.len())
    }

    /// Those that serve vectors with FMA.
    pub fn fused_vectors(&self) -> &[Quick<X>] {
        &self.vector[1..]
    }
}

/// A quick kernel, run on one call's arguments.
pub struct Quick<X: Counted> {
    /// Which of a function's kernels.
    pub name: &'static str,
    /// The result in each of [`QUICK_ROUNDS`], where the rounding test accepts it.
    pub results: fn(X) -> [Option<X::Number>; 6],
    reading: fn(X) -> Option<Reading<X>>,
}

impl<X: Counted> Quick<X> {
    const fn of<A: Measured<X>, const FUSED: bool>(name: &'static str) -> Self {
        let results = if FUSED { fused_results::<X, A> } else { results::<X, A, false> };
        let reading = |x| if A::applies::<FUSED>(x) { A::reading::<FUSED>(x) } else { None };
        Self { name, results, reading }
    }

    /// Whether it serves `x` at all, and any guard of its estimate lets that pass.
    pub fn serves(&self, x: X) -> bool {
        (self.reading)(x).is_some()
    }
}

impl<X: Tested> Quick<X> {
    /// Its error as a fraction of its bound, if it serves `x`, given the `exact` result there.
    pub fn error(&self, subject: &Subject<X::Point>, x: X, exact: &Float) -> Option<f64> {
        let reading = (self.reading)(x)?;
        let proxy = reading.proxy.point();
        Some(if proxy.doubles() == x.point().doubles() {
            reading.error(exact)
        } else {
            reading.error(&subject.value(proxy, exact.prec()))
        })
    }
}

#[inline(always)]
fn results<X: Counted, A: Measured<X>, const FUSED: bool>(x: X) -> [Option<X::Number>; 6] {
    let bounds = A::attempt::<Bounds, FUSED>(x);
    [
        A::attempt::<Nearest, FUSED>(x),
        A::attempt::<Up, FUSED>(x),
        A::attempt::<Down, FUSED>(x),
        A::attempt::<TowardZero, FUSED>(x),
        bounds.map(|bounds| bounds.0),
        bounds.map(|bounds| bounds.1),
    ]
}

/// Without the feature, each fused multiply-add would be a call.
fn fused_results<X: Counted, A: Measured<X>>(x: X) -> [Option<X::Number>; 6] {
    #[cfg_attr(target_arch = "x86_64", target_feature(enable = "fma"))]
    unsafe fn enabled<X: Counted, A: Measured<X>>(x: X) -> [Option<X::Number>; 6] {
        results::<X, A, true>(x)
    }
    assert!(has_fma(), "the kernel needs a processor with FMA");
    // SAFETY: the processor has FMA.
    unsafe { enabled::<X, A>(x) }
}

/// An estimate, `scale`·(`hi` + `lo`), and its error bound relative to `hi`.
pub struct Reading<X> {
    /// The arguments whose result it estimates, as [`Kernel::proxy`] gives them.
    proxy: X,
    hi: f64,
    lo: f64,
    /// As a numerator and a denominator, since it may be out of range.
    scale: [f64; 2],
    bound: f64,
}

impl<X> Reading<X> {
    /// The error as a fraction of its bound, given the result at the proxy.
    fn error(self, exact: &Float) -> f64 {
        let scale = real(self.scale[0]) / self.scale[1];
        let error = real(exact / &scale) - self.hi - self.lo;
        let is_pole = exact.is_infinite() && *exact == scale * self.hi;
        if error == 0 || is_pole { 0.0 } else { (error / self.hi).abs().to_f64() / self.bound }
    }
}

/// A quick phase whose error can be measured.
pub trait Measured<X: Counted>: Attempt<X::Arity, X::Number> {
    /// Its estimate where it applies, unless a guard turns that away.
    fn reading<const FUSED: bool>(x: X) -> Option<Reading<X>>;
}

impl<X: Counted, K> Measured<X> for Only<K>
where
    K: Kernel<Arity = X::Arity, Test: RoundingTest<Result = X::Number>>,
{
    fn reading<const FUSED: bool>(x: X) -> Option<Reading<X>> {
        let lanes = X::Arity::map(x, |x: X::Number| Scalar(x.convert()));
        let estimate = K::estimate::<Scalar<FUSED, _>>(lanes);
        let is_within = |(value, [least, limit]): (Scalar<FUSED, Lane<K>>, [f64; 2])| {
            (least..limit).contains(&value.0.to_f64().abs())
        };
        if !estimate.guard().is_none_or(is_within) {
            return None;
        }
        let sum = estimate.split();
        let [hi, lo] = [sum.hi, sum.lo].map(|part| part.0.to_f64());
        let probe = if hi.is_normal() { sum.hi } else { Scalar(1.0.convert()) };
        let scale = [estimate.scale(probe), probe].map(|part| part.0.to_f64());
        let proxy = K::proxy::<Scalar<FUSED, _>>(lanes);
        let proxy = X::Arity::map(proxy, |x: Scalar<FUSED, Lane<K>>| x.0.convert::<X::Number>());
        Some(Reading { proxy, hi, lo, scale, bound: estimate.error() })
    }
}

impl<X: Counted, First, Rest> Measured<X> for Either<First, Rest>
where
    Only<First>: Measured<X>,
    Rest: Measured<X>,
{
    fn reading<const FUSED: bool>(x: X) -> Option<Reading<X>> {
        if Only::<First>::applies::<FUSED>(x) {
            Only::<First>::reading::<FUSED>(x)
        } else {
            Rest::reading::<FUSED>(x)
        }
    }
}
