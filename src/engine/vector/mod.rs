//! A function over a slice, a vector at a time.
//!
//! The quick kernels run on vectors as they do on numbers. A lane that they do not settle goes to
//! the shortcuts or the integer path, so the bits are the same whatever the lanes beside it hold.

#[cfg(x86_vectors)]
mod avx2;
#[cfg(x86_vectors)]
mod avx512;
pub mod backend;
#[cfg(any(x86_vectors, neon_vectors))]
mod driver;
mod job;
#[cfg(neon_vectors)]
mod neon;
#[cfg(any(x86_vectors, neon_vectors))]
mod recent;
#[cfg(any(x86_vectors, neon_vectors))]
mod register;

pub use job::Job;
