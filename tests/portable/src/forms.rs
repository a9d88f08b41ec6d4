//! The public forms of each function, as values.

use halfulp::{Round, Rounded, bounds, down, slice, soft, toward_zero, up};

use crate::catalog::catalog;

/// The directions of [`Forms::directions`] and of the arrays in [`SliceForms`].
pub const DIRECTIONS: [Round; 4] = [Round::Nearest, Round::Up, Round::Down, Round::TowardZero];

/// The forms of a function under one of its names.
pub struct Forms<T> {
    /// The function's C symbol in `f64`.
    pub function: &'static str,
    /// The name.
    pub name: &'static str,
    /// At the root, and in the directed modules.
    pub directions: [fn(T) -> T; 4],
    /// In `bounds`.
    pub bounds: fn(T) -> (T, T),
    /// In the extension trait.
    pub method: fn(T) -> T,
    /// In `soft`.
    pub soft: fn(T, Round) -> Rounded<T>,
    /// In `slice`.
    pub slices: SliceForms<T>,
}

/// A function from one slice to another.
pub type OverSlices<T> = fn(&[T], &mut [T]);

/// The forms of a function over slices.
pub struct SliceForms<T> {
    /// From one slice to another.
    pub copying: [OverSlices<T>; 4],
    /// In place.
    pub in_place: [fn(&mut [T]); 4],
    /// From one slice to a lower and an upper one.
    pub bounds: BoundsOverSlices<T>,
}

/// A function from one slice to a lower and an upper one.
pub type BoundsOverSlices<T> = fn(&[T], &mut [T], &mut [T]);

macro_rules! forms {
    ($function:ident $method:ident $name:ident $in_place:ident) => {
        Forms {
            function: stringify!($function),
            name: stringify!($name),
            directions: [halfulp::$name, up::$name, down::$name, toward_zero::$name],
            bounds: bounds::$name,
            method: halfulp::CorrectlyRounded::$method,
            soft: soft::$name,
            slices: SliceForms {
                copying: [
                    slice::$name,
                    slice::up::$name,
                    slice::down::$name,
                    slice::toward_zero::$name,
                ],
                in_place: [
                    slice::$in_place,
                    slice::up::$in_place,
                    slice::down::$in_place,
                    slice::toward_zero::$in_place,
                ],
                bounds: slice::bounds::$name,
            },
        }
    };
}

macro_rules! all_forms {
    ($($family:ident::$type:ident $method:ident $std:tt $docs:tt {
        f64 $function:ident [$($double:ident / $double_in_place:ident),+] $double_example:tt
        f32 $symbol:ident [$($single:ident / $single_in_place:ident),+] $single_example:tt
    })*) => {
        /// Every name of every `f64` function.
        pub static FORMS: &[Forms<f64>] = &[$($(forms!($function $method $double $double_in_place)),+),*];
        /// The same in `f32`.
        pub static SINGLE_FORMS: &[Forms<f32>] = &[$($(forms!($function $method $single $single_in_place)),+),*];
    };
}
catalog!(all_forms);
