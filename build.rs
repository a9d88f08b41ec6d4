//! Generates the tables, and tells the crate what arithmetic the target has.

mod tables;

fn main() -> std::io::Result<()> {
    let directory = std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    tables::write_all(directory.as_ref())?;

    println!("cargo::rerun-if-changed=build.rs");
    let is_x86 = variable("CARGO_CFG_TARGET_ARCH").starts_with("x86");
    for (name, holds) in [
        ("hardware_f64", has_hardware_f64()),
        ("runtime_fma", has_hardware_f64() && is_x86 && !has("fma")),
    ] {
        println!("cargo::rustc-check-cfg=cfg({name})");
        if holds {
            println!("cargo::rustc-cfg={name}");
        }
    }
    Ok(())
}

fn variable(name: &str) -> String {
    std::env::var(name).unwrap_or_default()
}

fn has(target_feature: &str) -> bool {
    variable("CARGO_CFG_TARGET_FEATURE").split(',').any(|feature| feature == target_feature)
}

/// Whether the target is known to round each `f64` operation once, in hardware.
///
/// The x87 unit rounds twice, which breaks the quick phase, and emulation is slower than the
/// integer path. That path is right everywhere, so an unknown target takes it too.
fn has_hardware_f64() -> bool {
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
