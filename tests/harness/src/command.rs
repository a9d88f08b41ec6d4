//! What the long-running commands share: choosing functions, and showing progress.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use halfulp_reference::subjects::{Entry, SUBJECTS, position};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

/// Ends the program after a mistake on its command line.
pub fn refuse(cause: &str, usage: &str) -> ! {
    eprintln!("{cause}\nusage: {usage}");
    std::process::exit(2)
}

/// The function that has a form called `name`.
pub fn chosen(name: &str, usage: &str) -> &'static Entry {
    let index = position(name);
    &SUBJECTS[index.unwrap_or_else(|| refuse(&format!("no function is called {name:?}"), usage))]
}

/// Sums `work` over `0..batches` on all cores, with a progress bar, or with a line a tenth in a log.
pub fn with_progress(name: &str, batches: u64, work: impl Fn(u64) -> u64 + Sync) -> u64 {
    let style = ProgressStyle::with_template("{msg:7} {wide_bar} {percent}%, {eta} left")
        .expect("a valid template");
    let (bar, done) = (
        ProgressBar::new(batches).with_style(style).with_message(name.to_owned()),
        AtomicU64::new(0),
    );
    let step = |batch| {
        let count = work(batch);
        let done = done.fetch_add(1, Relaxed) + 1;
        bar.inc(1);
        if bar.is_hidden() && (done - 1) * 10 / batches != done * 10 / batches {
            eprintln!("{name}: {}%", done * 100 / batches);
        }
        count
    };
    let total = (0..batches).into_par_iter().map(step).sum();
    bar.finish_and_clear();
    total
}
