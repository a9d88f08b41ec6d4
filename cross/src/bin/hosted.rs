//! Checks the cases on a target with an operating system.

use halfulp_cross::CASES;
use halfulp_portable::forms::{FORMS, SINGLE_FORMS};
use halfulp_portable::{cases, slices};

#[allow(long_running_const_eval)]
const RIGHT_AT_COMPILE_TIME: usize = cases::count_right(CASES);

fn main() {
    let count = cases::check(CASES);
    assert_eq!(RIGHT_AT_COMPILE_TIME, count);
    FORMS.iter().for_each(|forms| slices::shapes(forms, &forms.slices));
    SINGLE_FORMS.iter().for_each(|forms| slices::shapes(forms, &forms.slices));
    println!("{count} cases agree with MPFR, at run time and at compile time");
}
