//! The loop that all vector back ends share.

use super::Job;
use crate::arithmetic::{Bits, Lanes};
use crate::format::Format;
use crate::function::{Function, accurately};
use crate::rounding::Mode;

/// Several doubles in a register. Values exist only on a processor that has the instructions.
pub trait Vector: Lanes {
    /// How many doubles.
    const WIDTH: usize;
    /// Whether a table of sixteen rows can be read from registers.
    const HOLDS_TABLES: bool = false;

    /// `count` doubles from `source`, for `count` in 1..=WIDTH. Any further lanes are zero.
    ///
    /// # Safety
    ///
    /// Those doubles must be readable.
    unsafe fn load(source: *const f64, count: usize) -> Self;

    /// Writes the first `count` lanes, for `count` in 1..=WIDTH.
    ///
    /// # Safety
    ///
    /// That many doubles must be writable.
    unsafe fn store(self, destination: *mut f64, count: usize);

    /// Bit i is set if lane i is true.
    fn bitmask(mask: Self::Mask) -> u32;
    /// The first WIDTH of these, as doubles.
    fn widen(singles: [f32; 8]) -> Self;
    /// The nearest `f32` to each lane, then anything.
    fn narrow(self) -> [f32; 8];
}

/// Does `job` with vectors of type `V`.
#[inline(always)]
pub fn run<F: Function, T: Format, M: Mode, V: Vector>(job: &Job<'_, T, M>) {
    let mut recent = Recent::<M>::new();
    let mut start = 0;
    // Two vectors at a time keep the pipelines fuller, and share one branch.
    while job.len - start >= 2 * V::WIDTH {
        // SAFETY: two whole vectors remain.
        unsafe {
            let mut first = Attempt::<M, V>::load::<F, T>(job, start, V::WIDTH);
            let mut second = Attempt::<M, V>::load::<F, T>(job, start + V::WIDTH, V::WIDTH);
            if V::bitmask(V::both(first.settled, second.settled)) != (1 << V::WIDTH) - 1 {
                cold();
                first.complete::<F, T>(V::WIDTH, &mut recent);
                second.complete::<F, T>(V::WIDTH, &mut recent);
            }
            first.store(job, start, V::WIDTH);
            second.store(job, start + V::WIDTH, V::WIDTH);
        }
        start += 2 * V::WIDTH;
    }
    while start < job.len {
        let count = V::WIDTH.min(job.len - start);
        // SAFETY: `count` elements remain.
        unsafe {
            let mut attempt = Attempt::<M, V>::load::<F, T>(job, start, count);
            attempt.complete::<F, T>(count, &mut recent);
            attempt.store(job, start, count);
        }
        start += count;
    }
}

/// A vector of arguments, and what the quick phase made of them.
struct Attempt<M: Mode, V: Vector> {
    x: V,
    y: M::Output<V>,
    settled: V::Mask,
}

impl<M: Mode, V: Vector> Attempt<M, V> {
    /// # Safety
    ///
    /// `count` must be in 1..=WIDTH, and `start` + `count` at most the job's length.
    #[inline(always)]
    unsafe fn load<F: Function, T: Format>(job: &Job<T, M>, start: usize, count: usize) -> Self {
        // SAFETY: the job borrows these elements.
        let x = unsafe {
            let source = job.input.add(start);
            if T::LAYOUT.width == 64 {
                V::load(source.cast(), count)
            } else {
                let mut singles = [0.0; 8];
                source.copy_to_nonoverlapping(singles.as_mut_ptr().cast(), count);
                V::widen(singles)
            }
        };
        let (y, certain) = T::quick::<F, M, V>(x, V::HOLDS_TABLES);
        Self { x, y, settled: V::both(T::ordinary_lanes::<F, V>(x), certain) }
    }

    /// Gives the accurate phase's result to those of the first `count` lanes that lack one.
    #[inline(always)]
    fn complete<F: Function, T: Format>(&mut self, count: usize, recent: &mut Recent<M>) {
        let mut pending = !V::bitmask(self.settled) & ((1 << count) - 1);
        if pending == 0 {
            return;
        }
        let x = F::representative(self.x);
        pending &= !(recent.0[0].fill(x, &mut self.y) | recent.0[1].fill(x, &mut self.y));
        while pending != 0 {
            cold();
            let mut lanes = [0.0; 8];
            // SAFETY: no vector is wider than this array.
            unsafe { x.store(lanes.as_mut_ptr(), V::WIDTH) };
            pending &= !recent
                .learn::<F, T>(lanes[pending.trailing_zeros() as usize % 8])
                .fill(x, &mut self.y);
        }
    }

