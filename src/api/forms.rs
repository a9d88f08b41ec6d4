//! The wiring from an entry of the [`catalog`] to its public forms.
//!
//! In an optimised release, the caller compiles the forms that it uses. Any other build is
//! `precompiled`: they are all compiled here, so that optimising this crate alone makes them fast.

use super::catalog::catalog;
use super::sincos::{sincos, sincosf};
use crate::arithmetic::Format;
use crate::engine::phases::evaluate;
use crate::rounding::mode::Nearest;

/// One function in one form.
///
/// The arguments are the form, the name and its form in place, the function, the format, the docs
/// and the example. A direction is a module's path, a mode, its description and its example result.
macro_rules! form {
    (
        (scalar $path:literal $mode:ident $how:literal $y:literal) $name:ident $in_place:ident
        $function:ty, $float:ident $summary:literal $details:literal $x:literal
    ) => {
        #[doc = concat!($summary, ", ", $how, ".\n\n", $details)]
        ///
        /// ```
        #[doc = concat!("assert_eq!(halfulp::", $path, stringify!($name), "(", $x, "), ", $y, ");")]
        /// ```
        #[cfg_attr(precompiled, inline(never))]
        #[cfg_attr(not(precompiled), inline)]
        #[must_use]
        pub fn $name(x: $float) -> $float {
            $crate::engine::phases::evaluate::<$function, $float, $crate::rounding::mode::$mode>(x)
        }
    };
    (
        (bounds $down:literal $up:literal) $name:ident $in_place:ident
        $function:ty, $float:ident $summary:literal $details:literal $x:literal
    ) => {
        #[doc = concat!($summary, ", rounded down and up.\n\n", $details)]
        ///
        /// ```
        #[doc = concat!("assert_eq!(halfulp::bounds::", stringify!($name), "(", $x, "), (", $down, ", ", $up, "));")]
        /// ```
        #[cfg_attr(precompiled, inline(never))]
        #[cfg_attr(not(precompiled), inline)]
        #[must_use]
        pub fn $name(x: $float) -> ($float, $float) {
            $crate::engine::phases::evaluate::<$function, $float, $crate::rounding::mode::Bounds>(x)
        }
    };
    (
        (soft $up:literal) $name:ident $in_place:ident
        $function:ty, $float:ident $summary:literal $details:literal $x:literal
    ) => {
        #[doc = concat!($summary, ", from integers alone.\n\n", $details)]
        ///
        /// ```
        #[doc = concat!("let result = halfulp::soft::", stringify!($name), "(", $x, ", halfulp::Round::Up);")]
        #[doc = concat!("assert_eq!(result.value, ", $up, ");")]
        /// ```
        #[cfg_attr(precompiled, inline(never))]
        #[cfg_attr(not(precompiled), inline)]
        #[must_use]
        pub const fn $name(x: $float, round: $crate::rounding::Round) -> $crate::rounding::Rounded<$float> {
            let layout = <$float as $crate::arithmetic::Format>::LAYOUT;
            let outcome = <$function>::outcome::<$float>($crate::arithmetic::Exactly::<$float>(x).widen(), $crate::engine::Steps::Both);
            let $crate::rounding::Rounded { value, ordering, flags } = outcome.round(layout, round);
            $crate::rounding::Rounded { value: $float::from_bits(value as _), ordering, flags }
        }
    };
    (
        (slice $path:literal $mode:ident $how:literal $y:literal) $name:ident $in_place:ident
        $function:ty, $float:ident $summary:literal $details:literal $x:literal
    ) => {
        #[doc = concat!($summary, " for each input, ", $how, ".\n\n", $details)]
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
        #[cfg_attr(precompiled, inline(never))]
        #[cfg_attr(not(precompiled), inline)]
        #[track_caller]
        pub fn $name(input: &[$float], output: &mut [$float]) {
            use $crate::engine::{phases::Evaluation, vector::{Job, backend::run}};
            run::<Evaluation<$function, $float, $crate::rounding::mode::$mode>>(Job::new(input, output));
        }

        #[doc = concat!("As [`", stringify!($name), "`], replacing each value with its result.")]
        ///
        /// ```
        #[doc = concat!("let mut values = [", $x, "; 5];")]
        #[doc = concat!("halfulp::slice::", $path, stringify!($in_place), "(&mut values);")]
        #[doc = concat!("assert_eq!(values, [", $y, "; 5]);")]
        /// ```
        #[cfg_attr(precompiled, inline(never))]
        #[cfg_attr(not(precompiled), inline)]
        pub fn $in_place(values: &mut [$float]) {
            use $crate::engine::{phases::Evaluation, vector::{Job, backend::run}};
            run::<Evaluation<$function, $float, $crate::rounding::mode::$mode>>(Job::in_place(values));
        }
    };
    (
        (slice_bounds $down:literal $up:literal) $name:ident $in_place:ident
        $function:ty, $float:ident $summary:literal $details:literal $x:literal
    ) => {
        #[doc = concat!($summary, " for each input, rounded down and up.\n\n", $details)]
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
        #[cfg_attr(precompiled, inline(never))]
        #[cfg_attr(not(precompiled), inline)]
        #[track_caller]
        pub fn $name(input: &[$float], lower: &mut [$float], upper: &mut [$float]) {
            use $crate::engine::{phases::Evaluation, vector::{Job, backend::run}};
            let job = Job::with_two(input, [lower, upper], ["lower", "upper"]);
            run::<Evaluation<$function, $float, $crate::rounding::mode::Bounds>>(job);
        }
    };
}

