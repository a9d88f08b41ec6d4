//! A WebAssembly module with the loops that `benches/wasm/time.js` times.

#![no_std]
#![no_main]

#[path = "../../../benches/src/arguments.rs"]
mod arguments;
#[path = "../../../src/api/catalog.rs"]
mod catalog;
#[path = "../../../benches/src/libm_crate.rs"]
mod libm_crate;
#[path = "../types.rs"]
mod types;

use core::hint::black_box;

use arguments::{Argument, ranges};

const SET_SIZE: usize = 1 << 13;

/// A function's name, and a pass over its inputs in a form: the `libm` crate's, the scalar one or the slice.
type Subject = (&'static str, fn(u32, bool));

/// A set of its own, which is all zeros at first.
macro_rules! set {
    ($($type:ident)+) => {{
        static mut SET: [types::type_of!($($type)+); SET_SIZE] = [0 as _; SET_SIZE];
        // SAFETY: there is one thread, and nothing else names the set.
        black_box(unsafe { &mut *black_box(&raw mut SET) })
    }};
}

macro_rules! subject {
    ($family:ident $float:ident $name:ident ($x:ident $(, $y:ident $(: $type:ident)?)?)) => {
        (stringify!($name), |form, has_zeros| {
            let (random, zeros, outputs) = (set!($float), set!($float), set!($float));
            $(let $y = set!($float $($type)?);)?
            if random[0] == 0.0 {
                let (ranges, mut fractions) = (ranges(stringify!($family), stringify!($name)), fractions());
                fill(random, ranges[0], &mut fractions);
                $(fill($y, ranges[1], &mut fractions);)?
            }
            let $x = if has_zeros { zeros } else { random };
            let places = 0..SET_SIZE;
            match form {
                0 => places.for_each(|i| outputs[i] = libm_crate::$name($x[i] $(, $y[i])?)),
                1 => places.for_each(|i| outputs[i] = halfulp::$name($x[i] $(, $y[i])?)),
                _ => halfulp::slice::$name($x, $(Argument::of_slice($y),)? outputs),
            }
        })
    };
}

macro_rules! subjects {
    ($($family:ident::$function:ident $method:ident $arguments:tt $std:tt $docs:tt {
        $($float:ident $name:ident $names:tt $example:tt)+
    })*) => {
        static SUBJECTS: &[Subject] = &[$($(subject!($family $float $name $arguments)),+),*];
    };
}
catalog::catalog!(subjects);

/// Uniform in [0, 1], from Knuth's congruential generator.
fn fractions() -> impl Iterator<Item = f64> {
    let next = |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1));
    core::iter::successors(Some(7), next).map(|state| state as f64 / u64::MAX as f64)
}

fn fill<T: Argument>(set: &mut [T], range: (f64, f64), fractions: impl Iterator<Item = f64>) {
    set.iter_mut().zip(fractions).for_each(|(x, t)| *x = T::within(range, t));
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
