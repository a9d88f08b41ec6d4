//! Prints halfulp's speed beside its peers', as Markdown: `compare [NAME...]`.

mod plot;
mod scalar;
mod slices;
mod table;

use std::error::Error;

use halfulp_benches::functions::benchmarks;

/// The functions in the plot of the performance page.
const PLOTTED: [&str; 2] = ["slice::exp", "slice::log"];

fn main() -> Result<(), Box<dyn Error>> {
    let benchmarks = benchmarks();
    let scalar_names = benchmarks.iter().map(|benchmark| benchmark.subject.name);
    let known: Vec<String> =
        scalar_names.flat_map(|name| [name.into(), format!("slice::{name}")]).collect();
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    if let Some(unknown) = chosen.iter().find(|name| !known.contains(name)) {
        return Err(
            format!("no benchmark is called {unknown}. There are: {}", known.join(", ")).into()
        );
    }
    let is_chosen = |name: &str| chosen.is_empty() || chosen.iter().any(|chosen| chosen == name);
    let is_default_build = !cfg!(all(target_arch = "x86_64", target_feature = "fma"));

    println!("# {} build\n", if is_default_build { "Default" } else { "x86-64-v3" });
    let mut panels = Vec::new();
    for benchmark in &benchmarks {
        if is_chosen(benchmark.subject.name) {
            scalar::report(benchmark);
        }
        // The slices pick their instructions at run time, so one build tells all.
        let name = format!("slice::{}", benchmark.subject.name);
        if is_default_build && is_chosen(&name) && !benchmark.vector_peers.is_empty() {
            let curves = slices::report(benchmark);
            panels.extend(
                PLOTTED.into_iter().find(|&plotted| plotted == name).map(|name| (name, curves)),
            );
        }
    }
    if panels.len() == PLOTTED.len() {
        plot::draw(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/slices.svg"), &panels)?;
        println!("The plot is in docs/slices.svg.\n");
    }
    Ok(())
}
