//! A clock for a noisy machine.

use std::time::{Duration, Instant};

/// The best time of each job, in nanoseconds.
///
/// The jobs take turns for `patience`, so that a slow spell of the machine hits them all alike.
/// One that is far slower than the rest sits out some turns.
pub fn best_times(count: usize, patience: Duration, mut run: impl FnMut(usize)) -> Vec<f64> {
    let mut best = vec![Duration::MAX; count];
    let start = Instant::now();
    for turn in (0..).take_while(|&turn| turn < 3 || start.elapsed() < patience) {
        for (job, best) in best.iter_mut().enumerate() {
            if turn % 64 < 3 || *best < patience / 100 {
                let start = Instant::now();
                run(job);
                *best = start.elapsed().min(*best);
            }
        }
    }
    best.iter().map(|time| time.as_nanos() as f64).collect()
}
