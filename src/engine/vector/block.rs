//! A run of vectors: the quick phase on them all, and then the lanes that it leaves.

use core::mem::MaybeUninit;

use super::Job;
use super::pair::{self, Pair};
use super::recent::Recent;
use super::register::{Carries, ones};
use super::request::Pass;
use super::shape::{Inputs, Shape};
use super::window::Window;
use crate::arithmetic::{Bits, Format, Lanes};

/// The most vectors in a block: one for each bit of a word.
pub const VECTORS: usize = u64::BITS as usize;

/// What the quick phase has left to do.
pub struct Block<S: Shape, V: Carries<Format = S::Format>> {
    /// How many vectors it has been through.
    count: usize,
    /// The bitmask of the lanes that it has settled in them all.
    in_all: u32,
    /// For each, the bitmask of the lanes that it has settled. It is held as an encoding, so that a
    /// vector can read many.
    settled: [V::Format; VECTORS],
    /// For each, the arguments, which the results may have overwritten.
    arguments: [MaybeUninit<Inputs<S, V>>; VECTORS],
}

impl<S: Shape, V: Carries<Format = S::Format>> Block<S, V> {
    const ALL: u32 = (1 << V::WIDTH) - 1;

    #[inline(always)]
    pub fn new() -> Self {
        Self {
            count: 0,
            in_all: 0,
            settled: [V::Format::from_word(0); VECTORS],
            arguments: [MaybeUninit::uninit(); VECTORS],
        }
    }

    /// Writes what the quick phase makes of `part`, right or wrong.
    #[inline(always)]
    pub fn estimate<P: Pass<S::Arity, S::Results, S::Format>>(&mut self, part: Job<'_, S>) {
        let (mut i, mut in_all) = (0, Self::ALL);
        while i < VECTORS.min(part.len / V::WIDTH) & !1 {
            // SAFETY: the job has these whole vectors.
            let (first, second) = unsafe {
                (Window::<S, V>::new(&part, i, V::WIDTH), Window::new(&part, i + 1, V::WIDTH))
            };
            let (x, next_x) = (first.arguments(), second.arguments());
            let both = pair::joined::<S::Arity, V>(x, next_x);
            let (y, certain) = P::attempt::<Pair<V>>(both);
            let settled = Pair::<V>::both(P::serves::<Pair<V>>(both), certain);
            let (y, next_y) = pair::parted::<S::Results, V>(y);
            // LLVM moves work down past a branch, to its first use, and `record` checks a bound.
            // So the place of the second write decides whether the vectors keep in step.
            first.write(y);
            if P::IN_STEP {
                second.write(next_y);
            }
            in_all &= self.record(i, &first, x, settled.0);
            if !P::IN_STEP {
                second.write(next_y);
            }
            in_all &= self.record(i + 1, &second, next_x, settled.1);
            i += 2;
        }
        while i < VECTORS
            && let Some(window) = Window::<S, V>::of(&part, i)
        {
            let x = window.arguments();
            let (y, certain) = P::attempt::<V>(x);
            window.write(y);
            in_all &= self.record(i, &window, x, V::both(P::serves::<V>(x), certain));
            i += 1;
        }
        (self.count, self.in_all) = (i, in_all);
    }

    /// Keeps the arguments of vector `i`. Keeps and returns the bitmask of the lanes that need nothing more.
    #[inline(always)]
    fn record(
        &mut self,
        i: usize,
        window: &Window<'_, S, V>,
        x: Inputs<S, V>,
        settled: V::Mask,
    ) -> u32 {
        let settled = V::bitmask(settled) | Self::ALL & !window.lanes();
        self.settled[i] = V::Format::from_word(settled.into());
        self.arguments[i].write(x);
        settled
    }

    /// The bitmask of the vectors that lack some results.
    #[inline(always)]
    fn unsettled(&self) -> u64 {
        if self.in_all == Self::ALL {
            return 0;
        }
        let mut whole = 0;
        for (i, masks) in
            self.settled.chunks_exact(V::WIDTH).enumerate().take(self.count.div_ceil(V::WIDTH))
        {
            // SAFETY: a vector is an array of its lanes.
            let masks = unsafe { masks.as_ptr().cast::<V>().read_unaligned() };
            let is_whole =
                V::none_set(masks.to_bits().minus(V::Bits::splat(Self::ALL.into())), u64::MAX);
            whole |= u64::from(V::bitmask(is_whole)) << (i * V::WIDTH);
        }
        !whole & !u64::MAX.unbounded_shl(self.count as u32)
    }

    /// Mends the results of `part`.
    #[inline(always)]
    pub fn complete(&self, part: &Job<'_, S>, recent: &mut Recent<'_, S>) {
        for i in ones(self.unsettled()) {
            let Some(window) = Window::<S, V>::of(part, i) else { break };
            // SAFETY: the quick phase has been through this vector.
            let x = unsafe { self.arguments[i].assume_init() };
            let mut pending = Self::ALL & !self.settled[i].to_word() as u32;
            if recent.is_in_crowd || !pending.is_power_of_two() {
                let mut y = window.results();
                pending &= !recent.settle::<V>(x, &mut y, pending);
                window.write(y);
            }
            recent.call_on::<V>(&window, x, pending);
        }
    }
}
