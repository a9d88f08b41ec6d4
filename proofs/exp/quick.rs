//! The facts that the Gappa scripts assume, taken from the compiled tables and from MPFR.

use halfulp_internals::internals::exp::tables::{
    INDEX_BITS, INVERSE_LN2, POLYNOMIAL, POWERS, SIXTEENTHS, SMALL_TABLE_POLYNOMIAL,
    TWO_HUNDRED_FIFTY_SIXTHS,
};
use halfulp_internals::internals::exp::{Exp, NORMAL};
use halfulp_internals::internals::function::Function;
use halfulp_tests::oracle::real;
use rug::float::Constant;

use crate::rounding::{Traced, traces};
use crate::tools::gappa::Facts;
use crate::tools::interval::{Interval, literal, lowest_bit, two_to};
use crate::tools::report::Report;
use crate::tools::sollya::Polynomial;

pub fn prove(report: &mut Report) {
    quick(report);
    registers(report);
}

fn ln2() -> Interval {
    Interval::enclosing(real(Constant::Log2))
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

/// The reduction is exact for one reason where n = 0, and for another where x has few fractional bits.
fn cases(facts: Facts, index_bits: u32) -> Vec<Facts> {
    let facts = facts
        .with("ln2", ln2())
        .with("inverse", literal(INVERSE_LN2))
        .with("n_unit", -(index_bits as i32));
    let near_zero = 0.25 / f64::from(1 << index_bits);
    let case = |x: &[f64]| {
        facts.clone().with("x", Interval::between(x[0], x[1])).with("central", x[0] == -x[1])
    };
    [-NORMAL, -near_zero, near_zero, NORMAL].windows(2).map(case).collect()
}

fn quick(report: &mut Report) -> Option<()> {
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
    for trace in traces!(Exp) {
        trace.prove(report, "exp", &files, &cases(facts.clone(), INDEX_BITS));
    }
    Some(())
}

fn registers(report: &mut Report) -> Option<()> {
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
    Traced::of::<true, _>(Exp::quick_in_registers).prove(
        report,
        "exp in registers",
        &files,
        &cases(facts, 8),
    );
    Some(())
}
