//! Asks Cargo about the package `halfulp` in a checkout.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

/// The package, and where Cargo builds it.
pub struct Package {
    checkout: PathBuf,
    target: PathBuf,
    /// Its features, each with what it enables.
    pub features: Vec<(String, Vec<String>)>,
}

impl Package {
    /// Reads the manifest in `checkout`.
    pub fn open(checkout: &Path) -> Result<Self> {
        let metadata: Value = serde_json::from_str(&output(&mut cargo(
            checkout,
            "metadata --no-deps --format-version=1",
        ))?)?;
        let mut packages = metadata["packages"].as_array().into_iter().flatten();
        let package = packages.find(|package| package["name"] == "halfulp");
        let features = package.and_then(|package| package["features"].as_object());
        Ok(Self {
            checkout: checkout.to_owned(),
            target: serde_json::from_value(metadata["target_directory"].clone())?,
            features: features
                .context("the checkout has no package halfulp")?
                .iter()
                .map(|(name, enabled)| Ok((name.clone(), serde_json::from_value(enabled.clone())?)))
                .collect::<Result<_>>()?,
        })
    }

    /// Writes rustdoc's JSON with only these `features` on, and returns its path.
    pub fn document(&self, features: &str) -> Result<PathBuf> {
        // The permission for unstable options covers this crate alone.
        output(self.library("rustdoc", features).env("RUSTC_BOOTSTRAP", "halfulp").args([
            "--",
            "-Zunstable-options",
            "--output-format=json",
        ]))?;
        Ok(self.target.join("doc/halfulp.json"))
    }

    /// The unmangled functions that the library defines with only these `features` on.
    pub fn symbols(&self, features: &str) -> Result<Vec<String>> {
        output(&mut self.library("build", features))?;
        let library = self.target.join("debug/libhalfulp.rlib");
        let table = output(Command::new("nm").args(["--quiet", "--defined-only"]).arg(library))?;
        let functions = table.lines().filter_map(|line| Some(line.split_once(" T ")?.1));
        Ok(functions.filter(|name| !name.starts_with('_')).map(str::to_owned).collect())
    }

    fn library(&self, action: &str, features: &str) -> Command {
        let options = "--quiet --locked --package halfulp --lib --no-default-features";
        cargo(&self.checkout, &format!("{action} {options} --features={features}"))
    }
}

fn cargo(checkout: &Path, arguments: &str) -> Command {
    let mut command = Command::new("cargo");
    command.current_dir(checkout).args(arguments.split(' '));
    command
}

fn output(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output().context(format!("{command:?}"))?;
    ensure!(output.status.success(), "{command:?} failed");
    Ok(String::from_utf8(output.stdout)?)
}
