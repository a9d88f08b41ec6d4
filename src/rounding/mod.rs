//! From approximations to results, in every rounding direction.
//!
//! A quick kernel returns an [`Estimate`], which a [`RoundingTest`] accepts or refuses. The integer
//! path returns an [`Outcome`], which always rounds.

pub mod estimate;
mod flags;
pub mod mode;
mod outcome;
mod round;
mod spare_bits;
mod test;
pub mod truncated;
mod verdict;
mod ziv;

pub use estimate::Estimate;
pub use flags::Flags;
pub use mode::{Mode, Output};
pub use outcome::Outcome;
pub use round::{Round, Rounded};
pub use spare_bits::SpareBits;
pub use test::RoundingTest;
pub use verdict::Verdict;
pub use ziv::Ziv;
