//! The wiring from an entry of the [`catalog`](crate::catalog) to its public forms.

/// One function in one form.
///
/// The arguments are the form, the name and its form in place, the kernel, the format, the docs
/// and the example. A direction is a module's path, a mode, its description and its example result.
macro_rules! form {
    (
        (scalar $path:literal $mode:ident $how:literal $y:literal) $name:ident $in_place:ident
        $kernel:ty, $float:ident $summary:literal $details:literal $x:literal
    ) => {
        #[doc = concat!($summary, ", ", $how, ".\n\n", $details)]
        ///
        /// ```
        #[doc = concat!("assert_eq!(halfulp::", $path, stringify!($name), "(", $x, "), ", $y, ");")]
        /// ```
        #[inline]
        #[must_use]
        pub fn $name(x: $float) -> $float {
            $crate::dispatch::evaluate::<$kernel, $float, $crate::rounding::mode::$mode>(x)
        }
    };
    (
        (bounds $down:literal $up:literal) $name:ident $in_place:ident
        $kernel:ty, $float:ident $summary:literal $details:literal $x:literal
    ) => {
        #[doc = concat!($summary, ", rounded down and up.\n\n", $details)]
        ///
        /// ```
        #[doc = concat!("assert_eq!(halfulp::bounds::", stringify!($name), "(", $x, "), (", $down, ", ", $up, "));")]
        /// ```
        #[inline]
        #[must_use]
        pub fn $name(x: $float) -> ($float, $float) {
            $crate::dispatch::evaluate::<$kernel, $float, $crate::rounding::mode::Bounds>(x)
        }
    };
    (
        (soft $up:literal) $name:ident $in_place:ident
        $kernel:ty, $float:ident $summary:literal $details:literal $x:literal
    ) => {
        #[doc = concat!($summary, ", from integers alone.\n\n", $details)]
        ///
        /// ```
        #[doc = concat!("let result = halfulp::soft::", stringify!($name), "(", $x, ", halfulp::Round::Up);")]
        #[doc = concat!("assert_eq!(result.value, ", $up, ");")]
        /// ```
        #[inline]
        #[must_use]
        pub const fn $name(x: $float, round: $crate::Round) -> $crate::Rounded<$float> {
            let layout = <$float as $crate::format::Format>::LAYOUT;
            let outcome = <$kernel>::outcome(layout.widen(x.to_bits() as _), $crate::function::Steps::Both);
            let $crate::Rounded { value, ordering, flags } = outcome.round(layout, round);
            $crate::Rounded { value: $float::from_bits(value as _), ordering, flags }
        }
    };
    (
        (slice $path:literal $mode:ident $how:literal $y:literal) $name:ident $in_place:ident
        $kernel:ty, $float:ident $summary:literal $details:literal $x:literal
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
        #[inline]
        #[track_caller]
        pub fn $name(input: &[$float], output: &mut [$float]) {
            use $crate::vector::{Job, backend::run};
            run::<$kernel, $float, $crate::rounding::mode::$mode>(Job::new(input, output));
        }

        #[doc = concat!("As [`", stringify!($name), "`], replacing each value with its result.")]
        ///
        /// ```
        #[doc = concat!("let mut values = [", $x, "; 5];")]
        #[doc = concat!("halfulp::slice::", $path, stringify!($in_place), "(&mut values);")]
        #[doc = concat!("assert_eq!(values, [", $y, "; 5]);")]
        /// ```
        #[inline]
        pub fn $in_place(values: &mut [$float]) {
            use $crate::vector::{Job, backend::run};
            run::<$kernel, $float, $crate::rounding::mode::$mode>(Job::in_place(values));
        }
    };
    (
        (slice_bounds $down:literal $up:literal) $name:ident $in_place:ident
        $kernel:ty, $float:ident $summary:literal $details:literal $x:literal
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
        #[inline]
        #[track_caller]
        pub fn $name(input: &[$float], lower: &mut [$float], upper: &mut [$float]) {
            use $crate::vector::{Job, backend::run};
            run::<$kernel, $float, _>(Job::bounds(input, lower, upper));
        }
    };
}

