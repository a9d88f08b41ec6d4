//! The report on slices that vectors cannot help with, beside a loop over the scalar function.

use fastrand::Rng;
use halfulp_benches::contender::Timed;
use halfulp_benches::functions::{Benchmark, SET_SIZE};
use halfulp_harness::code::Code;
use halfulp_portable::forms::OverSlices;
use halfulp_reference::inputs::{Distribution, QUARTERS, SINGLE_HUGE, ZERO};

use crate::slices::{Contender, cells, measure};
use crate::table::Table;

const SETS: [Distribution; 3] = [ZERO, QUARTERS, SINGLE_HUGE];
const LENGTHS: [usize; 5] = [1, 2, 3, 8, 16];

/// Prints the ratios of time, each in the direction where it is worst.
pub fn report<T: Timed>(benchmark: &Benchmark<T>) {
    let mut backends = (T::phases(benchmark.subject).backends)();
    // The last is itself a loop.
    backends.pop();
    let loops = || {
        benchmark.contenders[..4]
            .iter()
            .map(|scalar| (String::new(), Box::new(&scalar.throughput) as _))
    };
    let beside_loops = |slices: &[OverSlices<T>]| -> Vec<Contender<T>> {
        loops().chain(slices.iter().map(|&slice| (String::new(), Box::new(slice) as _))).collect()
    };
    let worst = |times: &[f64], i: usize| {
        (0..4).map(|j| times[4 * (i + 1) + j] / times[j]).fold(0.0, f64::max)
    };

    let contenders =
        beside_loops(&Vec::from_iter(backends.iter().flat_map(|(_, forms)| forms.copying)));
    let mut rng = Rng::with_seed(10);
    let columns = SETS.map(|(_, draw)| {
        measure(
            &contenders,
            &Vec::from_iter((0..SET_SIZE).map(|_| T::nearest(draw(&mut rng)))),
            SET_SIZE,
        )
    });
    println!("## awkward::{}\n", benchmark.name);
    let mut table = Table::new("/ scalar loop", SETS.map(|set| set.0));
    for (i, (backend, _)) in backends.iter().enumerate() {
        table.row(&format!("{backend:?}"), cells(columns.iter().map(|times| worst(times, i))));
    }
    table.print();

    let contenders = beside_loops(&benchmark.subject.main_forms::<T>().slices.copying);
    let inputs = &benchmark.sets()[0].1[..SET_SIZE / 8];
    let mut table = Table::new("/ scalar loop, by length", LENGTHS);
    table.row(
        "halfulp::slice",
        cells(LENGTHS.map(|length| worst(&measure(&contenders, inputs, length), 0))),
    );
    table.print();
}
