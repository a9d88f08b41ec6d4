//! Each back end that this processor has, and the public functions. `cross/run` reaches the rest.

use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;
use halfulp_harness::backends::{self, Backends};
use halfulp_harness::code::{Code, Tested};
use halfulp_internals::internals::engine::vector::backend::Backend;
use halfulp_portable::forms::{Forms, POW_SCALAR, POWF_SCALAR, SliceForms};
use halfulp_portable::slices::{LONGEST, compare, shapes};
use halfulp_portable::{Arguments, Number, special_values};
use halfulp_reference::inputs::{in_binades, uniform};
use halfulp_reference::point::Pair;
use halfulp_reference::subjects::{Subject, find, named};
use halfulp_reference::{hard_cases, shared};

use crate::for_each_subject;

/// A function's forms on each back end.
fn on_backends<X: Tested>(subject: &Subject<X::Point>) -> Backends<X> {
    (subject.phases::<X>().backends)()
}

#[test]
fn lengths_alignments_and_special_lanes() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        on_backends::<X>(subject)
            .iter()
            .for_each(|(_, slices)| shapes(subject.main_forms(), slices));
        subject.forms::<X>().for_each(|forms| shapes(forms, &forms.slices));
    }
    for_each_subject!(test in f64, f32);
    let backends = Vec::from_iter(backends::pow_scalar().into_iter().map(|backend| backend.0));
    shared::report(&format!("back ends on this processor: {backends:?}"));
}

/// Compares `inputs`, shuffled among published, delicate and random arguments.
fn mixed_with_others<X: Tested>(subject: &Subject<X::Point>, mut inputs: Vec<X>) {
    let mut rng = Rng::with_seed(11);
    inputs.extend(hard_cases::published_in(X::GRID, subject).into_iter().flatten().map(X::near));
    inputs.extend(X::delicate(subject));
    inputs.extend((0..100_000).map(|_| X::sample(subject, &mut rng)));
    rng.shuffle(&mut inputs);
    for (_, slices) in on_backends(subject) {
        inputs.chunks(LONGEST).for_each(|chunk| compare(subject.main_forms(), &slices, chunk, 0));
    }
}

#[test]
fn hard_cases_edges_and_random_arguments() {
    fn doubles<X: Tested>(subject: &Subject<X::Point>) {
        let hard = hard_cases::constructed(subject, 2000).into_iter().map(X::near);
        let edges = (subject.edges)().into_iter().flat_map(|x| X::near(x).neighbours(1));
        mixed_with_others(subject, hard.chain(edges).collect());
    }
    fn singles<X: Tested<Number = f32>>(subject: &Subject<X::Point>) {
        mixed_with_others::<X>(subject, subject.refused_singles(200));
    }
    for_each_subject!(doubles in f64);
    for_each_subject!(singles in f32);
}

/// Stretches of each kind of data, and of mixtures, some longer than any that the driver takes at once.
fn stretches<X: Tested>(subject: &Subject<X::Point>) -> Vec<X> {
    let mut rng = Rng::with_seed(12);
    let specials = Vec::from_iter(special_values::<X::Number>());
    let mut inputs = Vec::new();
    for kind in 0..60 {
        // In a crowd of pairs, many have only one argument in common.
        let (crowd, share) = (
            rng.choose_multiple(specials.iter().copied(), 1 + kind % 3),
            [0, 1, 10, 50, 95, 100][kind % 6],
        );
        let length = if kind == 47 { 40_000 } else { rng.usize(..2500) };
        inputs.extend((0..length).map(|_| match (rng.u32(..100) < share, kind / 6 % 4) {
            (false, _) => X::nearest_to([(); 2].map(|()| uniform(&mut rng, 0.1, 7.0))),
            (true, 0) => X::from_pair([(); 2].map(|()| crowd[rng.usize(..crowd.len())])),
            (true, 1) => X::sample(subject, &mut rng),
            (true, 2) => X::near((subject.everyday[kind % subject.everyday.len()].1)(&mut rng)),
            (true, _) => X::nearest_to([in_binades(&mut rng, 15..=40), 3.0]),
        }));
    }
    inputs.into_iter().map(|x| subject.admit(x)).collect()
}

fn bits<T: Number>(numbers: impl IntoIterator<Item = T>) -> Vec<u64> {
    numbers.into_iter().map(T::bits).collect()
}

/// As [`compare`], at any length.
fn compare_long<X: Arguments>(scalar: &Forms<X>, backends: &Backends<X>, inputs: &[X]) {
    let column = |place: usize| Vec::from_iter(inputs.iter().map(|x| x.to_pair()[place]));
    let (first, second) = (column(0), column(1));
    let columns = X::slices([&first, &second]);
    let expected = scalar.directions.map(|form| bits(inputs.iter().map(|&x| form(x))));
    for (backend, slices) in backends {
        for (direction, expected) in expected.iter().enumerate() {
            let [mut output, mut values] = [first.clone(), first.clone()];
            slices.copying[direction](columns, &mut output);
            // Another start moves every block.
            for part in [0..1 + 3 * direction, 1 + 3 * direction..inputs.len()] {
                slices.in_place[direction](&mut values[part.clone()], X::others(&second[part]));
            }
            assert!(
                [bits(output), bits(values)].iter().all(|got| got == expected),
                "{}, {backend:?}, direction {direction}",
                scalar.name
            );
        }
        let [mut lower, mut upper] = [first.clone(), first.clone()];
        (slices.bounds)(columns, &mut lower, &mut upper);
        let is_same = bits(upper) == expected[1] && bits(lower) == expected[2];
        assert!(is_same, "{}, {backend:?}, bounds", scalar.name);
    }
}

