//! The facts that `quick.gappa` assumes, taken from the compiled tables and from MPFR.

use halfulp_internals::internals::exp::tables::{INVERSE_STEP, POLYNOMIAL, POWERS};
use halfulp_internals::internals::exp::{Exp, NORMAL};
use halfulp_tests::oracle::real;
use rug::float::Constant;

use crate::rounding::{exact, span, traces};
use crate::tools::gappa::Facts;
use crate::tools::interval::{Interval, two_to};
use crate::tools::report::Report;
use crate::tools::sollya::Polynomial;

pub fn prove(report: &mut Report) {
    let [leads, tails] = &POWERS;
    let rows = leads.len();
    let step = Interval::enclosing(real(Constant::Log2) / rows);
    let reach = Interval::symmetric(step.hi.clone() * (two_to(-1) + two_to(-30)));
    let polynomial = Polynomial {
        name: "exp",
        family: "exp",
        function: "exp(x)",
        start: "1 + x",
        first_degree: 2,
        stride: 1,
        coefficients: &POLYNOMIAL,
        relative: false,
    };
    let Some(approximation) = polynomial.certify(report, &reach) else { return };

    let tail_error = Interval::hull((0..rows).map(|j| {
        let true_tail =
            Interval::enclosing((real(j) / rows).exp2() / leads[j]) - Interval::point(1);
        Interval::double(tails[j]) - true_tail
    }));
    let facts = Facts::default()
        .with("step", step)
        .with("inverse_step", exact(INVERSE_STEP))
        .with("reach", reach)
        .with("approximation", approximation)
        .with("lead", span(*leads))
        .with("tail", span(*tails))
        .with("tail_error", tail_error);

    // The first step is exact for one reason where n = 0, and for another where x has few
    // fractional bits.
    let near_zero = 0.25 / rows as f64;
    let cases = [-NORMAL, -near_zero, near_zero, NORMAL];
    let cases: Vec<_> = cases
        .windows(2)
        .map(|x| {
            facts.clone().with("x", Interval::between(x[0], x[1])).with("central", x[0] == -x[1])
        })
        .collect();
    for trace in traces!(Exp) {
        trace.prove(report, "exp", &["exp/quick.gappa", "rounding/product.gappa"], &cases);
    }
}
