//! The last two calls that the kernel left.
//!
//! Special values come in crowds: zeros, ones, NaN for what is missing, −∞ for what is masked.
//! With these at hand, a whole crowd costs one scalar call.

use core::ops::Range;

use super::Job;
use super::register::{Carries, Vector, ones};
use super::request::{Inputs, Outputs, Request};
use super::scalar::single;
use super::window::Window;
use crate::arithmetic::{Bits, Count, Format, Lanes};

/// Arguments and their results.
struct Known<R: Request> {
    x: Inputs<R, R::Format>,
    y: Outputs<R, R::Format>,
}

impl<R: Request> Known<R> {
    /// Gives the results to the lanes of `x` that hold the arguments, and returns their bitmask.
    #[inline(always)]
    fn fill<V: Vector<Format = R::Format>>(&self, x: Inputs<R, V>, y: &mut Outputs<R, V>) -> u32 {
        let mut same = V::everywhere();
        R::Arity::zip(
            self.x,
            x,
            #[inline(always)]
            |known: R::Format, x: V| {
                let difference = x.to_bits().minus(V::Bits::splat(known.to_word()));
                same = V::both(same, V::none_set(difference, u64::MAX));
            },
        );
        *y = R::Results::zip(
            self.y,
            *y,
            #[inline(always)]
            |known: R::Format, y| V::choose(same, V::from_bits(V::Bits::splat(known.to_word())), y),
        );
        V::bitmask(same)
    }
}

/// Two calls, through which all others go too.
pub struct Recent<R: Request> {
    /// The latest first.
    known: [Known<R>; 2],
    /// Whether they have saved a call since they last learnt one.
    pub is_in_crowd: bool,
    /// How many calls there have been.
    pub calls: usize,
}

impl<R: Request> Recent<R> {
    /// Where all its arguments are one quiet NaN, every function returns that.
    #[inline(always)]
    pub fn new() -> Self {
        let nan = R::Format::from_f64(f64::NAN);
        let known = || Known { x: R::Arity::repeat(nan), y: R::Results::repeat(nan) };
        Self { known: [known(), known()], is_in_crowd: false, calls: 0 }
    }

    /// Gives their results to the lanes that it knows, and returns their bitmask. If that leaves any
    /// that are `wanted`, it first learns one of those.
    #[inline(always)]
    pub fn settle<V: Vector<Format = R::Format>>(
        &mut self,
        x: Inputs<R, V>,
        y: &mut Outputs<R, V>,
        wanted: u32,
    ) -> u32 {
        let x = to_plateau_starts::<R, V>(x);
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
            x: R::Arity::map(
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
    pub fn pass_over<V: Carries<Format = R::Format>>(&self, rest: &mut Job<'_, R>) {
        let ([first, second], mut job) = (&self.known, rest.copy());
        while job.len >= V::WIDTH {
            // SAFETY: the job has a whole vector.
            let window = unsafe { Window::<R, V>::new(&job, 0, V::WIDTH) };
            let (x, mut y) = (
                to_plateau_starts::<R, V>(window.arguments()),
                R::Results::repeat(V::constant(0.0)),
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
    pub fn call_on<V: Carries<Format = R::Format>>(
        &mut self,
        window: &Window<'_, R, V>,
        x: Inputs<R, V>,
        lanes: u32,
    ) {
        for lane in ones(lanes.into()) {
            window.write_lane(lane, self.call::<V>(x, lane));
        }
    }

    #[inline(always)]
    fn call<V: Vector<Format = R::Format>>(
        &mut self,
        x: Inputs<R, V>,
        lane: usize,
    ) -> Outputs<R, R::Format> {
        self.calls += 1;
        single::<R>(R::Arity::map(
            x,
            #[inline(always)]
            |x: V| x.lane(lane),
        ))
    }
}

/// Moves each lane that is on a plateau to its start.
#[inline(always)]
fn to_plateau_starts<R: Request, L: Lanes>(mut x: Inputs<R, L>) -> Inputs<R, L> {
    for &Range { start, end } in R::PLATEAUS {
        x = R::Arity::map(
            x,
            #[inline(always)]
            |x: L| L::choose(x.is_between(start, end), L::constant(start), x),
        );
    }
    x
}
