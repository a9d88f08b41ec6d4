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
/// `len` numbers lie behind each pointer, unless that is to a [`Shared`]. An input and an output may be
/// the same memory.
pub struct Job<'a, R: Request> {
    pub(super) input: Sources<R>,
    pub(super) output: Destinations<R>,
    pub(super) len: usize,
    /// Whether the second input is a [`Shared`].
    shares: bool,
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
            shares: false,
            borrow: PhantomData,
        }
    }

    /// Replacing each of `values`, which stand for every argument.
    #[inline(always)]
    pub fn in_place(values: &'a mut [R::Format]) -> Self {
        let (len, output) = (values.len(), values.as_mut_ptr());
        let input = R::Arity::repeat(output.cast_const());
        Self { input, output, len, shares: false, borrow: PhantomData }
    }
}

impl<'a, R: Request<Arity = Two, Results = One>> Job<'a, R> {
    /// Replacing each of `values`, with `second` arguments.
    #[inline(always)]
    #[track_caller]
    pub fn in_place_with(values: &'a mut [R::Format], second: &'a [R::Format]) -> Self {
        let (len, output) = (values.len(), room::<One, _>(second, values, "in-place"));
        Self { input: (output, second.as_ptr()), output, len, shares: false, borrow: PhantomData }
    }
}

/// One argument for all the elements, repeated to fill the widest vector.
pub struct Shared<T>([T; 16]);

impl<T: Copy> Shared<T> {
    /// `value` for all.
    #[inline(always)]
    pub fn new(value: T) -> Self {
        Self([value; 16])
    }
}

impl<'a, R: Request<Arity = Two>> Job<'a, R> {
    /// With this `second` argument in place of its own.
    #[inline(always)]
    pub fn sharing(self, second: &'a Shared<R::Format>) -> Self {
        Self { input: (self.input.0, second.0.as_ptr()), shares: true, ..self }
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
            shares: false,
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
            shares: bool,
            work: impl FnOnce(Job<'a, R>),
        ) {
            work(Job { input, output, len, shares, borrow: PhantomData });
        }
        apart::<R>(self.input, self.output, self.len, self.shares, work);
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
            moved::<R::Arity, R::Format>(self.input, count, self.shares),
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
        // SAFETY: these are a job's parts.
        unsafe {
            each::<R::Arity, R::Results, R::Format>(
                self.input,
                self.output,
                self.len,
                self.shares,
                function,
            )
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
            shares: bool,
            call: fn(Of<C, T>) -> Of<D, T>,
        ) {
            // SAFETY: the caller passes a job's parts.
            unsafe { each::<C, D, T>(input, output, len, shares, call) }
        }
        // SAFETY: as above.
        unsafe {
            shared::<R::Arity, R::Results, R::Format>(
                self.input,
                self.output,
                self.len,
                self.shares,
                R::call,
            )
        }
    }
}

/// `input`, `count` elements further on. If it `shares` its second argument, that stays.
#[inline(always)]
fn moved<C: Count, T>(input: Of<C, *const T>, count: usize, shares: bool) -> Of<C, *const T> {
    let (mut step, second_step) = (count, if shares { 0 } else { count });
    C::map(
        input,
        #[inline(always)]
        |input: *const T| input.wrapping_add(core::mem::replace(&mut step, second_step)),
    )
}

/// # Safety
///
/// The arguments must be a job's parts.
#[inline(always)]
unsafe fn each<C: Count, D: Count, T: Copy>(
    input: Of<C, *const T>,
    output: Of<D, *mut T>,
    len: usize,
    shares: bool,
    function: impl Fn(Of<C, T>) -> Of<D, T>,
) {
    for i in 0..len {
        // SAFETY: i is below the length.
        unsafe {
            let y = function(C::map(moved::<C, T>(input, i, shares), |input: *const T| *input));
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
