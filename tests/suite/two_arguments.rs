//! What only a second argument brings: pairs of special values, integer exponents, and known traps.

use std::cmp::Ordering;

use fastrand::Rng;
use halfulp::{
    CorrectlyRounded, Flags, Round, Rounded, bounds, down, slice, soft, toward_zero, up,
};
use halfulp_harness::check::check;
use halfulp_harness::code::{Code, Tested};
use halfulp_harness::expected::{Expected, ROUNDS, mpfr_round};
use halfulp_portable::forms::DIRECTIONS;
use halfulp_portable::{Number, same};
use halfulp_reference::delicate::{Grid, pow::large_exponents};
use halfulp_reference::oracle::{self, real};
use halfulp_reference::point::Pair;
use halfulp_reference::subjects::{Subject, all, find};
use hexf::hexf64;
use rug::Float;
use rug::ops::Pow;

fn subject(name: &str) -> &'static Subject<Pair> {
    find(name).unwrap()
}

/// Every class that C23 tells apart, of either sign: odd, even and fractional numbers on both sides of 1.
#[test]
fn the_grid_of_special_values() {
    fn test<X: Tested>(subject: &Subject<X::Point>) {
        let (grid, all_even) = (X::GRID, 2_f64.powi(X::GRID.precision));
        let mut sizes = vec![0.0, 0.25, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 4.0, f64::INFINITY, f64::NAN];
        sizes.extend([-1, 1].map(|steps| grid.beside_one(steps)));
        sizes.extend([all_even / 2.0 - 0.5, all_even / 2.0 + 1.0, all_even - 1.0, all_even]);
        sizes.extend(grid.ends().map(|end| grid.nearest(&end)));
        let values = sizes.into_iter().flat_map(|x| [x, -x]).map(Number::nearest);
        let values = Vec::from_iter(values.chain(X::Number::ODDITIES));
        for &x in &values {
            values.iter().for_each(|&y| check(subject, X::from_pair([x, y])));
        }
    }
    all().for_each(test::<(f64, f64)>);
    all().for_each(test::<(f32, f32)>);
}

/// MPFR has no signalling NaN and no log_base, and differs on rsqrt(−0). These values are those of IEEE 754.
#[test]
fn special_values_beyond_mpfr() {
    let [signalling, _] = f64::ODDITIES;
    let [pow, log_base, hypot] = [soft::pow, soft::log_base, soft::hypot];
    for round in ROUNDS {
        for (i, (got, value, flags)) in [
            (pow(f64::NAN, 0.0, round), 1.0, Flags::NONE),
            (pow(1.0, f64::NAN, round), 1.0, Flags::NONE),
            (pow(signalling, 0.0, round), f64::NAN, Flags::INVALID),
            (pow(1.0, signalling, round), f64::NAN, Flags::INVALID),
            (soft::powi(signalling, 0, round), f64::NAN, Flags::INVALID),
            (pow(-0.0, -3.0, round), f64::NEG_INFINITY, Flags::DIVIDE_BY_ZERO),
            (pow(-0.0, f64::NEG_INFINITY, round), f64::INFINITY, Flags::NONE),
            (hypot(f64::NAN, f64::NEG_INFINITY, round), f64::INFINITY, Flags::NONE),
            (hypot(f64::INFINITY, signalling, round), f64::NAN, Flags::INVALID),
            (soft::rsqrt(-0.0, round), f64::NEG_INFINITY, Flags::DIVIDE_BY_ZERO),
            (log_base(1.0, 0.5, round), -0.0, Flags::NONE),
            (log_base(2.0, 0.0, round), -0.0, Flags::NONE),
            (log_base(0.5, 1.0, round), f64::NEG_INFINITY, Flags::DIVIDE_BY_ZERO),
            (log_base(0.0, 0.5, round), f64::INFINITY, Flags::DIVIDE_BY_ZERO),
            (log_base(f64::INFINITY, 1.0, round), f64::INFINITY, Flags::NONE),
            (log_base(1.0, 1.0, round), f64::NAN, Flags::INVALID),
            (log_base(0.0, f64::INFINITY, round), f64::NAN, Flags::INVALID),
            (log_base(1.0, -2.0, round), f64::NAN, Flags::INVALID),
        ]
        .into_iter()
        .enumerate()
        {
            assert!(same(got.value, value) && got.flags == flags, "case {i}, {round:?}: {got:?}");
        }
    }
}

#[test]
fn of_two_nans_the_first_comes_back() {
    let [first, second] = [0xfff8_0000_0000_1234, 0x7ff0_0000_0000_5678].map(f64::from_bits);
    for name in ["pow", "log_base", "hypot"] {
        let forms = subject(name).main_forms::<Pair>();
        let result = (forms.soft)((first, second), Round::Nearest);
        assert_eq!((result.value.to_bits(), result.flags), (first.to_bits(), Flags::INVALID));
        let results = forms.directions.map(|form| form((first, second)).to_bits());
        assert_eq!(results, [first.to_bits(); 4], "{name}");
    }
}

