//! Each form of each function beside the `libm` crate's, as this build's profile compiles a call.

#[path = "../../../src/api/catalog.rs"]
mod catalog;
#[path = "../../src/compare/table.rs"]
mod table;
#[path = "../../src/timing.rs"]
mod timing;

use std::hint::black_box;
use std::time::Duration;

use fastrand::Rng;
use halfulp::{CorrectlyRounded, Round};

use table::Table;

const SET_SIZE: usize = 1 << 15;
const FORMS: [&str; 6] = ["nearest", "method", "up", "bounds", "slice", "soft"];

/// A pass over a function's inputs.
type Job = Box<dyn FnMut()>;

/// A job that sets `$y` from each `$x`. An iterator would cost more than a call does in a debug build.
macro_rules! each {
    ($inputs:ident, |$x:ident| $y:expr) => {{
        let mut outputs = Vec::from_iter($inputs.iter().map(|&$x| $y));
        Box::new(move || {
            let (outputs, mut i) = (black_box(&mut outputs[..]), 0);
            while i < SET_SIZE {
                let $x = $inputs[i];
                (outputs[i], i) = ($y, i + 1);
            }
        })
    }};
}

/// The name of each function, with a job for the `libm` crate and one for each of [`FORMS`].
macro_rules! jobs {
    ($($family:ident::$function:ident $method:ident $std:tt $docs:tt {
        $($float:ident $name:ident $names:tt $example:tt)+
    })*) => {
        vec![$($({
            let inputs = Vec::from_iter(inputs(stringify!($family)).map(|x| x as $float));
            let (inputs, mut outputs): (&[$float], _) = (inputs.leak(), vec![0.0; SET_SIZE]);
            let jobs: [Job; 1 + FORMS.len()] = [
                each!(inputs, |x| libm::$name(x)),
                each!(inputs, |x| halfulp::$name(x)),
                each!(inputs, |x| x.$method()),
                each!(inputs, |x| halfulp::up::$name(x)),
                each!(inputs, |x| halfulp::bounds::$name(x)),
                Box::new(move || halfulp::slice::$name(inputs, black_box(&mut outputs))),
                each!(inputs, |x| halfulp::soft::$name(x, Round::Nearest).value),
            ];
            (stringify!($name), jobs)
        }),+),*]
    };
}

fn inputs(family: &str) -> impl Iterator<Item = f64> {
    let (lo, hi) = if family == "log" { (0.5, 2.0) } else { (-10.0, 10.0) };
    let mut rng = Rng::with_seed(7);
    (0..SET_SIZE).map(move |_| lo + (hi - lo) * rng.f64())
}

fn main() {
    let (names, jobs): (Vec<_>, Vec<_>) = catalog::catalog!(jobs).into_iter().unzip();
    let mut jobs: Vec<Job> = jobs.into_iter().flatten().collect();
    let times = timing::best_times(jobs.len(), Duration::from_secs(8), |job| jobs[job]());

    let mut table = Table::new("relative to libm", ["libm, ns"].into_iter().chain(FORMS));
    for (name, times) in names.into_iter().zip(times.chunks(1 + FORMS.len())) {
        let ratios = times[1..].iter().map(|time| time / times[0]);
        let figures = [times[0] / SET_SIZE as f64].into_iter().chain(ratios);
        table.row(name, figures.map(|figure| format!("{figure:.2}")));
    }
    table.print();
}
