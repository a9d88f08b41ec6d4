//! Checks runs of `f32` arguments, fast enough for all 2^32. Any second argument stays the same.
//!
//! The oracle is the proved `f64` function's pair of bounds, rounded to odd. The test suite and
//! `exhaust` compare that oracle with MPFR on samples.
//!
//! The phases are the shipped ones. They run in modes that ask for several directions at once, so
//! that those share one evaluation. The vector kernels run on each back end that this processor has, and
//! on one lane, which has the arithmetic of any other, and on the sparing lane of firmware.

use std::any::type_name;
use std::iter::StepBy;
use std::ops::RangeInclusive;

use halfulp_internals::internals::arithmetic::{Count, Format, Of, Scalar};
use halfulp_internals::internals::engine::dispatch::Task;
use halfulp_internals::internals::engine::phases::{Evaluation, accurately, evaluate};
use halfulp_internals::internals::engine::vector::backend::Backend;
use halfulp_internals::internals::engine::{
    Attempt, Fused, Kernel, Lane, Only, Quick, Unfused, Wide,
};
use halfulp_internals::internals::rounding::mode::{Bounds, Nearest};
use halfulp_internals::internals::rounding::{Estimate, Mode, Round, RoundingTest};
use halfulp_portable::Shown;
use halfulp_reference::processor::has_fma;

use crate::backends::{self, Backends, Counted, backends};

/// Checks some encodings with a second argument, and returns how many: all, or only those that a rounding test refuses.
pub type Scan = fn(Encodings, f32, Selection) -> u64;

/// Evenly spaced encodings.
pub type Encodings = StepBy<RangeInclusive<u32>>;

/// Which arguments to check.
#[derive(Clone, Copy, PartialEq)]
pub enum Selection {
    /// Every one.
    All,
    /// Every one, but only on vectors and in the scalar kernel with FMA.
    Vectors,
    /// Those that need the slow path where there is an FMA.
    Refused,
}

/// The results to nearest, up, down and toward zero, from the `f64` function.
#[inline(always)]
pub fn oracle((down, up): (f64, f64)) -> [f32; 4] {
    let odd = if down.to_bits() & 1 == 1 { down } else { up };
    let nearest = odd as f32;
    let up = if f64::from(nearest) < odd { nearest.next_up() } else { nearest };
    let down = if f64::from(nearest) > odd { nearest.next_down() } else { nearest };
    [nearest, up, down, if odd.is_sign_negative() { up } else { down }]
}

/// `N` values.
struct Several<const N: usize>;

impl<const N: usize> Count for Several<N> {
    type Of<T: Copy> = [T; N];

    #[inline(always)]
    fn repeat<T: Copy>(value: T) -> [T; N] {
        [value; N]
    }

    #[inline(always)]
    fn zip<S: Copy, T: Copy, U: Copy>(
        a: Of<Self, S>,
        b: Of<Self, T>,
        mut f: impl FnMut(S, T) -> U,
    ) -> [U; N] {
        // Straight code lets each direction be a constant. `array::from_fn` would not be inlined.
        const { assert!(N == 3 || N == 4) };
        let mut results = [f(a[0], b[0]); N];
        (results[1], results[2]) = (f(a[1], b[1]), f(a[2], b[2]));
        if N == 4 {
            results[N - 1] = f(a[N - 1], b[N - 1]);
        }
        results
    }
}

/// The directions that share one rounding test.
struct Directed;

impl Mode for Directed {
    type Results = Several<3>;

    const ROUNDS: [Round; 3] = [Round::Up, Round::Down, Round::TowardZero];
}

/// All four, for the integer path.
struct Every;

impl Mode for Every {
    type Results = Several<4>;

    const ROUNDS: [Round; 4] = [Round::Nearest, Round::Up, Round::Down, Round::TowardZero];
}

/// One `f32`, or two.
pub trait Singles: Counted<Number = f32> {}

impl<X: Counted<Number = f32>> Singles for X {}

/// A function of the arguments `X`, and of as many doubles.
pub trait Scanned<X: Singles>: Quick<f32, Arity = X::Arity> + Quick<f64> {}

impl<X: Singles, F: Quick<f32, Arity = X::Arity> + Quick<f64>> Scanned<X> for F {}

/// What the quick phase accepts, to nearest and in the directions.
type Accepted = (Option<f32>, Option<[f32; 3]>);

