//! What the compiler says of a target, and what it makes of an addition there.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::LazyLock;

/// The instructions that add two doubles and round once, on any architecture.
const INSTRUCTIONS: [&str; 13] = [
    "adbr",
    "add.d",
    "add.rn.f64",
    "addsd",
    "dfadd",
    "f64.add",
    "fadd",
    "fadd.64",
    "fadd.d",
    "faddd",
    "vadd.f64",
    "vaddsd",
    "xsadddp",
];

/// How a build adds two doubles.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Addition {
    /// By one instruction, which rounds once.
    Hardware,
    /// On the x87 unit, which rounds twice.
    Extended,
    /// By a call.
    Emulated,
    /// LLVM refuses, or lacks the back end.
    Refused,
}

/// A target, and the features that are forced on or off.
#[derive(Debug)]
pub struct Build {
    pub target: String,
    pub features: &'static str,
}

impl Build {
    /// The output of `--print cfg`. A nightly compiler shows more features than a stable one.
    pub fn cfg(&self) -> String {
        printed(self.rustc().arg("--print=cfg"))
    }

    /// The assembly of `probe.rs`, unless LLVM refuses.
    fn assembly(&self, arguments: &[&str]) -> Option<String> {
        let mut child = self
            .rustc()
            .env("RUSTC_BOOTSTRAP", "1")
            .args(["-", "--crate-type=lib", "-Clink-dead-code", "--emit=asm=-"])
            .args(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        // A compiler that refuses the target need not read its input.
        let _ = child.stdin.take().unwrap().write_all(include_bytes!("probe.rs"));
        let output = child.wait_with_output().unwrap();
        output.status.success().then(|| String::from_utf8(output.stdout).unwrap())
    }

    /// Whether a fused multiply-add of `f32`s is one instruction, on ARM or RISC-V.
    pub fn fuses_singles(&self) -> bool {
        let assembly = self.assembly(&["--cfg=fused"]).expect("the probe compiles");
        assembly.contains("vfma.f32") || assembly.contains("fmadd.s")
    }

    pub fn addition(&self) -> Addition {
        let Some(assembly) = self.assembly(&[]) else { return Addition::Refused };
        let has =
            |word: &str| assembly.split(|c: char| c.is_whitespace() || c == '(').any(|w| w == word);
        if ["adddf3", "__aeabi_dadd", "__mspabi_addd"].iter().any(|call| assembly.contains(call)) {
            Addition::Emulated
        } else if has("faddl") || assembly.contains("%st") {
            Addition::Extended
        } else {
            assert!(INSTRUCTIONS.into_iter().any(has), "{self:?} adds in a new way:\n{assembly}");
            Addition::Hardware
        }
    }

    fn rustc(&self) -> Command {
        let mut command = rustc();
        command.args(["--target", &self.target, &format!("-Ctarget-feature={}", self.features)]);
        command
    }
}

/// Every target that the compiler knows.
pub fn targets() -> Vec<String> {
    printed(rustc().arg("--print=target-list")).lines().map(str::to_owned).collect()
}

/// The compiler itself, since rustup's proxy would double the time.
fn rustc() -> Command {
    static SYSROOT: LazyLock<PathBuf> =
        LazyLock::new(|| printed(Command::new("rustc").arg("--print=sysroot")).trim().into());
    let mut command = Command::new(SYSROOT.join("bin/rustc"));
    // A build that LLVM refuses leaves its temporary files behind.
    command.current_dir(env!("CARGO_TARGET_TMPDIR"));
    command
}

fn printed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}
