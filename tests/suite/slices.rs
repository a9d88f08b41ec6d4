//! Each back end that this processor has, and the public functions. `cross/run` reaches the rest.

use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;
use halfulp_harness::backends;
use halfulp_harness::code::{Code, Tested};
use halfulp_internals::internals::engine::vector::backend::Backend;
use halfulp_portable::forms::{Forms, SliceForms};
use halfulp_portable::slices::{LONGEST, compare, shapes};
use halfulp_portable::special_values;
use halfulp_reference::inputs::{around, in_binades, uniform};
use halfulp_reference::subjects::{SUBJECTS, Subject, named};
use halfulp_reference::{hard_cases, shared};

use crate::for_each_subject;

fn on_each_backend<T: Tested>(subject: &Subject, test: impl Fn(&Forms<T>, &SliceForms<T>)) {
    (T::phases(subject).backends)()
        .iter()
        .for_each(|(_, slices)| test(subject.main_forms(), slices));
}

#[test]
fn lengths_alignments_and_special_lanes() {
    fn in_format<T: Tested>() {
        for_each_subject(|subject| on_each_backend::<T>(subject, shapes));
        T::forms().iter().for_each(|forms| shapes(forms, &forms.slices));
    }
    in_format::<f64>();
    in_format::<f32>();
    let backends: Vec<_> =
        (SUBJECTS[0].phases::<f64>().backends)().into_iter().map(|backend| backend.0).collect();
    shared::report(&format!("back ends on this processor: {backends:?}"));
}

#[test]
fn hard_cases_edges_and_random_arguments() {
    fn mixed_with_random<T: Tested>(subject: &Subject, mut inputs: Vec<T>) {
        let mut rng = Rng::with_seed(11);
        inputs.extend((0..100_000).map(|_| T::sample(subject, &mut rng)));
        rng.shuffle(&mut inputs);
        on_each_backend(subject, |scalar, slices| {
            inputs.chunks(LONGEST).for_each(|chunk| compare(scalar, slices, chunk, 0))
        });
    }
    for_each_subject(|subject| {
        let mut inputs = hard_cases::constructed(subject, 2000);
        inputs.extend(hard_cases::published(subject).unwrap_or_default());
        inputs.extend((subject.edges)().into_iter().flat_map(|x| around(x, 1)));
        mixed_with_random(subject, inputs);
        mixed_with_random(subject, subject.refused_singles(200));
    });
}

/// Stretches of each kind of data, and of mixtures, some longer than any that the driver takes at once.
fn stretches<T: Tested>(subject: &Subject) -> Vec<T> {
    let mut rng = Rng::with_seed(12);
    let specials = Vec::from_iter(special_values::<T>());
    let mut inputs = Vec::new();
    for kind in 0..60 {
        let (crowd, share) = (
            rng.choose_multiple(specials.iter().copied(), 1 + kind % 3),
            [0, 1, 10, 50, 95, 100][kind % 6],
        );
        let length = if kind == 47 { 40_000 } else { rng.usize(..2500) };
        inputs.extend((0..length).map(|_| match (rng.u32(..100) < share, kind / 6 % 4) {
            (false, _) => T::nearest(uniform(&mut rng, 0.1, 7.0)),
            (true, 0) => crowd[rng.usize(..crowd.len())],
            (true, 1) => T::sample(subject, &mut rng),
            (true, 2) => T::nearest((subject.everyday[kind % subject.everyday.len()].1)(&mut rng)),
            (true, _) => T::nearest(in_binades(&mut rng, 15..=40)),
        }));
    }
    inputs
}

fn bits<T: Tested>(numbers: impl IntoIterator<Item = T>) -> Vec<u64> {
    numbers.into_iter().map(T::bits).collect()
}

