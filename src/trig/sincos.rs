//! The sine and the cosine at once.

use super::{Cos, Sin};
use crate::arithmetic::Lanes;
use crate::arithmetic::scalar::Scalar;
use crate::dispatch::{Task, evaluate, run};
use crate::format::Format;
use crate::function::{accurately, try_quick};
use crate::rounding::mode::Nearest;

/// Both to nearest.
pub struct SinCos;

impl<T: Format> Task<T> for SinCos {
    type Output = (T, T);

    #[inline(always)]
    fn floating<const FUSED: bool>(x: T) -> (T, T)
    where
        Scalar<FUSED>: Lanes<Mask = bool>,
    {
        // Inlined side by side, the two share their reduction and their polynomials.
        match (try_quick::<Sin, T, Nearest, FUSED>(x), try_quick::<Cos, T, Nearest, FUSED>(x)) {
            (Some(sine), Some(cosine)) => (sine, cosine),
            (sine, cosine) => (
                sine.unwrap_or_else(|| accurately::<Sin, T, Nearest>(x)),
                cosine.unwrap_or_else(|| accurately::<Cos, T, Nearest>(x)),
            ),
        }
    }

    fn integral(x: T) -> (T, T) {
        (evaluate::<Sin, T, Nearest>(x), evaluate::<Cos, T, Nearest>(x))
    }
}

macro_rules! sincos {
    ($($float:ident $name:ident $sin:ident $cos:ident),*) => {
        $(
            /// The sine and the cosine, each rounded to nearest, from one reduction.
            ///
            /// ```
            #[doc = concat!("use halfulp::", stringify!({$cos, $sin, $name}), ";\n")]
            #[doc = concat!(stringify!(assert_eq!($name(0.5), ($sin(0.5), $cos(0.5)))), ";")]
            /// ```
            #[inline]
            #[must_use]
            pub fn $name(x: $float) -> ($float, $float) {
                run::<SinCos, $float>(x)
            }
        )*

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
