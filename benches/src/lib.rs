//! What is timed, and on which inputs.

#[macro_use]
pub mod vectors;

pub mod benchmark;
#[path = "../../src/api/catalog.rs"]
mod catalog;
pub mod contender;
pub mod functions;
mod libm_crate;
pub mod set;
pub mod timing;
