//! The shipped source of the operations and the series, compiled with limbs so narrow that every
//! operand can be tried.

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::ball::Ball;
use halfulp_reference::shared::report;

use super::operands::{nudged, point};

/// A module with the source at these widths, and the checks on it.
macro_rules! narrow {
    ($module:ident: $limb_bits:literal, $radius_bits:literal, $has_wide_division:literal $(, $checks:ident)?) => {
        #[path = "../../../src/arithmetic"]
        #[allow(dead_code, clippy::duplicate_mod)]
        mod $module {
            const LIMB_BITS: u32 = $limb_bits;
            const HAS_WIDE_DIVISION: bool = $has_wide_division;
            const RADIUS_BITS: u32 = $radius_bits;

            #[path = "ball/guarded.rs"]
            mod guarded;
            mod limb;
            pub mod limbs;
            #[path = "ball/magnitude.rs"]
            mod magnitude;
            #[path = "ball/operations.rs"]
            pub mod operations;
            #[path = "ball/series.rs"]
            pub mod series;

            $(
                #[path = "../../tests/suite/balls/exhaustion.rs"]
                pub mod $checks;
            )?
        }
    };
}
narrow!(two_bits: 2, 2, false, exhaustion);
narrow!(three_bits: 3, 2, true, exhaustion);
narrow!(four_bits: 4, 3, true, exhaustion);
narrow!(eight_bits: 8, 5, true, exhaustion);
narrow!(by_halves: 8, 5, false, exhaustion);
narrow!(as_on_32_bits: 64, 30, false);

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

/// Other targets hardly reach the wide rungs, which is where most is divided.
#[test]
fn whole_limbs_divide_alike_by_halves() {
    use as_on_32_bits::{limbs::Limbs, operations::Ball as Twin, series::COSINE};

    fn compare<const N: usize>(rng: &mut Rng) {
        let twin =
            |x: Ball<N>| Twin { limbs: Limbs(x.limbs.0), exponent: x.exponent, ..Twin::ZERO };
        let a = Ball { negative: false, ..point::<N>(rng, -1) };
        let b = if rng.bool() { nudged(rng, a) } else { point(rng, 0) };
        assert_eq!(twin(a).div(twin(b)).limbs.0, a.div(b).limbs.0, "{a:x?}/{b:x?}");
        assert_eq!(twin(a).sqrt().limbs.0, a.sqrt().limbs.0, "√{a:x?}");
        assert_eq!(COSINE.at(twin(a).mul(twin(a)).neg()).limbs.0, a.cos().limbs.0, "cos {a:x?}");
    }
    let mut rng = Rng::with_seed(27);
    for _ in 0..3000 {
        compare::<2>(&mut rng);
        compare::<4>(&mut rng);
        compare::<8>(&mut rng);
    }
}
