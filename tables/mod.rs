//! The table generator, run by `build.rs`.
//!
//! Every value is computed in the integer arithmetic of [`real`], so the tables are the same on
//! every host. The tests compare each entry with MPFR.

mod atan;
mod exp;
mod log;
mod polynomials;
mod real;
mod root;
mod series;
mod source;
mod trig;

use std::path::Path;

/// Writes one Rust file of constants for each family of functions.
pub fn write_all(directory: &Path) -> std::io::Result<()> {
    for (file, source) in [
        ("exp.rs", exp::tables()),
        ("log.rs", log::tables()),
        ("root.rs", root::tables()),
        ("trig.rs", trig::tables()),
        ("atan.rs", atan::tables()),
    ] {
        std::fs::write(directory.join(file), source.into_text())?;
    }
    Ok(())
}
