//! The functions over slices give the scalar functions' bits, and write nothing else.

use crate::forms::{Forms, SliceForms};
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

    // Two vectors of eight lanes, one more, and a tail.
    const LANES: usize = 27;
    for special in special_values() {
        for lane in 0..LANES {
            let mut inputs = ordinary;
            inputs[lane] = special;
            compare(scalar, slices, &inputs[..LANES], 0);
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
