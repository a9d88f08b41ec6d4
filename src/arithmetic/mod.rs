//! The ground floor: encodings, and the arithmetic that the kernels are written in.
//!
//! A quick kernel computes in floating point, through [`Reduction`]. A slow path is a `const fn`
//! over the integers of [`fixed`].

pub mod binary64;
mod bits;
mod count;
pub mod division;
pub mod double_double;
pub mod fixed;
mod floating;
mod format;
pub mod instructions;
mod lanes;
mod layout;
mod scalar;
pub mod u256;

pub use bits::Bits;
pub use count::{Count, Of, One, Two};
pub use fixed::{I192, Series};
pub use floating::{Arithmetic, Binary64, Decomposed, Reduction, constants, horner};
pub use format::{Exactly, Format};
pub use lanes::Lanes;
pub use layout::Layout;
pub use scalar::Scalar;