/// Calls that libraries are known to get wrong.
#[test]
fn known_traps() {
    let power_of_two = |n: i32| (real(1) << n).to_f64();
    for (name, x, y, exact) in [
        ("pow", power_of_two(-1024), hexf64!("-0x1.9c8p-1"), Some(power_of_two(825))),
        ("pow", hexf64!("0x1.000002c5e2e99p0"), hexf64!("0x1.c9eee35374af6p31"), None),
        ("pow", hexf64!("0x1.ffffffffffff8p-1"), hexf64!("-0x1.ffffffffffffbp-3"), None),
        ("pow", 2.0, -1074.0, Some(5e-324)),
        ("pow", f64::MAX, 1.0, Some(f64::MAX)),
        ("powi", 2.0, -1024.0, Some(power_of_two(-1024))),
        ("powi", -1.0, i32::MIN.into(), Some(1.0)),
        ("powi", -1.0, i32::MAX.into(), Some(-1.0)),
        ("log_base", power_of_two(29), 2.0, Some(29.0)),
        ("log_base", 1000.0, 10.0, Some(3.0)),
        ("log_base", 8.0, 4.0, Some(1.5)),
        ("log_base", 216.0, 6.0, Some(3.0)),
        ("log_base", 4.0, 8.0, None),
        ("hypot", 3.0, 4.0, Some(5.0)),
    ] {
        check(subject(name), (x, y));
        for round in ROUNDS {
            let got = (subject(name).main_forms::<Pair>().soft)((x, y), round);
            let is_exact = got.ordering.is_eq() && got.flags == Flags::NONE;
            assert_eq!(is_exact.then_some(got.value), exact, "{name}({x:e}, {y:e}), {round:?}");
        }
    }
    check(subject("powi"), (1.000_281_2_f32, 262_144.0_f32));
    let greatest = Rounded { value: f32::MAX, ordering: Ordering::Equal, flags: Flags::NONE };
    assert_eq!(soft::powf(f32::MAX, 1.0, Round::Up), greatest);
}

/// The other tests pass the exponent as an `f32`, which holds no odd number beyond 2^24.
#[test]
fn powif_takes_every_exponent() {
    let mut rng = Rng::with_seed(48);
    let mut calls = large_exponents(Grid::SINGLE);
    calls.extend(
        (0..5000)
            .map(|_| (Grid::SINGLE.beside_one(rng.i32(-40..=40)), rng.i32(..) >> rng.u32(..8))),
    );
    for (x, n) in calls.into_iter().flat_map(|(x, n)| [(x as f32, n), (-x as f32, n)]) {
        let expected = Expected::new(subject("pow").mpfr, (f64::from(x), f64::from(n)));
        let compare = |round: Round, got: f32| {
            let want: f32 = expected.value(round);
            assert_eq!(got.to_bits(), want.to_bits(), "powif({x:e}, {n}), {round:?}");
        };
        for round in ROUNDS {
            assert_eq!(soft::powif(x, n, round), expected.rounded(round), "powif({x:e}, {n})");
        }
        compare(Round::Nearest, x.cr_powi(n));

        let scalar = [halfulp::powif, up::powif, down::powif, toward_zero::powif];
        let copying =
            [slice::powif, slice::up::powif, slice::down::powif, slice::toward_zero::powif];
        let in_place = [
            slice::powif_in_place,
            slice::up::powif_in_place,
            slice::down::powif_in_place,
            slice::toward_zero::powif_in_place,
        ];
        for (i, round) in DIRECTIONS.into_iter().enumerate() {
            let (mut output, mut values) = ([0.0; 3], [x; 3]);
            copying[i](&values, n, &mut output);
            in_place[i](&mut values, n);
            output
                .into_iter()
                .chain(values)
                .chain([scalar[i](x, n)])
                .for_each(|y| compare(round, y));
        }
        let (mut lower, mut upper) = ([0.0], [0.0]);
        slice::bounds::powif(&[x], n, &mut lower, &mut upper);
        for (below, above) in [bounds::powif(x, n), (lower[0], upper[0])] {
            compare(Round::Down, below);
            compare(Round::Up, above);
        }
    }
}

/// The oracle of log_base is no function of MPFR, but it must agree with those, and with rational numbers.
#[test]
fn the_oracle_of_log_base() {
    let mut rng = Rng::with_seed(49);
    let rounded = |x: f64, round, function: &dyn Fn(&mut Float, rug::float::Round) -> Ordering| {
        let mut y = Float::with_val(53, x);
        (function(&mut y, round), y)
    };
    for round in ROUNDS.map(mpfr_round) {
        let log_base =
            |x, base| rounded(x, round, &|x, round| oracle::log_base(x, &real(base), round));
        let tens = (-300..=300).map(|n| real(n).exp10().to_f64());
        for x in tens.chain((0..500).map(|_| Grid::DOUBLE.any(&mut rng))) {
            assert_eq!(log_base(x, 2.0), rounded(x, round, &Float::log2_round));
            assert_eq!(log_base(x, 10.0), rounded(x, round, &Float::log10_round));
        }
        for (c, reach) in [(2, 1023), (3, 33), (6, 33)].into_iter().cycle().take(600) {
            let exponents = [rng.i32(1..=reach), if rng.bool() { 32 } else { rng.i32(1..=reach) }];
            let [x, base] = exponents.map(|n| real(c).pow(n).to_f64());
            let (quotient, ordering) =
                Float::with_val_round(53, &real(exponents[0]) / exponents[1], round);
            assert_eq!(log_base(x, base), (ordering, quotient));
        }
    }
}

#[test]
fn soft_runs_at_compile_time() {
    const TIE: Rounded<f64> = soft::powi(10.0, 23, Round::Nearest);
    const RESULTS: [Rounded<f64>; 3] = [
        soft::pow(0.7, 2.4, Round::Up),
        soft::log_base(0.7, 2.4, Round::Up),
        soft::hypot(0.7, 2.4, Round::Up),
    ];
    assert_eq!(TIE.value, 1e23);
    let expected = |name| Expected::new(subject(name).mpfr, (0.7, 2.4_f64)).rounded(Round::Up);
    assert_eq!(RESULTS, ["pow", "log_base", "hypot"].map(expected));
}
