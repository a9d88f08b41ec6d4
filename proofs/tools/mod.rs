//! What all the proofs use. Nothing here knows of a particular function.

// The code, as data.
pub mod arguments;
pub mod domain;
pub mod evaluate;
pub mod kernel;
pub mod lane;
pub mod program;
pub mod shipped;
pub mod trace;
pub mod two_words;
pub mod wiring;

// From a quick kernel and its scripts to a theorem.
pub mod blend;
pub mod case;
pub mod input;
pub mod knowledge;
pub mod mutants;
pub mod notation;
pub mod proof;
pub mod script;
pub mod shape;
pub mod symmetry;

// The other phases.
pub mod accurate;
pub mod fixed;
pub mod margin;
pub mod pairs;
pub mod single;
pub mod special;

// Numbers, and the programs that compute with them.
pub mod exact;
pub mod external;
pub mod gappa;
pub mod interval;
pub mod sollya;

pub mod family;
pub mod report;

use anyhow::{Context, Result};

/// The text of a file, by its path from the root of the repository.
pub fn read(path: &str) -> Result<String> {
    std::fs::read_to_string(format!("{}/../{path}", env!("CARGO_MANIFEST_DIR")))
        .with_context(|| format!("cannot read {path}"))
}
