//! Runs Gappa and Sollya, and keeps their verdicts in `target/proofs/verdicts/`.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;

use anyhow::{Context, Result, bail, ensure};

use super::program::digest;

pub struct Tool {
    command: &'static str,
    options: &'static [&'static str],
    version: OnceLock<String>,
}

pub static GAPPA: Tool = Tool::new("gappa", &["-Eprecision=256", "-Eno-auto-dichotomy"]);
pub static SOLLYA: Tool = Tool::new("sollya", &["--warnonstderr"]);

/// A folder of `target/proofs/`.
pub fn folder(name: &str) -> Result<PathBuf> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../target/proofs").join(name);
    std::fs::create_dir_all(&path)?;
    Ok(path)
}

/// What a tool printed.
pub struct Output {
    pub standard: String,
    pub errors: String,
}

impl Tool {
    const fn new(command: &'static str, options: &'static [&'static str]) -> Self {
        Self { command, options, version: OnceLock::new() }
    }

    /// The output for `input`. It is an error if the tool fails or warns.
    ///
    /// A verdict is used again only for the same version, the same options and the whole same input.
    pub fn run(&self, input: &str) -> Result<Output> {
        let question = format!("{}{:?}\n{input}\0", self.version()?, self.options);
        let path = folder("verdicts")?.join(format!("{:016x}", digest(&question)));
        let kept = std::fs::read_to_string(&path).ok();
        let verdict = match kept.as_ref().and_then(|kept| kept.strip_prefix(&question)) {
            Some(verdict) => verdict.into(),
            None => {
                let verdict = self.ask(input)?;
                let draft = path.with_extension(fastrand::u64(..).to_string());
                std::fs::write(&draft, question + &verdict)?;
                std::fs::rename(draft, path)?;
                verdict
            }
        };
        match verdict.split('\0').collect::<Vec<_>>()[..] {
            ["true", standard, errors] => {
                Ok(Output { standard: standard.into(), errors: errors.into() })
            }
            [.., errors] => {
                let objection = errors.find("Error").map_or(errors, |start| &errors[start..]);
                bail!("{} objects:\n{}", self.command, objection.trim_end())
            }
            [] => bail!("an empty verdict"),
        }
    }

    /// Whether it succeeded, and its two outputs, with zero bytes between them.
    fn ask(&self, input: &str) -> Result<String> {
        let mut child = Command::new(self.command)
            .args(self.options)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()?;
        child.stdin.take().context("no input")?.write_all(input.as_bytes())?;

        // A warning settles it, and what follows one can take long.
        let mut reader = BufReader::new(child.stderr.take().context("no output")?);
        let (mut errors, mut has_warned) = (String::new(), false);
        while !has_warned && reader.read_line(&mut errors)? > 0 {
            has_warned = errors.contains("Warning");
        }
        if has_warned {
            child.kill()?;
            reader.read_to_string(&mut errors)?;
        }
        let output = child.wait_with_output()?;
        ensure!(has_warned || output.status.code().is_some(), "{} was interrupted", self.command);
        let succeeded = output.status.success() && !has_warned;
        Ok(format!("{succeeded}\0{}\0{errors}", String::from_utf8(output.stdout)?))
    }

    fn version(&self) -> Result<&str> {
        if let Some(version) = self.version.get() {
            return Ok(version);
        }
        let output = Command::new(self.command).arg("--version").output();
        let output = output.with_context(|| format!("cannot start {}", self.command))?;
        let version = String::from_utf8([output.stdout, output.stderr].concat())?;
        Ok(self.version.get_or_init(|| version))
    }
}
