//! One function in one of its forms on numbers.

/// The type of an argument: the one that the catalog gives, or else the format.
macro_rules! type_of {
    ($type:ident $($float:ident)?) => {
        $type
    };
}

/// A function on its arguments, rounded in a mode.
macro_rules! call {
    ($function:ty, $float:ident $mode:ident ($x:expr, $n:ident: i32)) => {
        $crate::engine::phases::evaluate_whole::<$function, $float, $crate::rounding::mode::$mode>(
            $x, $n,
        )
    };
    ($function:ty, $float:ident $mode:ident $arguments:expr) => {
        $crate::engine::phases::evaluate::<$function, $float, $crate::rounding::mode::$mode>(
            $arguments,
        )
    };
}

/// The arguments are the form, the name, the function, the format, the function's arguments, the docs
/// and the example. A direction is a module's path, a mode, its description and its example result.
macro_rules! scalar_form {
    (
        (direction $path:literal $mode:ident $how:literal $y:literal) $name:ident $function:ty, $float:ident
        ($($x:ident $(: $type:tt)?),+) $summary:literal $details:literal $example:tt
    ) => {
        #[doc = concat!($summary, ", ", $how, ".\n\n", $details)]
        ///
        /// ```
        #[doc = concat!("assert_eq!(halfulp::", $path, stringify!($name), stringify!($example), ", ", $y, ");")]
        /// ```
        #[cfg_attr(precompiled, inline(never))]
        #[cfg_attr(not(precompiled), inline)]
        #[must_use]
        pub fn $name($($x: type_of!($($type)? $float)),+) -> $float {
            call!($function, $float $mode ($($x $(: $type)?),+))
        }
    };
    (
        (bounds $down:literal $up:literal) $name:ident $function:ty, $float:ident
        ($($x:ident $(: $type:tt)?),+) $summary:literal $details:literal $example:tt
    ) => {
        #[doc = concat!($summary, ", rounded down and up.\n\n", $details)]
        ///
        /// ```
        #[doc = concat!("assert_eq!(halfulp::bounds::", stringify!($name), stringify!($example), ", (", $down, ", ", $up, "));")]
        /// ```
        #[cfg_attr(precompiled, inline(never))]
        #[cfg_attr(not(precompiled), inline)]
        #[must_use]
        pub fn $name($($x: type_of!($($type)? $float)),+) -> ($float, $float) {
            call!($function, $float Bounds ($($x $(: $type)?),+))
        }
    };
    (
        (soft $up:literal) $name:ident $function:ty, $float:ident
        ($($x:ident $(: $type:tt)?),+) $summary:literal $details:literal ($($example:literal),+)
    ) => {
        #[doc = concat!($summary, ", from integers alone.\n\n", $details)]
        ///
        /// ```
        #[doc = concat!("let result = halfulp::soft::", stringify!($name), "(", $(stringify!($example), ", ",)+ "halfulp::Round::Up);")]
        #[doc = concat!("assert_eq!(result.value, ", $up, ");")]
        /// ```
        #[cfg_attr(precompiled, inline(never))]
        #[cfg_attr(not(precompiled), inline)]
        #[must_use]
        pub const fn $name($($x: type_of!($($type)? $float),)+ round: $crate::rounding::Round) -> $crate::rounding::Rounded<$float> {
            let layout = <$float as $crate::arithmetic::Format>::LAYOUT;
            let outcome = <$function>::outcome::<$float>(($($crate::arithmetic::Exactly($x).widen()),+), $crate::engine::Steps::Both);
            let $crate::rounding::Rounded { value, ordering, flags } = outcome.round(layout, round);
            $crate::rounding::Rounded { value: $float::from_bits(value as _), ordering, flags }
        }
    };
}
pub(super) use {call, scalar_form, type_of};
