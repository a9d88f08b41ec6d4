//! `Interval`: the published cases, and enclosure and tightness against MPFR.

use fastrand::Rng;
use halfulp::Interval;
use halfulp_reference::oracle::Mpfr;
use halfulp_reference::shared;
use proptest::prelude::*;
use rug::Float;
use rug::float::Round;

use crate::directed::awkward;
use crate::properties::config;

/// An interval, often with an end at zero, at ±1 or at infinity.
pub fn intervals() -> impl Strategy<Value = Interval> {
    let end = || {
        let special =
            prop::sample::select(&[0.0, -0.0, 1.0, -1.0, f64::INFINITY, f64::NEG_INFINITY]);
        prop_oneof![
            special,
            -20.0..20.0,
            any::<u64>().prop_map(|seed| awkward(&mut Rng::with_seed(seed)))
        ]
    };
    (end(), end()).prop_map(|(a, b)| Interval::new(a.min(b), a.max(b)).unwrap_or(Interval::EMPTY))
}

/// An operation of the published file, by its name there.
fn operation(name: &str, operands: &[Interval]) -> Option<Interval> {
    let (x, y) = (operands[0], operands[operands.len() - 1]);
    Some(match name {
        "pos" => x,
        "neg" => -x,
        "add" => x + y,
        "sub" => x - y,
        "mul" => x * y,
        "div" => x / y,
        "recip" => x.recip(),
        "sqr" => x.sqr(),
        "sqrt" => x.sqrt(),
        "abs" => x.abs(),
        "exp" => x.exp(),
        "exp2" => x.exp2(),
        "exp10" => x.exp10(),
        "log" => x.ln(),
        "log2" => x.log2(),
        "log10" => x.log10(),
        "sin" => x.sin(),
        "cos" => x.cos(),
        "tan" => x.tan(),
        "atan" => x.atan(),
        _ => return None,
    })
}

/// The file's decimals stand for the nearest doubles, so they are not read as `Interval` reads them.
fn literal(inside: &str) -> Interval {
    let end = |text: &str| {
        text.trim()
            .parse()
            .unwrap_or_else(|_| format!("[{text}]").parse::<Interval>().unwrap().lo())
    };
    match inside.split_once(',') {
        Some((lo, hi)) => Interval::new(end(lo), end(hi)).unwrap(),
        None => format!("[{inside}]").parse().unwrap(),
    }
}

#[test]
fn published_cases() {
    let Some(text) = shared::read("intervals/libieeep1788_elem.itl") else { return };
    let bare = text
        .split("testcase ")
        .skip(1)
        .filter(|block| !block.split_whitespace().next().unwrap().contains("_dec_"));
    let mut count = 0;
    for line in bare
        .flat_map(str::lines)
        .filter(|line| line.contains(" = ") && !line.trim().starts_with("//"))
    {
        let name = line.split_whitespace().next().unwrap();
        if operation(name, &[Interval::EMPTY]).is_some() {
            let literals: Vec<_> = line.split(['[', ']']).skip(1).step_by(2).map(literal).collect();
            let (expected, operands) = literals.split_last().unwrap();
            assert_eq!(operation(name, operands), Some(*expected), "{line}");
            count += 1;
        }
    }
    assert!(count > 600, "only {count} cases were found");
    shared::report(&format!("{count} IEEE 1788 cases pass"));
}

/// The tightest interval around some exact values, of which NaNs stand for no member.
fn hull(values: impl IntoIterator<Item = Float>) -> Interval {
    let (mut lo, mut hi) = (f64::INFINITY, f64::NEG_INFINITY);
    for value in values {
        (lo, hi) = (lo.min(value.to_f64_round(Round::Down)), hi.max(value.to_f64_round(Round::Up)));
    }
    Interval::new(lo, hi).unwrap_or(Interval::EMPTY)
}

/// The ends of the negative part and of the positive part, with a zero signed as its part is.
///
/// Each operation is monotonic on such parts. The precision makes sums and products exact.
fn corners(x: Interval) -> Vec<Float> {
    let negative = (x.lo() < 0.0).then(|| [x.lo(), if x.hi() < 0.0 { x.hi() } else { -0.0 }]);
    let positive = (x.hi() > 0.0).then(|| [x.lo().max(0.0), x.hi()]);
    negative.into_iter().chain(positive).flatten().map(|end| Float::with_val(2200, end)).collect()
}

fn or_zero(x: Interval) -> Vec<Float> {
    if x == Interval::point(0.0).unwrap() { vec![Float::new(2200)] } else { corners(x) }
}

