//! Direct access to each phase of a function, and to its error.

use halfulp::Round;
use halfulp_internals::internals::arithmetic::scalar::Scalar;
use halfulp_internals::internals::arithmetic::{Lanes, Reduction};
use halfulp_internals::internals::function::{Function, Steps, try_quick};
use halfulp_internals::internals::rounding::mode::{Bounds, Down, Nearest, TowardZero, Up};
use halfulp_internals::internals::rounding::{self, Estimate, Outcome};
use rug::Float;

use crate::oracle::real;

/// The direction of each result of [`Quick::results`]. The last two come from `bounds`.
pub const QUICK_ROUNDS: [Round; 6] =
    [Round::Nearest, Round::Up, Round::Down, Round::TowardZero, Round::Down, Round::Up];

/// A quick kernel, run on one double.
#[derive(Clone, Copy)]
pub struct Quick {
    /// Which of a function's kernels.
    pub name: &'static str,
    /// Whether it needs FMA.
    pub fused: bool,
    /// Whether the phase serves an argument at all.
    pub is_ordinary: fn(f64) -> bool,
    /// The result in each of [`QUICK_ROUNDS`], where the rounding test accepts it.
    pub results: fn(f64) -> [Option<f64>; 6],
    /// The error at an ordinary argument as a fraction of its bound, given the exact result.
    pub error: fn(f64, &Float) -> f64,
}

impl Quick {
    /// The kernels of `F`.
    pub const fn all<F: Function>() -> [Self; 3] {
        [
            Self::of::<F, false>("no FMA"),
            Self::of::<F, true>("FMA"),
            Self::of::<InRegisters<F>, true>("AVX-512 kernel"),
        ]
    }

    const fn of<F: Function, const FUSED: bool>(name: &'static str) -> Self
    where
        Scalar<FUSED>: Lanes<Mask = bool>,
    {
        Self {
            name,
            fused: FUSED,
            is_ordinary: F::is_ordinary,
            results: |x| {
                let bounds = try_quick::<F, Bounds, FUSED>(x);
                [
                    try_quick::<F, Nearest, FUSED>(x),
                    try_quick::<F, Up, FUSED>(x),
                    try_quick::<F, Down, FUSED>(x),
                    try_quick::<F, TowardZero, FUSED>(x),
                    bounds.map(|(down, _)| down),
                    bounds.map(|(_, up)| up),
                ]
            },
            error: |x, exact| {
                let estimate = F::quick(Scalar::<FUSED>(x));
                let (sum, scale) = (estimate.split(), estimate.scale(Scalar(1.0)).0);
                let error = real(exact / scale) - sum.hi.0 - sum.lo.0;
                if error == 0 { 0.0 } else { (error / sum.hi.0).abs().to_f64() / estimate.error() }
            },
        }
    }

    /// Whether this processor can run the phase.
    pub fn is_available(&self) -> bool {
        #[cfg(target_arch = "x86_64")]
        let has_fma = is_x86_feature_detected!("fma");
        #[cfg(not(target_arch = "x86_64"))]
        let has_fma = cfg!(target_arch = "aarch64");
        has_fma || !self.fused
    }
}

/// `F`, with its kernel for tables in registers as its quick phase.
struct InRegisters<F>(F);

impl<F: Function> Function for InRegisters<F> {
    fn is_ordinary(x: f64) -> bool {
        F::ordinary_lanes(Scalar::<false>(x))
    }

    fn quick<A: Reduction>(x: A) -> impl Estimate<A> {
        F::quick_in_registers(x)
    }

    fn accurate(x: f64, steps: Steps) -> Outcome {
        F::accurate(x, steps)
    }

    fn ordinary_lanes<L: Lanes>(x: L) -> L::Mask {
        F::ordinary_lanes(x)
    }
}

/// The accurate phase of `F`, with no step before it.
pub fn last_step<F: Function>(x: f64, round: rounding::Round) -> f64 {
    F::accurate(x, Steps::Last).round(round).value
}

/// What an accurate kernel computed, before any rounding.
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
