//! What is timed, and on which inputs.

pub mod contender;
pub mod functions;
pub mod timing;
pub mod vectors;
