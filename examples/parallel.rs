//! Spreads a slice function over all cores with rayon. The bits do not depend on how it is cut.
//!
//! ```sh
//! cargo run --release --example parallel
//! ```

use std::time::Instant;

use rayon::prelude::*;

/// Long enough to hide the cost of a task, and short enough to stay in the cache.
const CHUNK: usize = 1 << 14;

fn main() {
    let inputs: Vec<f64> = (0..4_000_000).map(|i| f64::from(i) * -1e-5).collect();
    let (mut serial, mut parallel) = (inputs.clone(), inputs.clone());

    let start = Instant::now();
    halfulp::slice::exp(&inputs, &mut serial);
    println!("one thread: {:.1?}", start.elapsed());

    let start = Instant::now();
    inputs.par_chunks(CHUNK).zip(parallel.par_chunks_mut(CHUNK)).for_each(|(input, output)| {
        halfulp::slice::exp(input, output);
    });
    println!("{} threads: {:.1?}", rayon::current_num_threads(), start.elapsed());

    assert!(serial == parallel);
    println!("all {} results are identical", inputs.len());
}
