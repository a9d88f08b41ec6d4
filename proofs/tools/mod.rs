//! What all the proofs use. Nothing here knows of a particular function.

pub mod accurate;
pub mod fixed;
pub mod gappa;
pub mod interval;
pub mod report;
pub mod sollya;
pub mod trace;
pub mod wide;

use std::io::Write;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

/// The text of a file, by its path from the root of the repository.
pub fn read(path: &str) -> Result<String> {
    std::fs::read_to_string(format!("{}/../{path}", env!("CARGO_MANIFEST_DIR")))
        .with_context(|| format!("cannot read {path}"))
}

/// Feeds `script` to a tool that must succeed, and returns its standard output and error.
fn run(tool: &str, arguments: &[&str], script: &str) -> Result<(String, String)> {
    let mut child = Command::new(tool)
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .with_context(|| format!("cannot start {tool}"))?;
    child.stdin.take().context("no standard input")?.write_all(script.as_bytes())?;
    let output = child.wait_with_output()?;
    let (out, errors) = (String::from_utf8(output.stdout)?, String::from_utf8(output.stderr)?);
    ensure!(output.status.success(), "{tool} failed:\n{errors}");
    Ok((out, errors))
}
