//! Prints each rounding of a function beside std's result.
//!
//! ```sh
//! cargo run --example round -- exp 1 -0x1.8p-3
//! echo 0.1 2 1e300 | cargo run --example round -- log
//! ```

mod input;

use std::io::{self, IsTerminal, Read, Write};
use std::process::ExitCode;

use halfulp::{down, soft, toward_zero, up};

/// A function's names, its four roundings, its `soft` form and std's version.
struct Function {
    names: &'static [&'static str],
    roundings: [fn(f64) -> f64; 4],
    soft: fn(f64, halfulp::Round) -> halfulp::Rounded<f64>,
    std: fn(f64) -> f64,
}

macro_rules! functions {
    ($($name:ident $(or $alias:ident)? => $std:expr,)*) => {
        &[$(Function {
            names: &[stringify!($name) $(, stringify!($alias))?],
            roundings: [halfulp::$name, up::$name, down::$name, toward_zero::$name],
            soft: soft::$name,
            std: $std,
        }),*]
    };
}

const FUNCTIONS: &[Function] = functions! {
    exp => f64::exp,
    exp2 => f64::exp2,
    exp10 => |x| 10_f64.powf(x),
    expm1 or exp_m1 => f64::exp_m1,
    log or ln => f64::ln,
    log2 => f64::log2,
    log10 => f64::log10,
    log1p or ln_1p => f64::ln_1p,
    sin => f64::sin,
    cos => f64::cos,
    tan => f64::tan,
    atan => f64::atan,
};

fn main() -> ExitCode {
    let arguments: Vec<String> =
        std::env::args_os().skip(1).map(|word| word.to_string_lossy().into()).collect();
    let name = arguments.first().map_or("--help".into(), |name| name.to_lowercase());
    let Some(function) = FUNCTIONS.iter().find(|function| function.names.contains(&name.as_str()))
    else {
        return usage(&name);
    };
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
    let names: Vec<&str> = FUNCTIONS.iter().flat_map(|function| function.names).copied().collect();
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
fn run(function: &Function, arguments: &[String]) -> io::Result<bool> {
    let mut all_read = true;
    let mut process = |place: &str, number: usize, text: &str| {
        input::words(text).try_for_each(|word| match input::parse(word) {
            Ok(x) => show(function, x),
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

fn show(function: &Function, x: f64) -> io::Result<()> {
    let mut out = io::stdout().lock();
    let nearest = (function.soft)(x, halfulp::Round::Nearest);
    writeln!(out, "{}({x:?}), flags {:?}", function.names[0], nearest.flags)?;
    for (label, rounding) in ["nearest", "up", "down", "toward zero"].iter().zip(function.roundings)
    {
        let y = rounding(x);
        writeln!(out, "  {label:12} {:016x}  {y:?}", y.to_bits())?;
    }
    let y = (function.std)(x);
    let agrees = y.to_bits() == nearest.value.to_bits() || y.is_nan() && nearest.value.is_nan();
    let remark = if agrees { "" } else { "  (not the nearest)" };
    writeln!(out, "  {:12} {:016x}  {y:?}{remark}", "std", y.to_bits())
}
