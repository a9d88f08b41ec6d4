//! Generates the tables, and tells the crate whether the target computes with `f64` in hardware.

mod tables;

fn main() -> std::io::Result<()> {
    let directory = std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    tables::write_all(directory.as_ref())?;

    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(hardware_f64)");
    if has_hardware_f64() {
        println!("cargo::rustc-cfg=hardware_f64");
    }
    Ok(())
}

/// Whether the target is known to round each `f64` operation once, in hardware.
///
/// The x87 unit rounds twice, which breaks the quick phase, and emulation is slower than the
/// integer path. That path is right everywhere, so an unknown target takes it too.
fn has_hardware_f64() -> bool {
    let variable = |name: &str| std::env::var(name).unwrap_or_default();
    let has = |feature: &str| variable("CARGO_CFG_TARGET_FEATURE").split(',').any(|f| f == feature);
    let target = variable("TARGET");
    let abi = variable("CARGO_CFG_TARGET_ABI");
    match variable("CARGO_CFG_TARGET_ARCH").as_str() {
        _ if abi == "softfloat" => false,
        "x86" | "x86_64" => has("sse2"),
        "aarch64" => has("neon"),
        // Most Cortex-M and Cortex-R units have single precision only.
        "arm" => abi == "eabihf" && variable("CARGO_CFG_TARGET_OS") != "none",
        "riscv32" | "riscv64" => target.contains("gc-"),
        "wasm32" | "wasm64" | "powerpc64" | "s390x" | "loongarch64" => true,
        _ => false,
    }
}
