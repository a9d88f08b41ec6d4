//! The steps and the cases of each quick kernel's proof. The facts come from the compiled tables and from MPFR.

use anyhow::{Result, bail, ensure};
use halfulp_internals::internals::functions::trig::tables::{
    COS_POLYNOMIAL, INVERSE_STEP, SIN_POLYNOMIAL, SINES, TAN_POLYNOMIAL,
};
use halfulp_reference::oracle::real;
use rug::Float;
use rug::float::Constant;

use super::integers::{self, LEAST_DISTANCE};
use crate::addition;
use crate::arithmetic::{around_centre, rounder};
use crate::tools::case::{Case, Cases, ladder, starting_at};
use crate::tools::interval::{Interval, literal, two_to};
use crate::tools::proof::Proof;
use crate::tools::sollya::Polynomial;
use crate::tools::wiring::{Kernel, Role};

/// The rows of [`SINES`] in a turn.
pub const TURN: usize = SINES.columns[0].len();
/// Those in a quarter of one.
pub const QUARTER: usize = TURN / 4;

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
pub const TANGENT: Polynomial =
    Polynomial { path: "trig/tan", function: "tan(x)", coefficients: &TAN_POLYNOMIAL, ..SINE };

/// The angle from one row to the next.
pub fn step() -> Float {
    real(Constant::Pi) * 2_u32 / TURN
}

/// Half a step, and 2^`excess` more.
pub fn half_step(excess: i32) -> Interval {
    Interval::symmetric(Interval::enclosing(step()).hi / 2 + two_to(excess))
}

/// A proof as far as its reduction, and what that leaves beside a zero or a pole.
pub struct Reduced {
    pub proof: Proof,
    /// The lemma on r there.
    pub beside_zero: &'static str,
    /// The facts that it needs.
    pub case: Case,
    /// The error bound is proved for |R| from this up.
    pub least: f64,
}

pub fn proof(kernel: &Kernel) -> Result<Proof> {
    let is_large = kernel.role == Role::Second;
    let (proof, least) = if is_large {
        let cases = integers::case(bounds(), &kernel.domain)?;
        // A little below the least result that the test accepts.
        let least = kernel.trusted.sizes().hull().first * (-0.01_f64).exp2();
        (Proof::of(kernel).then(&["trig/large"], cases)?, least)
    } else {
        let case = rounder(bounds(), 0).real("step", step()).with("inverse", literal(INVERSE_STEP));
        let cases = around_centre(case.among("x", &kernel.domain), 1.0 / 256.0);
        // R is x itself, or its distance from another multiple of π/2.
        let least = kernel.domain.sizes().hull().first.min(2_f64.powi(LEAST_DISTANCE));
        (Proof::of(kernel).then(&["arithmetic/central", "trig/reduction"], cases)?, least)
    };
    let case = Case::default().flag("moderate", !is_large);
    finish(Reduced { proof, beside_zero: "trig/beside_zero", case, least }, kernel.subject.name)
}

/// Every reduction is held to the same bounds, so that one run of Gappa serves what follows them.
pub fn bounds() -> Case {
    Case::default()
        .with("r_hi_bounds", half_step(-32))
        .with("r_lo_bounds", Interval::symmetric(two_to(-60)))
        .with("r_error_bounds", Interval::symmetric(two_to(-111)))
        .with("r_unit", -140)
}

/// The rest of the proof, for the function `name` of the reduced angle.
pub fn finish(reduced: Reduced, name: &str) -> Result<Proof> {
    let is_symmetric = |column: &[f64; TURN]| {
        (0..=QUARTER).all(|j| {
            [column[TURN / 2 - j], -column[TURN / 2 + j], -column[(TURN - j) % TURN]]
                == [column[j]; 3]
        })
    };
    ensure!(SINES.columns.iter().all(is_symmetric), "the table lacks the symmetries of the sine");
    let case = reduced.case.flag("has_near", false).flag("hyperbolic", false);
    let reduced = Reduced { case, ..reduced };
    match name {
        "sin" => sine(reduced, 0),
        "cos" => sine(reduced, QUARTER),
        "tan" => tangent(reduced),
        name => bail!("{name} has no proof"),
    }
}

