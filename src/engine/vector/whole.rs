//! A function over a slice, with one whole number as its second argument.

use super::backend::run;
use super::formats::Vectors;
use super::job::{Job, Shared};
use crate::arithmetic::Two;
use crate::engine::Quick;
use crate::engine::phases::{Evaluation, converted, evaluate_whole};
use crate::rounding::Mode;

/// Does `job` with `n` in place of its second argument.
#[inline(always)]
pub fn run_whole<F: Quick<T, Arity = Two>, T: Vectors, M: Mode>(
    job: Job<'_, Evaluation<F, T, M>>,
    n: i32,
) {
    match converted(n) {
        Some(y) => run(job.sharing(&Shared::new(y))),
        None => job.each(|(x, _)| evaluate_whole::<F, T, M>(x, n)),
    }
}
