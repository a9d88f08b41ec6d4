//! The proofs of sin πx, cos πx and tan πx: an exact reduction, and then those of the circular functions.

use anyhow::{Result, ensure};
use halfulp_internals::internals::functions::half_turn::limits::negligible;
use halfulp_internals::internals::functions::half_turn::tables::{COSINE, COTANGENT, PI, SINE};
use halfulp_reference::oracle::real;
use rug::Rational;
use rug::float::Constant;

use crate::arithmetic::{around_centre, rounder};
use crate::tools::case::Case;
use crate::tools::domain::Span;
use crate::tools::family::Family;
use crate::tools::interval::{Interval, literal};
use crate::tools::proof::Proof;
use crate::tools::report::Report;
use crate::tools::single::{allow_for, allow_for_narrow};
use crate::tools::sollya::Polynomial;
use crate::tools::special::{Reason, Rows, agrees_in_both, from, tiny};
use crate::tools::symmetry::Symmetry;
use crate::tools::wiring::{Function, Kernel, Role};
use crate::trig::kernels::{Reduced, TURN, bounds, finish};
use crate::trig::narrow;

pub static FAMILY: Family = Family { special, proof, rest };

/// The name of the function of radians.
fn circular(name: &str) -> &str {
    name.trim_end_matches("pi")
}

fn special(function: &Function) -> Result<Rows> {
    let rows = Rows::default().and_singly(|x| (4.0 * (x % 2.0)).fract() == 0.0);
    Ok(if function.name == "cospi" {
        rows.with(Reason::Constant, tiny(negligible::<f64>()))
            .with(Reason::Computed, from(negligible::<f64>()).with_negatives())
    } else {
        rows.with(Reason::Computed, [Span::FINITE])
    })
}

fn proof(kernel: &Kernel) -> Result<Proof> {
    let (name, sizes) = (circular(kernel.subject.name), kernel.domain.sizes());
    let pi = |case: Case| {
        case.real("pi", real(Constant::Pi))
            .with("pi_hi", literal(PI[0]))
            .with("pi_lo", literal(PI[1]))
    };
    if kernel.role == Role::Second {
        ensure!(sizes.hull().first >= 2_f64.powi(-900), "the test may underflow");
        // tan y/y − 1 grows with y, and is more than 1 − sin y/y.
        let greatest = real(Constant::Pi) * sizes.hull().last;
        let bend = Interval::enclosing(greatest.clone().tan() / greatest - 1_u32).greatest();
        let case =
            pi(Case::default()).any_mantissa("x").modelled("bend", Interval::symmetric(bend));
        return Proof::of(kernel).then(&["half_turn/tiny"], case.cut("x", &[1.4]));
    }

    let case = rounder(Case::default(), (TURN / 2).ilog2())
        .flag("even", name == "cos")
        .with("inverse", 1)
        .with("f_unit", sizes.unit());
    let central = "arithmetic/central with size for x with f for rough";
    let proof = Proof::of(kernel)
        .using(Symmetry::WithSign)
        .then(
            &[central, "half_turn/reduction"],
            around_centre(case.among("x", &sizes), 1.0 / TURN as f64),
        )?
        .then(&["half_turn/angle"], pi(bounds()))?;
    // Beside 0, f is x. Beside another zero or a pole, x is above 1/4, so f is 0 or at least an ulp of that.
    let least = sizes.hull().first.min(f64::EPSILON / 4.0);
    let case = pi(Case::default());
    finish(Reduced { proof, beside_zero: "half_turn/beside_zero", case, least }, name)
}

/// The error that the polynomials of the `f32` kernel cause. In the second row from a zero, the cosine's term
/// may be twice the result. The others are barely more than it.
fn single_error() -> Result<f64> {
    let error = |function: &str, first_degree: usize, coefficients: &[f64]| {
        let (path, start, stride, relative) = ("half_turn/single", "0", 2, true);
        Polynomial { path, function, start, first_degree, stride, coefficients, relative }
            .certify("f", &Interval::symmetric(Rational::from((1, TURN))))
            .map(|certificate| 1.01 * certificate.bound())
    };
    let sum = error("sin(pi * x)", 1, &SINE)? + 2.0 * error("cos(pi * x)", 0, &COSINE)?;
    // Sollya cannot expand f/tan πf at 0. The rest of this series is below 2^-52 of it.
    Ok(sum.max(error("1 / pi - pi * x^2 / 3 - pi^3 * x^4 / 45", 0, &COTANGENT)?))
}

fn rest(report: &mut Report, function: &Function) {
    allow_for(report, function, single_error());
    allow_for_narrow(report, function, narrow::polynomial_error(circular(function.name), 0.0));

    // These have f = 0. A kernel then reads only the row, and the integer path only the last bits.
    let starts = (0..f64::MAX_EXP).map(|exponent| 2_f64.powi(exponent)).chain([0.0]);
    let sizes = starts.flat_map(|start| (0..8).map(move |n| start + f64::from(n) / 4.0));
    report.fact(
        "special: each multiple of 1/4 in a turn, in every binade",
        sizes.flat_map(|x| [x, -x]).try_for_each(|x| agrees_in_both(function, x)),
    );
}
