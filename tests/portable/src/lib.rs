//! The public forms of every function, and the checks on them that run on any target.

#![no_std]

pub mod cases;
pub mod forms;
pub mod slices;

/// Whether two doubles have the same bits, or are both NaN.
pub const fn same(a: f64, b: f64) -> bool {
    a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan()
}

/// Zeros, infinities, both kinds of NaN, and the ends of the ranges.
pub fn special_values() -> impl Iterator<Item = f64> + Clone {
    let signalling = f64::from_bits(f64::INFINITY.to_bits() + 1);
    let positive = [
        0.0,
        5e-324,
        f64::MIN_POSITIVE,
        1e-200,
        1.0,
        720.0,
        1e9,
        f64::MAX,
        f64::INFINITY,
        f64::NAN,
        signalling,
    ];
    positive.into_iter().flat_map(|x| [x, -x])
}
