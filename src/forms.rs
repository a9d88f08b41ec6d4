//! The wiring from an entry of the [`catalog`](crate::catalog) to its public forms.

/// Documents `$item`, with an example that compares the text of `$call` with `$expected`.
macro_rules! documented {
    (
        [$summary:literal $details:literal] $how:literal,
        [$($call:expr),*] == $expected:expr, $item:item
    ) => {
        #[doc = concat!($summary, ", ", $how, ".\n\n", $details)]
        #[doc = concat!("\n```\nassert_eq!(", $($call,)* ", ", stringify!($expected), ");\n```")]
        #[inline]
        #[must_use]
        $item
    };
}

/// A function that gives one double, in the module `$path`.
macro_rules! single {
    ($path:literal $mode:ident $how:literal $name:ident $kernel:ty, $docs:tt $x:literal => $y:literal) => {
        $crate::forms::documented! {
            $docs $how, ["halfulp::", $path, stringify!($name($x))] == $y,
            pub fn $name(x: f64) -> f64 {
                $crate::dispatch::evaluate::<$kernel, $crate::rounding::mode::$mode>(x)
            }
        }
    };
}

/// A function from one slice to another, and its form in place, in the module `slice::$path`.
macro_rules! over_slices {
    (
        $path:literal $mode:ident $how:literal $name:ident $in_place:ident $kernel:ty,
        [$summary:literal $details:literal] $x:literal => $y:literal
    ) => {
        #[doc = concat!($summary, " of each input, ", $how, ".\n\n", $details)]
        ///
        /// # Panics
        ///
        /// If the slices differ in length. Nothing has then been written.
        ///
        /// ```
        /// let mut output = [0.0; 5];
        #[doc = concat!("halfulp::slice::", $path, stringify!($name), "(&[", $x, "; 5], &mut output);")]
        #[doc = concat!("assert_eq!(output, [", $y, "; 5]);")]
        /// ```
        #[inline]
        #[track_caller]
        pub fn $name(input: &[f64], output: &mut [f64]) {
            use $crate::vector::{Job, backend::run};
            run::<$kernel, $crate::rounding::mode::$mode>(Job::new(input, output));
        }

        #[doc = concat!("As [`", stringify!($name), "`], replacing each value with its result.")]
        ///
        /// ```
        #[doc = concat!("let mut values = [", $x, "; 5];")]
        #[doc = concat!("halfulp::slice::", $path, stringify!($in_place), "(&mut values);")]
        #[doc = concat!("assert_eq!(values, [", $y, "; 5]);")]
        /// ```
        #[inline]
        pub fn $in_place(values: &mut [f64]) {
            use $crate::vector::{Job, backend::run};
            run::<$kernel, $crate::rounding::mode::$mode>(Job::in_place(values));
        }
    };
}