/// Implements the extension trait for one format.
macro_rules! methods {
    ($float:ident $sincos:ident: $($method:ident $function:ty),*) => {
        impl CorrectlyRounded for $float {$(
            #[cfg_attr(precompiled, inline(never))]
            #[cfg_attr(not(precompiled), inline)]
            fn $method(self) -> Self {
                evaluate::<$function, $float, Nearest>(self)
            }
        )*
            #[cfg_attr(precompiled, inline(never))]
            #[cfg_attr(not(precompiled), inline)]
            fn cr_sin_cos(self) -> (Self, Self) {
                $sincos(self)
            }
        }
    };
}

/// Makes a module for each form, the extension trait and the C symbols.
macro_rules! functions {
    ($(
        $family:ident::$function:ident $method:ident $std:tt ($summary:literal, $details:literal) {$(
            $float:ident $symbol:ident [$($name:ident / $in_place:ident),+]
            ($x:literal => $nearest:literal, $down:literal, $up:literal)
        )+}
    )*) => {
        pub mod nearest {$($($(form! {
            (scalar "" Nearest "rounded to nearest" $nearest)
            $name $in_place $crate::functions::$family::$function, $float $summary $details $x
        })+)+)*}

        pub mod up {$($($(form! {
            (scalar "up::" Up "rounded toward +∞" $up)
            $name $in_place $crate::functions::$family::$function, $float $summary $details $x
        })+)+)*}

        pub mod down {$($($(form! {
            (scalar "down::" Down "rounded toward −∞" $down)
            $name $in_place $crate::functions::$family::$function, $float $summary $details $x
        })+)+)*}

        pub mod toward_zero {$($($(form! {
            (scalar "toward_zero::" TowardZero "rounded toward zero" $down)
            $name $in_place $crate::functions::$family::$function, $float $summary $details $x
        })+)+)*}

        pub mod bounds {$($($(form! {
            (bounds $down $up)
            $name $in_place $crate::functions::$family::$function, $float $summary $details $x
        })+)+)*}

        pub mod soft {$($($(form! {
            (soft $up)
            $name $in_place $crate::functions::$family::$function, $float $summary $details $x
        })+)+)*}

        pub mod slice_nearest {$($($(form! {
            (slice "" Nearest "rounded to nearest" $nearest)
            $name $in_place $crate::functions::$family::$function, $float $summary $details $x
        })+)+)*}

        pub mod slice_up {$($($(form! {
            (slice "up::" Up "rounded toward +∞" $up)
            $name $in_place $crate::functions::$family::$function, $float $summary $details $x
        })+)+)*}

        pub mod slice_down {$($($(form! {
            (slice "down::" Down "rounded toward −∞" $down)
            $name $in_place $crate::functions::$family::$function, $float $summary $details $x
        })+)+)*}

        pub mod slice_toward_zero {$($($(form! {
            (slice "toward_zero::" TowardZero "rounded toward zero" $down)
            $name $in_place $crate::functions::$family::$function, $float $summary $details $x
        })+)+)*}

        pub mod slice_bounds {$($($(form! {
            (slice_bounds $down $up)
            $name $in_place $crate::functions::$family::$function, $float $summary $details $x
        })+)+)*}

        /// The C functions, which take the place of the system's in the whole program.
        #[cfg(feature = "replace-libm")]
        mod symbols {$($(
            #[unsafe(no_mangle)]
            extern "C" fn $symbol(x: $float) -> $float {
                super::nearest::$symbol(x)
            }
        )+)*}

        /// The functions to nearest as methods of `f64` and `f32`, under std's names with `cr_` in front.
        ///
        /// ```
        /// use halfulp::CorrectlyRounded;
        ///
        /// let softplus = |x: f64| x.cr_exp().cr_ln_1p();
        /// assert_eq!(softplus(0.0), core::f64::consts::LN_2);
        /// ```
        pub trait CorrectlyRounded: Sealed {$(
            #[doc = concat!($summary, ", rounded to nearest.\n\n", $details)]
            ///
            /// ```
            /// use halfulp::CorrectlyRounded;
            ///
            $(#[doc = concat!("assert_eq!(", $x, "_", stringify!($float.$method()), ", ", $nearest, ");")])+
            /// ```
            #[must_use]
            fn $method(self) -> Self;
        )*
            /// The sine and the cosine, each rounded to nearest, from one reduction.
            ///
            /// ```
            /// use halfulp::CorrectlyRounded;
            ///
            /// assert_eq!(0.5_f64.cr_sin_cos(), (0.5.cr_sin(), 0.5.cr_cos()));
            /// ```
            #[must_use]
            fn cr_sin_cos(self) -> (Self, Self);
        }

        methods!(f64 sincos: $($method $crate::functions::$family::$function),*);
        methods!(f32 sincosf: $($method $crate::functions::$family::$function),*);
    };
}

catalog!(functions);

/// Keeps other crates from implementing the extension trait, so that it can gain methods.
pub trait Sealed: Copy {}

impl<T: Format> Sealed for T {}
