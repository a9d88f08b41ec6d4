//! The loop that all vector back ends share.

use core::marker::PhantomData;
use core::ops::Range;

use super::Job;
use super::recent::Recent;
use super::register::Carries;
use crate::arithmetic::{Count, Format, Lanes, cold};
use crate::engine::{Arguments, Function, Kernel, Lane, Shortcuts};
use crate::rounding::{Mode, Output, RoundingTest};

/// Does `job` with the kernel `K` on vectors of type `V`, or returns false if the processor lacks them.
#[inline(always)]
pub fn try_run<F, K, T, M, V>(job: &Job<'_, F::Arity, T, M>) -> bool
where
    F: Shortcuts,
    K: Kernel<Arity = F::Arity>,
    T: Format,
    M: Mode,
    V: Carries<T, Format = Lane<K>>,
{
    V::if_detected(
        #[inline(always)]
        || Batch::<F, T, M, V>::run::<K>(job),
    )
}

/// A vector of arguments, and what the quick phase made of them.
struct Batch<F: Function, T: Format, M: Mode, V: Carries<T>> {
    x: Arguments<F, V>,
    y: Output<M, V>,
    settled: V::Mask,
    format: PhantomData<T>,
}

impl<F: Shortcuts, T: Format, M: Mode, V: Carries<T>> Batch<F, T, M, V> {
    #[inline(always)]
    fn run<K>(job: &Job<'_, F::Arity, T, M>)
    where
        K: Kernel<Arity = F::Arity, Test: RoundingTest<Lane = V::Format>>,
    {
        let mut recent = Recent::new();
        let mut start = 0;
        // Two vectors at a time keep the pipelines fuller, and share one branch.
        while job.len - start >= 2 * V::WIDTH {
            // SAFETY: two whole vectors remain.
            unsafe {
                let mut first = Self::load::<K>(job, start, V::WIDTH);
                let mut second = Self::load::<K>(job, start + V::WIDTH, V::WIDTH);
                if V::bitmask(V::both(first.settled, second.settled)) != (1 << V::WIDTH) - 1 {
                    cold();
                    first.complete(V::WIDTH, &mut recent);
                    second.complete(V::WIDTH, &mut recent);
                }
                first.store(job, start, V::WIDTH);
                second.store(job, start + V::WIDTH, V::WIDTH);
            }
            start += 2 * V::WIDTH;
        }
        while start < job.len {
            let count = V::WIDTH.min(job.len - start);
            // SAFETY: `count` elements remain.
            unsafe {
                let mut batch = Self::load::<K>(job, start, count);
                batch.complete(count, &mut recent);
                batch.store(job, start, count);
            }
            start += count;
        }
    }

    /// # Safety
    ///
    /// `count` must be in 1..=WIDTH, and `start` + `count` at most the job's length.
    #[inline(always)]
    unsafe fn load<K>(job: &Job<F::Arity, T, M>, start: usize, count: usize) -> Self
    where
        K: Kernel<Arity = F::Arity, Test: RoundingTest<Lane = V::Format>>,
    {
        let x = F::Arity::map(
            job.input,
            #[inline(always)]
            // SAFETY: the job borrows these elements.
            |input: *const T| unsafe { V::load(input.add(start), count) },
        );
        let (y, certain) = K::Test::decide::<M, V, _>(K::estimate::<V>(x));
        Self { x, y, settled: V::both(K::serves::<V>(x), certain), format: PhantomData }
    }

    /// Gives a result to those of the first `count` lanes that lack one.
    #[inline(always)]
    fn complete(&mut self, count: usize, recent: &mut Recent<F, M, V::Format>) {
        let mut pending = !V::bitmask(self.settled) & ((1 << count) - 1);
        if pending == 0 {
            return;
        }
        let x = to_plateau_starts::<F, V>(self.x);
        pending &= !(recent.0[0].fill::<V>(x, &mut self.y) | recent.0[1].fill::<V>(x, &mut self.y));
        // Each turn clears the lowest bit, whatever else it settles.
        while pending != 0 {
            cold();
            let lane = pending.trailing_zeros() as usize;
            let arguments = F::Arity::map(
                x,
                #[inline(always)]
                |x: V| x.lane(lane),
            );
            pending &= (pending - 1) & !recent.learn::<T>(arguments).fill::<V>(x, &mut self.y);
        }
    }

    /// # Safety
    ///
    /// As for [`load`](Self::load).
    #[inline(always)]
    unsafe fn store(self, job: &Job<F::Arity, T, M>, start: usize, count: usize) {
        M::Results::zip(
            job.output,
            self.y,
            #[inline(always)]
            // SAFETY: the job borrows these elements.
            |output: *mut T, y: V| unsafe { y.store(output.add(start), count) },
        );
    }
}

/// Moves each lane that is on a plateau of `F` to its start.
#[inline(always)]
fn to_plateau_starts<F: Function, L: Lanes>(mut x: Arguments<F, L>) -> Arguments<F, L> {
    for &Range { start, end } in F::PLATEAUS {
        x = F::Arity::map(
            x,
            #[inline(always)]
            |x: L| L::choose(x.is_between(start, end), L::constant(start), x),
        );
    }
    x
}
