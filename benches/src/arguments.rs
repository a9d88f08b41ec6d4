//! The arguments that are timed in each build profile, and in WebAssembly.

/// The ends of the range of a function's first argument, and of its second.
pub fn ranges(family: &str, name: &str) -> [(f64, f64); 2] {
    match (family, name.trim_end_matches('f')) {
        ("log", _) => [(0.5, 2.0); 2],
        ("pow", _) => [(0.1, 10.0), (-10.0, 10.0)],
        ("root", _) => [(0.1, 10.0); 2],
        ("asin", _) | (_, "atanh") => [(-1.0, 1.0); 2],
        (_, "acosh") => [(1.0, 10.0); 2],
        _ => [(-10.0, 10.0); 2],
    }
}

/// `f64`, `f32` or `i32`.
pub trait Argument: Copy + 'static {
    /// What a function over slices takes in its place.
    type OfSlice<'a>;

    /// The number that is the fraction `t` of the way through a range.
    fn within(range: (f64, f64), t: f64) -> Self;
    /// What that function is given for a set.
    fn of_slice(set: &[Self]) -> Self::OfSlice<'_>;
}

macro_rules! floats {
    ($($float:ident)*) => {$(
        impl Argument for $float {
            type OfSlice<'a> = &'a [Self];

            fn within((lo, hi): (f64, f64), t: f64) -> Self {
                (lo + (hi - lo) * t) as _
            }

            fn of_slice(set: &[Self]) -> &[Self] {
                set
            }
        }
    )*};
}
floats!(f64 f32);

impl Argument for i32 {
    type OfSlice<'a> = Self;

    fn within((lo, hi): (f64, f64), t: f64) -> Self {
        lo as Self + ((hi - lo + 1.0) * t) as Self
    }

    /// One exponent serves a whole slice. This one has no shortcut.
    fn of_slice(_: &[Self]) -> Self {
        7
    }
}
