//! The crate's own generic building blocks, run on every input at small precisions.
//!
//! Each also runs with a precondition dropped, where it must fail.

use std::ops::{Add, Div, Mul, Neg, Sub};

use anyhow::{Context, Result, bail};
use halfulp_internals::internals::arithmetic::double_double::{
    DoubleDouble, exact_product, fast_two_sum, two_sum,
};
use halfulp_internals::internals::arithmetic::{Arithmetic, Scalar};
use halfulp_internals::internals::rounding::estimate::{MulAdd, Sum};
use halfulp_internals::internals::rounding::mode::Bounds;
use halfulp_internals::internals::rounding::{Estimate, Round, RoundingTest, Ziv};
use halfulp_internals::soft::Float;

use crate::tools::report::Report;

/// `P`-bit arithmetic that claims to have `CLAIMED` bits. Sums of such numbers are exact in `f64`.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Small<const P: u32, const CLAIMED: u32 = P>(Float<P>);

impl<const P: u32, const CLAIMED: u32> Small<P, CLAIMED> {
    fn rounded(x: f64, round: Round) -> Self {
        Self(Float::from_f64(x, round).value)
    }

    fn value(self) -> f64 {
        self.0.to_f64(Round::Nearest).value
    }

    /// Every number in these binades, of either sign.
    fn all(binades: std::ops::RangeInclusive<i32>) -> impl Iterator<Item = Self> + Clone {
        let magnitudes = binades.flat_map(|e| {
            (1 << (P - 1)..1 << P).map(move |m| f64::from(m) * 2_f64.powi(e + 1 - P as i32))
        });
        magnitudes.flat_map(|x| [x, -x]).map(Self::constant)
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident $($other:ident)?),*) => {$(
        impl<const P: u32, const CLAIMED: u32> $operator for Small<P, CLAIMED> {
            type Output = Self;

            fn $method(self $(, $other: Self)?) -> Self {
                Self($operator::$method(self.0 $(, $other.0)?))
            }
        }
    )*};
}
operators!(Add add other, Sub sub other, Mul mul other, Div div other, Neg neg);

impl<const P: u32, const CLAIMED: u32> Arithmetic for Small<P, CLAIMED> {
    /// So that `exact_product` is Dekker's.
    const FUSED: bool = false;
    const PRECISION: u32 = CLAIMED;

    fn constant(value: f64) -> Self {
        Self::rounded(value, Round::Nearest)
    }

    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self(self.0.mul_add(factor.0, addend.0, Round::Nearest).value)
    }
}

/// A description of the first failure, if there is one.
type Counterexample = Option<String>;

/// Tries `a` in one binade against `b` in `binades`: only the difference of exponents matters.
fn transformation<const P: u32, const CLAIMED: u32>(
    binades: std::ops::RangeInclusive<i32>,
    code: fn(Small<P, CLAIMED>, Small<P, CLAIMED>) -> DoubleDouble<Small<P, CLAIMED>>,
    exact: fn(f64, f64) -> f64,
) -> Counterexample {
    let pairs = Small::all(0..=0).flat_map(|a| Small::all(binades.clone()).map(move |b| (a, b)));
    counterexample(pairs, code, exact)
}

/// Tries the fast two-sum wherever the first term is a multiple of `ulps` of the second's ulp.
///
/// Its first step, a − hi, must be exact too.
fn multiples<const P: u32>(ulps: f64) -> Counterexample {
    let unit = ulps * 2_f64.powi(1 - P as i32);
    let firsts =
        Small::<P>::all(-(P as i32)..=P as i32 + 3).filter(move |a| a.value() % unit == 0.0);
    let pairs = firsts.flat_map(|a| Small::all(0..=0).map(move |b| (a, b)));
    let first_step = |a, b| DoubleDouble { hi: a + b, lo: a - (a + b) };
    counterexample(pairs.clone(), fast_two_sum, |a, b| a + b)
        .or_else(|| counterexample(pairs, first_step, |a, _| a))
}

/// Tries a − b wherever neither is more than `ratio` times the other.
fn differences<const P: u32>(ratio: f64) -> Counterexample {
    let pairs = Small::<P>::all(0..=0).flat_map(|a| Small::all(-2..=2).map(move |b| (a, b)));
    let pairs = pairs.filter(|(a, b)| (1.0 / ratio..=ratio).contains(&(b.value() / a.value())));
    counterexample(pairs, |a, b| DoubleDouble { hi: a - b, lo: Small::constant(0.0) }, |a, b| a - b)
}

fn counterexample<const P: u32, const CLAIMED: u32>(
    mut pairs: impl Iterator<Item = (Small<P, CLAIMED>, Small<P, CLAIMED>)>,
    code: fn(Small<P, CLAIMED>, Small<P, CLAIMED>) -> DoubleDouble<Small<P, CLAIMED>>,
    exact: fn(f64, f64) -> f64,
) -> Counterexample {
    let is_wrong = |&(a, b): &(Small<P, CLAIMED>, _)| {
        let result = code(a, b);
        result.hi.value() + result.lo.value() != exact(a.value(), b.value())
    };
    pairs.find(is_wrong).map(|(a, b)| format!("{:b}, {:b}", a.0, b.0))
}

