//! Prints halfulp's speed beside its peers', as Markdown: `compare [NAME...]`.

mod everyday;
mod fixed;
mod float;
#[cfg(any(target_feature = "fma", target_arch = "aarch64"))]
mod interval;
#[cfg(not(any(target_feature = "fma", target_arch = "aarch64")))]
mod interval {
    pub fn report() {
        println!("## interval\n\ninari needs the x86-64-v3 build.\n");
    }
}
mod plot;
mod scalar;
mod slices;
mod table;

use std::error::Error;

use halfulp_benches::contender::Timed;
use halfulp_benches::functions::{Benchmark, doubles, singles};

/// The functions in the plot of the performance page.
const PLOTTED: [&str; 2] = ["slice::exp", "slice::log"];

const IS_DEFAULT_BUILD: bool = !cfg!(all(target_arch = "x86_64", target_feature = "fma"));

/// A name, and what prints its report and returns any curves to plot.
type Report = (String, Box<dyn Fn() -> Vec<slices::Curve>>);

fn main() -> Result<(), Box<dyn Error>> {
    let mut reports: Vec<Report> =
        function_reports(doubles()).chain(function_reports(singles())).collect();
    let others: [(&str, fn()); _] =
        [("fixed", fixed::report), ("float", float::report), ("interval", interval::report)];
    reports.extend(others.map(|(name, report)| without_curves(name, report)));

    let chosen: Vec<String> = std::env::args().skip(1).collect();
    let known: Vec<&str> = reports.iter().map(|report| report.0.as_str()).collect();
    if let Some(unknown) = chosen.iter().find(|name| !known.contains(&name.as_str())) {
        return Err(
            format!("no benchmark is called {unknown}. There are: {}", known.join(", ")).into()
        );
    }

    println!("# {} build\n", if IS_DEFAULT_BUILD { "Default" } else { "x86-64-v3" });
    let reports = reports.iter().filter(|report| chosen.is_empty() || chosen.contains(&report.0));
    let panels: Vec<_> = reports
        .map(|(name, report)| (name.as_str(), report()))
        .filter(|panel| !panel.1.is_empty())
        .collect();
    if panels.len() == PLOTTED.len() {
        plot::draw(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/slices.svg"), &panels)?;
        println!("The plot is in docs/slices.svg.\n");
    }
    Ok(())
}

fn without_curves(name: &str, report: impl Fn() + 'static) -> Report {
    let run = move || {
        report();
        Vec::new()
    };
    (name.into(), Box::new(run))
}

fn function_reports<T: Timed>(benchmarks: Vec<Benchmark<T>>) -> impl Iterator<Item = Report> {
    benchmarks.leak().iter().flat_map(|benchmark| {
        let name = format!("slice::{}", benchmark.name);
        let full = PLOTTED.contains(&name.as_str());
        // The slices pick their instructions at run time, so one build tells all.
        let is_timed = IS_DEFAULT_BUILD && (T::phases(benchmark.subject).backends)().len() > 1;
        let over_slices =
            move || if is_timed { slices::report(benchmark, full) } else { Vec::new() };
        [
            without_curves(benchmark.name, || scalar::report(benchmark)),
            without_curves(&format!("everyday::{}", benchmark.name), || {
                everyday::report(benchmark)
            }),
            (name, Box::new(over_slices)),
        ]
    })
}
