//! Runs every form and phase of every function, and compares them with MPFR.

pub mod backends;
#[path = "../../../src/api/catalog.rs"]
mod catalog;
pub mod check;
pub mod code;
pub mod command;
pub mod exhaustion;
pub mod expected;
pub mod phases;
