//! The report on the arguments that programs pass most.

use std::time::Duration;

use halfulp_benches::contender::{Kind, Timed};
use halfulp_benches::functions::{Benchmark, SET_SIZE};
use halfulp_benches::timing::best_times;

use crate::table::Table;

const FORMS: [&str; 5] = ["halfulp", "up", "down", "toward_zero", "bounds"];
const TOO_SLOW: [&str; 2] = ["crlibm", "MPFR"];

/// Prints each form's time on each set, relative to the greater of its time on random arguments and
/// the least of std's and the peers' on that set.
pub fn report<T: Timed>(benchmark: &Benchmark<T>) {
    let all = || benchmark.contenders.iter();
    let ours = all().filter(|contender| FORMS.contains(&contender.name));
    let others = all().filter(|contender| {
        contender.name == "std"
            || contender.kind == Kind::Peer && !TOO_SLOW.contains(&contender.name)
    });
    let contenders: Vec<_> = ours.chain(others).collect();
    let sets = benchmark.everyday_sets();

    // All the sets take turns, since each is compared with the first.
    let mut outputs = vec![T::default(); 2 * SET_SIZE];
    let times = best_times(sets.len() * contenders.len(), Duration::from_secs(3), |job| {
        let (set, contender) = (job / contenders.len(), job % contenders.len());
        (contenders[contender].throughput)(&sets[set].1, &mut outputs);
    });
    let times: Vec<_> = times.chunks(contenders.len()).collect();

    println!("## everyday::{}\n", benchmark.name);
    let mut table = Table::new("ns (relative)", FORMS.into_iter().chain(["fastest other"]));
    for (set, on_set) in sets.iter().zip(&times) {
        let other = on_set[FORMS.len()..].iter().copied().fold(f64::INFINITY, f64::min);
        let ns = |time: f64| format!("{:.2}", time / SET_SIZE as f64);
        let cell =
            |i: usize| format!("{} ({:.2})", ns(on_set[i]), on_set[i] / times[0][i].max(other));
        table.row(set.0, (0..FORMS.len()).map(cell).chain([ns(other)]));
    }
    table.print();
}
