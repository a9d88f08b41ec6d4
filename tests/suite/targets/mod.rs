//! The choice of arithmetic on every target, against the code that LLVM emits there.

mod compiler;
#[path = "../../../platform.rs"]
mod platform;

use compiler::{Addition, Build};
use platform::Platform;

/// Why a build with good doubles may take integers: a reason, and parts of the targets' names.
const EXCUSES: [(&str, &[&str]); 5] = [
    ("the ABI is soft-float, which asks to leave the unit alone", &["-softfloat"]),
    ("a unit of this profile may have single precision only", &["v7r-"]),
    ("SPE, which the name promises, is not IEEE arithmetic", &["spe"]),
    (
        "no cfg tells whether there is a unit",
        &["mips", "sparc-", "csky", "hexagon", "armv7k-", "armv7s-"],
    ),
    ("a GPU's assembler is outside Rust's control, and nothing was run there", &["nvptx"]),
];

/// The features to force on a target, besides none.
fn forced_features(target: &str) -> &'static [&'static str] {
    let is = |prefixes: &[&str]| prefixes.iter().any(|prefix| target.starts_with(prefix));
    if is(&["x86_64", "i386", "i586", "i686"]) {
        &["+sse2", "+fma", "-sse2"]
    } else if is(&["aarch64", "arm64"]) {
        &["+neon", "-neon"]
    } else if is(&["arm", "thumb"]) {
        &["+neon"]
    } else if is(&["loongarch"]) {
        &["+d", "-d"]
    } else if is(&["riscv"]) {
        &["+d"]
    } else if is(&["wasm32"]) {
        &["+simd128"]
    } else {
        &[]
    }
}

fn is_excused(build: &Build) -> bool {
    let is = |prefix: &str| build.target.starts_with(prefix);
    // Stable Rust hides the features of these two architectures from a build script.
    let is_hidden = (is("arm") && !is("arm64")) || is("thumb") || is("riscv");
    // The scalar FMA and square root are NEON's intrinsics.
    let lacks_intrinsics = build.features == "-neon";
    (is_hidden && !build.features.is_empty())
        || lacks_intrinsics
        || EXCUSES.iter().flat_map(|(_, parts)| *parts).any(|part| build.target.contains(part))
}

/// The `cfg`s that `build.rs` sets, given the compiler's.
fn choice(target: &str, cfg: &str) -> Vec<&'static str> {
    let values = |key: &str| {
        let value = |line| str::strip_prefix(line, key)?.strip_prefix("=\"")?.strip_suffix('"');
        cfg.lines().filter_map(value).collect::<Vec<&str>>().join(",")
    };
    let cfgs = Platform::new(target, values).cfgs();
    cfgs.into_iter().filter_map(|(name, holds)| holds.then_some(name)).collect()
}

/// Each target as it is and with each feature that changes it, with the choice for that build.
fn choices() -> Vec<(Build, Vec<&'static str>)> {
    let mut choices = Vec::new();
    for target in compiler::targets() {
        let plain = Build { target: target.clone(), features: "" };
        let cfg = plain.cfg();
        choices.push((plain, choice(&target, &cfg)));
        let is_on = |features: &str| {
            features.strip_prefix('+').is_some_and(|name| cfg.contains(&format!("\"{name}\"")))
        };
        for &features in forced_features(&target).iter().filter(|features| !is_on(features)) {
            let forced = Build { target: target.clone(), features };
            let choice = choice(&target, &forced.cfg());
            choices.push((forced, choice));
        }
    }
    choices
}

/// The `cfg`s of a build that takes floating point, from its name and flags alone.
fn floating(build: &Build) -> Vec<&'static str> {
    let has_fma = build.features == "+fma";
    let more: &[&str] = match build.target.split('-').next().unwrap() {
        "x86_64h" => &["x86_vectors", "vectors"],
        "x86_64" if has_fma => &["x86_vectors", "vectors"],
        "x86_64" => &["runtime_fma", "x86_vectors", "vectors"],
        "i386" | "i586" | "i686" if !has_fma => &["runtime_fma"],
        "aarch64" | "aarch64v8r" | "arm64e" | "arm64ec" | "arm64_32" => {
            &["neon_vectors", "vectors"]
        }
        "wasm32" | "wasm32v1" if build.features == "+simd128" => &["wasm_vectors", "vectors"],
        _ => &[],
    };
    [&["hardware_f64"], more].concat()
}

#[test]
fn every_target_takes_the_arithmetic_that_it_has() {
    let mut wrong: Vec<String> = Vec::new();
    let mut additions: Vec<Addition> = Vec::new();
    for (build, mut choice) in choices() {
        choice.retain(|cfg| !matches!(*cfg, "single_unit" | "short_products"));
        if choice.is_empty() && is_excused(&build) {
            continue;
        }
        let addition = build.addition();
        let expected = if addition == Addition::Hardware { floating(&build) } else { Vec::new() };
        if choice != expected {
            wrong.push(format!("{build:?} has {addition:?} addition, and takes {choice:?}"));
        }
        additions.push(addition);
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    for kind in [Addition::Hardware, Addition::Extended, Addition::Emulated] {
        assert!(additions.contains(&kind), "no target has {kind:?} addition");
    }
}

#[test]
fn a_microcontroller_takes_its_unit_if_that_fuses() {
    let is_small = |target: &String| target.starts_with("thumb") || target.starts_with("riscv32");
    let mut units = 0;
    for target in compiler::targets().into_iter().filter(is_small) {
        let build = Build { target, features: "" };
        let choice = choice(&build.target, &build.cfg());
        if !choice.contains(&"hardware_f64")
            && !build.target.contains("v7r-")
            && !build.target.contains("v8r-")
        {
            assert_eq!(choice.contains(&"single_unit"), build.fuses_singles(), "{build:?}");
            units += u32::from(choice.contains(&"single_unit"));
        }
    }
    assert!(units >= 3, "only {units} targets take their unit");
}