/// Implements the extension trait for one format.
macro_rules! methods {
    ($float:ident: $($method:ident $kernel:ty),*) => {
        impl CorrectlyRounded for $float {$(
            #[inline]
            fn $method(self) -> Self {
                $crate::dispatch::evaluate::<$kernel, $float, $crate::rounding::mode::Nearest>(self)
            }
        )*
            #[inline]
            fn cr_sin_cos(self) -> (Self, Self) {
                $crate::dispatch::run::<$crate::trig::sincos::SinCos, $float>(self)
            }
        }
    };
}

/// Makes a module for each form, the extension trait and the C symbols.
macro_rules! functions {
    ($(
        $family:ident::$kernel:ident, $method:ident, $summary:literal, $details:literal {$(
            $float:ident $symbol:ident [$($name:ident / $in_place:ident),+]
            $x:literal => [$nearest:literal, $down:literal, $up:literal]
        )+}
    )*) => {
        pub mod nearest {$($($($crate::forms::form! {
            (scalar "" Nearest "rounded to nearest" $nearest)
            $name $in_place $crate::$family::$kernel, $float $summary $details $x
        })+)+)*}

        pub mod up {$($($($crate::forms::form! {
            (scalar "up::" Up "rounded toward +∞" $up)
            $name $in_place $crate::$family::$kernel, $float $summary $details $x
        })+)+)*}

        pub mod down {$($($($crate::forms::form! {
            (scalar "down::" Down "rounded toward −∞" $down)
            $name $in_place $crate::$family::$kernel, $float $summary $details $x
        })+)+)*}

        pub mod toward_zero {$($($($crate::forms::form! {
            (scalar "toward_zero::" TowardZero "rounded toward zero" $down)
            $name $in_place $crate::$family::$kernel, $float $summary $details $x
        })+)+)*}

        pub mod bounds {$($($($crate::forms::form! {
            (bounds $down $up)
            $name $in_place $crate::$family::$kernel, $float $summary $details $x
        })+)+)*}

        pub mod soft {$($($($crate::forms::form! {
            (soft $up)
            $name $in_place $crate::$family::$kernel, $float $summary $details $x
        })+)+)*}

        pub mod slice_nearest {$($($($crate::forms::form! {
            (slice "" Nearest "rounded to nearest" $nearest)
            $name $in_place $crate::$family::$kernel, $float $summary $details $x
        })+)+)*}

        pub mod slice_up {$($($($crate::forms::form! {
            (slice "up::" Up "rounded toward +∞" $up)
            $name $in_place $crate::$family::$kernel, $float $summary $details $x
        })+)+)*}

        pub mod slice_down {$($($($crate::forms::form! {
            (slice "down::" Down "rounded toward −∞" $down)
            $name $in_place $crate::$family::$kernel, $float $summary $details $x
        })+)+)*}

        pub mod slice_toward_zero {$($($($crate::forms::form! {
            (slice "toward_zero::" TowardZero "rounded toward zero" $down)
            $name $in_place $crate::$family::$kernel, $float $summary $details $x
        })+)+)*}

        pub mod slice_bounds {$($($($crate::forms::form! {
            (slice_bounds $down $up)
            $name $in_place $crate::$family::$kernel, $float $summary $details $x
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
        pub trait CorrectlyRounded: $crate::forms::Sealed {$(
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

        $crate::forms::methods!(f64: $($method $crate::$family::$kernel),*);
        $crate::forms::methods!(f32: $($method $crate::$family::$kernel),*);
    };
}

pub(crate) use {form, functions, methods};

/// Keeps other crates from implementing the extension trait, so that it can gain methods.
pub trait Sealed: Copy {}

impl<T: crate::format::Format> Sealed for T {}