/// The [`Scan`] of `F`.
pub fn scan<F: Scanned<X>, X: Singles>(
    encodings: Encodings,
    second: f32,
    selection: Selection,
) -> u64 {
    #[cfg_attr(target_arch = "x86_64", target_feature(enable = "fma"))]
    unsafe fn fused<F: Scanned<X>, X: Singles>(
        encodings: Encodings,
        second: f32,
        selection: Selection,
    ) -> u64 {
        let (mut count, mut batch) = (0, Batch::new(backends::<F, X>(), second));
        for x in encodings.map(|bits| X::from_pair([f32::from_bits(bits), second])) {
            let fused = attempt::<X, <F as Quick<f32>>::Scalar, true>(x);
            if selection == Selection::Refused
                && (!is_refused(fused) || F::at_a_glance::<Nearest, f32>(x).is_some())
            {
                continue;
            }
            let bounds = evaluate::<F, f64, Bounds>(X::Arity::map(x, |x: f32| f64::from(x)));
            let expected = oracle(bounds);
            compare_accepted(x, fused, expected);
            if selection != Selection::Vectors {
                check::<F, X>(x, fused, bounds.0, expected);
            }
            batch.push(x.to_pair()[0], expected);
            count += 1;
        }
        batch.check();
        count
    }
    assert!(has_fma(), "the exhaustive check needs a processor with FMA");
    // SAFETY: the processor has FMA.
    unsafe { fused::<F, X>(encodings, second, selection) }
}

#[inline(always)]
fn attempt<X: Singles, A: Attempt<X::Arity, f32>, const FUSED: bool>(x: X) -> Accepted {
    (A::attempt::<Nearest, FUSED>(x), A::attempt::<Directed, FUSED>(x))
}

#[inline(always)]
fn is_refused((nearest, directed): Accepted) -> bool {
    nearest.is_none() | directed.is_none()
}

/// Checks each other phase on one lane.
#[inline(always)]
fn check<F: Scanned<X>, X: Singles>(x: X, fused: Accepted, precise: f64, expected: [f32; 4]) {
    let plain = attempt::<X, <F as Quick<f32>>::Scalar, false>(x);
    compare_accepted(x, plain, expected);
    if type_name::<Only<Unfused<F, f32>>>() != type_name::<<F as Quick<f32>>::Scalar>() {
        compare_accepted(x, attempt::<X, Only<Unfused<F, f32>>, false>(x), expected);
    }
    if <Lane<Fused<F, f32>>>::IS_NARROW {
        check_narrow::<X, Fused<F, f32>, false>(x, precise, expected);
        check_narrow::<X, Fused<F, f32>, true>(x, precise, expected);
    } else if type_name::<Only<Fused<F, f32>>>() != type_name::<<F as Quick<f32>>::Scalar>() {
        compare_accepted(x, attempt::<X, Only<Fused<F, f32>>, true>(x), expected);
    }
    if type_name::<Wide<F, f32>>() != type_name::<Fused<F, f32>>() {
        check_narrow::<X, Wide<F, f32>, false>(x, precise, expected);
    }
    if F::MAY_BE_EXACT && fused.0.or(plain.0).is_some_and(|nearest| F::is_exactly(x, nearest)) {
        compare(x, &[expected[0]; 4], &expected);
    }
    F::at_a_glance::<Every, f32>(x).inspect(|near| compare(x, &near.0, &expected));
    compare(x, &Evaluation::<F, f32, Every>::integral(x), &expected);
    compare(x, &accurately::<F, f32, Every>(x), &expected);
}

/// Checks a kernel in lanes of `f32`, and its error bound too.
#[inline(always)]
fn check_narrow<X: Singles, K, const SPARING: bool>(x: X, precise: f64, expected: [f32; 4])
where
    K: Kernel<Arity = X::Arity, Test: RoundingTest<Result = f32>>,
{
    let is_served = Only::<K>::applies::<true>(x);
    let block_start = f32::from_bits(x.to_pair()[0].to_bits() / BLOCK as u32 * BLOCK as u32);
    assert_eq!(
        is_served,
        Only::<K>::applies::<true>(x.with(0, block_start)),
        "a block is only partly served"
    );
    if is_served {
        let nearest = Only::<K>::on_lane::<Nearest, true, SPARING>(x);
        compare_accepted(x, (nearest, Only::<K>::on_lane::<Directed, true, SPARING>(x)), expected);
        let lanes = X::Arity::map(x, |x: f32| Scalar(x.convert()));
        let estimate = K::estimate::<Scalar<true, Lane<K>, SPARING>>(lanes);
        if let Some((value, [least, limit])) = estimate.guard()
            && !(least..limit).contains(&value.0.to_f64().abs())
        {
            return;
        }
        let (sum, scale) = (estimate.split(), estimate.scale(Scalar(1.0.convert())));
        let [hi, lo] = [sum.hi, sum.lo].map(|part| part.0.to_f64() * scale.0.to_f64());
        assert!(
            (hi - precise + lo).abs() <= hi.abs() * estimate.error(),
            "at {}, the error is beyond its bound",
            Shown(x)
        );
    }
}

