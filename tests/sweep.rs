//! Compares every form with MPFR on many random inputs: `sweep [COUNT [FUNCTION...]]`.

use std::process::ExitCode;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use fastrand::Rng;
use halfulp_portable::slices::{LONGEST, compare};
use halfulp_tests::check::check;
use halfulp_tests::subjects::{self, SUBJECTS, Subject};
use indicatif::{ProgressBar, ProgressStyle};

const BATCH: u64 = 10_000;

fn main() -> ExitCode {
    match arguments() {
        Ok((count, chosen)) => {
            chosen.into_iter().for_each(|subject| sweep(subject, count));
            ExitCode::SUCCESS
        }
        Err(cause) => {
            eprintln!("sweep: {cause}\nusage: sweep [COUNT [FUNCTION...]]");
            ExitCode::from(2)
        }
    }
}

fn arguments() -> Result<(u64, Vec<&'static Subject>), String> {
    let mut words = std::env::args().skip(1);
    let count = words.next().unwrap_or_else(|| "1e8".into());
    let count =
        count.parse::<f64>().ok().filter(|n| *n >= 1.0).ok_or(format!("{count:?} is no count"))?;
    let named =
        |name: String| subjects::named(&name).ok_or(format!("no function is called {name:?}"));
    let chosen: Vec<_> = words.map(named).collect::<Result<_, _>>()?;
    Ok((count as u64, if chosen.is_empty() { SUBJECTS.iter().collect() } else { chosen }))
}

/// Each batch has its number as its seed, so a run is the same on any count of threads.
fn sweep(subject: &Subject, count: u64) {
    let style =
        ProgressStyle::with_template("{msg:6} {wide_bar} {human_pos}/{human_len}, {eta} left");
    let progress = ProgressBar::new(count).with_style(style.expect("the template is valid"));
    progress.set_message(subject.name);
    let next = AtomicU64::new(0);
    let work = || {
        while let start = next.fetch_add(BATCH, Relaxed)
            && start < count
        {
            let (mut rng, size) = (Rng::with_seed(start), BATCH.min(count - start));
            let inputs: Vec<f64> = (0..size).map(|_| (subject.sample)(&mut rng)).collect();
            inputs.iter().for_each(|&x| check(subject, x));
            let forms = subject.main_forms();
            inputs.chunks(LONGEST).for_each(|chunk| compare(forms, &forms.slices, chunk, 0));
            progress.inc(size);
            // A log file gets a line for each tenth, in place of the bar.
            if progress.is_hidden() && start * 10 / count != (start + size) * 10 / count {
                eprintln!("{}: {}%", subject.name, (start + size) * 100 / count);
            }
        }
    };
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(work);
        }
    });
    progress.finish_and_clear();
    println!("{}: {count} inputs agree with MPFR in every form", subject.name);
}
