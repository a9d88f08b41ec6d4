//! Prints halfulp's speed beside its peers', as Markdown: `compare [NAME...]`.

mod scalar;
mod table;

use std::process::ExitCode;

use halfulp_benches::functions::benchmarks;

fn main() -> ExitCode {
    let benchmarks = benchmarks();
    let known: Vec<&str> = benchmarks.iter().map(|benchmark| benchmark.subject.name).collect();
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    if let Some(unknown) = chosen.iter().find(|name| !known.contains(&name.as_str())) {
        eprintln!("compare: no benchmark is called {unknown:?}. There are: {}", known.join(", "));
        return ExitCode::from(2);
    }
    let is_chosen = |name: &str| chosen.is_empty() || chosen.iter().any(|chosen| chosen == name);

    println!("# {} build\n", if cfg!(target_feature = "fma") { "FMA" } else { "Default" });
    benchmarks
        .iter()
        .filter(|benchmark| is_chosen(benchmark.subject.name))
        .for_each(scalar::report);
    ExitCode::SUCCESS
}
