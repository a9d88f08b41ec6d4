//! The steps and the cases of each quick kernel's proof. The facts come from the compiled tables and from MPFR.

use anyhow::{Result, bail, ensure};
use halfulp_internals::internals::functions::trig::tables::{
    COS_POLYNOMIAL, INVERSE_STEP, SIN_POLYNOMIAL, SINES,
};
use halfulp_reference::oracle::real;
use rug::Float;
use rug::float::Constant;

use super::integers;
use crate::arithmetic::{around_centre, quotients, rounder};
use crate::catalog::theorem;
use crate::tools::case::{Case, Cases, ladder, starting_at};
use crate::tools::interval::{Interval, literal, two_to, upper_bound};
use crate::tools::proof::Proof;
use crate::tools::sollya::Polynomial;
use crate::tools::wiring::{Kernel, Role};

/// The rows of [`SINES`] in a turn.
pub const TURN: usize = SINES[0].len();
const QUARTER: usize = TURN / 4;

pub const SINE: Polynomial = Polynomial {
    path: "trig/sin",
    function: "sin(x)",
    start: "x",
    first_degree: 3,
    stride: 2,
    coefficients: &SIN_POLYNOMIAL,
    relative: true,
};
pub const COSINE: Polynomial = Polynomial {
    path: "trig/cos",
    function: "cos(x)",
    start: "1",
    first_degree: 2,
    stride: 2,
    coefficients: &COS_POLYNOMIAL,
    relative: false,
};

/// The angle from one row to the next.
pub fn step() -> Float {
    real(Constant::Pi) * 2_u32 / TURN
}

/// Half a step, and 2^`excess` more.
pub fn half_step(excess: i32) -> Interval {
    Interval::symmetric(Interval::enclosing(step()).hi / 2 + two_to(excess))
}

pub fn proof(kernel: &Kernel) -> Result<Proof> {
    match kernel.subject.name {
        "sin" => sine(kernel, 0),
        "cos" => sine(kernel, QUARTER),
        "tan" => tangent(kernel),
        name => bail!("{name} has no proof"),
    }
}

/// The sine of x plus `offset` steps.
fn sine(kernel: &Kernel, offset: usize) -> Result<Proof> {
    // Both reductions are held to the same bounds, so that one run of Gappa serves what follows them.
    let bounds = Case::default()
        .with("r_hi_bounds", half_step(-32))
        .with("r_lo_bounds", Interval::symmetric(two_to(-41)))
        .with("r_error_bounds", Interval::symmetric(two_to(-93)))
        .with("r_unit", -112);
    let reduced = if kernel.role == Role::Second {
        Proof::of(kernel).then(&["trig/large"], integers::case(bounds, &kernel.domain)?)?
    } else {
        let case = rounder(bounds, 0).real("step", step()).with("inverse", literal(INVERSE_STEP));
        let cases = around_centre(case.among("x", &kernel.domain), 1.0 / 256.0);
        Proof::of(kernel).then(&["arithmetic/central", "trig/reduction"], cases)?
    };
    reduced.then(&["trig/quick", "trig/refused"], rows(kernel, offset)?)
}

/// The cases of `row.gappa`.
fn rows(kernel: &Kernel, offset: usize) -> Result<Cases> {
    let is_symmetric = |column: &[f64; TURN]| {
        (0..=QUARTER).all(|j| {
            [column[TURN / 2 - j], -column[TURN / 2 + j], -column[(TURN - j) % TURN]]
                == [column[j]; 3]
        })
    };
    ensure!(SINES.iter().all(is_symmetric), "the table lacks the symmetries of the sine");
    let error = |j: usize| {
        let sine = (real(2 * j) / TURN).sin_pi();
        Interval::double(SINES[0][j]) + Interval::double(SINES[1][j]) - Interval::enclosing(sine)
    };
    // A little below the least result that the test accepts.
    let floor = kernel.trusted.sizes().hull().first * (-0.01_f64).exp2();

    let case = Case::default()
        .certified("", &SINE.certify("R", &half_step(-31))?)
        .certified("cos_", &COSINE.certify("R", &half_step(-31))?)
        .with("sine_offset", offset)
        .with("cosine_offset", offset + QUARTER);
    Ok(case.by_rows(0..=QUARTER, starting_at(&[1, 2, 4, 10, 33]), |case, rows| {
        let further: Vec<usize> = rows.iter().map(|j| j + QUARTER).collect();
        let case = case
            .column("s", &SINES[0], rows)
            .column("s_lo", &SINES[1], rows)
            .tabulated("s_error", rows, error)
            .column("c", &SINES[0], &further)
            .column("c_lo", &SINES[1], &further)
            .tabulated("c_error", &further, error)
            .flag("beside_zero", rows == [0]);
        if rows != [0] {
            return case.flag("refused", false).into();
        }
        let cuts = [ladder(&[-9.0, -14.0, -21.0]), vec![floor]].concat();
        case.any_size("r_hi").cut("r_hi", &cuts).each(|case| {
            let is_refused = case.range("r_hi").hi <= floor;
            case.flag("refused", is_refused)
        })
    }))
}

fn tangent(kernel: &Kernel) -> Result<Proof> {
    let [sine, cosine] = [theorem("sin", kernel)?, theorem("cos", kernel)?];

    // Where one term has no error bound, the other is within 2^-50 of ±1, and so the quotient is
    // within a relative 2^-8 of that term or of its inverse. The test must refuse it.
    let refused =
        Interval::hull([&sine, &cosine].into_iter().filter_map(|term| term.refused.clone()));
    let small = upper_bound(&refused.greatest()) * (1.0 + 1.0 / 256.0);
    let trusted = kernel.trusted.sizes().hull();
    ensure!(
        small < trusted.first && trusted.last * small < 1.0,
        "the test accepts {trusted}, where a term may have no error bound"
    );

    Proof::of(kernel)
        .citing(&sine)?
        .citing(&cosine)?
        .then(&["trig/denominator"], Case::default().any_mantissa("cos_hi").cut("cos_hi", &[1.5]))?
        .then(&["trig/tan"], quotients(true))
}
