//! Checks the cases on a target with an operating system.

use halfulp_cross::CASES;
use halfulp_portable::forms::{FORMS, SINGLE_FORMS};
use halfulp_portable::{cases, slices};

/// A constant for each eighth of the cases, since the compiler warns of a longer evaluation.
macro_rules! right_at_compile_time {
    ($($part:literal)*) => { 0 $(+ const { cases::count_right(CASES, $part, 8) })* };
}

#[allow(long_running_const_eval)]
fn main() {
    let count = cases::check(CASES);
    assert_eq!(right_at_compile_time!(0 1 2 3 4 5 6 7), count);
    // Emulation is slow, and all the functions share the loop that the shapes exercise.
    let doubles = FORMS.iter().filter(|forms| matches!(forms.name, "exp" | "log"));
    doubles.for_each(|forms| slices::shapes(forms, &forms.slices));
    slices::shapes(&SINGLE_FORMS[0], &SINGLE_FORMS[0].slices);
    println!("{count} cases agree with MPFR, at run time and at compile time");
}
