//! The arguments of many calls.

use fastrand::Rng;
use halfulp_portable::forms::Format;
use halfulp_reference::inputs::Distribution;
use halfulp_reference::point::Point;

use crate::contender::{Columns, Timed};

/// How many calls a set has, as a rule.
pub const SET_SIZE: usize = 1 << 16;

/// A named set, with a column for each argument.
#[derive(Clone)]
pub struct Set<X: Timed> {
    pub name: &'static str,
    columns: [Vec<Format<X>>; 2],
}

impl<X: Timed> Set<X> {
    pub fn new(name: &'static str, calls: impl IntoIterator<Item = X>) -> Self {
        let columns: (Vec<_>, Vec<_>) = calls.into_iter().map(|x| x.to_pair().into()).unzip();
        Self { name, columns: columns.into() }
    }

    pub fn drawn((name, draw): Distribution<X::Point>, rng: &mut Rng) -> Self {
        Self::new(name, (0..SET_SIZE).map(|_| X::near(draw(rng))))
    }

    /// The same calls, with each first argument changed.
    pub fn with_first(&self, name: &'static str, mut change: impl FnMut(f64) -> f64) -> Self {
        let changed = |x: X| X::near(x.point().with_first(change(x.to_pair()[0].into())));
        Self::new(name, self.calls().map(changed))
    }

    /// The same calls, repeated or cut short to make `count`.
    pub fn resized(&self, count: usize) -> Self {
        Self::new(self.name, self.calls().cycle().take(count))
    }

    pub fn columns(&self) -> Columns<'_, Format<X>> {
        [&self.columns[0], &self.columns[1]]
    }

    pub fn calls(&self) -> impl ExactSizeIterator<Item = X> + Clone {
        let [first, last] = self.columns();
        first.iter().zip(last).map(|(&x, &y)| X::from_pair([x, y]))
    }
}
