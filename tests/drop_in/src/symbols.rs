//! Every C symbol, declared as a C program would.

#[path = "../../../src/api/catalog.rs"]
mod catalog;

use dependency::Method;

macro_rules! symbol {
    ($float:ident $name:ident ($x:ident)) => {
        symbol!(@$float $name |x, _| (x: $float))
    };
    ($float:ident $name:ident ($x:ident, $y:ident)) => {
        symbol!(@$float $name |x, y| (x: $float, y: $float))
    };
    ($float:ident $name:ident ($x:ident, $n:ident: i32)) => {
        symbol!(@$float $name |x, n| (x: $float, n: std::ffi::c_int))
    };
    (@$float:ident $name:ident |$first:tt, $last:tt| ($($x:ident: $type:ty),+)) => {{
        unsafe extern "C" {
            safe fn $name($($x: $type),+) -> $float;
        }
        (stringify!($name), Some(|$first, $last| $name($($x as _),+)))
    }};
}

macro_rules! symbols {
    ($($family:ident::$type:ident $method:ident $arguments:tt $std:tt $docs:tt {
        f64 $double:ident $double_names:tt $double_example:tt
        f32 $single:ident $single_names:tt $single_example:tt
    })*) => {
        /// Those for `f64`.
        pub static DOUBLE: &[Method<f64>] = &[$(symbol!(f64 $double $arguments)),*];
        /// Those for `f32`.
        pub static SINGLE: &[Method<f32>] = &[$(symbol!(f32 $single $arguments)),*];
    };
}
catalog::catalog!(symbols);
