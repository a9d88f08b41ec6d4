//! Calls that libraries are known to get wrong. The expected bits are MPFR's.

use std::cmp::Ordering;

use halfulp::{Flags, Round, Rounded, soft};
use halfulp_harness::check::check;
use halfulp_harness::code::{Code, Tested};
use halfulp_harness::expected::ROUNDS;
use halfulp_internals::internals::arithmetic::Format;
use halfulp_internals::internals::rounding::{Outcome, Round as InternalRound};
use halfulp_reference::oracle::real;
use halfulp_reference::subjects::{Subject, find, named};
use hexf::hexf64;

use crate::for_each_subject;

/// A call, and its results to nearest, up and down.
const TRAPS: [(&str, f64, [u64; 3]); 9] = [
    ("exp", 1.0, [0x4005bf0a8b145769, 0x4005bf0a8b14576a, 0x4005bf0a8b145769]),
    ("exp", -1e-300, [0x3ff0000000000000, 0x3ff0000000000000, 0x3fefffffffffffff]),
    ("exp", 7.541752774995959e-10, [0x3ff000000033d398, 0x3ff000000033d398, 0x3ff000000033d397]),
    ("exp", -740.0, [0x55, 0x55, 0x54]),
    ("exp", -745.1332191019411, [1, 1, 0]),
    ("exp", -745.1332191019412, [0, 1, 0]),
    ("exp", 709.782712893384, [0x7fefffffffffff2a, 0x7fefffffffffff2b, 0x7fefffffffffff2a]),
    ("exp", 709.7827128933841, [0x7ff0000000000000, 0x7ff0000000000000, 0x7fefffffffffffff]),
    ("log", 5e-324, [0xc0874385446d71c3, 0xc0874385446d71c3, 0xc0874385446d71c4]),
];

#[test]
fn known_traps() {
    for (name, x, expected) in TRAPS {
        let subject = named(name).unwrap();
        let results = [0, 1, 2].map(|i| subject.main_forms::<f64>().directions[i](x).to_bits());
        assert_eq!(results, expected, "{name}({x:e})");
        check(subject, x);
    }
}

/// Others overflow on the way, cancel, or lose a sign.
#[test]
fn traps_of_the_hyperbolic_functions_and_of_atan2() {
    for (name, x) in [
        ("asinh", f64::MAX),
        ("asinh", -6.8e7),
        ("acosh", -1e100),
        ("acosh", f64::MAX),
        ("sinh", 710.2),
        ("cosh", 709.9),
        ("cosh", 88.8),
    ] {
        check(named(name).unwrap(), x);
        check(named(name).unwrap(), x as f32);
    }
    let atan2 = find("atan2").unwrap();
    check(atan2, (-f64::MIN_POSITIVE, f64::MAX));
    check(atan2, (-f32::MIN_POSITIVE, f32::MAX));
    check(atan2, (-0.0_f64, -1.0));
    check(atan2, (-0.0_f32, -1.0));
}

/// The hardest inputs of Lefèvre's and Muller's searches.
#[test]
fn worst_cases() {
    for (name, x) in [
        ("exp", hexf64!("-0x1.12d31a20fb38bp5")),
        ("exp", hexf64!("0x1.fffffffffffffp-53")),
        ("exp", hexf64!("-0x1.ed318efb627eap-27")),
        ("log", hexf64!("0x1.62a88613629b6p678")),
    ] {
        check(named(name).unwrap(), x);
    }
}

#[test]
fn exact_results_stay_exact() {
    let mut cases = vec![
        ("exp", 0.0, 1.0_f64),
        ("exp", -0.0, 1.0),
        ("log", 1.0, 0.0),
        ("expm1", -0.0, -0.0),
        ("log1p", -0.0, -0.0),
    ];
    let twos = (-1074..=1023).map(|n| ("exp2", "log2", n, real(n).exp2().to_f64()));
    for (power, logarithm, n, y) in
        twos.chain((0..=22).map(|n| ("exp10", "log10", n, real(n).exp10().to_f64())))
    {
        cases.extend([(power, n.into(), y), (logarithm, y, n.into())]);
    }
    for (name, x, y) in cases {
        for round in ROUNDS {
            let got = (named(name).unwrap().main_forms::<f64>().soft)(x, round);
            let got = (got.value.to_bits(), got.ordering, got.flags);
            assert_eq!(got, (y.to_bits(), Ordering::Equal, Flags::NONE), "{name}({x}), {round:?}");
        }
    }
}

#[test]
fn ties_go_to_even() {
    assert_eq!(halfulp::exp2(-1075.0), 0.0);
    assert_eq!(halfulp::exp2f(-150.0), 0.0);
    assert_eq!(halfulp::exp10(23.0), 1e23);
    assert_eq!(halfulp::bounds::exp10(23.0), (1e23, 1e23_f64.next_up()));
}

#[test]
fn a_nan_comes_back_quiet_with_its_payload() {
    fn test<X: Tested<Number = f64>>(subject: &Subject<X::Point>) {
        let forms = subject.main_forms::<X>();
        let places = (0..X::COUNT).map(|place| {
            X::nearest_to([0.7, 3.0]).with(place, f64::from_bits(0xfff0_0000_0000_1234))
        });
        for x in places.map(forms.admit).filter(|x| x.to_pair().into_iter().any(f64::is_nan)) {
            let result = (forms.soft)(x, Round::Up);
            assert_eq!(
                (result.value.to_bits(), result.flags),
                (0xfff8_0000_0000_1234, Flags::INVALID)
            );
            assert_eq!(forms.directions.map(|form| form(x).to_bits()), [result.value.to_bits(); 4]);
        }
    }
    for_each_subject!(test in f64);
}

#[test]
fn soft_runs_at_compile_time() {
    const E: Rounded<f64> = soft::exp(1.0, Round::Up);
    const LEAST: Rounded<f64> = soft::log(5e-324, Round::Down);
    assert_eq!(E.value.to_bits(), 0x4005bf0a8b14576a);
    assert_eq!(LEAST.value.to_bits(), 0xc0874385446d71c4);
}

/// Both numbers round to 2^-1022, but only the first would with an unbounded exponent.
#[test]
fn tininess_is_detected_after_rounding() {
    for (distance, flags) in [(1 << 71, "INEXACT"), (3 << 71, "UNDERFLOW | INEXACT")] {
        let result = Outcome::above((1 << 126) - distance, -1022 - 126)
            .round(f64::LAYOUT, InternalRound::Nearest);
        assert_eq!(
            (result.value, format!("{:?}", result.flags)),
            (f64::MIN_POSITIVE.to_bits(), flags.into())
        );
    }
}