#[test]
fn long_slices_of_every_kind_of_data() {
    fn in_format<T: Tested>(subject: &Subject) {
        let inputs = stretches::<T>(subject);
        let expected = subject
            .main_forms::<T>()
            .directions
            .map(|scalar| bits(inputs.iter().map(|&x| scalar(x))));
        for (backend, slices) in (T::phases(subject).backends)() {
            let [mut lower, mut upper] = [inputs.clone(), inputs.clone()];
            for (direction, expected) in expected.iter().enumerate() {
                let [mut output, mut values] = [inputs.clone(), inputs.clone()];
                slices.copying[direction](&inputs, &mut output);
                // Another start moves every block.
                let (head, tail) = values.split_at_mut(1 + 3 * direction);
                [head, tail].into_iter().for_each(slices.in_place[direction]);
                assert!(
                    [bits(output), bits(values)].iter().all(|got| got == expected),
                    "{}, {backend:?}, direction {direction}",
                    subject.name
                );
            }
            (slices.bounds)(&inputs, &mut lower, &mut upper);
            assert!(
                bits(upper) == expected[1] && bits(lower) == expected[2],
                "{}, {backend:?}, bounds",
                subject.name
            );
        }
    }
    for_each_subject(|subject| {
        in_format::<f64>(subject);
        in_format::<f32>(subject);
    });
}

#[test]
fn sincos_is_the_sine_and_the_cosine() {
    fn in_format<T: Tested>(on_backend: fn(Backend, &[T], &mut [T], &mut [T]) -> bool) {
        let [sin, cos] = ["sin", "cos"].map(|name| named(name).unwrap());
        let inputs = stretches::<T>(sin);
        let expected = [sin, cos].map(|subject| {
            bits(inputs.iter().map(|&x| subject.main_forms::<T>().directions[0](x)))
        });
        for &backend in Backend::ALL {
            let [mut sines, mut cosines] = [inputs.clone(), inputs.clone()];
            let has_run = on_backend(backend, &inputs, &mut sines, &mut cosines);
            assert!(!has_run || [bits(sines), bits(cosines)] == expected, "{backend:?}");
        }
    }
    in_format::<f64>(backends::sincos);
    in_format::<f32>(backends::sincos);
    halfulp_portable::slices::sincos();
}

/// A read or write past either end of these slices would be a segmentation fault.
#[test]
#[cfg(unix)]
fn tails_stay_within_their_slices() {
    against_guard_pages::<f64>();
    against_guard_pages::<f32>();
}

#[cfg(unix)]
fn against_guard_pages<T: Tested>() {
    // SAFETY: the middle one of three fresh pages is made accessible, and is never unmapped.
    let page: &mut [T] = unsafe {
        let size = libc::sysconf(libc::_SC_PAGESIZE) as usize;
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
        let pages = libc::mmap(std::ptr::null_mut(), 3 * size, libc::PROT_NONE, flags, -1, 0);
        assert_ne!(pages, libc::MAP_FAILED);
        assert_eq!(libc::mprotect(pages.add(size), size, libc::PROT_READ | libc::PROT_WRITE), 0);
        std::slice::from_raw_parts_mut(pages.add(size).cast(), size / size_of::<T>())
    };
    let subject = &SUBJECTS[0];
    for (_, slices) in (T::phases(subject).backends)() {
        for length in 0..=LONGEST {
            let (first, rest) = page.split_at_mut(length);
            let last = rest.split_at_mut(rest.len() - length).1;
            first.fill(T::nearest(0.5));
            slices.copying[0](first, last);
            slices.copying[0](last, first);
            let nearest = subject.main_forms().directions[0];
            assert!(first.iter().all(|&y| y == nearest(nearest(T::nearest(0.5)))));
        }
    }
}

#[test]
fn unequal_lengths_panic_before_anything_is_written() {
    let message = |call: &mut dyn FnMut()| {
        *catch_unwind(AssertUnwindSafe(call)).unwrap_err().downcast::<String>().unwrap()
    };
    let (mut five, mut three) = ([7.0; 5], [7.0; 3]);
    assert_eq!(
        message(&mut || halfulp::slice::exp(&[1.0; 3], &mut five)),
        "input slice length (3) does not match output slice length (5)"
    );
    assert_eq!(
        message(&mut || halfulp::slice::bounds::log(&[1.0; 5], &mut five, &mut three)),
        "input slice length (5) does not match upper slice length (3)"
    );
    assert_eq!(
        message(&mut || halfulp::slice::sincos(&[1.0; 5], &mut five, &mut three)),
        "input slice length (5) does not match cosines slice length (3)"
    );
    assert_eq!((five, three), ([7.0; 5], [7.0; 3]));
}
