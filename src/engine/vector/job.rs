//! The slices of one call.

use core::marker::PhantomData;

use crate::arithmetic::{Count, Format, Of, One, Two};
use crate::rounding::mode::Bounds;
use crate::rounding::{Mode, Output};

/// `C` slices of arguments, and room for as many results, borrowed for `'a`.
///
/// `len` numbers lie behind each pointer. An input and an output may be the same memory.
pub struct Job<'a, C: Count, T: Format, M: Mode> {
    pub(super) input: Of<C, *const T>,
    pub(super) output: Output<M, *mut T>,
    pub(super) len: usize,
    borrow: PhantomData<&'a mut [T]>,
}

impl<'a, C: Count, T: Format, M: Mode<Results = One>> Job<'a, C, T, M> {
    /// From `input` to `output`.
    #[inline(always)]
    #[track_caller]
    pub fn new(input: Of<C, &'a [T]>, output: &'a mut [T]) -> Self {
        let (len, output) = (output.len(), room::<C, T>(input, output, "output"));
        Self { input: C::map(input, <[T]>::as_ptr), output, len, borrow: PhantomData }
    }
}

impl<'a, T: Format, M: Mode<Results = One>> Job<'a, One, T, M> {
    /// Replacing each of `values`.
    #[inline(always)]
    pub fn in_place(values: &'a mut [T]) -> Self {
        let (len, output) = (values.len(), values.as_mut_ptr());
        Self { input: output, output, len, borrow: PhantomData }
    }
}

impl<'a, C: Count, T: Format> Job<'a, C, T, Bounds> {
    /// From `input` to `lower` and `upper`.
    #[inline(always)]
    #[track_caller]
    pub fn bounds(input: Of<C, &'a [T]>, lower: &'a mut [T], upper: &'a mut [T]) -> Self {
        let len = lower.len();
        let output: Of<Two, _> =
            (room::<C, T>(input, lower, "lower"), room::<C, T>(input, upper, "upper"));
        Self { input: C::map(input, <[T]>::as_ptr), output, len, borrow: PhantomData }
    }
}

impl<C: Count, T: Format, M: Mode> Job<'_, C, T, M> {
    /// Computes the results one at a time.
    #[inline(always)]
    pub(super) fn each(&self, function: impl Fn(Of<C, T>) -> Output<M, T>) {
        for i in 0..self.len {
            // SAFETY: a job borrows `len` numbers behind each of its pointers.
            unsafe {
                let y = function(C::map(self.input, |input: *const T| *input.add(i)));
                M::Results::zip(self.output, y, |output: *mut T, y| *output.add(i) = y);
            }
        }
    }

    /// The same, with one loop for all functions.
    #[inline(never)]
    pub(super) fn call_on_each(&self, function: fn(Of<C, T>) -> Output<M, T>) {
        self.each(function);
    }
}

/// The start of `output`, which must be as long as every input.
#[inline(always)]
#[track_caller]
fn room<C: Count, T>(input: Of<C, &[T]>, output: &mut [T], name: &str) -> *mut T {
    #[cold]
    #[track_caller]
    fn mismatch(input: usize, name: &str, output: usize) -> ! {
        panic!("input slice length ({input}) does not match {name} slice length ({output})")
    }
    let mut length = output.len();
    C::map(input, |input: &[T]| {
        if input.len() != output.len() {
            length = input.len();
        }
    });
    if length != output.len() {
        mismatch(length, name, output.len());
    }
    output.as_mut_ptr()
}
