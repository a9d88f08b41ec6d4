//! The slices of one call.

use core::marker::PhantomData;

use super::shape::{Erased, Inputs, Outputs, Shape};
use crate::arithmetic::{Count, Of, One, Two};

/// Where each argument of the shape `S` is.
pub type Sources<S> = Inputs<S, *const <S as Shape>::Format>;
/// Where each of its results goes.
pub type Destinations<S> = Outputs<S, *mut <S as Shape>::Format>;
/// A function that gives its results for one element.
pub type Call<S> = fn(Inputs<S, <S as Shape>::Format>) -> Outputs<S, <S as Shape>::Format>;

/// Slices of arguments for the shape `S`, and room for as many results, borrowed for `'a`.
///
/// `len` numbers lie behind each pointer, unless that is to a [`Shared`]. An input and an output may be
/// the same memory.
pub struct Job<'a, S: Shape> {
    pub(super) input: Sources<S>,
    pub(super) output: Destinations<S>,
    pub(super) len: usize,
    /// Whether the second input is a [`Shared`].
    shares: bool,
    borrow: PhantomData<&'a mut [S::Format]>,
}

impl<'a, S: Shape<Results = One>> Job<'a, S> {
    /// From `input` to `output`.
    #[inline(always)]
    #[track_caller]
    pub fn new(input: Inputs<S, &'a [S::Format]>, output: &'a mut [S::Format]) -> Self {
        let (len, output) = (output.len(), room::<S::Arity, _>(input, output, "output"));
        Self {
            input: S::Arity::map(input, <[S::Format]>::as_ptr),
            output,
            len,
            shares: false,
            borrow: PhantomData,
        }
    }

    /// Replacing each of `values`, which stand for every argument.
    #[inline(always)]
    pub fn in_place(values: &'a mut [S::Format]) -> Self {
        let (len, output) = (values.len(), values.as_mut_ptr());
        let input = S::Arity::repeat(output.cast_const());
        Self { input, output, len, shares: false, borrow: PhantomData }
    }
}

impl<'a, S: Shape<Arity = Two, Results = One>> Job<'a, S> {
    /// Replacing each of `values`, with `second` arguments.
    #[inline(always)]
    #[track_caller]
    pub fn in_place_with(values: &'a mut [S::Format], second: &'a [S::Format]) -> Self {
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

impl<'a, S: Shape<Arity = Two>> Job<'a, S> {
    /// With this `second` argument in place of its own.
    #[inline(always)]
    pub fn sharing(self, second: &'a Shared<S::Format>) -> Self {
        Self { input: (self.input.0, second.0.as_ptr()), shares: true, ..self }
    }
}

impl<'a, S: Shape<Results = Two>> Job<'a, S> {
    /// From `input` to two outputs, which have these `names`.
    #[inline(always)]
    #[track_caller]
    pub fn with_two(
        input: Inputs<S, &'a [S::Format]>,
        [first, second]: [&'a mut [S::Format]; 2],
        names: [&str; 2],
    ) -> Self {
        let len = first.len();
        let output = (
            room::<S::Arity, _>(input, first, names[0]),
            room::<S::Arity, _>(input, second, names[1]),
        );
        Self {
            input: S::Arity::map(input, <[S::Format]>::as_ptr),
            output,
            len,
            shares: false,
            borrow: PhantomData,
        }
    }
}

impl<'a, S: Shape> Job<'a, S> {
    /// Does `work` in a function of its own. The job gets there in registers, as a whole `Self` would not.
    #[inline(always)]
    pub(super) fn apart(self, work: impl FnOnce(Self)) {
        #[inline(never)]
        fn apart<'a, S: Shape>(
            input: Sources<S>,
            output: Destinations<S>,
            len: usize,
            shares: bool,
            work: impl FnOnce(Job<'a, S>),
        ) {
            work(Job { input, output, len, shares, borrow: PhantomData });
        }
        apart::<S>(self.input, self.output, self.len, self.shares, work);
    }

    /// The same slices, for any function of their shape.
    #[inline(always)]
    pub(super) fn erased(&self) -> Job<'a, Erased<S>> {
        let Self { input, output, len, shares, borrow } = *self;
        Job { input, output, len, shares, borrow }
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
    pub(super) fn moved(&self, count: usize) -> (Sources<S>, Destinations<S>) {
        (
            moved::<S::Arity, S::Format>(self.input, count, self.shares),
            S::Results::map(self.output, |output: *mut S::Format| output.wrapping_add(count)),
        )
    }

    /// By how many elements an output starts past a multiple of `width` of them.
    #[inline(always)]
    pub(super) fn misalignment(&self, width: usize) -> usize {
        let mut address = 0;
        S::Results::map(self.output, |output: *mut S::Format| address = output.addr());
        address / size_of::<S::Format>() % width
    }

    /// Computes the results one at a time.
    #[inline(always)]
    pub(super) fn each(&self, function: impl Fn(Inputs<S, S::Format>) -> Outputs<S, S::Format>) {
        // SAFETY: these are a job's parts.
        unsafe {
            each::<S::Arity, S::Results, S::Format>(
                self.input,
                self.output,
                self.len,
                self.shares,
                function,
            )
        }
    }

    /// The same by calls of `function`, with one loop for all functions.
    #[inline(always)]
    pub(super) fn call_on_each(&self, function: Call<S>) {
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
            shared::<S::Arity, S::Results, S::Format>(
                self.input,
                self.output,
                self.len,
                self.shares,
                function,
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
