//! Runs the phases of a function, on numbers and on slices. It knows no function by name.

pub mod dispatch;
mod function;
mod kernel;
mod ladder;
pub mod phases;
mod steps;
pub mod vector;

pub use function::{
    Arguments, Function, Fused, OnVectors, Quick, Shortcuts, Unfused, Wide, plateaus,
};
pub use kernel::{Attempt, Either, Kernel, Lane, Only};
pub(crate) use ladder::ladder;
pub use steps::Steps;
pub(crate) use steps::in_words;