/// An estimate that has been split already, as the directed test of doubles takes it.
#[derive(Clone, Copy)]
struct Widened(DoubleDouble<Scalar<false>>, f64);

impl Estimate<Scalar<false>> for Widened {
    const POSITIVE: bool = false;

    fn bracket(self) -> [Scalar<false>; 2] {
        unreachable!("only the test to nearest brackets")
    }

    fn split(self) -> DoubleDouble<Scalar<false>> {
        self.0
    }

    fn error(self) -> f64 {
        self.1
    }
}

/// Runs a test with ε = 2^-(P+2) on every hi + lo with |lo| < |hi|/16, where the truth is `off`·ε·hi away.
///
/// The two roundings of the test to nearest then take up to 5/8 of ε.
fn rounding_test<const P: u32>(is_directed: bool, off: f64) -> Result<Counterexample> {
    let error = 2_f64.powi(-2 - P as i32);
    let mut accepted = 0;
    for (hi, lo) in Small::<P>::all(0..=0)
        .flat_map(|hi| Small::all(-(P as i32) - 8..=-5).map(move |lo| (hi, lo)))
    {
        let estimate =
            Sum { hi, lo: MulAdd(lo, Small::constant(1.0), Small::constant(0.0)), error };
        let results = if is_directed {
            let sum = estimate.split();
            let ((down, up), certain) = Ziv::<f64>::decide::<Bounds, _, _>(Widened(
                DoubleDouble { hi: Scalar(sum.hi.value()), lo: Scalar(sum.lo.value()) },
                error,
            ));
            // The step of one ulp of a double shows the side.
            certain.then(|| vec![(Round::Down, down.0), (Round::Up, up.0)])
        } else {
            let [outer, inner] = estimate.bracket();
            (outer == inner).then(|| vec![(Round::Nearest, outer.value())])
        };
        for (round, result) in results.into_iter().flatten() {
            accepted += 1;
            let truths = [off, -off].map(|off| hi.value() * (1.0 + off * error) + lo.value());
            if truths
                .iter()
                .any(|&truth| Small::<P>::rounded(truth, round) != Small::rounded(result, round))
            {
                return Ok(Some(format!("{:b} + {:b}", hi.0, lo.0)));
            }
        }
    }
    if accepted == 0 { bail!("the test accepts nothing") } else { Ok(None) }
}

fn at_precision<const P: u32, const TOO_FEW: u32>(report: &mut Report) {
    let (far, sum, product) = (P as i32 + 3, |a, b| a + b, |a, b| a * b);
    let mut check = |claim: &str,
                     with: Result<Counterexample>,
                     dropped: Option<(&str, Result<Counterexample>)>| {
        report.fact(
            &format!("{P} bits: {claim}"),
            with.and_then(|found| found.map_or(Ok(()), |found| bail!("it fails at {found}"))),
        );
        if let Some((condition, without)) = dropped {
            let claim = format!("  fails {condition}");
            if let Some(found) = report
                .step(&claim, without.and_then(|found| found.context("there is no counterexample")))
            {
                report.fact(&format!("{claim}: {found}"), Ok(()));
            }
        }
    };
    check("two-sum", Ok(transformation::<P, P>(-far..=far, two_sum, sum)), None);
    let unordered = Ok(transformation::<P, P>(1..=far, fast_two_sum, sum));
    check(
        "fast two-sum",
        Ok(transformation::<P, P>(-far..=0, fast_two_sum, sum)),
        Some(("with the greater term second", unordered)),
    );
    check(
        "fast two-sum of a multiple of the second term's ulp",
        Ok(multiples::<P>(1.0)),
        Some(("for a multiple of half that", Ok(multiples::<P>(0.5)))),
    );
    check(
        "difference within a factor of two",
        Ok(differences::<P>(2.0)),
        Some(("within a factor of three", Ok(differences::<P>(3.0)))),
    );
    let uneven = Ok(transformation::<P, TOO_FEW>(0..=0, exact_product, product));
    check(
        "Dekker's product",
        Ok(transformation::<P, P>(0..=0, exact_product, product)),
        Some(("with uneven halves", uneven)),
    );
    check(
        "test to nearest",
        rounding_test::<P>(false, 0.375),
        Some(("if ε leaves out its own roundings", rounding_test::<P>(false, 1.0))),
    );
    check(
        "directed test",
        rounding_test::<P>(true, 0.9),
        Some(("if the error is beyond ε", rounding_test::<P>(true, 1.5))),
    );
}

pub fn prove(report: &mut Report) {
    report.heading("building blocks, exhaustively");
    at_precision::<7, 2>(report);
    at_precision::<8, 2>(report);
    at_precision::<9, 2>(report);
}
