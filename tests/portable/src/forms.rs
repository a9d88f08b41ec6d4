//! The public forms of each function, as values.

use halfulp::{Round, Rounded};

/// The directions of [`Forms::directions`] and of the arrays in [`SliceForms`].
pub const DIRECTIONS: [Round; 4] = [Round::Nearest, Round::Up, Round::Down, Round::TowardZero];

/// The forms of a function under one of its names.
pub struct Forms<T> {
    /// That name.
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

/// Calls `$then!` with a format and each name of each function in it, as `name / in_place / method`.
#[macro_export]
macro_rules! with_every_name {
    ($then:ident f64) => {
        $then! { f64:
            exp / exp_in_place / cr_exp,
            exp2 / exp2_in_place / cr_exp2,
            exp10 / exp10_in_place / cr_exp10,
            expm1 / expm1_in_place / cr_exp_m1,
            log / log_in_place / cr_ln,
            ln / ln_in_place / cr_ln,
            log2 / log2_in_place / cr_log2,
            log10 / log10_in_place / cr_log10,
            log1p / log1p_in_place / cr_ln_1p,
            sin / sin_in_place / cr_sin,
            cos / cos_in_place / cr_cos,
            tan / tan_in_place / cr_tan,
            atan / atan_in_place / cr_atan,
        }
    };
    ($then:ident f32) => {
        $then! { f32:
            expf / expf_in_place / cr_exp,
            exp2f / exp2f_in_place / cr_exp2,
            exp10f / exp10f_in_place / cr_exp10,
            expm1f / expm1f_in_place / cr_exp_m1,
            logf / logf_in_place / cr_ln,
            log2f / log2f_in_place / cr_log2,
            log10f / log10f_in_place / cr_log10,
            log1pf / log1pf_in_place / cr_ln_1p,
            sinf / sinf_in_place / cr_sin,
            cosf / cosf_in_place / cr_cos,
            tanf / tanf_in_place / cr_tan,
            atanf / atanf_in_place / cr_atan,
        }
    };
}

macro_rules! forms {
    ($float:ident: $($name:ident / $in_place:ident / $method:ident,)*) => {{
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

/// Every name of every `f64` function.
pub static FORMS: &[Forms<f64>] = with_every_name!(forms f64);
/// Every `f32` function.
pub static SINGLE_FORMS: &[Forms<f32>] = with_every_name!(forms f32);
