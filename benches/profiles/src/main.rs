//! Each form of each function beside the `libm` crate's, as this build's profile compiles a call.
//!
//! Its arguments choose functions. It prints bare times, unless `RELEASE_TIMES` holds those of a release build.

#[path = "../../src/arguments.rs"]
mod arguments;
#[path = "../../../src/api/catalog.rs"]
mod catalog;
#[path = "../../src/libm_crate.rs"]
mod libm_crate;
#[path = "../../src/compare/table.rs"]
mod table;
#[path = "../../src/timing.rs"]
mod timing;

use std::error::Error;
use std::hint::black_box;
use std::time::Duration;

use fastrand::Rng;
use halfulp::{CorrectlyRounded, Round};

use arguments::{Argument, ranges};
use table::Table;

const SET_SIZE: usize = 1 << 15;
const FORMS: [&str; 6] = ["nearest", "method", "up", "bounds", "slice", "soft"];

/// A pass over a function's inputs.
type Job = Box<dyn FnMut()>;

/// A job that computes `$y` at each place of the sets `$x`.
///
/// An iterator would cost more than a call does in a debug build.
macro_rules! each {
    (|$($x:ident),+| $y:expr) => {{
        let mut outputs = vec![Default::default(); SET_SIZE];
        Box::new(move || {
            let (outputs, mut i) = (black_box(&mut outputs[..]), 0);
            while i < SET_SIZE {
                $(let $x = $x[i];)+
                (outputs[i], i) = ($y, i + 1);
            }
        })
    }};
}

/// A job for the `libm` crate, and one for each of [`FORMS`].
macro_rules! jobs {
    ($family:ident $float:ident $name:ident $method:ident ($($x:ident $(: $type:ident)?),+)) => {{
        let (mut ranges, mut rng) = (ranges(stringify!($family), stringify!($name)).into_iter(), Rng::with_seed(7));
        $(let $x = set(ranges.next().expect("each argument has a range"), &mut rng);)+
        let mut outputs: Vec<$float> = vec![0.0; SET_SIZE];
        let jobs: [Job; 1 + FORMS.len()] = [
            each!(|$($x),+| libm_crate::$name($($x),+)),
            each!(|$($x),+| halfulp::$name($($x),+)),
            each!(|$($x),+| CorrectlyRounded::$method($($x),+)),
            each!(|$($x),+| halfulp::up::$name($($x),+)),
            each!(|$($x),+| halfulp::bounds::$name($($x),+)),
            Box::new(move || halfulp::slice::$name($(Argument::of_slice($x),)+ black_box(&mut outputs))),
            each!(|$($x),+| halfulp::soft::$name($($x,)+ Round::Nearest).value),
        ];
        jobs
    }};
}

/// The name of each function, and its jobs.
macro_rules! all_jobs {
    ($($family:ident::$function:ident $method:ident $arguments:tt $std:tt $docs:tt {
        $($float:ident $name:ident $names:tt $example:tt)+
    })*) => {
        vec![$($((stringify!($name), jobs!($family $float $name $method $arguments))),+),*]
    };
}

fn set<T: Argument>(range: (f64, f64), rng: &mut Rng) -> &'static [T] {
    Vec::from_iter((0..SET_SIZE).map(|_| T::within(range, rng.f64()))).leak()
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut functions = catalog::catalog!(all_jobs);
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    let known = Vec::from_iter(functions.iter().map(|function| function.0));
    if let Some(unknown) = chosen.iter().find(|name| !known.contains(&name.as_str())) {
        return Err(
            format!("no function is called {unknown}. There are: {}", known.join(", ")).into()
        );
    }
    functions.retain(|function| chosen.is_empty() || chosen.iter().any(|name| name == function.0));

    let (names, jobs): (Vec<_>, Vec<_>) = functions.into_iter().unzip();
    let mut jobs: Vec<Job> = jobs.into_iter().flatten().collect();
    let patience = Duration::from_millis(350) * names.len() as u32;
    let times = timing::best_times(jobs.len(), patience, |job| jobs[job]());

    let Ok(in_release) = std::env::var("RELEASE_TIMES") else {
        times.iter().for_each(|time| println!("{time}"));
        return Ok(());
    };
    match in_release.lines().map(str::parse).collect::<Result<Vec<f64>, _>>() {
        Ok(in_release) if in_release.len() == times.len() => print(&names, &times, &in_release),
        _ => return Err("RELEASE_TIMES does not hold the times of these functions".into()),
    }
    Ok(())
}

fn print(names: &[&str], times: &[f64], in_release: &[f64]) {
    let mut to_libm = Table::new("relative to libm", ["libm, ns"].into_iter().chain(FORMS));
    let mut to_release = Table::new("relative to release", ["libm"].into_iter().chain(FORMS));
    let cell = |figure: f64| format!("{figure:.2}");
    let rows = times.chunks(1 + FORMS.len()).zip(in_release.chunks(1 + FORMS.len()));
    for (name, (times, in_release)) in names.iter().zip(rows) {
        let ratios = times[1..].iter().map(|time| time / times[0]);
        to_libm.row(name, [times[0] / SET_SIZE as f64].into_iter().chain(ratios).map(cell));
        to_release.row(name, times.iter().zip(in_release).map(|(time, usual)| cell(time / usual)));
    }
    to_libm.print();
    to_release.print();
}