fn combined(a: &[Float], b: &[Float], operation: fn(Float, &Float) -> Float) -> Interval {
    hull(a.iter().flat_map(|a| b.iter().map(|b| operation(a.clone(), b))))
}

/// A function, MPFR's, and the pole at which its domain starts.
type Increasing = (fn(Interval) -> Interval, Mpfr, f64);

const INCREASING: &[Increasing] = &[
    (Interval::exp, Float::exp_round, f64::NEG_INFINITY),
    (Interval::exp2, Float::exp2_round, f64::NEG_INFINITY),
    (Interval::exp10, Float::exp10_round, f64::NEG_INFINITY),
    (Interval::exp_m1, Float::exp_m1_round, f64::NEG_INFINITY),
    (Interval::ln, Float::ln_round, 0.0),
    (Interval::log2, Float::log2_round, 0.0),
    (Interval::log10, Float::log10_round, 0.0),
    (Interval::ln_1p, Float::ln_1p_round, -1.0),
];

/// `function` at `x`, rounded in one direction.
pub fn directed(function: Mpfr, x: f64, round: Round) -> f64 {
    let mut y = Float::with_val(53, x);
    function(&mut y, round);
    y.to_f64_round(round)
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn the_four_operations_are_tightest(a in intervals(), b in intervals()) {
        prop_assert_eq!(a + b, combined(&or_zero(a), &or_zero(b), |a, b| a + b));
        prop_assert_eq!(a - b, combined(&or_zero(a), &or_zero(b), |a, b| a - b));
        // Zero times any member is zero, however large the member.
        prop_assert_eq!(a * b, combined(&or_zero(a), &or_zero(b), |a, b| if a == 0 || *b == 0 { Float::new(2) } else { a * b }));
        prop_assert_eq!(a / b, combined(&or_zero(a), &corners(b), |a, b| if a == 0 { a } else { a / b }));
    }

    #[test]
    fn the_functions_are_tightest(x in intervals()) {
        prop_assert_eq!(-x, hull(or_zero(x).into_iter().map(|x| -x)));
        prop_assert_eq!(x.abs(), hull(or_zero(x).into_iter().map(Float::abs)));
        prop_assert_eq!(x.sqr(), hull(or_zero(x).into_iter().map(Float::square)));
        prop_assert_eq!(x.sqrt(), hull(or_zero(x).into_iter().map(Float::sqrt)));
        prop_assert_eq!(x.recip(), hull(corners(x).into_iter().map(Float::recip)));
        for &(function, mpfr, pole) in INCREASING {
            let ends = Interval::new(directed(mpfr, x.lo().max(pole), Round::Down), directed(mpfr, x.hi(), Round::Up));
            prop_assert_eq!(function(x), if x.hi() > pole { ends.unwrap() } else { Interval::EMPTY });
        }
    }

    #[test]
    fn set_operations_agree_with_membership(a in intervals(), b in intervals(), c in intervals()) {
        for x in [a.lo(), a.hi(), b.lo(), b.hi(), c.midpoint()] {
            prop_assert_eq!(a.intersection(b).contains(x), a.contains(x) && b.contains(x));
            prop_assert!(a.hull(b).contains(x) || !(a.contains(x) || b.contains(x)));
        }
        prop_assert_eq!(a.is_subset(b), a.intersection(b) == a);
        prop_assert_eq!(a.is_subset(b), a.hull(b) == b);
        if a.lo().is_finite() && a.hi().is_finite() {
            let [lo, hi] = [a.lo(), a.hi()].map(|end| Float::with_val(2200, end));
            prop_assert_eq!(a.width(), (hi.clone() - &lo).to_f64_round(Round::Up));
            prop_assert_eq!(a.midpoint(), ((lo + hi) / 2_u32).to_f64());
        }
    }
}

#[test]
fn construction_and_the_unbounded_cases() {
    const INF: f64 = f64::INFINITY;
    for (lo, hi) in
        [(f64::NAN, 1.0), (1.0, f64::NAN), (2.0, 1.0), (INF, INF), (-INF, -INF), (INF, -INF)]
    {
        assert_eq!(Interval::new(lo, hi), None);
    }
    assert_eq!(Interval::new(0.0, -0.0), Interval::point(-0.0));
    let midpoints = [(-INF, INF), (-INF, 1.0), (1.0, INF)]
        .map(|(lo, hi)| Interval::new(lo, hi).unwrap().midpoint());
    assert_eq!(midpoints, [0.0, f64::MIN, f64::MAX]);
    assert!(Interval::EMPTY.midpoint().is_nan() && Interval::EMPTY.width().is_nan());
    assert!(!Interval::ENTIRE.contains(INF) && Interval::ENTIRE.width() == INF);
}
