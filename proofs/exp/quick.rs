//! The facts that the Gappa scripts assume, taken from the compiled tables and from MPFR.

use halfulp_internals::internals::exp::tables::{
    EXPM1_POLYNOMIAL, INDEX_BITS, LOG2_BASE, POLYNOMIAL, POWERS, SHORT_STEP,
    SINGLE_EXPM1_POLYNOMIAL, SINGLE_POLYNOMIAL, SIXTEENTHS, SMALL_TABLE_POLYNOMIAL, STEP,
    TWO_HUNDRED_FIFTY_SIXTHS,
};
use halfulp_internals::internals::exp::{Base, Expm1, Exponential, single};
use halfulp_internals::internals::function::Function;
use halfulp_tests::oracle::{ln_base, real};

use crate::rounding::{Traced, traces};
use crate::tools::gappa::Facts;
use crate::tools::interval::{Interval, literal, lowest_bit, two_to};
use crate::tools::report::Report;
use crate::tools::sollya::Polynomial;

pub fn exponential<const B: u32>(report: &mut Report, name: &str) {
    quick::<B>(report, name);
    registers::<B>(report, name);
    let single = Polynomial {
        function: "2^x",
        start: "1",
        first_degree: 1,
        relative: true,
        ..polynomial("expf", &SINGLE_POLYNOMIAL)
    };
    single.certify_single(report, &single_reach(), 1.0, single::ERROR);
}

fn ln2() -> Interval {
    Interval::enclosing(ln_base(Base::Two))
}

fn single_reach() -> Interval {
    Interval::symmetric(two_to(-1 - INDEX_BITS as i32) + two_to(-40))
}

fn polynomial<'a>(name: &'a str, coefficients: &'a [f64]) -> Polynomial<'a> {
    let (function, start) = ("exp(x)", "1 + x");
    Polynomial {
        name,
        family: "exp",
        function,
        start,
        first_degree: 2,
        stride: 1,
        coefficients,
        relative: false,
    }
}

/// Encloses `rough`.
fn rough(base: Base, index_bits: u32) -> Interval {
    Interval::symmetric(
        (Interval::enclosing(ln_base(Base::Two) / ln_base(base)).hi >> (index_bits + 1))
            + two_to(-24),
    )
}

/// The cases of `reduction.gappa`, after a proof of `central.gappa`.
///
/// The reduction is exact for one reason where n = 0, and for another where x has few fractional bits.
fn cases(
    report: &mut Report,
    trace: &Traced,
    name: &str,
    facts: &Facts,
    base: Base,
    index_bits: u32,
) -> [Facts; 3] {
    let facts = facts
        .clone()
        .with("step", Interval::enclosing(ln_base(Base::Two) / ln_base(base)))
        .with("ln_base", Interval::enclosing(ln_base(base)))
        .with("inverse", literal(LOG2_BASE[base as usize]))
        .with("rough", rough(base, index_bits))
        .with("n_unit", -(index_bits as i32));
    let (near, far) =
        ([0.25, 0.5, 0.125][base as usize] / f64::from(1 << index_bits), base.normal());
    let cases = [(-far, -near), (-near, near), (near, far)].map(|(lo, hi)| {
        facts.clone().with("x", Interval::between(lo, hi)).with("central", lo == -hi)
    });
    trace.lemma(report, &format!("{name} near 0"), &["exp/central.gappa"], &cases[1..2]);
    cases
}

fn quick<const B: u32>(report: &mut Report, name: &str) -> Option<()> {
    let [leads, tails] = &POWERS;
    let tail_error = Interval::hull((0..leads.len()).map(|j| {
        let true_tail =
            Interval::enclosing((real(j) >> INDEX_BITS).exp2() / leads[j]) - Interval::point(1);
        Interval::double(tails[j]) - true_tail
    }));
    let facts = Facts::default()
        .with("lead", Interval::span(*leads))
        .with("tail", Interval::span(*tails))
        .with("tail_error", tail_error);
    let reach = Interval::symmetric((ln2().hi >> (INDEX_BITS + 1)) + two_to(-40));
    let facts = polynomial("exp", &POLYNOMIAL).certify(report, &reach, "R", facts)?;

    let files = ["exp/reduction.gappa", "exp/quick.gappa", "rounding/product.gappa"];
    for trace in traces!(Exponential<B>) {
        let cases = cases(report, &trace, name, &facts, Base::of(B), INDEX_BITS);
        trace.prove(report, name, &files, &cases);
    }
    Some(())
}

