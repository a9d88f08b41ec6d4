//! A correctly rounded libm.
//!
//! Each function returns its exact mathematical result, rounded once. The bits are therefore the
//! same on every machine, and a result rounded up or down is the tightest possible bound.
//!
//! ```
//! use halfulp::{CorrectlyRounded, Round, Rounded};
//!
//! assert_eq!(halfulp::exp(1.0), core::f64::consts::E);
//! assert_eq!(10.0_f64.cr_ln(), core::f64::consts::LN_10);
//!
//! let (below, above) = halfulp::bounds::log(2.0);
//! assert_eq!(below.next_up(), above);
//!
//! const E_ROUNDED_UP: Rounded<f64> = halfulp::soft::exp(1.0, Round::Up);
//! assert_eq!(E_ROUNDED_UP.value, halfulp::up::exp(1.0));
//! ```
//!
//! The functions are `exp`, `exp2`, `exp10`, `expm1`, `log`, `log2`, `log10`, `log1p`, `sin`, `cos`,
//! `tan` and `atan`. Their `f32` forms end in `f`.
//!
//! | Where | What |
//! |---|---|
//! | The root, and [`CorrectlyRounded`] | Rounded to nearest |
//! | [`up`], [`down`], [`toward_zero`] | Rounded in a direction, with the basic operations |
//! | [`bounds`] | Both neighbours at once |
//! | [`slice`](mod@slice) | Over slices, on vectors |
//! | [`soft`] | `const`, in integers, with IEEE flags; and [`soft::Float`] of any precision |
//! | [`fixed`] | Logarithms in fixed point |
//! | [`Interval`] | Tight interval arithmetic |
//!
//! No scalar function panics, allocates, or touches the processor's rounding mode. An argument
//! outside the domain gives NaN.
//!
//! The feature `replace-libm` exports the C symbols, so that std's methods become correctly rounded
//! in the whole program.

#![no_std]
#![cfg_attr(
    not(all(hardware_f64, target_arch = "x86_64")),
    allow(dead_code, reason = "only x86-64 uses every kernel")
)]

mod arithmetic;
mod atan;
mod catalog;
mod directed;
mod dispatch;
mod exp;
pub mod fixed;
mod float;
mod format;
mod forms;
mod function;
mod interval;
mod log;
mod rounding;
pub mod slice;
mod text;
mod trig;
mod vector;

pub use catalog::CorrectlyRounded;
pub use catalog::nearest::*;
pub use interval::{Interval, ParseIntervalError};
pub use rounding::{Flags, Round, Rounded};
pub use trig::sincos::{sincos, sincosf};

/// Results rounded toward +∞: the least number that is not below the exact value.
///
/// ```
/// assert!(halfulp::up::exp(-1000.0) > 0.0);
/// ```
pub mod up {
    pub use crate::catalog::up::*;

    crate::directed::basic_operations!(up Up "toward +∞" [1.0000000000000002, 1.0, 1.0000000000000002, 0.1, 1.4142135623730951]);
}

/// Results rounded toward −∞: the greatest number that is not above the exact value.
///
/// ```
/// assert_eq!(halfulp::down::exp(1000.0), f64::MAX);
/// ```
pub mod down {
    pub use crate::catalog::down::*;

    crate::directed::basic_operations!(down Down "toward −∞" [1.0, 0.9999999999999999, 1.0, 0.09999999999999999, 1.414213562373095]);
}

/// Results rounded toward zero.
///
/// ```
/// assert_eq!(halfulp::toward_zero::log(0.1), halfulp::up::log(0.1));
/// ```
pub mod toward_zero {
    pub use crate::catalog::toward_zero::*;

    crate::directed::basic_operations!(toward_zero TowardZero "toward zero" [1.0, 0.9999999999999999, 1.0, 0.09999999999999999, 1.414213562373095]);
}

/// Both neighbours of the exact value, as `(down, up)`, from one evaluation.
///
/// They are equal when the exact value is representable, and adjacent otherwise.
///
/// ```
/// assert_eq!(halfulp::bounds::exp(0.0), (1.0, 1.0));
/// ```
pub mod bounds {
    pub use crate::catalog::bounds::*;
}

/// `const` functions that use no floating-point instruction, take the direction at run time, and
/// report how they rounded.
///
/// ```
/// use halfulp::{Flags, Round, soft};
///
/// let result = soft::exp(-800.0, Round::AwayFromZero);
/// assert_eq!(result.value, 5e-324);
/// assert_eq!(result.flags, Flags::UNDERFLOW | Flags::INEXACT);
/// ```
pub mod soft {
    pub use crate::catalog::soft::*;
    pub use crate::float::Float;
}

/// The private modules, for the tests, proofs and benchmarks. Only `internals/Cargo.toml` has
/// this feature.
#[cfg(feature = "internals")]
#[allow(missing_docs)]
pub mod internals {
    macro_rules! open {
        ($($module:ident)*) => {$(
            pub mod $module {
                pub use crate::$module::*;
            }
        )*};
    }
    open!(arithmetic atan directed dispatch exp format function interval log rounding trig vector);
}

/// Runs the manual's examples as doc tests.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/intervals-and-float.md")]
struct Manual;
