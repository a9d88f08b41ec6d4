//! The check of a target that has the speed and the stack for slices of every shape.

use core::fmt;

use halfulp_portable::{Arguments, cases, slices};

use crate::CASES;

/// Checks these sevenths of the cases. Each has every direction, and a constant of its own, since the compiler
/// warns of a longer evaluation.
#[cfg(feature = "compile-time")]
macro_rules! check_at_compile_time {
    ($($part:literal)*) => {{$(
        let count = ($part..CASES.len() / cases::RECORD).step_by(7).count();
        assert_eq!(const { cases::count_right(CASES, $part, 7) }, count);
    )*}};
}

/// Panics at a difference, and otherwise writes a line on what was checked.
///
/// It is not generic, or each program would evaluate the constants again.
#[allow(long_running_const_eval)]
pub fn check(output: &mut dyn fmt::Write) -> fmt::Result {
    let count = cases::check(CASES);
    #[cfg(feature = "compile-time")]
    check_at_compile_time!(0);
    #[cfg(all(feature = "compile-time", not(feature = "brief")))]
    check_at_compile_time!(1 2 3 4 5 6);
    check_slices();

    let also = match (cfg!(feature = "compile-time"), cfg!(feature = "brief")) {
        (true, false) => ", at compile time too",
        (true, true) => ", and a seventh of them at compile time",
        (false, _) => "",
    };
    writeln!(output, "{count} cases agree with MPFR{also}")
}

/// Panics if a slice differs from the scalar function.
pub fn check_slices() {
    // Emulation is slow, and all the functions share the loop that the shapes exercise.
    check_each::<f64>(&["exp", "log"]);
    check_each::<f32>(&["expf"]);
    check_each::<(f64, f64)>(&["hypot"]);
    check_each::<(f32, f32)>(&["powf"]);
    slices::shared_exponents([0, 1, 7, 16, 37].into_iter());
    slices::sincos();
}

/// Long slices of each function of the arguments `X`, and every shape of those `named`.
fn check_each<X: Arguments>(named: &[&str]) {
    cases::checkable::<X>().for_each(slices::long);
    for &name in named {
        let forms = X::forms().find(|forms| forms.name == name).expect("it is in the catalog");
        slices::shapes(forms, &forms.slices);
    }
}
