//! The report on the fixed-point logarithms, in cycles as their published figures are.

use std::hint::black_box;
use std::time::Duration;

use fastrand::Rng;
use halfulp::fixed::{log_q53, log_q117};
use halfulp::{Round, soft};
use halfulp_benches::set::SET_SIZE;
use halfulp_benches::timing::best_times;
use halfulp_reference::inputs::in_binades;

use crate::table::Table;

fn run<T>(inputs: &[f64], function: impl Fn(f64) -> T) {
    inputs.iter().for_each(|&x| drop(black_box(function(x))));
}

/// Three cycles for each input on current x86 processors: a chain of integer multiplications.
fn clock(inputs: &[f64]) {
    black_box(inputs.iter().fold(black_box(3_u64), |x, _| x.wrapping_mul(x)));
}

pub fn report() {
    let mut rng = Rng::with_seed(7);
    let inputs: Vec<f64> = (0..SET_SIZE).map(|_| in_binades(&mut rng, -1022..=1023)).collect();
    let jobs: [fn(&[f64]); 4] = [
        clock,
        |xs| run(xs, log_q53),
        |xs| run(xs, log_q117),
        |xs| run(xs, |x| soft::log(x, Round::Nearest).value),
    ];
    let times = best_times(jobs.len(), Duration::from_secs(1), |job| jobs[job](&inputs));

    println!("## fixed\n");
    let mut table = Table::new("throughput, all exponents", ["ns", "cycles"]);
    for (name, time) in ["log_q53", "log_q117", "soft::log"].into_iter().zip(&times[1..]) {
        table.row(
            name,
            [time / SET_SIZE as f64, 3.0 * time / times[0]].map(|figure| format!("{figure:.1}")),
        );
    }
    table.print();
}
