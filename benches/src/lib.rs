//! What is timed, and on which inputs.

#[path = "../../src/api/catalog.rs"]
mod catalog;
pub mod contender;
pub mod functions;
pub mod timing;
pub mod vectors;
