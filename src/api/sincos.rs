//! The public forms of the sine and the cosine at once.

use crate::engine::phases::evaluate_both;
use crate::engine::vector::Job;
use crate::engine::vector::backend::run;
use crate::functions::trig::both::SinCos;
use crate::functions::trig::{Cos, Sin};
use crate::rounding::mode::Nearest;

macro_rules! sincos {
    ($($float:ident $name:ident $sin:ident $cos:ident),*) => {
        $(
            /// The sine and the cosine, each rounded to nearest, from one reduction.
            ///
            /// ```
            #[doc = concat!("use halfulp::", stringify!({$cos, $sin, $name}), ";\n")]
            #[doc = concat!(stringify!(assert_eq!($name(0.5), ($sin(0.5), $cos(0.5)))), ";")]
            /// ```
            #[cfg_attr(precompiled, inline(never))]
            #[cfg_attr(not(precompiled), inline)]
            #[must_use]
            pub fn $name(x: $float) -> ($float, $float) {
                evaluate_both::<Sin, Cos, $float, Nearest>(x)
            }
        )*

        pub mod slice {$(
            /// The sine and the cosine of each input, each rounded to nearest, from one reduction.
            ///
            /// # Panics
            ///
            /// If the slices differ in length. Nothing has then been written.
            ///
            /// ```
            /// let (mut sines, mut cosines) = ([0.0; 5], [0.0; 5]);
            #[doc = concat!("halfulp::slice::", stringify!($name), "(&[0.5; 5], &mut sines, &mut cosines);")]
            #[doc = concat!("assert_eq!((sines[4], cosines[4]), halfulp::", stringify!($name), "(0.5));")]
            /// ```
            #[cfg_attr(precompiled, inline(never))]
            #[cfg_attr(not(precompiled), inline)]
            #[track_caller]
            pub fn $name(input: &[$float], sines: &mut [$float], cosines: &mut [$float]) {
                use super::{Job, SinCos, run};
                run::<SinCos<$float>>(Job::with_two(input, [sines, cosines], ["sines", "cosines"]));
            }
        )*}

        /// The compiler merges a sine and a cosine of one argument into a call of these.
        #[cfg(feature = "replace-libm")]
        mod symbols {$(
            #[unsafe(no_mangle)]
            extern "C" fn $name(x: $float, sine: &mut core::mem::MaybeUninit<$float>, cosine: &mut core::mem::MaybeUninit<$float>) {
                let results = super::$name(x);
                sine.write(results.0);
                cosine.write(results.1);
            }
        )*}
    };
}
sincos!(f64 sincos sin cos, f32 sincosf sinf cosf);