    /// # Safety
    ///
    /// As for [`load`](Self::load).
    #[inline(always)]
    unsafe fn store<T: Format>(self, job: &Job<T, M>, start: usize, count: usize) {
        // SAFETY: the job borrows these elements.
        M::zip(
            job.output,
            self.y,
            #[inline(always)]
            |output, y| unsafe {
                if T::LAYOUT.width == 64 {
                    y.store(output.add(start).cast(), count);
                } else {
                    output.add(start).copy_from_nonoverlapping(y.narrow().as_ptr().cast(), count);
                }
            },
        );
    }
}

/// Tells the compiler that its caller's branch is rarely taken.
#[cold]
#[inline(always)]
fn cold() {}

/// An argument, and the accurate phase's result.
struct Known<M: Mode> {
    x: f64,
    y: M::Output<f64>,
}

impl<M: Mode> Known<M> {
    /// Gives the result to the lanes of `x` that hold the argument, and returns their bitmask.
    #[inline(always)]
    fn fill<V: Vector>(&self, x: V, y: &mut M::Output<V>) -> u32 {
        let same = V::none_set(x.to_bits().minus(V::Bits::splat(self.x.to_bits())), u64::MAX);
        *y = M::zip(
            self.y,
            *y,
            #[inline(always)]
            |known, y| V::choose(same, V::constant(known), y),
        );
        V::bitmask(same)
    }
}

/// The last two arguments that went to the accurate phase.
///
/// Special values come in crowds: zeros, ones, NaN for what is missing, −∞ for what is masked.
/// With these at hand, a whole crowd costs one scalar call.
struct Recent<M: Mode>([Known<M>; 2]);

impl<M: Mode> Recent<M> {
    /// Every function returns a quiet NaN as it is.
    #[inline(always)]
    fn new() -> Self {
        Self([(); 2].map(|()| Known { x: f64::NAN, y: M::map(M::ROUNDS, |_| f64::NAN) }))
    }

    #[inline(never)]
    fn learn<F: Function, T: Format>(&mut self, x: f64) -> &Known<M> {
        self.0.swap(0, 1);
        self.0[0] = Known { x, y: M::map(accurately::<F, T, M>(T::from_f64(x)), T::to_f64) };
        &self.0[0]
    }
}

/// Defines methods that are each one expression of intrinsics.
macro_rules! intrinsics {
    ($(fn $name:ident($($parameters:tt)*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $name($($parameters)*) -> $result {
            // SAFETY: vectors exist only under a `try_run` that has found their instructions.
            unsafe { $body }
        }
    )*};
}

/// Implements [`Arithmetic`](crate::arithmetic::Arithmetic) for a vector, given an intrinsic for each operation.
macro_rules! arithmetic {
    ($vector:ident: $splat:ident, $add:ident, $sub:ident, $mul:ident, $div:ident, $mul_add:expr) => {
        impl core::ops::Add for $vector {
            type Output = Self;
            intrinsics! { fn add(self, other: Self) -> Self = Self($add(self.0, other.0)); }
        }

        impl core::ops::Sub for $vector {
            type Output = Self;
            intrinsics! { fn sub(self, other: Self) -> Self = Self($sub(self.0, other.0)); }
        }

        impl core::ops::Mul for $vector {
            type Output = Self;
            intrinsics! { fn mul(self, other: Self) -> Self = Self($mul(self.0, other.0)); }
        }

        impl core::ops::Div for $vector {
            type Output = Self;
            intrinsics! { fn div(self, other: Self) -> Self = Self($div(self.0, other.0)); }
        }

        impl core::ops::Neg for $vector {
            type Output = Self;
            intrinsics! { fn neg(self) -> Self = Self($sub($splat(-0.0), self.0)); }
        }

        impl $crate::arithmetic::Arithmetic for $vector {
            const FUSED: bool = true;

            intrinsics! {
                fn constant(value: f64) -> Self = Self($splat(value));
                fn mul_add(self, factor: Self, addend: Self) -> Self = Self($mul_add(self.0, factor.0, addend.0));
            }
        }
    };
}
pub(super) use {arithmetic, intrinsics};
