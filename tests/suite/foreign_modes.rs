//! What happens when foreign code has changed the floating-point environment.
//!
//! Rust assumes the default environment, so these tests describe this build and promise no more.

#![cfg(target_arch = "x86_64")]

use std::hint::black_box;

use fastrand::Rng;
use halfulp::Round;
use halfulp_harness::code::{Code, Tested};
use halfulp_portable::forms::Forms;
use halfulp_reference::hard_cases;
use halfulp_reference::subjects::Subject;

use crate::for_each_subject;

const DEFAULT: u32 = 0x1f80;
/// Flush to zero, and denormals are zero.
const FLUSH: u32 = DEFAULT | 0x8040;
/// Down, up and toward zero.
const DIRECTED: [u32; 3] = [DEFAULT | 0x2000, DEFAULT | 0x4000, DEFAULT | 0x6000];

type Form<X> = fn(&Forms<X>, &[X], [&[f64]; 2], &mut [f64]);

fn soft<X: Tested<Number = f64>>(forms: &Forms<X>, xs: &[X], _: [&[f64]; 2], ys: &mut [f64]) {
    xs.iter().zip(ys).for_each(|(&x, y)| *y = (forms.soft)(x, Round::Nearest).value);
}

fn ordinary<X: Tested<Number = f64>>() -> [Form<X>; 3] {
    [
        |forms, xs, _, ys| xs.iter().zip(ys).for_each(|(&x, y)| *y = forms.directions[0](x)),
        |forms, xs, _, ys| xs.iter().zip(ys).for_each(|(&x, y)| *y = forms.directions[1](x)),
        |forms, _, columns, ys| forms.slices.copying[0](X::slices(columns), ys),
    ]
}

/// The greatest distance, in ulps, between the results under `control` and under the default.
fn greatest_change<X: Tested<Number = f64>>(
    subject: &Subject<X::Point>,
    form: Form<X>,
    control: u32,
) -> u64 {
    let mut rng = Rng::with_seed(13);
    let mut inputs = Vec::from_iter(hard_cases::constructed(subject, 100).into_iter().map(X::near));
    inputs.extend(X::special_grid().map(|x| subject.admit(x)));
    inputs.extend((0..20_000).map(|_| X::sample(subject, &mut rng)));
    inputs.extend(X::delicate(subject));
    let columns = [0, 1].map(|place| Vec::from_iter(inputs.iter().map(|x| x.to_pair()[place])));
    let [expected, got] = [DEFAULT, control].map(|control| {
        let mut outputs = vec![0.0; inputs.len()];
        // SAFETY: the default is restored right after one opaque call, which is the thing under test.
        unsafe {
            std::arch::asm!("ldmxcsr [{}]", in(reg) &control);
            black_box(form)(
                subject.main_forms(),
                &inputs,
                [&columns[0], &columns[1]],
                &mut outputs,
            );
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
    fn test<X: Tested<Number = f64>>(subject: &Subject<X::Point>) {
        for control in DIRECTED.into_iter().chain([FLUSH]) {
            assert_eq!(greatest_change(subject, soft::<X>, control), 0, "{}", subject.name);
        }
    }
    for_each_subject!(test in f64);
}

#[test]
fn flushing_to_zero_changes_nothing() {
    fn test<X: Tested<Number = f64>>(subject: &Subject<X::Point>) {
        assert_eq!(
            ordinary::<X>().map(|form| greatest_change(subject, form, FLUSH)),
            [0; 3],
            "{}",
            subject.name
        );
    }
    for_each_subject!(test in f64);
}

#[test]
fn another_rounding_mode_spoils_the_ordinary_functions() {
    fn test<X: Tested<Number = f64>>(subject: &Subject<X::Point>) {
        for control in DIRECTED {
            assert!(greatest_change(subject, ordinary::<X>()[0], control) > 0, "{}", subject.name);
        }
    }
    for_each_subject!(test in f64);
}
