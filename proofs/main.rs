//! Checks the proofs: `check [FAMILY...]`. `README.md` says what they state.

mod atan;
mod exp;
mod log;
mod rounding;
mod tools;
mod trig;

use std::process::ExitCode;

use tools::report::Report;

/// A family of functions, and what proves it.
type Proof = (&'static str, fn(&mut Report));

const PROOFS: &[Proof] = &[
    ("small", rounding::small::prove),
    ("exp", exp::prove),
    ("log", log::prove),
    ("trig", trig::prove),
    ("atan", atan::prove),
];

fn main() -> ExitCode {
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    let names: Vec<&str> = PROOFS.iter().map(|proof| proof.0).collect();
    if let Some(unknown) = chosen.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("check: no proof is called {unknown:?}. There are: {}", names.join(", "));
        return ExitCode::from(2);
    }

    let mut report = Report::default();
    for &(name, prove) in PROOFS {
        if chosen.is_empty() || chosen.iter().any(|chosen| chosen == name) {
            prove(&mut report);
        }
    }
    report.finish()
}
