//! The report on one function over slices.

use std::time::Duration;

use fastrand::Rng;
use halfulp_benches::contender::Timed;
use halfulp_benches::functions::{Benchmark, SET_SIZE, doubles, singles};
use halfulp_benches::timing::best_times;
use halfulp_harness::code::Code;
use halfulp_portable::forms::BoundsOverSlices;
use halfulp_reference::inputs::{in_binades, signed};

use crate::table::Table;

/// The lengths that are timed.
pub const LENGTHS: [usize; 10] = [1, 3, 8, 20, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000];

/// A contender's name, and its nanoseconds per element at each of [`LENGTHS`].
pub type Curve = (String, Vec<f64>);

/// What a report leaves for the plots.
#[derive(Default)]
pub struct Figures {
    /// Empty unless the report is full.
    pub curves: Vec<Curve>,
    /// For each back end, our time and SLEEF's relative to libmvec's, on the first set.
    pub ratios: Vec<(&'static str, [f64; 2])>,
}

/// Changes an ordinary argument.
type Spoiler = fn(&mut Rng, f64) -> f64;

/// Data as it really comes.
const MIXTURES: [(&str, Spoiler); 7] = [
    ("half 0", |rng, x| if rng.bool() { 0.0 } else { x }),
    ("0 or 1", |rng, _| f64::from(rng.u8(..2))),
    ("half −∞", |rng, x| if rng.bool() { f64::NEG_INFINITY } else { x }),
    ("all −∞", |_, _| f64::NEG_INFINITY),
    ("half near −1e9", |rng, x| if rng.bool() { x - 1e9 } else { x }),
    ("1% NaN", |rng, x| if rng.u8(..100) == 0 { f64::NAN } else { x }),
    ("near 1", |rng, _| {
        let distance = in_binades(rng, -45..=-5);
        1.0 + signed(rng, distance)
    }),
];

/// A name, and what is timed.
pub type Contender<'a, T> = (String, Box<dyn Fn(&[T], &mut [T]) + 'a>);

/// The public function and the scalar loop, then six contenders for each of the back ends named.
fn contenders<T: Timed>(benchmark: &Benchmark<T>) -> (Vec<Contender<'_, T>>, Vec<&'static str>) {
    let mut all: Vec<Contender<T>> = vec![
        ("halfulp::slice".into(), Box::new(benchmark.subject.main_forms::<T>().slices.copying[0])),
        ("scalar loop".into(), Box::new(&benchmark.contenders[0].throughput)),
    ];
    let mut backends = Vec::new();
    for (backend, ours) in (T::phases(benchmark.subject).backends)() {
        let Some(peers) =
            benchmark.vector_peers.iter().find(|peers| peers.backend == format!("{backend:?}"))
        else {
            continue;
        };
        let functions = ours.copying.into_iter().chain([peers.libmvec, peers.sleef]);
        for (name, function) in
            ["halfulp", "up", "down", "toward_zero", "libmvec", "SLEEF"].into_iter().zip(functions)
        {
            all.push((format!("{name}, {backend:?}"), Box::new(function)));
        }
        backends.push(peers.backend);
    }
    (all, backends)
}

/// Nanoseconds per element of each contender, called on slices of `length` from `inputs`.
pub fn measure<T: Timed>(contenders: &[Contender<T>], inputs: &[T], length: usize) -> Vec<f64> {
    let mut outputs = vec![T::default(); inputs.len()];
    let times = best_times(contenders.len(), Duration::from_millis(300), |job| {
        for (input, output) in inputs.chunks_exact(length).zip(outputs.chunks_exact_mut(length)) {
            contenders[job].1(input, output);
        }
    });
    times.into_iter().map(|time| time / (inputs.len() / length * length) as f64).collect()
}

pub fn cells(values: impl IntoIterator<Item = f64>) -> impl Iterator<Item = String> {
    values.into_iter().map(|value| format!("{value:.2}"))
}

