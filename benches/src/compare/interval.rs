//! The report on `Interval`, beside `inari`.

use std::hint::black_box;
use std::time::Duration;

use fastrand::Rng;
use halfulp::Interval;
use halfulp_benches::timing::best_times;
use halfulp_reference::inputs::uniform;

use crate::table::Table;

const COUNT: usize = 1 << 14;

/// Narrow intervals around random points.
fn operands(least: f64) -> (Vec<[Interval; 2]>, Vec<[inari::Interval; 2]>) {
    let mut rng = Rng::with_seed(7);
    let mut draw = |_| {
        let lo = uniform(&mut rng, least, 10.0);
        (lo, lo + uniform(&mut rng, 1e-9, 1e-3))
    };
    let both = |ends: [(f64, f64); 2]| {
        (
            ends.map(|(lo, hi)| Interval::new(lo, hi).expect("ordered ends")),
            ends.map(|ends| inari::Interval::try_from(ends).expect("ordered ends")),
        )
    };
    (0..COUNT).map(|_| both([(); 2].map(&mut draw))).unzip()
}

fn row(
    table: &mut Table,
    name: &str,
    ours: impl Fn(Interval, Interval) -> Interval,
    theirs: impl Fn(inari::Interval, inari::Interval) -> inari::Interval,
) {
    let cells = [0.1, -10.0].map(|least| {
        let operands = operands(least);
        let (mut our_results, mut their_results) =
            (vec![Interval::EMPTY; COUNT], vec![inari::Interval::EMPTY; COUNT]);
        let times = best_times(2, Duration::from_millis(300), |job| match job {
            0 => operands
                .0
                .iter()
                .zip(black_box(&mut our_results))
                .for_each(|(&[a, b], y)| *y = ours(a, b)),
            _ => operands
                .1
                .iter()
                .zip(black_box(&mut their_results))
                .for_each(|(&[a, b], y)| *y = theirs(a, b)),
        });
        assert!(
            our_results
                .iter()
                .zip(&their_results)
                .all(|(a, b)| (a.lo(), a.hi()) == (b.inf(), b.sup())),
            "{name} differs"
        );
        format!(
            "{:.1}, {:.1} ({:.2}×)",
            times[0] / COUNT as f64,
            times[1] / COUNT as f64,
            times[1] / times[0]
        )
    });
    table.row(name, cells);
}

pub fn report() {
    println!("## interval\n");
    let mut table = Table::new("ns: ours, inari (times faster)", ["[0.1, 10]", "[-10, 10]"]);
    row(&mut table, "add", |a, b| a + b, |a, b| a + b);
    row(&mut table, "sub", |a, b| a - b, |a, b| a - b);
    row(&mut table, "mul", |a, b| a * b, |a, b| a * b);
    row(&mut table, "div", |a, b| a / b, |a, b| a / b);
    row(&mut table, "exp", |a, _| a.exp(), |a, _| a.exp());
    row(&mut table, "ln", |a, _| a.ln(), |a, _| a.ln());
    table.print();
}
