//! Checks the `f32` functions on all 2^32 inputs, in four modes, and in every arithmetic.
//!
//! With `--quick`: on a stride, and on every input of a function's searched ranges that needs the
//! integer path.

use std::ops::RangeInclusive;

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
    let (subjects, stride) = (chosen(words, USAGE), if is_quick { STRIDE } else { 1 });
    for subject in &subjects {
        let name = subject.main_forms::<f32>().name;
        let count = in_batches(name, |batch| {
            let samples = batch.clone().step_by(64 * STRIDE);
            samples.for_each(|bits| check_oracle(subject, f32::from_bits(bits)));
            let searched = if is_quick { search(subject, &batch) } else { 0 };
            searched + subject.scan()(batch.step_by(stride), Selection::All)
        });
        println!(
            "{name}: {count} inputs are right in four modes, on doubles, lanes of f32, vectors and integers"
        );
    }
    if subjects.iter().any(|subject| matches!(subject.name, "sin" | "cos")) {
        let count = in_batches("sincosf", |batch| sincos(batch.step_by(stride)));
        println!("sincosf: {count} inputs give sinf and cosf, on vectors");
    }
}

/// Sums `work` over all the encodings.
fn in_batches(name: &str, work: impl Fn(RangeInclusive<u32>) -> u64 + Sync) -> u64 {
    with_progress(name, 1 << (32 - BATCH_BITS), |batch| {
        let first = (batch as u32) << BATCH_BITS;
        work(first..=first + ((1 << BATCH_BITS) - 1))
    })
}

/// Checks those of a `batch` that lie in a searched range and need the slow path.
fn search(subject: &Subject, batch: &RangeInclusive<u32>) -> u64 {
    let refused = subject.searched_ranges.iter().map(|range| {
        let first = range.start().to_bits().max(*batch.start());
        let last = range.end().to_bits().min(*batch.end());
        subject.scan()((first..=last).step_by(1), Selection::Refused)
    });
    refused.sum()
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
