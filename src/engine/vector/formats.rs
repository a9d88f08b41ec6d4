//! Which vector carries a format on each back end.

#[cfg(neon_vectors)]
use super::neon;
#[cfg(vectors)]
use super::register::Carries;
#[cfg(wasm_vectors)]
use super::simd128;
#[cfg(x86_vectors)]
use super::{avx2, avx512};
use crate::arithmetic::Format;

/// A format, with the vector that carries it on each back end.
///
/// Only the driver may make values of these types, since it alone has detected their instructions.
pub trait Vectors: Format {
    /// With AVX-512.
    #[cfg(x86_vectors)]
    type Avx512: Carries<Format = Self>;
    /// With AVX2.
    #[cfg(x86_vectors)]
    type Avx2: Carries<Format = Self>;
    /// With NEON.
    #[cfg(neon_vectors)]
    type Neon: Carries<Format = Self>;
    /// In WebAssembly.
    #[cfg(wasm_vectors)]
    type Simd128: Carries<Format = Self>;
}

macro_rules! formats {
    ($($float:ident as $vector:ident),*) => {$(
        impl Vectors for $float {
            #[cfg(x86_vectors)]
            type Avx512 = avx512::$vector;
            #[cfg(x86_vectors)]
            type Avx2 = avx2::$vector;
            #[cfg(neon_vectors)]
            type Neon = neon::$vector;
            #[cfg(wasm_vectors)]
            type Simd128 = simd128::$vector;
        }
    )*};
}
formats!(f64 as Doubles, f32 as Singles);
