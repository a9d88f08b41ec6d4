//! Compares every `f64` form with MPFR on many random inputs.

use fastrand::Rng;
use halfulp_harness::check::check;
use halfulp_harness::code::Code;
use halfulp_harness::command::{chosen, refuse, with_progress};
use halfulp_portable::slices::{LONGEST, compare};

const USAGE: &str = "sweep [COUNT [FUNCTION...]]";
const BATCH: u64 = 10_000;

fn main() {
    let mut words = std::env::args().skip(1);
    let count = words.next().unwrap_or_else(|| "1e8".into());
    let count = match count.parse::<f64>() {
        Ok(count) if count >= 1.0 => count as u64,
        _ => refuse(&format!("{count:?} is no count"), USAGE),
    };
    for subject in chosen(words, USAGE) {
        // Each batch has its number as its seed, so a run is the same on any count of threads.
        let total = with_progress(subject.name, count.div_ceil(BATCH), |batch| {
            let (mut rng, size) = (Rng::with_seed(batch * BATCH), BATCH.min(count - batch * BATCH));
            let inputs: Vec<f64> = (0..size).map(|_| (subject.sample)(&mut rng)).collect();
            inputs.iter().for_each(|&x| check(subject, x));
            let forms = subject.main_forms();
            inputs.chunks(LONGEST).for_each(|chunk| compare(forms, &forms.slices, chunk, 0));
            size
        });
        println!("{}: {total} inputs agree with MPFR in every form", subject.name);
    }
}