macro_rules! functions {
    ($($family:ident::$kernel:ident {
        names: [$($name:ident / $in_place:ident),+],
        method: $method:ident,
        symbol: $symbol:ident,
        summary: $summary:literal,
        details: $details:literal,
        example: $x:literal => [$nearest:literal, $down:literal, $up:literal],
    })*) => {
        pub mod nearest {$($(
            $crate::forms::single!("" Nearest "rounded to nearest"
                $name $crate::$family::$kernel, [$summary $details] $x => $nearest);
        )+)*}

        pub mod up {$($(
            $crate::forms::single!("up::" Up "rounded toward +∞"
                $name $crate::$family::$kernel, [$summary $details] $x => $up);
        )+)*}

        pub mod down {$($(
            $crate::forms::single!("down::" Down "rounded toward −∞"
                $name $crate::$family::$kernel, [$summary $details] $x => $down);
        )+)*}

        pub mod toward_zero {$($(
            $crate::forms::single!("toward_zero::" TowardZero "rounded toward zero"
                $name $crate::$family::$kernel, [$summary $details] $x => $down);
        )+)*}

        pub mod bounds {$($(
            $crate::forms::documented! {
                [$summary $details] "rounded down and up",
                ["halfulp::bounds::", stringify!($name($x))] == ($down, $up),
                pub fn $name(x: f64) -> (f64, f64) {
                    use $crate::{dispatch::evaluate, rounding::mode::Bounds};
                    evaluate::<$crate::$family::$kernel, Bounds>(x)
                }
            }
        )+)*}

        pub mod soft {$($(
            $crate::forms::documented! {
                [$summary $details] "from integers alone",
                ["halfulp::soft::", stringify!($name($x, halfulp::Round::Up).value)] == $up,
                pub const fn $name(x: f64, round: $crate::Round) -> $crate::Rounded<f64> {
                    $crate::$family::$kernel::outcome(x, $crate::function::Steps::Both).round(round)
                }
            }
        )+)*}

        pub mod slice_nearest {$($(
            $crate::forms::over_slices!("" Nearest "rounded to nearest"
                $name $in_place $crate::$family::$kernel, [$summary $details] $x => $nearest);
        )+)*}

        pub mod slice_up {$($(
            $crate::forms::over_slices!("up::" Up "rounded toward +∞"
                $name $in_place $crate::$family::$kernel, [$summary $details] $x => $up);
        )+)*}

        pub mod slice_down {$($(
            $crate::forms::over_slices!("down::" Down "rounded toward −∞"
                $name $in_place $crate::$family::$kernel, [$summary $details] $x => $down);
        )+)*}

        pub mod slice_toward_zero {$($(
            $crate::forms::over_slices!("toward_zero::" TowardZero "rounded toward zero"
                $name $in_place $crate::$family::$kernel, [$summary $details] $x => $down);
        )+)*}

        pub mod slice_bounds {$($(
            #[doc = concat!($summary, " of each input, rounded down and up.\n\n", $details)]
            ///
            /// # Panics
            ///
            /// If the slices differ in length. Nothing has then been written.
            ///
            /// ```
            /// let (mut lower, mut upper) = ([0.0; 5], [0.0; 5]);
            #[doc = concat!("halfulp::slice::bounds::", stringify!($name), "(&[", $x, "; 5], &mut lower, &mut upper);")]
            #[doc = concat!("assert_eq!((lower, upper), ([", $down, "; 5], [", $up, "; 5]));")]
            /// ```
            #[inline]
            #[track_caller]
            pub fn $name(input: &[f64], lower: &mut [f64], upper: &mut [f64]) {
                use $crate::vector::{Job, backend::run};
                run::<$crate::$family::$kernel, _>(Job::bounds(input, lower, upper));
            }
        )+)*}

        /// The C functions, which take the place of the system's in the whole program.
        #[cfg(feature = "replace-libm")]
        mod symbols {$(
            #[unsafe(no_mangle)]
            extern "C" fn $symbol(x: f64) -> f64 {
                super::nearest::$symbol(x)
            }
        )*}

        /// The functions to nearest as methods, under std's names with `cr_` in front.
        ///
        /// ```
        /// use halfulp::CorrectlyRounded;
        ///
        /// let softplus = |x: f64| (1.0 + x.cr_exp()).cr_ln();
        /// assert_eq!(softplus(0.0), core::f64::consts::LN_2);
        /// ```
        pub trait CorrectlyRounded: $crate::forms::Sealed {$(
            #[doc = concat!($summary, ", rounded to nearest.\n\n", $details)]
            ///
            /// ```
            /// use halfulp::CorrectlyRounded;
            ///
            #[doc = concat!("assert_eq!(", stringify!($x), "_f64.", stringify!($method()), ", ", $nearest, ");")]
            /// ```
            #[must_use]
            fn $method(self) -> Self;
        )*}

        impl CorrectlyRounded for f64 {$(
            #[inline]
            fn $method(self) -> Self {
                use $crate::{dispatch::evaluate, rounding::mode::Nearest};
                evaluate::<$crate::$family::$kernel, Nearest>(self)
            }
        )*}
    };
}

pub(crate) use {documented, functions, over_slices, single};

/// Keeps other crates from implementing the extension trait, so that it can gain methods.
pub trait Sealed {}

impl Sealed for f64 {}
