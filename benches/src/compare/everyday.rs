//! The report on the arguments that programs pass most.

use std::time::Duration;

use halfulp_benches::benchmark::Benchmark;
use halfulp_benches::contender::{Kind, Timed};
use halfulp_benches::set::SET_SIZE;
use halfulp_benches::timing::best_times;

use crate::table::Table;

const FORMS: [&str; 5] = ["halfulp", "up", "down", "toward_zero", "bounds"];
const TOO_SLOW: [&str; 2] = ["crlibm", "MPFR"];

/// Prints each form's time on each set, and two ratios. One is to its usual time, on random arguments.
/// The other is to the greater of that and the least of std's and the peers' on the set.
pub fn report<X: Timed>(benchmark: &Benchmark<X>) {
    let all = || benchmark.contenders.iter();
    let ours = all().filter(|contender| FORMS.contains(&contender.name));
    let others = all().filter(|contender| {
        contender.name == "std"
            || contender.kind == Kind::Peer && !TOO_SLOW.contains(&contender.name)
    });
    let contenders: Vec<_> = ours.chain(others).collect();
    let sets = benchmark.everyday_sets();

    // All the sets take turns, since each is compared with the first.
    let mut outputs = vec![Default::default(); 2 * SET_SIZE];
    let times = best_times(sets.len() * contenders.len(), Duration::from_secs(3), |job| {
        let (set, contender) = (job / contenders.len(), job % contenders.len());
        (contenders[contender].throughput)(sets[set].columns(), &mut outputs);
    });
    let times: Vec<_> = times.chunks(contenders.len()).collect();

    println!("## everyday::{}\n", benchmark.name);
    let mut table =
        Table::new("ns (/ usual, / usual or other)", FORMS.into_iter().chain(["fastest other"]));
    for (set, on_set) in sets.iter().zip(&times) {
        let other = on_set[FORMS.len()..].iter().copied().fold(f64::INFINITY, f64::min);
        let ns = |time: f64| format!("{:.2}", time / SET_SIZE as f64);
        let cell = |i: usize| {
            let (time, usual) = (on_set[i], times[0][i]);
            format!("{} ({:.2}, {:.2})", ns(time), time / usual, time / usual.max(other))
        };
        table.row(set.name, (0..FORMS.len()).map(cell).chain([ns(other)]));
    }
    table.print();
}
