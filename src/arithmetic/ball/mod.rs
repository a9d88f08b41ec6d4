//! Ball arithmetic, after Arb (Johansson, 2017): a number carries a bound on its own error.
//!
//! A formula over balls is therefore rigorous whatever its argument. Everything here is `const`,
//! and takes bounded time and stack. `docs/balls.md` gathers the derivations.

mod arctangent;
pub mod circular;
pub mod constant;
mod convert;
mod exponential;
mod guarded;
mod logarithm;
mod magnitude;
pub mod operations;
mod series;
pub mod tables;

pub use guarded::Guarded;
pub use magnitude::Magnitude;
pub use operations::Ball;

use super::{LIMB_BITS, limb, limbs};

/// The precision of a radius. Seven products of two fit a word.
const RADIUS_BITS: u32 = 30;
