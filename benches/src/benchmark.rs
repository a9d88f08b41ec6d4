//! One function's contenders, and the sets that they are timed on.

use fastrand::Rng;
use halfulp_harness::code::Code;
use halfulp_harness::expected::Expected;
use halfulp_portable::Number;
use halfulp_portable::forms::Format;
use halfulp_reference::hard_cases;
use halfulp_reference::inputs::Distribution;
use halfulp_reference::subjects::Subject;

use crate::contender::{Contender, Loop, Timed};
use crate::set::{SET_SIZE, Set};
use crate::vectors::Peers;

/// A function's benchmark.
pub struct Benchmark<X: Timed> {
    pub name: &'static str,
    pub subject: &'static Subject<X::Point>,
    /// Ours come first, in the order of the directions.
    pub contenders: Vec<Contender<X>>,
    /// Its public forms over slices, in the same order.
    pub slices: [Loop<'static, Format<X>>; 4],
    /// Its peers over slices.
    pub vector_peers: Vec<Peers<Format<X>>>,
    /// The second argument of every call in a slice, if they must share one.
    pub shared: Option<f64>,
}

impl<X: Timed> Benchmark<X> {
    const IS_DOUBLE: bool = X::Number::PRECISION == 53;

    /// The random sets, then any hard cases.
    pub fn sets(&self) -> Vec<Set<X>> {
        let mut sets = drawn(self.distributions());
        let mut hard = Vec::from_iter(self.finite(self.hard_cases()).cycle().take(SET_SIZE));
        Rng::with_seed(7).shuffle(&mut hard);
        sets.extend((!hard.is_empty()).then(|| Set::new("hard", hard)));
        sets
    }

    /// The same, as slices can take them. If the calls must share an argument, that leaves the first set.
    pub fn slice_sets(&self, with_hard_cases: bool) -> Vec<Set<X>> {
        let sets = if with_hard_cases { self.sets() } else { drawn(self.distributions()) };
        let Some(y) = self.shared else { return sets };
        let calls = sets[0].calls().map(|x| X::nearest_to([x.to_pair()[0].into(), y]));
        vec![Set::new("one exponent", calls)]
    }

    /// The first random set, then the everyday ones.
    pub fn everyday_sets(&self) -> Vec<Set<X>> {
        drawn(&[&self.distributions()[..1], self.subject.everyday].concat())
    }

    /// Exact cases, ties and their like, which random sets miss. They try the peers, and are not timed.
    pub fn delicate_set(&self) -> Set<X> {
        Set::new("delicate", self.finite((self.subject.delicate)(X::GRID)))
    }

    /// MPFR's value for each call.
    pub fn expected(&self, set: &Set<X>) -> Vec<Expected> {
        set.calls().map(|x| Expected::new(self.subject.mpfr, x)).collect()
    }

    fn distributions(&self) -> &'static [Distribution<X::Point>] {
        if Self::IS_DOUBLE { self.subject.timed } else { self.subject.timed_singles }
    }

    /// The published ones if they are at hand. Others are constructed only for `f64`.
    fn hard_cases(&self) -> Vec<X::Point> {
        let constructed = || Self::IS_DOUBLE.then(|| hard_cases::constructed(self.subject, 10_000));
        hard_cases::published_in(X::GRID, self.subject).or_else(constructed).unwrap_or_default()
    }

    /// The calls whose arguments and results are finite. Libraries differ on what a NaN gives.
    fn finite(&self, points: Vec<X::Point>) -> impl Iterator<Item = X> + Clone {
        let function = self.subject.main_forms::<X>().directions[0];
        let is_finite = |x: Format<X>| x.into().is_finite();
        let calls = points.into_iter().map(|point| self.subject.nearest::<X>(point));
        calls.filter(move |&x| x.to_pair().into_iter().all(is_finite) && is_finite(function(x)))
    }
}

fn drawn<X: Timed>(distributions: &[Distribution<X::Point>]) -> Vec<Set<X>> {
    let mut rng = Rng::with_seed(7);
    distributions.iter().map(|&distribution| Set::drawn(distribution, &mut rng)).collect()
}
