//! The shipped source of the operations and the series, compiled with limbs so narrow that every
//! operand can be tried.

use halfulp_reference::shared::report;

/// A module with the source at these widths, and the checks on it.
macro_rules! narrow {
    ($module:ident: $limb_bits:literal, $radius_bits:literal, $has_wide_division:literal) => {
        #[path = "../../../src/arithmetic"]
        #[allow(dead_code, clippy::duplicate_mod)]
        mod $module {
            const LIMB_BITS: u32 = $limb_bits;
            const HAS_WIDE_DIVISION: bool = $has_wide_division;
            const RADIUS_BITS: u32 = $radius_bits;

            #[path = "ball/guarded.rs"]
            mod guarded;
            mod limb;
            mod limbs;
            #[path = "ball/magnitude.rs"]
            mod magnitude;
            #[path = "ball/operations.rs"]
            mod operations;
            #[path = "ball/series.rs"]
            mod series;

            #[path = "../../tests/suite/balls/exhaustion.rs"]
            pub mod exhaustion;
        }
    };
}
narrow!(two_bits: 2, 2, false);
narrow!(three_bits: 3, 2, true);
narrow!(four_bits: 4, 3, true);
narrow!(eight_bits: 8, 5, true);
narrow!(by_halves: 8, 5, false);

#[test]
fn division_and_roots_of_limbs() {
    by_halves::exhaustion::pairs();
    two_bits::exhaustion::integers::<3>();
    two_bits::exhaustion::integers::<4>();
    three_bits::exhaustion::integers::<2>();
    four_bits::exhaustion::integers::<2>();
}

#[test]
fn operations_on_every_ball() {
    let pairs = four_bits::exhaustion::operations::<1>()
        + three_bits::exhaustion::operations::<2>()
        + two_bits::exhaustion::operations::<3>();
    report(&format!("narrow balls: {pairs} pairs of operands"));
}

#[test]
fn series_at_every_argument() {
    eight_bits::exhaustion::series::<2>();
    four_bits::exhaustion::series::<4>();
}
