//! Direct access to each phase of a function, and to its error.

use halfulp::Round;
use halfulp_internals::internals::arithmetic::Lanes;
use halfulp_internals::internals::arithmetic::scalar::Scalar;
use halfulp_internals::internals::format::Format;
use halfulp_internals::internals::function::{Function, Steps, try_quick};
use halfulp_internals::internals::rounding::mode::{Bounds, Down, Nearest, TowardZero, Up};
use halfulp_internals::internals::rounding::{self, Estimate, Mode};
use rug::Float;

use crate::backends::{Backends, backends};
use crate::oracle::real;

/// The direction of each result of [`Quick::results`]. The last two come from `bounds`.
pub const QUICK_ROUNDS: [Round; 6] =
    [Round::Nearest, Round::Up, Round::Down, Round::TowardZero, Round::Down, Round::Up];

/// The insides of a function, in the format `T`.
pub struct Phases<T> {
    quick: [Quick<T>; 3],
    /// The accurate phase with no step before it, in each of [`ROUNDS`](crate::oracle::ROUNDS).
    pub accurate: fn(T) -> [T; 5],
    /// The forms over slices, on each back end that this processor has.
    pub backends: fn() -> Backends<T>,
}

impl<T: Format> Phases<T> {
    /// Those of `F`.
    pub const fn of<F: Function>() -> Self {
        Self {
            quick: [
                Quick::of::<F, false, false>("no FMA"),
                Quick::of::<F, true, false>("FMA"),
                Quick::of::<F, true, true>("AVX-512 kernel"),
            ],
            accurate: |x| {
                use rounding::Round::*;
                let outcome = F::accurate(T::LAYOUT.widen(x.to_word()), Steps::Last);
                [Nearest, Up, Down, TowardZero, AwayFromZero]
                    .map(|round| T::from_word(outcome.round(T::LAYOUT, round).value))
            },
            backends: backends::<F, T>,
        }
    }
}

impl<T> Phases<T> {
    /// The quick kernels that this processor can run.
    pub fn quick(&self) -> &[Quick<T>] {
        &self.quick[..if has_fma() { 3 } else { 1 }]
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
    pub is_ordinary: fn(T) -> bool,
    /// The result in each of [`QUICK_ROUNDS`], where the rounding test accepts it.
    pub results: fn(T) -> [Option<T>; 6],
    /// The error at an ordinary argument as a fraction of its bound, given the exact result.
    pub error: fn(T, &Float) -> f64,
}

impl<T: Format> Quick<T> {
    const fn of<F: Function, const FUSED: bool, const IN_REGISTERS: bool>(
        name: &'static str,
    ) -> Self
    where
        Scalar<FUSED>: Lanes<Mask = bool>,
    {
        Self {
            name,
            is_ordinary: is_ordinary::<F, T, IN_REGISTERS>,
            results: results::<F, T, FUSED, IN_REGISTERS>,
            error: |x, exact| {
                let is_trusted = F::TRUSTED
                    .filter(|_| T::LAYOUT.width == 64)
                    .is_none_or(|[least, limit]| (least..limit).contains(&exact.to_f64().abs()));
                let x = Scalar::<FUSED>(x.to_f64());
                if !is_trusted {
                    0.0
                } else if let Some(estimate) = F::quick_large::<Scalar<FUSED>>(x.0) {
                    error(estimate, exact)
                } else if T::LAYOUT.width == 32 {
                    let y = F::single(x).0;
                    relative(real(exact - y), y) / F::SINGLE_ERROR
                } else if IN_REGISTERS {
                    error(F::quick_in_registers(x), exact)
                } else {
                    error(F::quick(x), exact)
                }
            },
        }
    }
}

#[inline(always)]
fn is_ordinary<F: Function, T: Format, const IN_REGISTERS: bool>(x: T) -> bool {
    if IN_REGISTERS && F::HAS_VECTOR_KERNELS {
        return T::ordinary_lanes::<F, _>(Scalar::<false>(x.to_f64()));
    }
    x.is_ordinary::<F>() || F::quick_large::<Scalar<false>>(x.to_f64()).is_some()
}

/// As [`Quick::results`].
#[inline(always)]
pub fn results<F: Function, T: Format, const FUSED: bool, const IN_REGISTERS: bool>(
    x: T,
) -> [Option<T>; 6]
where
    Scalar<FUSED>: Lanes<Mask = bool>,
{
    macro_rules! attempt {
        ($mode:ident) => {{
            let output = if IN_REGISTERS && F::HAS_VECTOR_KERNELS {
                let (output, certain) = T::quick::<F, $mode, _>(Scalar::<FUSED>(x.to_f64()), true);
                (certain && is_ordinary::<F, T, true>(x))
                    .then(|| $mode::map(output, |y| T::from_f64(y.0)))
            } else {
                try_quick::<F, T, $mode, FUSED>(x)
            };
            output.map_or($mode::map($mode::ROUNDS, |_| None), |output| $mode::map(output, Some))
        }};
    }
    let (down, up) = attempt!(Bounds);
    [attempt!(Nearest), attempt!(Up), attempt!(Down), attempt!(TowardZero), down, up]
}

fn error<const FUSED: bool>(estimate: impl Estimate<Scalar<FUSED>>, exact: &Float) -> f64
where
    Scalar<FUSED>: Lanes,
{
    let (sum, scale) = (estimate.split(), estimate.scale(Scalar(1.0)).0);
    relative(real(exact / scale) - sum.hi.0 - sum.lo.0, sum.hi.0) / estimate.error()
}

fn relative(error: Float, value: f64) -> f64 {
    if error == 0 { 0.0 } else { (error / value).abs().to_f64() }
}

/// What an integer kernel computed, before any rounding.
pub struct Approximation {
    /// Its exact value.
    pub value: Float,
    /// The relative error is claimed to be below this.
    pub bound: f64,
}

/// An integer kernel, at the arguments that reach it.
pub type Kernel = fn(f64) -> Option<Approximation>;

impl Approximation {
    /// `value`, good to `bits` bits.
    pub fn new(value: Float, bits: i32) -> Self {
        Self { value, bound: 2.0_f64.powi(-bits) }
    }

    /// `value`, from a first step whose rounding test allows for `error`·2^-64.
    pub fn first(value: Float, error: u64) -> Self {
        Self { value, bound: error as f64 * 2.0_f64.powi(-64) }
    }

    /// The error as a fraction of its bound.
    pub fn error(&self, exact: &Float) -> f64 {
        (real(&self.value - exact) / exact).abs().to_f64() / self.bound
    }
}
