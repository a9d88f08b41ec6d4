//! Prints each rounding of a function beside std's result.
//!
//! ```sh
//! cargo run --example round -- exp 1 -0x1.8p-3
//! echo 0.1 2 1e300 | cargo run --example round -- log
//! cargo run --example round -- sinf 1e22
//! ```

#[path = "../../src/api/catalog.rs"]
mod catalog;
mod input;
mod report;

use std::io::{self, IsTerminal, Read, Write};
use std::process::ExitCode;

use halfulp::{down, soft, toward_zero, up};
use report::{Forms, Function};

macro_rules! functions {
    ($($family:ident::$type:ident $method:ident $std:tt $docs:tt {
        $($float:ident $symbol:ident [$($name:ident / $in_place:ident),+] $example:tt)+
    })*) => {
        /// The names of each function in each format, and its forms.
        const FUNCTIONS: &[(&[&str], &dyn Function)] = &[$($({
            type T = $float;
            let forms: &Forms<T> = &Forms {
                name: stringify!($symbol),
                roundings: [halfulp::$symbol, up::$symbol, down::$symbol, toward_zero::$symbol],
                soft: soft::$symbol,
                std: $std,
            };
            (&[$(stringify!($name)),+], forms)
        }),+),*];

        /// The methods, whose names without `cr_` stand for the functions in `f64`.
        const METHODS: &[(&str, &str)] = &[$((stringify!($method), [$(stringify!($symbol)),+][0])),*];
    };
}
catalog::catalog!(functions);

fn find(name: &str) -> Option<&'static dyn Function> {
    let by_name = |name| FUNCTIONS.iter().find(|(names, _)| names.contains(&name));
    let method = METHODS.iter().find(|(method, _)| method.strip_prefix("cr_") == Some(name));
    by_name(name).or_else(|| by_name(method?.1)).map(|&(_, function)| function)
}

fn main() -> ExitCode {
    let arguments: Vec<String> =
        std::env::args_os().skip(1).map(|word| word.to_string_lossy().into()).collect();
    let name = arguments.first().map_or("--help".into(), |name| name.to_lowercase());
    let Some(function) = find(&name) else { return usage(&name) };
    match run(function, &arguments[1..]) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("round: {error}");
            ExitCode::FAILURE
        }
    }
}

fn usage(name: &str) -> ExitCode {
    let names: Vec<&str> = FUNCTIONS.iter().flat_map(|function| function.0).copied().collect();
    let text = format!(
        "usage: round FUNCTION [NUMBER...]\n\
         Functions: {}\n\
         Numbers are decimal (0.1, -2e5, inf) or hexadecimal (0x1.8p-3).\n\
         If none is given, they are read from standard input.",
        names.join(", ")
    );
    if matches!(name, "--help" | "-h") {
        println!("{text}");
        return ExitCode::SUCCESS;
    }
    eprintln!("round: no function is called {name:?}\n{text}");
    ExitCode::from(2)
}

/// Goes through the numbers, and tells whether all could be read.
fn run(function: &dyn Function, arguments: &[String]) -> io::Result<bool> {
    let mut all_read = true;
    let mut process = |place: &str, number: usize, text: &str| {
        input::words(text).try_for_each(|word| match function.report(word) {
            Ok(report) => io::stdout().write_all(report.as_bytes()),
            Err(cause) => {
                all_read = false;
                writeln!(io::stderr(), "round: {place} {number}: cannot read {word:?}: {cause}")
            }
        })
    };

    if !arguments.is_empty() {
        (1..).zip(arguments).try_for_each(|(number, text)| process("number", number, text))?;
    } else if io::stdin().is_terminal() {
        eprintln!("Type numbers, and end with Ctrl-D.");
        (1..)
            .zip(io::stdin().lines())
            .try_for_each(|(number, line)| process("line", number, &line?))?;
    } else {
        let mut bytes = Vec::new();
        io::stdin().read_to_end(&mut bytes)?;
        let text = input::decode(&bytes);
        if input::words(&text).next().is_none() {
            return Err(io::Error::other("standard input holds no number"));
        }
        (1..).zip(text.lines()).try_for_each(|(number, line)| process("line", number, line))?;
    }
    Ok(all_read)
}