#[inline(always)]
fn compare_accepted(x: impl Singles, (nearest, directed): Accepted, expected: [f32; 4]) {
    nearest.inspect(|&got| compare(x, &[got], &expected[..1]));
    directed.inspect(|got| compare(x, got, &expected[1..]));
}

#[inline(always)]
fn compare(x: impl Singles, got: &[f32], want: &[f32]) {
    assert!(got.iter().zip(want).all(agree), "at {}: {got:?}, not {want:?}", Shown(x));
}

#[inline(always)]
fn agree((a, b): (&f32, &f32)) -> bool {
    (a.to_bits() == b.to_bits()) | (a.is_nan() & b.is_nan())
}

/// As many numbers as the narrowest back end takes in one block. In a longer slice, or in one that is
/// only partly served, some could pass the kernel by.
const BLOCK: usize = if cfg!(target_arch = "x86_64") { 512 } else { 256 };

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Block([f32; BLOCK]);

/// Arguments that wait for the back ends, and their results in each direction.
struct Batch<X: Singles> {
    backends: Backends<X>,
    count: usize,
    inputs: Block,
    seconds: Block,
    expected: [Block; 4],
}

impl<X: Singles> Batch<X> {
    fn new(mut backends: Backends<X>, second: f32) -> Self {
        backends.retain(|(backend, _)| *backend != Backend::Scalar);
        Self {
            backends,
            count: 0,
            inputs: Block([0.0; _]),
            seconds: Block([second; _]),
            expected: [Block([0.0; _]); 4],
        }
    }

    #[inline(always)]
    fn push(&mut self, x: f32, expected: [f32; 4]) {
        self.inputs.0[self.count] = x;
        self.expected.iter_mut().zip(expected).for_each(|(block, y)| block.0[self.count] = y);
        self.count += 1;
        if self.count == BLOCK {
            self.check();
        }
    }

    fn check(&mut self) {
        let (count, mut outputs) = (std::mem::take(&mut self.count), self.inputs);
        let (inputs, outputs) = (&self.inputs.0[..count], &mut outputs.0[..count]);
        // Outside the domain, no direction has anything to round.
        let directions = if self.expected[0].0[..count].iter().all(|y| y.is_nan()) { 1 } else { 4 };
        for (backend, forms) in &self.backends {
            for (form, expected) in forms.copying.iter().zip(&self.expected).take(directions) {
                form(X::slices([inputs, &self.seconds.0[..count]]), outputs);
                compare_all(*backend, inputs, outputs, &expected.0);
            }
        }
    }
}

/// Checks that `slice::sincosf` on each back end gives the results of `sinf` and `cosf`, and returns on how many.
pub fn sincos(encodings: Encodings) -> u64 {
    let all = Vec::from_iter(encodings.map(f32::from_bits));
    let mut blocks = [Block([0.0; _]); 4];
    for inputs in all.chunks(BLOCK) {
        let [sines, cosines, first, second] =
            blocks.each_mut().map(|block| &mut block.0[..inputs.len()]);
        halfulp::slice::sinf(inputs, sines);
        halfulp::slice::cosf(inputs, cosines);
        for &backend in Backend::ALL.iter().filter(|&&backend| backend != Backend::Scalar) {
            first.copy_from_slice(inputs);
            second.copy_from_slice(inputs);
            if backends::sincos(backend, inputs, first, second) {
                compare_all(backend, inputs, first, sines);
                compare_all(backend, inputs, second, cosines);
            }
        }
    }
    all.len() as u64
}

fn compare_all(backend: Backend, inputs: &[f32], got: &[f32], want: &[f32]) {
    // A count has no early exit, and so runs on vectors.
    if got.iter().zip(want).filter(|&pair| agree(pair)).count() != inputs.len() {
        let i = got.iter().zip(want).position(|pair| !agree(pair)).unwrap_or(0);
        panic!("with {backend:?} at {:e}: {:e}, not {:e}", inputs[i], got[i], want[i]);
    }
}
