//! The operations on lanes, apart from any kernel.

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::{Format, Reduction, Scalar};

/// The steps of a reduction do in an `f32` what they do in a double.
#[test]
fn reductions_in_lanes_of_f32() {
    fn steps<T: Format>(x: f32) -> Vec<f64> {
        let lane = |value: f64| Scalar::<false, T>(T::from_f64(value));
        let (x, shifted) = (lane(x.into()), lane(T::LAYOUT.rounder(4) - 2.5625));
        let (plain, cyclic) = (x.decompose(4), x.decompose_cyclic(4));
        let numbers = [
            plain.exponent,
            plain.mantissa,
            cyclic.exponent,
            cyclic.mantissa,
            x.scale(shifted, 4),
            x.truncate(12),
            x.times_sign(lane(-1.0)),
            lane(3.0).relative_to(x),
        ];
        let indices = [
            plain.index.into(),
            cyclic.index.into() % 16,
            x.index_by_size(0.25, 64.0, 3).into(),
            shifted.to_index(0).into() % 16,
        ];
        numbers.iter().map(|y| y.0.to_f64()).chain(indices.map(|i: u64| i as f64)).collect()
    }
    let mut rng = Rng::with_seed(26);
    for x in (0..10_000).map(|_| f32::from_bits(rng.u32(115 << 23..140 << 23))) {
        assert_eq!(steps::<f32>(x), steps::<f64>(x), "at {x:e}");
    }
}
