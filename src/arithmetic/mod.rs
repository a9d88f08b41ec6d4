//! The ground floor: encodings, and the arithmetic that the kernels are written in.
//!
//! A quick kernel computes in floating point, through [`Reduction`]. A slow path is a `const fn`
//! over [fractions](fraction) of one word, over the longer integers of [`fixed`], or over [balls](ball).

pub mod ball;
pub mod binary64;
mod bits;
mod cold;
mod count;
pub mod double_double;
mod doubling;
pub mod fixed;
mod floating;
mod format;
pub mod fraction;
pub mod instructions;
mod lanes;
mod layout;
mod limb;
pub mod limbs;
pub mod long;
mod scalar;
mod seed;
pub mod table;
mod unrolled;

pub use bits::Bits;
pub use cold::cold;
pub use count::{Count, Of, One, Two};
pub use doubling::{Doubling, Holds};
pub use fixed::{I192, LongSeries, Series};
pub use floating::{
    Arithmetic, Binary32, Binary64, Decomposed, Reduction, constants, horner, rounder,
};
pub use format::{Exactly, Format};
pub use lanes::Lanes;
pub use layout::Layout;
pub use scalar::{Scalar, lane};
pub use seed::Degree;
pub use table::Table;
pub(crate) use unrolled::unrolled;

/// The width of a limb.
const LIMB_BITS: u32 = u64::BITS;
/// Whether to divide two limbs at once. A 32-bit processor would do so a bit at a time.
const HAS_WIDE_DIVISION: bool = cfg!(target_pointer_width = "64");