/// The pieces of R beside a zero.
fn by_size(case: Case, least: f64) -> Cases {
    let cuts = ladder(&[-8.5, -10.5, -15.0, -21.0, -27.5, -33.0, -39.0, -45.0, -51.0, -57.0]);
    let cuts: Vec<f64> = cuts.into_iter().filter(|&cut| cut > least).chain([least]).collect();
    case.cut("R", &cuts)
}

/// The facts of `row.gappa` for some `rows` of the first quadrant, which are `offset` on from the index.
fn in_rows(case: Case, offset: usize, rows: &[usize]) -> Case {
    let error = |j: usize| {
        let sine = (real(2 * j) / TURN).sin_pi();
        Interval::double(SINES.columns[0][j]) + Interval::double(SINES.columns[1][j])
            - Interval::enclosing(sine)
    };
    let further: Vec<usize> = rows.iter().map(|j| j + QUARTER).collect();
    case.with("sine_offset", offset)
        .with("cosine_offset", offset + QUARTER)
        .column("s", &SINES.columns[0], rows)
        .column("s_lo", &SINES.columns[1], rows)
        .tabulated("s_error", rows, error)
        .column("c", &SINES.columns[0], &further)
        .column("c_lo", &SINES.columns[1], &further)
        .tabulated("c_error", &further, error)
}

/// The sine of x plus `offset` steps.
fn sine(Reduced { proof, beside_zero, case, least }: Reduced, offset: usize) -> Result<Proof> {
    let is_large = proof.kernel.role == Role::Second;
    let case = case
        .certified("", &SINE.certify("R", &half_step(-31))?)
        .certified("cos_", &COSINE.certify("R", &half_step(-31))?);
    let cases = case.by_rows(0..=QUARTER, starting_at(&[1, 2, 4, 10, 33]), |case, rows| {
        let is_zero = rows == [0];
        let case = in_rows(case, offset, rows)
            .flag("beside_zero", is_zero)
            .flag("line_from_zero", is_zero);
        if !is_zero {
            return case.flag("refused", false).into();
        }
        let case = if is_large { case.any_size("R") } else { case.size_from("R", least) };
        by_size(case, least).each(|case| {
            let is_refused = case.range("R").hi <= least;
            case.flag("refused", is_refused)
        })
    });
    proof.then(&[beside_zero, "addition/sine as trig", "trig/refused"], cases)
}

fn tangent(Reduced { proof, beside_zero, case, least }: Reduced) -> Result<Proof> {
    // Below the least size, the result is within a relative 2^-8 of R or of its inverse. If such an R
    // can occur, the test must refuse it.
    let (kernel, trusted) = (&proof.kernel, proof.kernel.trusted.sizes().hull());
    let small = least * (1.0 + 1.0 / 256.0);
    ensure!(
        kernel.role != Role::Second || small < trusted.first && trusted.last * small < 1.0,
        "the test accepts {trusted}, where a term may have no error bound"
    );

    let starts = [1, 2, 4, 10, 33].into_iter().flat_map(|row| [row, QUARTER + 1 - row]);
    let case = case.certified("", &TANGENT.certify("R", &half_step(-31))?);
    let terms =
        case.by_rows(0..=QUARTER, starting_at(&starts.collect::<Vec<_>>()), |case, rows| {
            let (is_zero, is_pole) = (rows == [0], rows == [QUARTER]);
            let case = in_rows(case, 0, rows)
                .flag("beside_zero", is_zero || is_pole)
                .flag("top_from_zero", is_zero)
                .flag("bottom_from_zero", is_pole);
            if is_zero || is_pole {
                by_size(case.size_from("R", least), least)
            } else {
                case.into()
            }
        });
    addition::tangent(proof, "trig", &[beside_zero], terms)
}
