//! The loop that all vector back ends share.
//!
//! It takes a block of vectors through the quick phase with no branch, and then goes back for the
//! lanes that are left. Where the first vector shows that to be a waste, it does without.

use super::Job;
use super::block::{Block, VECTORS};
use super::recent::Recent;
use super::register::Carries;
use super::request::{Pass, Request};
use super::scalar::one_by_one;
use super::window::Window;
use crate::arithmetic::{Count, cold};

/// How many elements go one by one after a vector of which half would take a call each.
const SHORT_RUN: usize = 1 << 10;
/// How many do after a block of which an eighth took a call each.
const LONG_RUN: usize = 1 << 15;

/// Does `job` with the quick phase `P` on vectors of type `V`, or returns false if the processor lacks them.
#[inline(always)]
pub fn try_run<R, P, V>(job: &Job<'_, R>) -> bool
where
    R: Request,
    P: Pass<R::Arity, R::Results, R::Format>,
    V: Carries<Format = R::Format>,
{
    V::if_detected(
        #[inline(always)]
        || run::<R, P, V>(job.copy()),
    )
}

#[inline(always)]
fn run<R, P, V>(mut rest: Job<'_, R>)
where
    R: Request,
    P: Pass<R::Arity, R::Results, R::Format>,
    V: Carries<Format = R::Format>,
{
    let mut block = Block::<R, V>::new();
    let mut recent = Recent::<R>::new();
    // Each turn takes at least one element.
    while let Some(first) = Window::<R, V>::of(&rest, 0) {
        let (x, all) = (first.arguments(), first.lanes());
        let unserved = all & !V::bitmask(P::serves::<V>(x));
        if unserved != 0 || recent.is_in_crowd {
            cold();
            let mut y = R::Results::repeat(V::constant(0.0));
            let unknown = all & !recent.settle::<V>(x, &mut y, unserved);
            // With two lanes, even a crowd costs as much as the scalar shortcuts do.
            let is_futile = V::WIDTH == 2 && unserved == all;
            if is_futile || 2 * (unknown & unserved).count_ones() >= all.count_ones() {
                one_by_one(&rest.take(SHORT_RUN));
                continue;
            }
            if unknown & !unserved == 0 {
                first.write(y);
                recent.call_on::<V>(&first, x, unknown);
                rest.take(V::WIDTH);
                recent.pass_over::<V>(&mut rest);
                continue;
            }
        }

        // The next block will be aligned.
        let part = rest.take(VECTORS * V::WIDTH - rest.misalignment(V::WIDTH));
        // In a function with no calls, the kernel's constants stay in registers.
        V::if_detected(
            #[inline(always)]
            || block.estimate::<P>(part.copy()),
        );
        let earlier = recent.calls;
        block.complete(&part, &mut recent);
        if 8 * (recent.calls - earlier) > part.len {
            one_by_one(&rest.take(LONG_RUN));
        }
    }
}
