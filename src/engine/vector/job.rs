//! The slices of one call.

use core::marker::PhantomData;

use super::request::{Inputs, Outputs, Request};
use crate::arithmetic::{Count, Of, One, Two};

/// Where each argument of the request `R` is.
pub type Sources<R> = Inputs<R, *const <R as Request>::Format>;
/// Where each of its results goes.
pub type Destinations<R> = Outputs<R, *mut <R as Request>::Format>;

/// Slices of arguments for the request `R`, and room for as many results, borrowed for `'a`.
///
/// `len` numbers lie behind each pointer. An input and an output may be the same memory.
pub struct Job<'a, R: Request> {
    pub(super) input: Sources<R>,
    pub(super) output: Destinations<R>,
    pub(super) len: usize,
    borrow: PhantomData<&'a mut [R::Format]>,
}

impl<'a, R: Request<Results = One>> Job<'a, R> {
    /// From `input` to `output`.
    #[inline(always)]
    #[track_caller]
    pub fn new(input: Inputs<R, &'a [R::Format]>, output: &'a mut [R::Format]) -> Self {
        let (len, output) = (output.len(), room::<R::Arity, _>(input, output, "output"));
        Self {
            input: R::Arity::map(input, <[R::Format]>::as_ptr),
            output,
            len,
            borrow: PhantomData,
        }
    }
}

impl<'a, R: Request<Arity = One, Results = One>> Job<'a, R> {
    /// Replacing each of `values`.
    #[inline(always)]
    pub fn in_place(values: &'a mut [R::Format]) -> Self {
        let (len, output) = (values.len(), values.as_mut_ptr());
        Self { input: output, output, len, borrow: PhantomData }
    }
}

impl<'a, R: Request<Results = Two>> Job<'a, R> {
    /// From `input` to two outputs, which have these `names`.
    #[inline(always)]
    #[track_caller]
    pub fn with_two(
        input: Inputs<R, &'a [R::Format]>,
        [first, second]: [&'a mut [R::Format]; 2],
        names: [&str; 2],
    ) -> Self {
        let len = first.len();
        let output = (
            room::<R::Arity, _>(input, first, names[0]),
            room::<R::Arity, _>(input, second, names[1]),
        );
        Self {
            input: R::Arity::map(input, <[R::Format]>::as_ptr),
            output,
            len,
            borrow: PhantomData,
        }
    }
}

impl<'a, R: Request> Job<'a, R> {
    /// Does `work` in a function of its own. The job gets there in registers, as a whole `Self` would not.
    #[inline(always)]
    pub(super) fn apart(self, work: impl FnOnce(Self)) {
        #[inline(never)]
        fn apart<'a, R: Request>(
            input: Sources<R>,
            output: Destinations<R>,
            len: usize,
            work: impl FnOnce(Job<'a, R>),
        ) {
            work(Job { input, output, len, borrow: PhantomData });
        }
        apart::<R>(self.input, self.output, self.len, work);
    }

    /// The same job. Unlike a reference, it can stay in registers while results are written.
    #[inline(always)]
    pub(super) fn copy(&self) -> Self {
        Self { ..*self }
    }

    /// Splits off the first `most` elements, or all if there are fewer.
    #[inline(always)]
    pub(super) fn take(&mut self, most: usize) -> Self {
        let len = self.len.min(most);
        let first = Self { len, ..*self };
        (self.input, self.output) = self.moved(len);
        self.len -= len;
        first
    }

    /// The pointers, `count` elements further on.
    #[inline(always)]
    pub(super) fn moved(&self, count: usize) -> (Sources<R>, Destinations<R>) {
        (
            R::Arity::map(self.input, |input: *const R::Format| input.wrapping_add(count)),
            R::Results::map(self.output, |output: *mut R::Format| output.wrapping_add(count)),
        )
    }

    /// By how many elements an output starts past a multiple of `width` of them.
    #[inline(always)]
    pub(super) fn misalignment(&self, width: usize) -> usize {
        let mut address = 0;
        R::Results::map(self.output, |output: *mut R::Format| address = output.addr());
        address / size_of::<R::Format>() % width
    }

    /// Computes the results one at a time.
    #[inline(always)]
    pub(super) fn each(&self, function: impl Fn(Inputs<R, R::Format>) -> Outputs<R, R::Format>) {
        // SAFETY: a job borrows `len` numbers behind each of its pointers.
        unsafe {
            each::<R::Arity, R::Results, R::Format>(self.input, self.output, self.len, function)
        }
    }

    /// The same by calls of the scalar function, with one loop for all functions.
    #[inline(always)]
    pub(super) fn call_on_each(&self) {
        #[inline(never)]
        unsafe fn shared<C: Count, D: Count, T: Copy>(
            input: Of<C, *const T>,
            output: Of<D, *mut T>,
            len: usize,
            call: fn(Of<C, T>) -> Of<D, T>,
        ) {
            // SAFETY: the caller passes a job's parts.
            unsafe { each::<C, D, T>(input, output, len, call) }
        }
        // SAFETY: as above.
        unsafe {
            shared::<R::Arity, R::Results, R::Format>(self.input, self.output, self.len, R::call)
        }
    }
}

/// # Safety
///
/// `len` numbers must lie behind each pointer.
#[inline(always)]
unsafe fn each<C: Count, D: Count, T: Copy>(
    input: Of<C, *const T>,
    output: Of<D, *mut T>,
    len: usize,
    function: impl Fn(Of<C, T>) -> Of<D, T>,
) {
    for i in 0..len {
        // SAFETY: i is below the length.
        unsafe {
            let y = function(C::map(input, |input: *const T| *input.add(i)));
            D::zip(output, y, |output: *mut T, y| *output.add(i) = y);
        }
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
