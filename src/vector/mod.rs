//! A function over a slice, a vector at a time.
//!
//! The quick kernels run on vectors as they do on doubles. A lane that they do not settle goes to
//! the accurate phase, so the bits are the same whatever the lanes beside it hold.

#[cfg(all(hardware_f64, target_arch = "x86_64"))]
mod avx2;
#[cfg(all(hardware_f64, target_arch = "x86_64"))]
mod avx512;
pub mod backend;
#[cfg(all(hardware_f64, any(target_arch = "x86_64", target_arch = "aarch64")))]
mod driver;
#[cfg(all(hardware_f64, target_arch = "aarch64"))]
mod neon;

use core::marker::PhantomData;

use crate::format::Format;
use crate::rounding::Mode;
use crate::rounding::mode::Bounds;

/// Arguments, and room for as many results, borrowed for `'a`. They may be the same memory.
pub struct Job<'a, T: Format, M: Mode> {
    input: *const T,
    output: M::Output<*mut T>,
    len: usize,
    borrow: PhantomData<&'a mut [T]>,
}

impl<'a, T: Format, M: Mode<Output<*mut T> = *mut T>> Job<'a, T, M> {
    /// From `input` to `output`.
    #[inline(always)]
    #[track_caller]
    pub fn new(input: &'a [T], output: &'a mut [T]) -> Self {
        let output = room(input, output, "output");
        Self { input: input.as_ptr(), output, len: input.len(), borrow: PhantomData }
    }

    /// Replacing each of `values`.
    #[inline(always)]
    pub fn in_place(values: &'a mut [T]) -> Self {
        let (len, output) = (values.len(), values.as_mut_ptr());
        Self { input: output, output, len, borrow: PhantomData }
    }
}

impl<'a, T: Format> Job<'a, T, Bounds> {
    /// From `input` to `lower` and `upper`.
    #[inline(always)]
    #[track_caller]
    pub fn bounds(input: &'a [T], lower: &'a mut [T], upper: &'a mut [T]) -> Self {
        let output = (room(input, lower, "lower"), room(input, upper, "upper"));
        Self { input: input.as_ptr(), output, len: input.len(), borrow: PhantomData }
    }
}

#[inline(always)]
#[track_caller]
fn room<T>(input: &[T], output: &mut [T], name: &str) -> *mut T {
    #[cold]
    #[track_caller]
    fn mismatch(input: usize, name: &str, output: usize) -> ! {
        panic!("input slice length ({input}) does not match {name} slice length ({output})")
    }
    if input.len() != output.len() {
        mismatch(input.len(), name, output.len());
    }
    output.as_mut_ptr()
}
