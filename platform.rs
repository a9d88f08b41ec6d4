//! Which arithmetic a target takes, from its name and its `cfg` values alone.
//!
//! The integer path is right everywhere, so whatever is not known to have good doubles takes it.

/// A target, as Cargo describes it to a build script.
pub struct Platform {
    name: String,
    arch: String,
    os: String,
    abi: String,
    endian: String,
    features: String,
}

impl Platform {
    /// The target called `name`. `cfg` gives the values of a key, joined by commas.
    pub fn new(name: &str, cfg: impl Fn(&str) -> String) -> Self {
        Self {
            name: name.to_owned(),
            arch: cfg("target_arch"),
            os: cfg("target_os"),
            abi: cfg("target_abi"),
            endian: cfg("target_endian"),
            features: cfg("target_feature"),
        }
    }

    /// Each `cfg` that the library reads, and whether it holds.
    pub fn cfgs(&self) -> [(&'static str, bool); 8] {
        let hardware = self.has_hardware_f64();
        let is_x86 = matches!(self.arch.as_str(), "x86" | "x86_64");
        let is_aarch64 = matches!(self.arch.as_str(), "aarch64" | "arm64ec");
        let x86_vectors = hardware && self.arch == "x86_64";
        // On a big-endian target, the order of NEON's lanes depends on the compiler's version.
        let neon_vectors = hardware && is_aarch64 && self.endian == "little";
        let wasm_vectors = self.arch == "wasm32" && self.has("simd128");
        [
            ("hardware_f64", hardware),
            ("single_unit", !hardware && self.has_fused_f32()),
            ("short_products", matches!(self.processor(), "thumbv6m" | "thumbv8m.base")),
            ("runtime_fma", hardware && is_x86 && !self.has("fma")),
            ("x86_vectors", x86_vectors),
            ("neon_vectors", neon_vectors),
            ("wasm_vectors", wasm_vectors),
            ("vectors", x86_vectors || neon_vectors || wasm_vectors),
        ]
    }

    /// Whether the target is known to round each `f64` operation once, in hardware.
    ///
    /// The x87 unit rounds twice, which breaks the quick phase, and emulation is slower than the
    /// integer path.
    fn has_hardware_f64(&self) -> bool {
        match self.arch.as_str() {
            _ if self.abi == "softfloat" => false,
            // These two systems have a soft-float ABI that no `cfg` shows. LLVM then emulates
            // doubles whatever the features, and cannot compile vectors.
            "x86" | "x86_64" => self.has("sse2") && !matches!(self.os.as_str(), "none" | "uefi"),
            "aarch64" | "arm64ec" => self.has("neon"),
            "arm" => self.arm_has_doubles(),
            "loongarch32" | "loongarch64" => self.has("d"),
            "powerpc" | "powerpc64" => self.abi != "spe",
            "riscv32" | "riscv64" => self.riscv_has_doubles(),
            "s390x" | "sparc64" | "wasm32" | "wasm64" => true,
            _ => false,
        }
    }

    /// Whether the name promises a unit for `f32` with a fused multiply-add, as that of Cortex-M4F,
    /// M7 and M33 is, and RISC-V's extension F.
    fn has_fused_f32(&self) -> bool {
        match self.processor() {
            "thumbv7em" | "thumbv8m.main" => self.abi == "eabihf",
            processor => processor == "riscv32imafc",
        }
    }

    /// Stable Rust shows no feature of 32-bit ARM, so the name decides. The M and R profiles are
    /// left out, because their units may have single precision only.
    fn arm_has_doubles(&self) -> bool {
        let is_hard_float = self.abi == "eabihf";
        match self.processor() {
            "arm" | "armv6" | "armv6k" => is_hard_float,
            // On ARMv7-A, Android and Windows demand a unit.
            "armv7" | "armv7a" | "thumbv7a" | "thumbv7neon" => {
                is_hard_float || matches!(self.os.as_str(), "android" | "windows")
            }
            _ => false,
        }
    }

    /// Stable Rust does not show the extension D. The set G, the profile RVA23 and these two
    /// systems include it.
    fn riscv_has_doubles(&self) -> bool {
        matches!(self.processor(), "riscv32gc" | "riscv64gc" | "riscv64a23")
            || matches!(self.os.as_str(), "android" | "vxworks")
    }

    /// The first part of the name, which says more than `target_arch`.
    fn processor(&self) -> &str {
        self.name.split('-').next().unwrap_or_default()
    }

    fn has(&self, feature: &str) -> bool {
        self.features.split(',').any(|enabled| enabled == feature)
    }
}
