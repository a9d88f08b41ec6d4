//! What happens when foreign code has changed the floating-point environment.
//!
//! Rust assumes the default environment, so these tests describe this build and promise no more.

#![cfg(target_arch = "x86_64")]

use std::hint::black_box;

use fastrand::Rng;
use halfulp::Round;
use halfulp_harness::code::Code;
use halfulp_portable::forms::Forms;
use halfulp_portable::special_values;
use halfulp_reference::hard_cases;
use halfulp_reference::subjects::Subject;

use crate::for_each_subject;

const DEFAULT: u32 = 0x1f80;
/// Flush to zero, and denormals are zero.
const FLUSH: u32 = DEFAULT | 0x8040;
/// Down, up and toward zero.
const DIRECTED: [u32; 3] = [DEFAULT | 0x2000, DEFAULT | 0x4000, DEFAULT | 0x6000];

type Form = fn(&Forms<f64>, &[f64], &mut [f64]);
const SOFT: Form = |forms, xs, ys| {
    xs.iter().zip(ys).for_each(|(&x, y)| *y = (forms.soft)(x, Round::Nearest).value)
};
const ORDINARY: [Form; 3] = [
    |forms, xs, ys| xs.iter().zip(ys).for_each(|(&x, y)| *y = forms.directions[0](x)),
    |forms, xs, ys| xs.iter().zip(ys).for_each(|(&x, y)| *y = forms.directions[1](x)),
    |forms, xs, ys| forms.slices.copying[0](xs, ys),
];

/// The greatest distance, in ulps, between the results under `control` and under the default.
fn greatest_change(subject: &Subject, form: Form, control: u32) -> u64 {
    let mut rng = Rng::with_seed(13);
    let mut inputs = hard_cases::constructed(subject, 100);
    inputs.extend(special_values::<f64>().chain((0..20_000).map(|_| (subject.sample)(&mut rng))));
    let [expected, got] = [DEFAULT, control].map(|control| {
        let mut outputs = vec![0.0; inputs.len()];
        // SAFETY: the default is restored right after one opaque call, which is the thing under test.
        unsafe {
            std::arch::asm!("ldmxcsr [{}]", in(reg) &control);
            black_box(form)(subject.main_forms(), &inputs, &mut outputs);
            std::arch::asm!("ldmxcsr [{}]", in(reg) &DEFAULT);
        }
        outputs
    });
    let changes = expected
        .iter()
        .zip(got)
        .filter(|&(&a, b)| a != b)
        .map(|(a, b)| a.to_bits().abs_diff(b.to_bits()));
    changes.max().unwrap_or(0)
}

#[test]
fn soft_is_unaffected() {
    for_each_subject(|subject| {
        for control in DIRECTED.into_iter().chain([FLUSH]) {
            assert_eq!(greatest_change(subject, SOFT, control), 0, "{}", subject.name);
        }
    });
}

#[test]
fn flushing_to_zero_changes_nothing() {
    for_each_subject(|subject| {
        assert_eq!(
            ORDINARY.map(|form| greatest_change(subject, form, FLUSH)),
            [0; 3],
            "{}",
            subject.name
        );
    });
}

#[test]
fn another_rounding_mode_spoils_the_ordinary_functions() {
    for_each_subject(|subject| {
        for control in DIRECTED {
            assert!(greatest_change(subject, ORDINARY[0], control) > 0, "{}", subject.name);
        }
    });
}
