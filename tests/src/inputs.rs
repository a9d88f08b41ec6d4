//! Random and boundary arguments.

use std::ops::RangeInclusive;

use fastrand::Rng;

/// Uniform between `lo` and `hi`, with random bits down to the last.
pub fn uniform(rng: &mut Rng, lo: f64, hi: f64) -> f64 {
    let x = lo + (hi - lo) * rng.f64();
    f64::from_bits(x.to_bits() ^ rng.u64(..256))
}

/// A positive double from a random binade of `exponents`. The binade −1023 holds the subnormals.
pub fn in_binades(rng: &mut Rng, exponents: RangeInclusive<i32>) -> f64 {
    f64::from_bits(((rng.i32(exponents) + 1023) as u64) << 52 | rng.u64(..1 << 52))
}

/// `x` or −`x`.
pub fn signed(rng: &mut Rng, x: f64) -> f64 {
    if rng.bool() { x } else { -x }
}

/// `x`, and the `reach` encodings on each side of it.
pub fn around(x: f64, reach: i64) -> impl Iterator<Item = f64> {
    (-reach..=reach).map(move |step| f64::from_bits(x.to_bits().wrapping_add_signed(step)))
}

/// Every power of two, of either sign.
pub fn powers_of_two() -> impl Iterator<Item = f64> {
    let encodings = (0..52).map(|bit| 1 << bit).chain((1..=2047).map(|field| field << 52));
    encodings.map(f64::from_bits).flat_map(|x| [x, -x])
}
