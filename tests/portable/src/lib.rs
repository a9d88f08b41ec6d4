//! The public forms of every function, and the checks on them that run on any target.

#![no_std]

mod arguments;
pub mod cases;
#[path = "../../../src/api/catalog.rs"]
mod catalog;
pub mod forms;
pub mod slices;

use core::fmt::LowerExp;

pub use arguments::{Arguments, Shown};
use forms::Entry;

/// `f64` or `f32`.
pub trait Number: Copy + LowerExp + PartialOrd + Into<f64> + 'static {
    /// The count of significant bits.
    const PRECISION: u32;
    /// The least normal number, and the greatest finite one.
    const RANGE: [f64; 2];
    /// A signalling NaN, and the least subnormal number.
    const ODDITIES: [Self; 2];

    /// Every name of every function in this format.
    ///
    /// A constant would have each crate that names it compile all the forms again.
    fn entries() -> &'static [Entry<Self>];
    /// The nearest number.
    fn nearest(x: f64) -> Self;
    /// The encoding.
    fn bits(self) -> u64;
    /// The number with this encoding.
    fn with_bits(bits: u64) -> Self;
}

macro_rules! number {
    ($float:ident $forms:ident) => {
        impl Number for $float {
            const PRECISION: u32 = $float::MANTISSA_DIGITS;
            const RANGE: [f64; 2] = [$float::MIN_POSITIVE as _, $float::MAX as _];
            const ODDITIES: [Self; 2] =
                [$float::from_bits($float::INFINITY.to_bits() + 1), $float::from_bits(1)];

            #[inline(never)]
            fn entries() -> &'static [Entry<Self>] {
                forms::$forms
            }

            fn nearest(x: f64) -> Self {
                x as _
            }

            fn bits(self) -> u64 {
                self.to_bits() as _
            }

            fn with_bits(bits: u64) -> Self {
                Self::from_bits(bits as _)
            }
        }
    };
}
number!(f64 FORMS);
number!(f32 SINGLE_FORMS);

/// Whether two doubles have the same bits, or are both NaN.
pub const fn same(a: f64, b: f64) -> bool {
    a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan()
}

/// Zeros, infinities, both kinds of NaN, and the ends of the ranges.
pub fn special_values<T: Number>() -> impl Iterator<Item = T> + Clone {
    let positive =
        [0.0, 1e-30, 1.0, 95.0, 720.0, 1e9, f64::INFINITY, f64::NAN].into_iter().chain(T::RANGE);
    positive.flat_map(|x| [x, -x]).map(T::nearest).chain(T::ODDITIES)
}
