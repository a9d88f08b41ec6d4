//! Compares every form with MPFR on many random inputs.

use fastrand::Rng;
use halfulp_harness::check::check;
use halfulp_harness::code::{Code, Tested};
use halfulp_harness::command::{chosen, refuse, with_progress};
use halfulp_portable::Number;
use halfulp_portable::slices::{LONGEST, compare};
use halfulp_reference::subjects::{Entry, SUBJECTS, Subject};

const USAGE: &str = "sweep [COUNT [FUNCTION...]]";
const BATCH: u64 = 10_000;

fn main() {
    let mut words = std::env::args().skip(1);
    let count = words.next().unwrap_or_else(|| "1e8".into());
    let count = match count.parse::<f64>() {
        Ok(count) if count >= 1.0 => count as u64,
        _ => refuse(&format!("{count:?} is no count"), USAGE),
    };
    let is_single = |name: &str| f32::entries().iter().any(|entry| entry.name() == name);
    let mut runs = Vec::from_iter(words.map(|name| (chosen(&name, USAGE), is_single(&name))));
    if runs.is_empty() {
        // In `f32`, a function of one argument is exhausted instead.
        let binary = SUBJECTS.iter().filter(|entry| matches!(entry, Entry::Binary(_)));
        runs.extend(SUBJECTS.iter().map(|entry| (entry, false)));
        runs.extend(binary.map(|entry| (entry, true)));
    }
    for run in runs {
        match run {
            (Entry::Unary(subject), false) => sweep::<f64>(subject, count),
            (Entry::Unary(subject), true) => sweep::<f32>(subject, count),
            (Entry::Binary(subject), false) => sweep::<(f64, f64)>(subject, count),
            (Entry::Binary(subject), true) => sweep::<(f32, f32)>(subject, count),
        }
    }
}

fn sweep<X: Tested>(subject: &Subject<X::Point>, count: u64) {
    // Each batch has its number as its seed, so a run is the same on any count of threads.
    let total = with_progress(subject.main_forms::<X>().name, count.div_ceil(BATCH), |batch| {
        let (mut rng, size) = (Rng::with_seed(batch * BATCH), BATCH.min(count - batch * BATCH));
        let inputs: Vec<X> = (0..size).map(|_| X::sample(subject, &mut rng)).collect();
        inputs.iter().for_each(|&x| check(subject, x));
        let forms = subject.main_forms();
        inputs.chunks(LONGEST).for_each(|chunk| compare(forms, &forms.slices, chunk, 0));
        size
    });
    println!("{}: {total} inputs agree with MPFR in every form", subject.main_forms::<X>().name);
}
