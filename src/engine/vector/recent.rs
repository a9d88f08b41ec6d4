//! The last two calls that the kernel left.
//!
//! Special values come in crowds: zeros, ones, NaN for what is missing, −∞ for what is masked.
//! With these at hand, a whole crowd costs one scalar call.

use core::ops::Range;

use super::Job;
use super::register::{Carries, Vector, ones};
use super::scalar::Scalar;
use super::shape::{Inputs, Outputs, Shape};
use super::window::Window;
use crate::arithmetic::{Bits, Count, Format, Lanes};

/// Arguments and their results.
struct Known<S: Shape> {
    x: Inputs<S, S::Format>,
    y: Outputs<S, S::Format>,
}

impl<S: Shape> Known<S> {
    /// Gives the results to the lanes of `x` that hold the arguments, and returns their bitmask.
    #[inline(always)]
    fn fill<V: Vector<Format = S::Format>>(&self, x: Inputs<S, V>, y: &mut Outputs<S, V>) -> u32 {
        let mut same = V::everywhere();
        S::Arity::zip(
            self.x,
            x,
            #[inline(always)]
            |known: S::Format, x: V| {
                let difference = x.to_bits().minus(V::Bits::splat(known.to_word()));
                same = V::both(same, V::none_set(difference, u64::MAX));
            },
        );
        *y = S::Results::zip(
            self.y,
            *y,
            #[inline(always)]
            |known: S::Format, y| V::choose(same, V::from_bits(V::Bits::splat(known.to_word())), y),
        );
        V::bitmask(same)
    }
}

/// Two calls, through which all others go too.
pub struct Recent<'a, S: Shape> {
    function: &'a Scalar<S>,
    /// The latest first.
    known: [Known<S>; 2],
    /// Whether they have saved a call since they last learnt one.
    pub is_in_crowd: bool,
    /// How many calls there have been.
    pub calls: usize,
}

impl<'a, S: Shape> Recent<'a, S> {
    /// Where all its arguments are one quiet NaN, every function returns that.
    #[inline(always)]
    pub fn new(function: &'a Scalar<S>) -> Self {
        let nan = S::Format::from_f64(f64::NAN);
        let known = || Known { x: S::Arity::repeat(nan), y: S::Results::repeat(nan) };
        Self { function, known: [known(), known()], is_in_crowd: false, calls: 0 }
    }

    /// Gives their results to the lanes that it knows, and returns their bitmask. If that leaves any
    /// that are `wanted`, it first learns one of those.
    #[inline(always)]
    pub fn settle<V: Vector<Format = S::Format>>(
        &mut self,
        x: Inputs<S, V>,
        y: &mut Outputs<S, V>,
        wanted: u32,
    ) -> u32 {
        let x = self.on_plateau_starts::<V>(x);
        let (first, second) = (self.known[0].fill::<V>(x, y), self.known[1].fill::<V>(x, y));
        let known = first | second;
        self.is_in_crowd |= known != 0;
        if wanted & !known == 0 {
            return known;
        }

        // One that has just served is kept. Otherwise the older gives way.
        if second == 0 {
            self.known.swap(0, 1);
        }
        let lane = (wanted & !known).trailing_zeros() as usize;
        let results = self.call::<V>(x, lane);
        self.known[0] = Known {
            x: S::Arity::map(
                x,
                #[inline(always)]
                |x: V| x.lane(lane),
            ),
            y: results,
        };
        let learnt = self.known[0].fill::<V>(x, y);
        self.is_in_crowd = known != 0 || !learnt.is_power_of_two();
        known | learnt
    }

    /// Does the first whole vectors of `rest`, as long as it knows all their lanes.
    #[inline(always)]
    pub fn pass_over<V: Carries<Format = S::Format>>(&self, rest: &mut Job<'_, S>) {
        let ([first, second], mut job) = (&self.known, rest.copy());
        while job.len >= V::WIDTH {
            // SAFETY: the job has a whole vector.
            let window = unsafe { Window::<S, V>::new(&job, 0, V::WIDTH) };
            let (x, mut y) = (
                self.on_plateau_starts::<V>(window.arguments()),
                S::Results::repeat(V::constant(0.0)),
            );
            if first.fill::<V>(x, &mut y) | second.fill::<V>(x, &mut y) != window.lanes() {
                break;
            }
            window.write(y);
            job.take(V::WIDTH);
        }
        *rest = job;
    }

    /// Writes the results of some `lanes` of `x` to `window`, with a call for each.
    #[inline(always)]
    pub fn call_on<V: Carries<Format = S::Format>>(
        &mut self,
        window: &Window<'_, S, V>,
        x: Inputs<S, V>,
        lanes: u32,
    ) {
        for lane in ones(lanes.into()) {
            window.write_lane(lane, self.call::<V>(x, lane));
        }
    }

    #[inline(always)]
    fn call<V: Vector<Format = S::Format>>(
        &mut self,
        x: Inputs<S, V>,
        lane: usize,
    ) -> Outputs<S, S::Format> {
        self.calls += 1;
        (self.function.single)(S::Arity::map(
            x,
            #[inline(always)]
            |x: V| x.lane(lane),
        ))
    }

    /// Moves each lane that is on a plateau to its start.
    #[inline(always)]
    fn on_plateau_starts<L: Lanes>(&self, mut x: Inputs<S, L>) -> Inputs<S, L> {
        for &Range { start, end } in self.function.plateaus {
            x = S::Arity::map(
                x,
                #[inline(always)]
                |x: L| L::choose(x.is_between(start, end), L::constant(start), x),
            );
        }
        x
    }
}
