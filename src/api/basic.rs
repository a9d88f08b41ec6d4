//! The wiring from the directed basic operations to their public names.

/// The public operations in one direction, with the results of their examples.
macro_rules! basic_operations {
    ($module:ident $mode:ident $how:literal [$add:expr, $sub:expr, $mul:expr, $div:expr, $sqrt:expr]) => {
        use $crate::float::directed::{Adder, Addition, Calculator, Division, Multiplication, SquareRoot, apply};
        use $crate::rounding::{Round, mode::$mode};

        $crate::api::basic::basic_operations! { @each $module $how
            "a + b" add(a = 1.0, b = 1e-30) == $add => Adder::apply::<Addition>(a, b, Round::$mode);
            "a − b" sub(a = 1.0, b = 1e-30) == $sub => add(a, -b);
            "a·b" mul(a = 0.1, b = 10.0) == $mul => apply::<Multiplication, $mode>(a, b);
            "a/b" div(a = 1.0, b = 10.0) == $div => apply::<Division, $mode>(a, b);
            "√x" sqrt(x = 2.0) == $sqrt => apply::<SquareRoot, $mode>(x, x);
        }
    };
    (@each $module:ident $how:literal $($what:literal $name:ident($($operand:ident = $x:literal),*) == $y:expr => $body:expr;)*) => {$(
        #[doc = concat!($what, ", rounded ", $how, ", as IEEE 754 defines it for all operands.")]
        ///
        /// ```
        #[doc = concat!("assert_eq!(halfulp::", stringify!($module::$name($($x),*)), ", ", stringify!($y), ");")]
        /// ```
        #[inline]
        #[must_use]
        pub fn $name($($operand: f64),*) -> f64 {
            $body
        }
    )*};
}
pub(crate) use basic_operations;
