//! Sets of doubles, found by asking the code.

use std::fmt;

use super::interval::{Interval, lowest_bit, upper_bound};

/// The doubles from `first` to `last`. The two zeros count as one.
#[derive(Clone, Copy)]
pub struct Span {
    pub first: f64,
    pub last: f64,
}

/// The place of a double among all, counted from zero.
fn rank(x: f64) -> i64 {
    let size = x.abs().to_bits() as i64;
    if x.is_sign_negative() { -size } else { size }
}

fn at_rank(rank: i64) -> f64 {
    f64::from_bits(rank.unsigned_abs() | u64::from(rank < 0) << 63)
}

impl Span {
    pub const FINITE: Self = Self { first: f64::MIN, last: f64::MAX };

    pub fn point(x: f64) -> Self {
        Self { first: x, last: x }
    }

    /// From `least` up to, and without, `limit`.
    pub fn below(least: f64, limit: f64) -> Self {
        Self { first: least, last: limit.next_down() }
    }

    /// The least that holds `interval`.
    pub fn enclosing(interval: &Interval) -> Self {
        Self { first: -upper_bound(&-interval.lo.clone()), last: upper_bound(&interval.hi) }
    }

    pub fn negated(self) -> Self {
        Self { first: -self.last, last: -self.first }
    }

    pub fn with_negatives(self) -> [Self; 2] {
        [self.negated(), self]
    }

    pub fn ends(self) -> [f64; 2] {
        [self.first, self.last]
    }

    pub fn interval(self) -> Interval {
        Interval::between(self.first, self.last)
    }

    /// The first double of which `holds` is true, if it is false up to some point and true from there.
    pub fn first_with(self, holds: impl Fn(f64) -> bool) -> Option<f64> {
        let (mut below, mut first) = (rank(self.first) - 1, rank(self.last));
        while below + 1 < first {
            let middle = below.midpoint(first);
            *if holds(at_rank(middle)) { &mut first } else { &mut below } = middle;
        }
        Some(at_rank(first)).filter(|&x| holds(x))
    }
}

impl PartialEq for Span {
    fn eq(&self, other: &Self) -> bool {
        self.ends().map(rank) == other.ends().map(rank)
    }
}

impl fmt::Display for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{:.3e}, {:.3e}]", self.first, self.last)
    }
}

/// Spans in order, of which no two touch.
#[derive(Clone, PartialEq)]
pub struct Domain(Vec<Span>);

impl Domain {
    /// The union of some spans.
    pub fn new(spans: impl IntoIterator<Item = Span>) -> Self {
        let mut spans: Vec<Span> =
            spans.into_iter().filter(|span| rank(span.first) <= rank(span.last)).collect();
        spans.sort_by_key(|span| rank(span.first));
        spans.dedup_by(|next, span| {
            let touches = rank(next.first) - 1 <= rank(span.last);
            if touches && rank(next.last) > rank(span.last) {
                span.last = next.last;
            }
            touches
        });
        Self(spans)
    }

    /// The encodings, NaNs included, of which `holds` is true.
    ///
    /// It must compare with thresholds of which no two lie within a sixteenth of a binade.
    pub fn of(holds: &dyn Fn(f64) -> bool) -> Self {
        let holds = |x: f64| holds(x) || x == 0.0 && holds(-x);
        let cells = (-1 << 15..1 << 15).map(|cell: i64| Span {
            first: at_rank((cell << 48).max(1 - i64::MAX)),
            last: at_rank((cell << 48) + ((1 << 48) - 1)),
        });
        Self::new(cells.filter_map(|cell| match cell.ends().map(holds) {
            [false, false] => None,
            [true, true] => Some(cell),
            [false, true] => Some(Span { first: cell.first_with(holds)?, ..cell }),
            [true, false] => {
                Some(Span { last: at_rank(rank(cell.first_with(|x| !holds(x))?) - 1), ..cell })
            }
        }))
    }

    pub fn spans(&self) -> &[Span] {
        &self.0
    }

    /// From its least element to its greatest.
    pub fn hull(&self) -> Span {
        Span { first: self.0[0].first, last: self.0[self.0.len() - 1].last }
    }

    pub fn union(&self, other: &Self) -> Self {
        Self::new(self.0.iter().chain(&other.0).copied())
    }

    pub fn within(&self, bounds: Span) -> Self {
        Self::new(self.0.iter().map(|span| Span {
            first: at_rank(rank(span.first).max(rank(bounds.first))),
            last: at_rank(rank(span.last).min(rank(bounds.last))),
        }))
    }

    /// Without the infinities and NaNs.
    pub fn finite(&self) -> Self {
        self.within(Span::FINITE)
    }

    /// Without the doubles that are too small or too large for a finite `f32`.
    pub fn singles(&self) -> Self {
        let sizes = Span { first: f32::from_bits(1).into(), last: f32::MAX.into() };
        let spans = [sizes.negated(), Span::point(0.0), sizes];
        Self::new(spans.into_iter().flat_map(|span| self.within(span).0))
    }

    /// The magnitudes of its elements.
    pub fn sizes(&self) -> Self {
        let both = Self::new(self.0.iter().flat_map(|span| span.with_negatives()));
        both.within(Span { first: 0.0, last: f64::MAX })
    }

    /// Every element is a multiple of 2 to this power.
    pub fn unit(&self) -> i32 {
        let least = self.sizes().hull().first;
        lowest_bit([least.next_up() - least])
    }

    pub fn includes(&self, other: &Self) -> bool {
        let covers =
            |a: &Span, b: &Span| rank(a.first) <= rank(b.first) && rank(b.last) <= rank(a.last);
        other.0.iter().all(|inner| self.0.iter().any(|outer| covers(outer, inner)))
    }

    pub fn holds(&self, x: f64) -> bool {
        self.0.iter().any(|span| (rank(span.first)..=rank(span.last)).contains(&rank(x)))
    }
}

impl fmt::Display for Domain {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(Span::to_string).collect::<Vec<_>>().join(" "))
    }
}
