//! Generates the tables, and tells the crate what arithmetic the target has and how it is built.

mod platform;
mod tables;

use std::env;

use platform::Platform;

fn main() -> std::io::Result<()> {
    let directory = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    tables::write_all(directory.as_ref())?;

    // Without such a line, any edit in the package would rerun this script. It names no file, since
    // two packages share the script, and Cargo takes a missing file for a changed one.
    println!("cargo::rerun-if-env-changed=TARGET");
    let target = env::var("TARGET").expect("cargo sets TARGET");
    let cfg = |key: &str| env::var(format!("CARGO_CFG_{}", key.to_uppercase())).unwrap_or_default();
    for (name, holds) in Platform::new(&target, cfg).cfgs().into_iter().chain(profile_cfgs()) {
        println!("cargo::rustc-check-cfg=cfg({name})");
        if holds {
            println!("cargo::rustc-cfg={name}");
        }
    }
    Ok(())
}

/// Each `cfg` that follows from the build's profile, and whether it holds.
///
/// A `precompiled` crate compiles its public functions itself. Outside an optimised release, the
/// caller may well be built at a lower level than its dependencies.
///
/// An optimised release is `roomy` on a processor of 64 bits, and inlines its integer path for speed. On a
/// smaller one that would cost too much stack. If it is optimised for size there, it is `compact`.
fn profile_cfgs() -> [(&'static str, bool); 4] {
    let is = |key: &str, value: &str| env::var(key).is_ok_and(|found| found == value);
    let is_unoptimised = is("OPT_LEVEL", "0");
    let is_precompiled = is_unoptimised || is("PROFILE", "debug");
    let is_large = is("CARGO_CFG_TARGET_POINTER_WIDTH", "64");
    [
        ("unoptimised", is_unoptimised),
        ("precompiled", is_precompiled),
        ("roomy", !is_precompiled && is_large),
        ("compact", (is("OPT_LEVEL", "s") || is("OPT_LEVEL", "z")) && !is_large),
    ]
}
