//! A library that does not depend on halfulp, and calls only std.

#[path = "../../../../src/api/catalog.rs"]
mod catalog;

/// A function's name, and a call of std's method if there is one.
pub type Method<T> = (&'static str, Option<fn(T) -> T>);

macro_rules! method {
    ((T::$method:ident)) => {
        Some(|x| x.$method())
    };
    ($substitute:tt) => {
        None
    };
}

macro_rules! methods {
    ($($family:ident::$type:ident $method:ident $std:tt $docs:tt {
        f64 $double:ident $double_names:tt $double_example:tt
        f32 $single:ident $single_names:tt $single_example:tt
    })*) => {
        /// The methods of `f64` that `replace-libm` takes over.
        pub static DOUBLE: &[Method<f64>] = methods!(@"cos" $($double $std)*);
        /// Those of `f32`.
        pub static SINGLE: &[Method<f32>] = methods!(@"cosf" $($single $std)*);
    };
    (@$cosine:literal $($name:ident $std:tt)*) => {
        &[
            $((stringify!($name), method!($std)),)*
            // The compiler merges these two calls into one of `sincos`.
            ($cosine, Some(|x| std::hint::black_box((x.sin(), x.cos())).1)),
        ]
    };
}
catalog::catalog!(methods);
