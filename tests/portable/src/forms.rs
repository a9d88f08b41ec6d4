//! The public forms of each function, as values.

use halfulp::{Round, Rounded};

/// The directions of [`Forms::directions`] and of the arrays in [`SliceForms`].
pub const DIRECTIONS: [Round; 4] = [Round::Nearest, Round::Up, Round::Down, Round::TowardZero];

/// The forms of a function under one of its names.
pub struct Forms {
    /// That name.
    pub name: &'static str,
    /// At the root, and in the directed modules.
    pub directions: [fn(f64) -> f64; 4],
    /// In `bounds`.
    pub bounds: fn(f64) -> (f64, f64),
    /// In the extension trait.
    pub method: fn(f64) -> f64,
    /// In `soft`.
    pub soft: fn(f64, Round) -> Rounded<f64>,
    /// In `slice`.
    pub slices: SliceForms,
}

/// A function from one slice to another.
pub type OverSlices = fn(&[f64], &mut [f64]);

/// The forms of a function over slices.
pub struct SliceForms {
    /// From one slice to another.
    pub copying: [OverSlices; 4],
    /// In place.
    pub in_place: [fn(&mut [f64]); 4],
    /// From one slice to a lower and an upper one.
    pub bounds: fn(&[f64], &mut [f64], &mut [f64]),
}

/// Calls `$then!` with each name of each function, as `name / in_place / method`.
#[macro_export]
macro_rules! with_every_name {
    ($then:ident) => {
        $then! {
            exp / exp_in_place / cr_exp,
            log / log_in_place / cr_ln,
            ln / ln_in_place / cr_ln,
        }
    };
}

macro_rules! forms {
    ($($name:ident / $in_place:ident / $method:ident,)*) => {{
        use halfulp::{bounds, down, slice, soft, toward_zero, up};
        &[$(Forms {
            name: stringify!($name),
            directions: [halfulp::$name, up::$name, down::$name, toward_zero::$name],
            bounds: bounds::$name,
            method: halfulp::CorrectlyRounded::$method,
            soft: soft::$name,
            slices: SliceForms {
                copying: [slice::$name, slice::up::$name, slice::down::$name, slice::toward_zero::$name],
                in_place: [slice::$in_place, slice::up::$in_place, slice::down::$in_place, slice::toward_zero::$in_place],
                bounds: slice::bounds::$name,
            },
        }),*]
    }};
}

/// Every name of every function.
pub static FORMS: &[Forms] = with_every_name!(forms);
