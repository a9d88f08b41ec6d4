//! A WebAssembly module with the loops that `benches/wasm/time.js` times.

#![no_std]
#![no_main]

#[path = "../../../src/api/catalog.rs"]
mod catalog;

use core::hint::black_box;

const SET_SIZE: usize = 1 << 13;

/// A function's name, and a pass over its inputs in a form: the `libm` crate's, the scalar one or the slice.
type Subject = (&'static str, fn(u32, bool));

macro_rules! subjects {
    ($($family:ident::$function:ident $method:ident $std:tt $docs:tt {
        $($float:ident $name:ident $names:tt $example:tt)+
    })*) => {
        static SUBJECTS: &[Subject] = &[$($((stringify!($name), |form, has_zeros| {
            static mut SETS: [[$float; SET_SIZE]; 3] = [[0.0; SET_SIZE]; 3];
            // SAFETY: there is one thread, and nothing else names the sets.
            let [random, zeros, outputs] = black_box(unsafe { &mut *black_box(&raw mut SETS) });
            if random[0] == 0.0 {
                random.iter_mut().zip(inputs(stringify!($family))).for_each(|(x, input)| *x = input as _);
            }
            let inputs = if has_zeros { zeros } else { random };
            match form {
                0 => inputs.iter().zip(outputs).for_each(|(&x, y)| *y = libm::$name(x)),
                1 => inputs.iter().zip(outputs).for_each(|(&x, y)| *y = halfulp::$name(x)),
                _ => halfulp::slice::$name(inputs, outputs),
            }
        })),+),*];
    };
}
catalog::catalog!(subjects);

/// Uniform, from Knuth's congruential generator.
fn inputs(family: &str) -> impl Iterator<Item = f64> {
    let (lo, hi) = if family == "log" { (0.5, 2.0) } else { (-10.0, 10.0) };
    let next = |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1));
    core::iter::successors(Some(7), next)
        .map(move |state| lo + (hi - lo) * (state as f64 / u64::MAX as f64))
}

#[unsafe(no_mangle)]
extern "C" fn set_size() -> usize {
    SET_SIZE
}

/// Letter `i` of a subject's name, or 0 past the end of either.
#[unsafe(no_mangle)]
extern "C" fn letter(subject: usize, i: usize) -> u8 {
    SUBJECTS.get(subject).and_then(|subject| subject.0.as_bytes().get(i).copied()).unwrap_or(0)
}

#[unsafe(no_mangle)]
extern "C" fn pass(subject: usize, form: u32, has_zeros: bool) {
    SUBJECTS[subject].1(form, has_zeros);
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    halfulp_cross::trap()
}