#[test]
fn long_slices_of_every_kind_of_data() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        compare_long(subject.main_forms(), &on_backends(subject), &stretches::<X>(subject));
    }
    for_each_subject!(test in f64, f32);
}

#[test]
fn one_exponent_for_all() {
    fn test<T: Number>(public: &SliceForms<(T, T)>, backends: Backends<(T, T)>)
    where
        (T, T): Tested<Point = Pair, Number = T>,
    {
        let pow = find::<Pair>("pow").unwrap();
        let (scalar, stretches) = (pow.main_forms::<(T, T)>(), stretches::<(T, T)>(pow));
        let ordinary = [2.4, -3.0, 2.0, 0.5, 31.0].map(T::nearest);
        let exponents = Vec::from_iter(ordinary.into_iter().chain(special_values()));
        let runs = stretches.chunks(4099).zip(exponents.iter().cycle());
        let inputs = Vec::from_iter(runs.flat_map(|(run, &y)| run.iter().map(move |x| (x.0, y))));
        compare_long(scalar, &backends, &inputs);

        for slices in backends.iter().map(|backend| &backend.1).chain([public]) {
            for (length, &y) in
                (0..=LONGEST).flat_map(|length| exponents.iter().map(move |y| (length, y)))
            {
                let inputs = stretches.iter().step_by(997).map(|x| (x.0, y)).take(length);
                compare(scalar, slices, &Vec::from_iter(inputs), length % 8);
            }
        }
    }
    test(&POW_SCALAR, backends::pow_scalar());
    test(&POWF_SCALAR, backends::powf_scalar());
    halfulp_portable::slices::shared_exponents(0..=LONGEST);
}

#[test]
fn sincos_is_the_sine_and_the_cosine() {
    fn in_format<T: Number + Tested<Point = f64, Number = T>>(
        on_backend: fn(Backend, &[T], &mut [T], &mut [T]) -> bool,
    ) {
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
    against_guard_pages::<f64>("exp");
    against_guard_pages::<f32>("exp");
    against_guard_pages::<(f64, f64)>("pow");
    against_guard_pages::<(f32, f32)>("pow");
}

#[cfg(unix)]
fn against_guard_pages<X: Tested>(name: &str) {
    // SAFETY: the middle one of three fresh pages is made accessible, and is never unmapped.
    let page: &mut [X::Number] = unsafe {
        let size = libc::sysconf(libc::_SC_PAGESIZE) as usize;
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
        let pages = libc::mmap(std::ptr::null_mut(), 3 * size, libc::PROT_NONE, flags, -1, 0);
        assert_ne!(pages, libc::MAP_FAILED);
        assert_eq!(libc::mprotect(pages.add(size), size, libc::PROT_READ | libc::PROT_WRITE), 0);
        std::slice::from_raw_parts_mut(pages.add(size).cast(), size / size_of::<X::Number>())
    };
    let subject = find(name).unwrap();
    let nearest = |x| subject.main_forms().directions[0](X::from_pair([x; 2]));
    for (_, slices) in on_backends::<X>(subject) {
        for length in 0..=LONGEST {
            let (first, rest) = page.split_at_mut(length);
            let last = rest.split_at_mut(rest.len() - length).1;
            let start = Number::nearest(0.5);
            first.fill(start);
            slices.copying[0](X::slices([&*first; 2]), last);
            slices.copying[0](X::slices([&*last; 2]), first);
            assert!(first.iter().all(|&y| y == nearest(nearest(start))));
        }
    }
}

/// What a `call` panics with.
fn message(call: &mut dyn FnMut()) -> String {
    *catch_unwind(AssertUnwindSafe(call)).unwrap_err().downcast::<String>().unwrap()
}

#[test]
fn unequal_lengths_panic_before_anything_is_written() {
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

#[test]
fn either_input_is_measured() {
    fn test<T: Number>() {
        let blank = T::nearest(7.0);
        let (input, mut lower, mut upper) = ([T::nearest(1.5); 6], [blank; 5], [blank; 5]);
        // The exponents of powi are no slice.
        for forms in <(T, T)>::forms().filter(|forms| forms.function != "powi") {
            for [x, y, wrong] in [[3, 5, 3], [5, 3, 3], [6, 5, 6], [5, 6, 6], [5, 0, 0]] {
                let (slices, inputs) = (&forms.slices, (&input[..x], &input[..y]));
                let text = |name| {
                    format!("input slice length ({wrong}) does not match {name} slice length (5)")
                };
                for form in slices.copying {
                    assert_eq!(message(&mut || form(inputs, &mut lower)), text("output"));
                }
                for form in slices.in_place {
                    assert_eq!(
                        message(&mut || form(&mut lower, &input[..wrong])),
                        text("in-place")
                    );
                }
                assert_eq!(
                    message(&mut || (slices.bounds)(inputs, &mut lower, &mut upper)),
                    text("lower")
                );
            }
        }
        assert!(lower.iter().chain(&upper).all(|&y| y == blank));
    }
    test::<f64>();
    test::<f32>();
}

#[test]
fn the_one_input_is_measured_beside_a_shared_exponent() {
    use halfulp::slice;

    let (mut doubles, mut singles) = ([7.0; 5], [7.0; 5]);
    for text in [
        message(&mut || slice::pow_scalar(&[1.5; 3], 2.4, &mut doubles)),
        message(&mut || slice::up::powf_scalar(&[1.5; 3], 2.4, &mut singles)),
        message(&mut || slice::down::powi(&[1.5; 3], 3, &mut doubles)),
        message(&mut || slice::powif(&[1.5; 3], i32::MAX, &mut singles)),
    ] {
        assert_eq!(text, "input slice length (3) does not match output slice length (5)");
    }
    assert_eq!((doubles, singles), ([7.0; 5], [7.0; 5]));
}
