//! Checks the `f32` functions on all 2^32 inputs, in four modes, with and without FMA, and on vectors.
//!
//! With `--quick`: on a stride, and on every input of a function's searched ranges that needs the
//! integer path.

use halfulp_harness::code::Code;
use halfulp_harness::command::{chosen, with_progress};
use halfulp_harness::exhaustion::{Selection, oracle, sincos};
use halfulp_harness::expected::Expected;
use halfulp_portable::forms::DIRECTIONS;
use halfulp_portable::same;
use halfulp_reference::subjects::Subject;

const USAGE: &str = "exhaust [--quick] [FUNCTION...]";
const BATCH_BITS: u32 = 20;
const STRIDE: usize = 509;

fn main() {
    let mut words = std::env::args().skip(1).peekable();
    let is_quick = words.next_if_eq("--quick").is_some();
    for subject in chosen(words, USAGE) {
        let name = subject.main_forms::<f32>().name;
        let count = with_progress(name, 1 << (32 - BATCH_BITS), |batch| {
            let first = (batch as u32) << BATCH_BITS;
            let last = first + ((1 << BATCH_BITS) - 1);
            (first..=last)
                .step_by(64 * STRIDE)
                .for_each(|bits| check_oracle(subject, f32::from_bits(bits)));
            if is_quick {
                quickly(subject, first, last)
            } else {
                subject.scan()((first..=last).step_by(1), Selection::All)
            }
        });
        println!(
            "{name}: {count} inputs are right in four modes, with and without FMA, and on vectors"
        );
        if subject.name == "cos" {
            let stride = if is_quick { STRIDE } else { 1 };
            let count = with_progress("sincosf", 1 << (32 - BATCH_BITS), |batch| {
                let first = (batch as u32) << BATCH_BITS;
                sincos((first..=first + ((1 << BATCH_BITS) - 1)).step_by(stride))
            });
            println!("sincosf: {count} inputs give sinf and cosf, on vectors");
        }
    }
}

fn quickly(subject: &Subject, first: u32, last: u32) -> u64 {
    let scan = subject.scan();
    let refused = subject.searched_ranges.iter().map(|range| {
        let encodings = first.max(range.start().to_bits())..=last.min(range.end().to_bits());
        scan(encodings.step_by(1), Selection::Refused)
    });
    scan((first..=last).step_by(STRIDE), Selection::All) + refused.sum::<u64>()
}

fn check_oracle(subject: &Subject, x: f32) {
    let expected = Expected::new(subject.mpfr, x);
    for (round, got) in
        DIRECTIONS.into_iter().zip(oracle((subject.main_forms::<f64>().bounds)(x.into())))
    {
        let want: f32 = expected.value(round);
        assert!(
            same(got.into(), want.into()),
            "the oracle differs from MPFR at {}({x:e})",
            subject.name
        );
    }
}
