//! What a back end provides, and the macros in which it says so.

use crate::arithmetic::{Format, Lanes};

/// Several numbers in a register. Values exist only within [`if_detected`](Self::if_detected).
pub trait Vector: Lanes {
    /// How many numbers.
    const WIDTH: usize;

    /// Does `work` with the instructions enabled, or returns false if the processor lacks them.
    fn if_detected(work: impl FnOnce()) -> bool;
    /// Bit i is set if lane i is true.
    fn bitmask(mask: Self::Mask) -> u32;
    /// Lane `index`, modulo the width.
    fn lane(self, index: usize) -> Self::Format;
}

/// A vector that moves from and to memory as numbers of the format `T`.
pub trait Carries<T: Format>: Vector {
    /// `count` numbers from `source`, for `count` in 1..=WIDTH. Any further lanes are zero.
    ///
    /// # Safety
    ///
    /// Those numbers must be readable.
    unsafe fn load(source: *const T, count: usize) -> Self;

    /// Writes the first `count` lanes, each rounded to nearest, for `count` in 1..=WIDTH.
    ///
    /// # Safety
    ///
    /// That many numbers must be writable.
    unsafe fn store(self, destination: *mut T, count: usize);
}

/// Defines methods that are each one expression of intrinsics.
macro_rules! intrinsics {
    ($(fn $name:ident($($parameters:tt)*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $name($($parameters)*) -> $result {
            // SAFETY: vectors exist only where `if_detected` has found their instructions.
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
            const PRECISION: u32 = Self::LAYOUT.fraction_bits + 1;

            intrinsics! {
                fn constant(value: f64) -> Self = Self($splat(value as _));
                fn mul_add(self, factor: Self, addend: Self) -> Self = Self($mul_add(self.0, factor.0, addend.0));
            }
        }
    };
}

/// Defines [`Lanes::each_lane`].
macro_rules! each_lane {
    ($float:ident) => {
        #[inline(always)]
        fn each_lane<const K: usize>(self, f: impl Fn($float) -> [$float; K]) -> [Self; K] {
            let rows: [_; Self::WIDTH] = core::array::from_fn(|i| f(self.lane(i)));
            // SAFETY: each column has a number for every lane.
            core::array::from_fn(|k| unsafe {
                Self::load(rows.map(|row| row[k]).as_ptr(), Self::WIDTH)
            })
        }
    };
}

/// Implements [`Vector`], given the features that it needs and an expression for its bitmask.
macro_rules! vector {
    ($vector:ident: [$float:ident; $width:literal], needs [$($feature:tt),*], |$mask:ident| $bitmask:expr) => {
        impl $crate::engine::vector::register::Vector for $vector {
            const WIDTH: usize = $width;

            #[inline(always)]
            fn if_detected(work: impl FnOnce()) -> bool {
                vector!(@run work $($feature)*)
            }

            intrinsics! {
                fn bitmask($mask: Self::Mask) -> u32 = $bitmask;
                fn lane(self, index: usize) -> $float =
                    core::mem::transmute::<Self, [$float; $width]>(self)[index % $width];
            }
        }
    };
    (@run $work:ident) => {{
        $work();
        true
    }};
    (@run $work:ident $($feature:tt)+) => {{
        cpufeatures::new!(detected, $($feature),+);

        $(#[target_feature(enable = $feature)])+
        fn enabled(work: impl FnOnce()) {
            work();
        }
        if !detected::get() {
            return false;
        }
        // SAFETY: the processor has the instructions.
        unsafe { enabled($work) };
        true
    }};
}

/// Lets a vector of doubles carry `f32`s, given its conversions from and to an array of them.
macro_rules! carries_singles {
    ($vector:ident: |$singles:ident| $widen:expr, |$doubles:ident| $narrow:expr) => {
        impl Carries<f32> for $vector {
            #[inline(always)]
            unsafe fn load(source: *const f32, count: usize) -> Self {
                let mut $singles = [0.0; Self::WIDTH];
                // SAFETY: the caller vouches for the source, and the array has room for every lane.
                unsafe {
                    source.copy_to_nonoverlapping($singles.as_mut_ptr(), count);
                    Self($widen)
                }
            }

            #[inline(always)]
            unsafe fn store(self, destination: *mut f32, count: usize) {
                let $doubles = self.0;
                // SAFETY: the caller vouches for the destination.
                unsafe {
                    let singles: [f32; Self::WIDTH] = core::mem::transmute($narrow);
                    destination.copy_from_nonoverlapping(singles.as_ptr(), count);
                }
            }
        }
    };
}
pub(super) use {arithmetic, carries_singles, each_lane, intrinsics, vector};
