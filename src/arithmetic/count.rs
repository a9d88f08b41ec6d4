//! How many arguments or results there are, as a type.

/// A fixed number of values of one type.
///
/// They are plain values or tuples, which travel in floating-point registers as arrays do not.
pub trait Count {
    /// That many `T`s.
    type Of<T: Copy>: Copy;

    /// `value` in every place.
    fn repeat<T: Copy>(value: T) -> Of<Self, T>;

    /// Applies `f` to each pair of corresponding values.
    fn zip<S: Copy, T: Copy, U: Copy>(
        a: Of<Self, S>,
        b: Of<Self, T>,
        f: impl FnMut(S, T) -> U,
    ) -> Of<Self, U>;

    /// Applies `f` to each value. On vectors, `f` must be a closure that is always inlined: a function
    /// that is passed by name is called through a shim, which lacks their instructions.
    #[inline(always)]
    fn map<T: Copy, U: Copy>(values: Of<Self, T>, mut f: impl FnMut(T) -> U) -> Of<Self, U> {
        Self::zip(
            values,
            values,
            #[inline(always)]
            |value, _: T| f(value),
        )
    }
}

/// `C` values of type `T`.
pub type Of<C, T> = <C as Count>::Of<T>;

/// A value by itself.
pub struct One;

impl Count for One {
    type Of<T: Copy> = T;

    #[inline(always)]
    fn repeat<T: Copy>(value: T) -> T {
        value
    }

    #[inline(always)]
    fn zip<S: Copy, T: Copy, U: Copy>(a: S, b: T, mut f: impl FnMut(S, T) -> U) -> U {
        f(a, b)
    }
}

/// A pair.
pub struct Two;

impl Count for Two {
    type Of<T: Copy> = (T, T);

    #[inline(always)]
    fn repeat<T: Copy>(value: T) -> (T, T) {
        (value, value)
    }

    #[inline(always)]
    fn zip<S: Copy, T: Copy, U: Copy>(
        a: (S, S),
        b: (T, T),
        mut f: impl FnMut(S, T) -> U,
    ) -> (U, U) {
        (f(a.0, b.0), f(a.1, b.1))
    }
}
