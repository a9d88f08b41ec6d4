//! The arguments of one call: a number, or a pair.

use core::fmt;

use crate::forms::{Entry, Forms};
use crate::{Number, special_values};

/// A [`Number`], or two of one format.
pub trait Arguments: Copy + 'static {
    /// Their format.
    type Number: Number;
    /// A slice of each.
    type Slices<'a>: Copy;
    /// A slice of each but the first.
    type Others<'a>: Copy;

    /// How many they are.
    const COUNT: usize;

    /// As many of these as there are arguments.
    fn from_pair(pair: [Self::Number; 2]) -> Self;
    /// The first and the last.
    fn to_pair(self) -> [Self::Number; 2];
    /// As many of these as there are arguments.
    fn slices(columns: [&[Self::Number]; 2]) -> Self::Slices<'_>;
    /// This, if there is a second argument.
    fn others(second: &[Self::Number]) -> Self::Others<'_>;
    /// The forms in `entry`, if they take such arguments.
    fn select(entry: &Entry<Self::Number>) -> Option<&Forms<Self>>;

    /// Every name of every function that takes such arguments.
    fn forms() -> impl Iterator<Item = &'static Forms<Self>> {
        Self::Number::entries().iter().filter_map(Self::select)
    }

    /// The nearest arguments.
    fn nearest_to(pair: [f64; 2]) -> Self {
        Self::from_pair(pair.map(Number::nearest))
    }

    /// The same with `x` for the argument in this `place`.
    fn with(self, place: usize, x: Self::Number) -> Self {
        let mut pair = self.to_pair();
        pair[place] = x;
        Self::from_pair(pair)
    }

    /// These, and all that have one argument moved by up to `reach` encodings.
    fn neighbours(self, reach: i64) -> impl Iterator<Item = Self> {
        let moved = move |place: usize| {
            let bits = self.to_pair()[place].bits();
            let steps = (-reach..=reach).filter(move |&step| step != 0 || place == 0);
            steps.map(move |step| {
                self.with(place, Number::with_bits(bits.wrapping_add_signed(step)))
            })
        };
        (0..Self::COUNT).flat_map(moved)
    }

    /// Every combination of the [`special_values`].
    fn special_grid() -> impl Iterator<Item = Self> + Clone {
        let seconds = special_values().take(if Self::COUNT == 1 { 1 } else { usize::MAX });
        seconds.flat_map(|y| special_values().map(move |x| Self::from_pair([x, y])))
    }
}

impl<T: Number> Arguments for T {
    type Number = T;
    type Slices<'a> = &'a [T];
    type Others<'a> = ();

    const COUNT: usize = 1;

    #[inline(always)]
    fn from_pair([x, _]: [T; 2]) -> T {
        x
    }

    #[inline(always)]
    fn to_pair(self) -> [T; 2] {
        [self; 2]
    }

    fn slices([x, _]: [&[T]; 2]) -> &[T] {
        x
    }

    fn others(_: &[T]) {}

    fn select(entry: &Entry<T>) -> Option<&Forms<T>> {
        if let Entry::Unary(forms) = entry { Some(forms) } else { None }
    }
}

impl<T: Number> Arguments for (T, T) {
    type Number = T;
    type Slices<'a> = (&'a [T], &'a [T]);
    type Others<'a> = &'a [T];

    const COUNT: usize = 2;

    #[inline(always)]
    fn from_pair(pair: [T; 2]) -> Self {
        pair.into()
    }

    #[inline(always)]
    fn to_pair(self) -> [T; 2] {
        self.into()
    }

    fn slices(columns: [&[T]; 2]) -> (&[T], &[T]) {
        columns.into()
    }

    fn others(second: &[T]) -> &[T] {
        second
    }

    fn select(entry: &Entry<T>) -> Option<&Forms<Self>> {
        if let Entry::Binary(forms) = entry { Some(forms) } else { None }
    }
}

/// Displays arguments, each with its encoding.
pub struct Shown<X>(pub X);

impl<X: Arguments> fmt::Display for Shown<X> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut arguments = self.0.to_pair().into_iter().zip(["", ", "]).take(X::COUNT);
        arguments.try_for_each(|(x, comma)| write!(f, "{comma}{x:e} = {:#x}", x.bits()))
    }
}
