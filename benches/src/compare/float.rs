//! The report on `soft::Float`, beside MPFR in place.

use std::hint::black_box;
use std::time::Duration;

use fastrand::Rng;
use halfulp::Round::Nearest;
use halfulp::Rounded;
use halfulp::soft::Float;
use halfulp_benches::timing::best_times;
use rug::float::Round;
use rug::ops::AssignRound;

use crate::table::Table;

/// Few enough for the second-level cache.
const COUNT: usize = 1 << 13;

/// Operands with random significands, and exponents within ±8.
struct Operands<const P: u32> {
    ours: Vec<[Float<P>; 2]>,
    theirs: Vec<[rug::Float; 2]>,
}

impl<const P: u32> Operands<P> {
    fn new() -> Self {
        let mut rng = Rng::with_seed(7);
        let mut draw = |negative: bool| {
            let (significand, scale) = (
                rng.u128(1 << (P - 1)..1 << P),
                2_f64.powi(rng.i32(-8..=8)) * if negative { -1.0 } else { 1.0 },
            );
            (
                Float::from_u128(significand, Nearest).value
                    * Float::from_f64(scale, Nearest).value,
                rug::Float::with_val(P, significand) * scale,
            )
        };
        // The first operand is positive, for the square root. The second has a random sign.
        let mut signs = Rng::with_seed(8);
        let (ours, theirs) = (0..COUNT)
            .map(|_| (draw(false), draw(signs.bool())))
            .map(|(a, b)| ([a.0, b.0], [a.1, b.1]))
            .unzip();
        Self { ours, theirs }
    }

    /// Both sides keep the value and the ternary ordering.
    fn cell(
        &self,
        ours: impl Fn(Float<P>, Float<P>) -> Rounded<Float<P>>,
        theirs: impl Fn(&mut rug::Float, &rug::Float, &rug::Float) -> std::cmp::Ordering,
    ) -> String {
        let mut result = rug::Float::new(P);
        let times = best_times(2, Duration::from_millis(200), |job| match job {
            0 => self
                .ours
                .iter()
                .map(|&[a, b]| ours(a, b))
                .for_each(|result| _ = black_box(&(result.value, result.ordering))),
            _ => self.theirs.iter().for_each(|[a, b]| _ = black_box(theirs(&mut result, a, b))),
        });
        format!(
            "{:.1}, {:.1} ({:.1}×)",
            times[0] / COUNT as f64,
            times[1] / COUNT as f64,
            times[1] / times[0]
        )
    }
}

fn row<const P: u32>(table: &mut Table) {
    let operands = Operands::<P>::new();
    let cells = [
        operands.cell(|a, b| a.add(b, Nearest), |y, a, b| y.assign_round(a + b, Round::Nearest)),
        operands.cell(|a, b| a.sub(b, Nearest), |y, a, b| y.assign_round(a - b, Round::Nearest)),
        operands.cell(|a, b| a.mul(b, Nearest), |y, a, b| y.assign_round(a * b, Round::Nearest)),
        operands.cell(|a, b| a.div(b, Nearest), |y, a, b| y.assign_round(a / b, Round::Nearest)),
        operands
            .cell(|a, _| a.sqrt(Nearest), |y, a, _| y.assign_round(a.sqrt_ref(), Round::Nearest)),
    ];
    table.row(&format!("P = {P}"), cells);
}

pub fn report() {
    println!("## float\n");
    let mut table =
        Table::new("ns: ours, MPFR (times faster)", ["add", "sub", "mul", "div", "sqrt"]);
    row::<12>(&mut table);
    row::<53>(&mut table);
    row::<113>(&mut table);
    table.print();
}