fn registers<const B: u32>(report: &mut Report, name: &str) -> Option<()> {
    let ([coarse, coarse_tails], [fine, fine_tails]) = (SIXTEENTHS, TWO_HUNDRED_FIFTY_SIXTHS);
    let tail_error = |[leads, tails]: [[f64; 16]; 2], bits: u32| {
        Interval::hull((0..16).map(|j| {
            let true_tail = ln2() * Interval::point(j).scaled(-(bits as i32))
                - Interval::enclosing(real(leads[j]).ln());
            Interval::double(tails[j]) - true_tail
        }))
    };
    let facts = Facts::default()
        .with("coarse", Interval::span(coarse))
        .with("coarse_unit", lowest_bit(coarse))
        .with("coarse_tail", Interval::span(coarse_tails))
        .with("fine", Interval::span(fine))
        .with("fine_unit", lowest_bit(fine))
        .with("fine_tail", Interval::span(fine_tails))
        .with("tail_error", tail_error(SIXTEENTHS, 4) + tail_error(TWO_HUNDRED_FIFTY_SIXTHS, 8));
    let reach = Interval::symmetric((ln2().hi >> 9) + two_to(-21));
    let facts =
        polynomial("exp_registers", &SMALL_TABLE_POLYNOMIAL).certify(report, &reach, "S", facts)?;

    let files = ["exp/reduction.gappa", "exp/registers.gappa", "rounding/lopsided.gappa"];
    let (trace, name) = (
        Traced::of::<true, _>(Exponential::<B>::quick_in_registers),
        format!("{name} in registers"),
    );
    let cases = cases(report, &trace, &name, &facts, Base::of(B), 8);
    trace.prove(report, &name, &files, &cases).map(drop)
}

pub fn expm1(report: &mut Report) -> Option<()> {
    const N: i32 = 1 << INDEX_BITS;
    // Beside the row of x = 0, subtracting 1 can double the polynomial's share of the result.
    let single = Polynomial {
        function: "expm1(x * log(2))",
        start: "0",
        first_degree: 1,
        relative: true,
        ..polynomial("expm1f", &SINGLE_EXPM1_POLYNOMIAL)
    };
    single.certify_single(report, &single_reach(), 2.0, single::ERROR);

    let reach = Interval::symmetric((ln2().hi >> (INDEX_BITS + 1)) + two_to(-23));
    let polynomial = Polynomial {
        function: "expm1(x)",
        start: "x",
        relative: true,
        ..polynomial("expm1", &EXPM1_POLYNOMIAL)
    };
    let facts = polynomial.certify(report, &reach, "S", Facts::default())?;

    // The facts for n from `first`/N to `last`/N. Beyond |n| = 1, a fact that holds at every scale stands in.
    let [leads, tails] = &POWERS;
    let part = |first: i32, last: i32| {
        let rows = || (first..=last).take(N as usize).map(|n| n.rem_euclid(N) as usize);
        let tail_error = |j: usize| {
            Interval::double(tails[j])
                - Interval::enclosing(((real(j) >> INDEX_BITS).exp2() / leads[j]).ln())
        };
        let (power, whole, whole_lo) = if first >= N {
            (Interval::new(1, 2), Interval::between(0.5, 2.0), two_to(-53))
        } else if last < -N {
            (Interval::between(0.0, 0.5), Interval::between(-1.0, -0.5), two_to(-54))
        } else {
            let power = Interval::span(rows().map(|j| leads[j])).scaled(-i32::from(first < 0));
            (power.clone(), power - Interval::point(1), 0.into())
        };
        facts
            .clone()
            .with("n", Interval::new(first, last).scaled(-(INDEX_BITS as i32)))
            .with("rough", rough(Base::E, INDEX_BITS))
            .with("power", power)
            .with("whole", whole)
            .with("whole_lo", Interval::symmetric(whole_lo))
            .with("tail", Interval::span(rows().map(|j| tails[j])))
            .with(
                "tail_error",
                if first == 0 {
                    Interval::point(0)
                } else {
                    Interval::hull(rows().map(tail_error))
                },
            )
            .with("beside_zero", first == 0)
    };
    let mut parts = [(-1022 * N, -N - 1), (-N, -3), (-2, -1), (1, 2), (3, N - 1), (N, 1022 * N)]
        .map(|(first, last)| part(first, last))
        .to_vec();
    let ladder = Interval::ladder(
        &rough(Base::E, INDEX_BITS).hi,
        &[-11.0, -12.0, -14.0, -18.0, -26.0, -39.0, -54.0],
    );
    parts.extend(
        ladder
            .into_iter()
            .flat_map(|rough| [-rough.clone(), rough])
            .map(|rough| part(0, 0).with("rough", rough)),
    );

    for trace in traces!(Expm1) {
        let cases = cases(report, &trace, "expm1", &facts, Base::E, INDEX_BITS);
        trace.lemma(report, "expm1 reduction", &["exp/reduction.gappa"], &cases);
        let step_rest =
            Interval::double(if trace.fused { STEP } else { SHORT_STEP }[Base::E as usize][0])
                - ln2();
        let parts: Vec<_> =
            parts.iter().map(|part| part.clone().with("step_rest", &step_rest)).collect();
        trace.prove(report, "expm1", &["exp/expm1.gappa", "rounding/sum.gappa"], &parts);
    }
    Some(())
}
