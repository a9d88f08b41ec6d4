//! Log-probabilities in fixed point: sums that are exact, and so independent of their order.
//!
//! ```sh
//! cargo run --example viterbi
//! ```
//!
//! A casino switches between a fair die and a loaded one. Viterbi's recurrence finds the score of
//! the likeliest explanation of some throws, once from the first throw and once from the last.

use std::ops::Add;

const TRANSITIONS: [[f64; 2]; 2] = [[0.95, 0.05], [0.1, 0.9]];
const EMISSIONS: [[f64; 6]; 2] = [[1.0 / 6.0; 6], [0.1, 0.1, 0.1, 0.1, 0.1, 0.5]];

/// The greatest log-probability of any sequence of dice, in the arithmetic of `log`'s results.
fn best_score<T: Copy + Add<Output = T> + PartialOrd>(
    throws: &[usize],
    backward: bool,
    log: impl Fn(f64) -> T,
) -> T {
    let max = |[a, b]: [T; 2]| if a > b { a } else { b };
    let step = |from: usize, to: usize| {
        log(if backward { TRANSITIONS[to][from] } else { TRANSITIONS[from][to] })
    };
    let throw = |i: usize| throws[if backward { throws.len() - 1 - i } else { i }];

    let mut scores = [0, 1].map(|die| log(EMISSIONS[die][throw(0)]));
    for i in 1..throws.len() {
        scores = [0, 1].map(|die| {
            max([0, 1].map(|last| scores[last] + step(last, die))) + log(EMISSIONS[die][throw(i)])
        });
    }
    max(scores)
}

fn main() {
    let throws: Vec<usize> =
        (0..10_000).map(|i| if i % 100 < 15 { 5 } else { i * i % 7 % 6 }).collect();

    let [forward, backward] =
        [false, true].map(|backward| best_score(&throws, backward, halfulp::ln));
    println!("f64, forward:    {forward}\nf64, backward:   {backward}");

    // One logarithm fills most of an i64, so long sums need an i128.
    let log = |p| i128::from(halfulp::fixed::log_q53(p).expect("probabilities are positive"));
    let [forward, backward] = [false, true].map(|backward| best_score(&throws, backward, log));
    let shown = |score: i128| score as f64 / (1_u64 << 53) as f64;
    println!("fixed, forward:  {}\nfixed, backward: {}", shown(forward), shown(backward));
    assert_eq!(forward, backward);
}
