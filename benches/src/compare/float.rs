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

/// A processor may learn every branch of so few, but not of this many turns through them at random.
const SHUFFLED: usize = 1 << 18;

/// Operands with random significands, and exponents within ±8.
struct Operands<const P: u32> {
    ours: Vec<[Float<P>; 2]>,
    theirs: Vec<[rug::Float; 2]>,
    /// The order of a shuffled pass.
    order: Option<Vec<u16>>,
}

impl<const P: u32> Operands<P> {
    fn new(is_shuffled: bool) -> Self {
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
        let order = is_shuffled.then(|| (0..SHUFFLED).map(|_| signs.u16(..COUNT as u16)).collect());
        Self { ours, theirs, order }
    }

    /// Both sides keep the value and the ternary ordering.
    fn cell(
        &self,
        ours: impl Fn(Float<P>, Float<P>) -> Rounded<Float<P>>,
        theirs: impl Fn(&mut rug::Float, &rug::Float, &rug::Float) -> std::cmp::Ordering,
    ) -> String {
        let mut result = rug::Float::new(P);
        let times = best_times(2, Duration::from_millis(400), |job| match job {
            0 => self.pass(
                &self.ours,
                #[inline(always)]
                |&[a, b]| {
                    let result = ours(a, b);
                    black_box(&(result.value, result.ordering));
                },
            ),
            _ => self.pass(&self.theirs, |[a, b]| _ = black_box(theirs(&mut result, a, b))),
        });
        let count = self.order.as_ref().map_or(COUNT, Vec::len) as f64;
        format!("{:.1}, {:.1} ({:.2}×)", times[0] / count, times[1] / count, times[1] / times[0])
    }

    #[inline(always)]
    fn pass<T>(&self, pairs: &[T], mut operation: impl FnMut(&T)) {
        match &self.order {
            None => pairs.iter().for_each(operation),
            Some(order) => order.iter().for_each(|&i| operation(&pairs[usize::from(i)])),
        }
    }
}

fn row<const P: u32>(table: &mut Table, is_shuffled: bool) {
    let operands = Operands::<P>::new(is_shuffled);
    let cells = [
        operands.cell(
            #[inline(always)]
            |a, b| a.add(b, Nearest),
            |y, a, b| y.assign_round(a + b, Round::Nearest),
        ),
        operands.cell(
            #[inline(always)]
            |a, b| a.sub(b, Nearest),
            |y, a, b| y.assign_round(a - b, Round::Nearest),
        ),
        operands.cell(
            #[inline(always)]
            |a, b| a.mul(b, Nearest),
            |y, a, b| y.assign_round(a * b, Round::Nearest),
        ),
        operands.cell(
            #[inline(always)]
            |a, b| a.div(b, Nearest),
            |y, a, b| y.assign_round(a / b, Round::Nearest),
        ),
        operands.cell(
            #[inline(always)]
            |a, _| a.sqrt(Nearest),
            |y, a, _| y.assign_round(a.sqrt_ref(), Round::Nearest),
        ),
    ];
    table.row(&format!("P = {P}{}", if is_shuffled { ", shuffled" } else { "" }), cells);
}

pub fn report() {
    println!("## float\n");
    let mut table =
        Table::new("ns: ours, MPFR (times faster)", ["add", "sub", "mul", "div", "sqrt"]);
    for is_shuffled in [false, true] {
        row::<12>(&mut table, is_shuffled);
        row::<53>(&mut table, is_shuffled);
        row::<113>(&mut table, is_shuffled);
    }
    table.print();
}
