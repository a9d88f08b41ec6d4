//! The `libm` crate under the catalog's names, with what its users write for the functions it lacks.

pub use libm::*;

macro_rules! substitutes {
    ($($float:ident: $powi:ident $pow:ident, $log_base:ident $log:ident, $rsqrt:ident $sqrt:ident;)*) => {$(
        #[inline(always)]
        pub fn $powi(x: $float, n: i32) -> $float {
            $pow(x, n as $float)
        }

        #[inline(always)]
        pub fn $log_base(x: $float, base: $float) -> $float {
            $log(x) / $log(base)
        }

        #[inline(always)]
        pub fn $rsqrt(x: $float) -> $float {
            1.0 / $sqrt(x)
        }
    )*};
}
substitutes! {
    f64: powi pow, log_base log, rsqrt sqrt;
    f32: powif powf, log_basef logf, rsqrtf sqrtf;
}

macro_rules! in_half_turns {
    ($($float:ident: $($name:ident $circular:ident),+;)*) => {$($(
        #[inline(always)]
        pub fn $name(x: $float) -> $float {
            $circular(core::$float::consts::PI * x)
        }
    )+)*};
}
in_half_turns! {
    f64: sinpi sin, cospi cos, tanpi tan;
    f32: sinpif sinf, cospif cosf, tanpif tanf;
}
