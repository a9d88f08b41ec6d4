//! One vector's worth of a job's elements.

use core::marker::PhantomData;

use super::job::{Destinations, Job, Sources};
use super::register::Carries;
use super::shape::{Inputs, Outputs, Shape};
use crate::arithmetic::Count;

/// From one to `V::WIDTH` elements, which the job borrows.
pub struct Window<'a, S: Shape, V> {
    input: Sources<S>,
    output: Destinations<S>,
    count: usize,
    borrow: PhantomData<(&'a [S::Format], V)>,
}

impl<'a, S: Shape, V: Carries<Format = S::Format>> Window<'a, S, V> {
    /// The first `count` elements of vector `i` of `job`.
    ///
    /// # Safety
    ///
    /// The job must have them, and `count` be in 1..=WIDTH.
    #[inline(always)]
    pub unsafe fn new(job: &Job<'a, S>, i: usize, count: usize) -> Self {
        let (input, output) = job.moved(i * V::WIDTH);
        Self { input, output, count, borrow: PhantomData }
    }

    /// All that `job` has of vector `i`, if it has any.
    #[inline(always)]
    pub fn of(job: &Job<'a, S>, i: usize) -> Option<Self> {
        let count = V::WIDTH.min(job.len.saturating_sub(i * V::WIDTH));
        // SAFETY: the job has that many.
        (count > 0).then(|| unsafe { Self::new(job, i, count) })
    }

    /// A bit for each lane that holds an element.
    #[inline(always)]
    pub fn lanes(&self) -> u32 {
        (1 << self.count) - 1
    }

    #[inline(always)]
    pub fn arguments(&self) -> Inputs<S, V> {
        S::Arity::map(
            self.input,
            #[inline(always)]
            // SAFETY: the job borrows these elements.
            |input: *const S::Format| unsafe { V::load(input, self.count) },
        )
    }

    #[inline(always)]
    pub fn results(&self) -> Outputs<S, V> {
        S::Results::map(
            self.output,
            #[inline(always)]
            // SAFETY: the job borrows these elements.
            |output: *mut S::Format| unsafe { V::load(output, self.count) },
        )
    }

    #[inline(always)]
    pub fn write(&self, y: Outputs<S, V>) {
        S::Results::zip(
            self.output,
            y,
            #[inline(always)]
            // SAFETY: the job borrows these elements.
            |output: *mut S::Format, y: V| unsafe { y.store(output, self.count) },
        );
    }

    /// Writes the results of one element, if `lane` holds one.
    #[inline(always)]
    pub fn write_lane(&self, lane: usize, y: Outputs<S, S::Format>) {
        if lane < self.count {
            // SAFETY: the job borrows this element.
            S::Results::zip(self.output, y, |output: *mut S::Format, y| unsafe {
                *output.add(lane) = y
            });
        }
    }
}
