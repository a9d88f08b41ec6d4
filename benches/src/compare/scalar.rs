//! The report on one scalar function.

use std::time::Duration;

use halfulp_benches::contender::{Contender, Kind, Timed};
use halfulp_benches::functions::{Benchmark, SET_SIZE};
use halfulp_benches::timing::best_times;
use halfulp_harness::expected::Expected;
use halfulp_portable::{same, special_values};
use halfulp_reference::inputs::powers_of_two;

use crate::table::Table;

/// Nanoseconds per call, and the count of wrong results.
#[derive(Clone, Copy)]
struct Figures {
    throughput: f64,
    latency: f64,
    misrounded: usize,
}

/// The figures of every contender on one set.
struct Column(Vec<(&'static str, Kind, Figures)>);

impl Column {
    fn measure<T: Timed>(benchmark: &Benchmark<T>, inputs: &[T]) -> Self {
        let contenders = &benchmark.contenders;
        let mut outputs = vec![T::default(); 2 * SET_SIZE];
        let times = best_times(2 * contenders.len(), Duration::from_secs(1), |job| {
            let contender = &contenders[job / 2];
            [&contender.throughput, &contender.latency][job % 2](inputs, &mut outputs);
        });

        let expected: Vec<_> =
            inputs.iter().map(|&x| Expected::new(benchmark.subject.mpfr, x)).collect();
        let figures = contenders.iter().zip(times.chunks(2)).map(|(contender, times)| {
            (contender.throughput)(inputs, &mut outputs);
            let wanted = expected
                .iter()
                .flat_map(|y| contender.rounds.iter().map(|&round| y.value::<T>(round)));
            let misrounded =
                wanted.zip(&outputs).filter(|&(want, &got)| !same(want.into(), got.into())).count();
            let [throughput, latency] = [0, 1].map(|i| times[i] / SET_SIZE as f64);
            (contender.name, contender.kind, Figures { throughput, latency, misrounded })
        });
        Self(figures.collect())
    }

    fn of(&self, name: &str) -> Figures {
        self.0.iter().find(|row| row.0 == name).expect("a known contender").2
    }

    fn ratio(&self, name: &str, other: &str) -> f64 {
        self.of(name).throughput / self.of(other).throughput
    }

    fn best_peer(&self) -> &'static str {
        let peers = self.0.iter().filter(|row| row.1 == Kind::Peer);
        peers.min_by(|a, b| a.2.throughput.total_cmp(&b.2.throughput)).expect("a peer").0
    }
}

type Ratio = (&'static str, fn(&Column) -> f64);

const RATIOS: [Ratio; 6] = [
    ("nearest / fastest correctly rounded peer", |column| {
        column.ratio("halfulp", column.best_peer())
    }),
    ("nearest / std", |column| column.ratio("halfulp", "std")),
    ("latency / std", |column| column.of("halfulp").latency / column.of("std").latency),
    ("slowest directed mode / nearest", |column| {
        ["up", "down", "toward_zero"]
            .map(|name| column.ratio(name, "halfulp"))
            .into_iter()
            .fold(0.0, f64::max)
    }),
    ("bounds / nearest", |column| column.ratio("bounds", "halfulp")),
    ("no FMA / libm", |column| column.ratio("no FMA", "libm")),
];

pub fn report<T: Timed>(benchmark: &Benchmark<T>) {
    let sets = benchmark.sets();
    let names = || sets.iter().map(|set| set.0);
    let columns: Vec<_> = sets.iter().map(|set| Column::measure(benchmark, &set.1)).collect();
    println!("## {}\n", benchmark.name);

    let mut table = Table::new("ns: throughput, latency (misrounded)", names());
    for contender in &benchmark.contenders {
        let figures = columns.iter().map(|column| column.of(contender.name));
        table.row(
            contender.name,
            figures.map(|f| format!("{:.2}, {:.1} ({})", f.throughput, f.latency, f.misrounded)),
        );
    }
    table.print();

    let mut table = Table::new("ratio", names());
    for (name, ratio) in RATIOS {
        table.row(name, columns.iter().map(|column| format!("{:.2}", ratio(column))));
    }
    for quick in T::phases(benchmark.subject).quick() {
        let failures = |inputs: &[T], mode: usize| {
            let count = inputs.iter().filter(|&&x| (quick.results)(x)[mode].is_none()).count();
            100.0 * count as f64 / SET_SIZE as f64
        };
        table.row(
            &format!("quick phase fails, nearest / directed: {}", quick.name),
            sets.iter()
                .map(|set| format!("{:.2}% / {:.2}%", failures(&set.1, 0), failures(&set.1, 1))),
        );
    }
    table.print();

    let candidates = sets.iter().flat_map(|set| &set.1[..2000]).copied();
    let (x, time) = slowest(
        &benchmark.contenders[0],
        candidates.chain(special_values()).chain(powers_of_two().map(T::nearest)),
    );
    println!("Slowest input: {x:e}, {time:.1} ns a call.\n");
}

/// The candidate on which repeated calls take longest, and their time.
fn slowest<T: Timed>(contender: &Contender<T>, candidates: impl Iterator<Item = T>) -> (T, f64) {
    const CALLS: usize = 64;
    let mut candidates: Vec<(T, f64)> = candidates.map(|x| (x, 0.0)).collect();
    // The second heat retimes the leaders, which may only have been unlucky.
    for finalists in [100, 1] {
        let times = best_times(candidates.len(), Duration::from_millis(100), |job| {
            (contender.throughput)(&[candidates[job].0; CALLS], &mut [T::default(); CALLS]);
        });
        candidates
            .iter_mut()
            .zip(times)
            .for_each(|(candidate, time)| candidate.1 = time / CALLS as f64);
        candidates.sort_by(|a, b| b.1.total_cmp(&a.1));
        candidates.truncate(finalists);
    }
    candidates[0]
}
