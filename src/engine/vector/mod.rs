//! A function over a slice, a vector at a time.
//!
//! The quick kernels run on vectors as they do on numbers. A lane that they do not settle goes to
//! the scalar function, so the bits are the same whatever the lanes beside it hold.

#[cfg(x86_vectors)]
mod avx2;
#[cfg(x86_vectors)]
mod avx512;
pub mod backend;
#[cfg(vectors)]
mod block;
#[cfg(vectors)]
mod driver;
mod formats;
mod job;
#[cfg(neon_vectors)]
mod neon;
#[cfg(vectors)]
mod pair;
#[cfg(vectors)]
mod recent;
#[cfg(vectors)]
mod register;
mod request;
#[cfg(vectors)]
mod rows;
mod scalar;
mod shape;
#[cfg(wasm_vectors)]
mod simd128;
mod whole;
#[cfg(vectors)]
mod window;

pub use formats::Vectors;
pub use job::{Job, Shared};
pub use request::{Pass, Request};
pub use shape::Shape;
pub use whole::run_whole;
