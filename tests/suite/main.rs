//! The test suite. Expected values come from MPFR or from published data.

mod against_mpfr;
mod balls;
mod directed;
mod directed_test;
mod error_bounds;
mod everyday;
mod examples;
mod fixed;
mod float;
mod floors;
mod foreign_modes;
mod interval_text;
mod intervals;
mod properties;
mod sides;
mod slices;
mod tables;
mod targets;
mod traps;
mod trig;
mod two_arguments;
mod words;

// What the source that `balls` includes takes from its crate's root.
use halfulp_internals::internals::{arithmetic, engine, rounding};

/// Runs `test` on every function.
fn for_each_subject(test: impl Fn(&halfulp_reference::subjects::Subject)) {
    halfulp_reference::subjects::SUBJECTS.iter().for_each(test);
}