/// Prints the tables. Only a `full` report has mixtures and lengths.
pub fn report<T: Timed>(benchmark: &Benchmark<T>, full: bool) -> Figures {
    let mut sets = benchmark.sets();
    let ordinary = sets[0].1.clone();
    let mut rng = Rng::with_seed(9);
    sets.extend(MIXTURES.map(|(name, spoil)| {
        (name, ordinary.iter().map(|&x| T::nearest(spoil(&mut rng, x.into()))).collect())
    }));
    if !full {
        sets.truncate(1);
    }
    let (mut contenders, backends) = contenders(benchmark);
    let columns: Vec<_> = sets.iter().map(|set| measure(&contenders, &set.1, SET_SIZE)).collect();

    println!("## slice::{}\n", benchmark.name);
    let mut table = Table::new("ns per element", sets.iter().map(|set| set.0));
    for (i, (name, _)) in contenders.iter().enumerate() {
        table.row(name, cells(columns.iter().map(|times| times[i])));
    }
    for (backend, first) in backends.iter().zip((2..).step_by(6)) {
        let mut ratio = |name: &str, of: &dyn Fn(&[f64]) -> f64| {
            table.row(&format!("{name}, {backend}"), cells(columns.iter().map(|times| of(times))));
        };
        ratio("nearest / libmvec", &|times| times[first] / times[first + 4]);
        ratio("SLEEF / libmvec", &|times| times[first + 5] / times[first + 4]);
        ratio("nearest / scalar loop", &|times| times[first] / times[1]);
        ratio("slowest directed / nearest", &|times| {
            times[first + 1..][..3].iter().copied().fold(0.0, f64::max) / times[first]
        });
    }
    table.print();
    let ratios = backends.into_iter().zip(columns[0][2..].chunks(6));
    let ratios = ratios
        .map(|(backend, times)| (backend, [times[0] / times[4], times[5] / times[4]]))
        .collect();
    if !full {
        return Figures { curves: Vec::new(), ratios };
    }

    contenders.retain(|(name, _)| {
        !["up", "down", "toward_zero"].iter().any(|mode| name.starts_with(mode))
    });
    let repeated = |length: usize| {
        ordinary.iter().copied().cycle().take(length.max(SET_SIZE)).collect::<Vec<_>>()
    };
    let columns = LENGTHS.map(|length| measure(&contenders, &repeated(length), length));
    let curves = contenders
        .into_iter()
        .enumerate()
        .map(|(i, (name, _))| (name, columns.iter().map(|times| times[i]).collect()));
    let curves: Vec<Curve> = curves.collect();
    let mut table = Table::new("ns per element, by length", LENGTHS);
    curves.iter().for_each(|(name, times)| table.row(name, cells(times.iter().copied())));
    table.print();
    Figures { curves, ratios }
}

/// Prints the time of `slice::sincos` beside that of two calls.
pub fn sincos() {
    fn row<T: Timed>(
        table: &mut Table,
        all: &[Benchmark<T>],
        name: &str,
        both: BoundsOverSlices<T>,
    ) {
        let [sin, cos] = ["sin", "cos"]
            .map(|name| all.iter().find(|b| b.subject.name == name).expect("it is timed"));
        let inputs = &sin.sets()[0].1;
        let [mut sines, mut cosines] = [inputs.clone(), inputs.clone()];
        let ours =
            [sin, cos].map(|benchmark| benchmark.subject.main_forms::<T>().slices.copying[0]);
        let times = best_times(2, Duration::from_millis(300), |job| match job {
            0 => both(inputs, &mut sines, &mut cosines),
            _ => {
                ours[0](inputs, &mut sines);
                ours[1](inputs, &mut cosines);
            }
        });
        table.row(name, cells([times[0] / SET_SIZE as f64, times[0] / times[1]]));
    }
    println!("## slice::sincos\n");
    let mut table = Table::new("", ["ns per element", "/ sin and cos"]);
    row(&mut table, &doubles(), "sincos", halfulp::slice::sincos);
    row(&mut table, &singles(), "sincosf", halfulp::slice::sincosf);
    table.print();
}
