//! The functions over slices give the scalar functions' bits, and write nothing else.

use crate::forms::{BoundsOverSlices, Forms, SliceForms};
use crate::{Number, special_values};

/// The longest slice that [`compare`] takes.
pub const LONGEST: usize = 70;

/// Runs every form on `inputs`, placed `offset` doubles into its buffers.
pub fn compare<T: Number>(scalar: &Forms<T>, slices: &SliceForms<T>, inputs: &[T], offset: usize) {
    let range = offset..offset + inputs.len();
    let untouched = T::nearest(-123.0);
    let blank = [untouched; LONGEST + 16];
    let mut filled = blank;
    filled[range.clone()].copy_from_slice(inputs);
    let expect = |form: &str, direction: usize, buffer: &[T]| {
        for (i, (&x, &y)) in filled.iter().zip(buffer).enumerate() {
            let want = if range.contains(&i) { scalar.directions[direction](x) } else { untouched };
            let name = scalar.name;
            assert_eq!(
                y.bits(),
                want.bits(),
                "{name}({x:e}), {form}, direction {direction}, at {i} of {range:?}"
            );
        }
    };

    for direction in 0..4 {
        let (mut output, mut values) = (blank, filled);
        slices.copying[direction](&filled[range.clone()], &mut output[range.clone()]);
        expect("copying", direction, &output);
        slices.in_place[direction](&mut values[range.clone()]);
        expect("in place", direction, &values);
    }
    let (mut lower, mut upper) = (blank, blank);
    (slices.bounds)(inputs, &mut lower[range.clone()], &mut upper[range.clone()]);
    expect("bounds", 1, &upper);
    expect("bounds", 2, &lower);
}

/// Every length and alignment, each special value in each lane, and crowds of special values.
pub fn shapes<T: Number>(scalar: &Forms<T>, slices: &SliceForms<T>) {
    let ordinary: [T; LONGEST] = core::array::from_fn(|i| T::nearest(0.3 + 0.137 * i as f64));
    for length in 0..=LONGEST {
        (0..8).for_each(|offset| compare(scalar, slices, &ordinary[..length], offset));
    }

    // Two of the widest vectors, one more, and a tail.
    let lanes = 3 * 64 / size_of::<T>() + 3;
    for special in special_values() {
        for lane in 0..lanes {
            let mut inputs = ordinary;
            inputs[lane] = special;
            compare(scalar, slices, &inputs[..lanes], 0);
        }
    }
    for kinds in 1..=5 {
        for skipped in 0..special_values::<T>().count() {
            let mut crowd = special_values().cycle().skip(skipped).take(kinds).cycle();
            let inputs = ordinary
                .map(|x| crowd.next().filter(|_| !(3.0..4.0).contains(&x.into())).unwrap_or(x));
            compare(scalar, slices, &inputs, 1);
        }
    }
}

/// Arguments of both signs from 2^-8 to 2^8, by the golden ratio, with a zero now and then.
fn spread<T: Number>(i: usize) -> T {
    let bits = (i as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let size = f64::from_bits((1.0_f64 / 256.0).to_bits() + (bits >> 8));
    T::nearest(if i % 97 == 96 {
        0.0
    } else if i % 5 == 4 {
        -size
    } else {
        size
    })
}

/// Enough ordinary arguments to read most rows of any table, in slices of several blocks.
pub fn long<T: Number>(scalar: &Forms<T>) {
    let inputs: [T; 1500] = core::array::from_fn(spread);
    for (direction, in_place) in scalar.slices.in_place.into_iter().enumerate() {
        let mut values = inputs;
        in_place(&mut values);
        for (x, y) in inputs.into_iter().zip(values) {
            assert_eq!(
                y.bits(),
                scalar.directions[direction](x).bits(),
                "{}({x:e}), direction {direction}",
                scalar.name
            );
        }
    }
}

/// `slice::sincos` and `slice::sincosf`, at short lengths and at a long one.
pub fn sincos() {
    fn check<T: Number>(over_slices: BoundsOverSlices<T>, scalar: fn(T) -> (T, T)) {
        let inputs: [T; 700] = core::array::from_fn(spread);
        for length in (0..40).chain([inputs.len()]) {
            let (mut sines, mut cosines) = (inputs, inputs);
            over_slices(&inputs[..length], &mut sines[..length], &mut cosines[..length]);
            for (i, x) in inputs.into_iter().enumerate() {
                let (sine, cosine) = if i < length { scalar(x) } else { (x, x) };
                assert_eq!(
                    [sines[i].bits(), cosines[i].bits()],
                    [sine.bits(), cosine.bits()],
                    "sincos({x:e})"
                );
            }
        }
    }
    check(halfulp::slice::sincos, halfulp::sincos);
    check(halfulp::slice::sincosf, halfulp::sincosf);
}
