//! The steps and the cases of each quick kernel's proof. The facts come from the compiled tables and from MPFR.

use anyhow::Result;
use halfulp_internals::internals::functions::base::Base;
use halfulp_internals::internals::functions::exp::tables::{
    EXPM1_POLYNOMIAL, LOG2_BASE, NARROW_EXPM1_POLYNOMIAL, NARROW_POLYNOMIAL, POLYNOMIAL, POWERS,
    SINGLE_EXPM1_POLYNOMIAL, SINGLE_POLYNOMIAL, SIXTEENTHS, SMALL_TABLE_POLYNOMIAL,
    TWO_HUNDRED_FIFTY_SIXTHS,
};
use halfulp_reference::oracle::{ln_base, real};

use crate::arithmetic::{around_centre, rounder};
use crate::tools::case::{Case, Cases, ladder};
use crate::tools::domain::Domain;
use crate::tools::interval::{Interval, literal, two_to};
use crate::tools::proof::Proof;
use crate::tools::sollya::Polynomial;
use crate::tools::symmetry::Symmetry;
use crate::tools::wiring::{Kernel, Role};

/// The rows of [`POWERS`].
const N: usize = POWERS.columns[0].len();
const INDEX_BITS: u32 = N.ilog2();
/// The n for which 2^n is normal, with room for what the reduced argument adds.
const EXPONENTS: [f64; 2] = [(f64::MIN_EXP - 1) as f64 + 0.25, (f64::MAX_EXP - 1) as f64];

pub fn proof(kernel: &Kernel) -> Result<Proof> {
    match (kernel.subject.name, kernel.role) {
        ("expm1", _) => expm1(kernel),
        (name, Role::InRegisters) => in_registers(kernel, super::base(name)?),
        (name, _) => power(kernel, super::base(name)?),
    }
}

const EXPONENTIAL: Polynomial = Polynomial {
    path: "exp/exp",
    function: "exp(x)",
    start: "1 + x",
    first_degree: 2,
    stride: 1,
    coefficients: &POLYNOMIAL,
    relative: false,
};

pub const IN_REGISTERS: Polynomial =
    Polynomial { path: "exp/exp_registers", coefficients: &SMALL_TABLE_POLYNOMIAL, ..EXPONENTIAL };

pub const SINGLE_POWER: Polynomial = Polynomial {
    path: "exp/expf",
    function: "2^x",
    start: "1",
    first_degree: 1,
    coefficients: &SINGLE_POLYNOMIAL,
    relative: true,
    ..EXPONENTIAL
};

/// Half a row of [`POWERS`], and 2^`excess` more.
pub fn single_reach(excess: i32) -> Interval {
    Interval::symmetric(two_to(-1 - INDEX_BITS as i32) + two_to(excess))
}

/// The error that the polynomial of an `f32` kernel causes.
pub fn single_error(name: &str) -> Result<f64> {
    let (power, reach) = (SINGLE_POWER, single_reach(-40));
    if name != "expm1" {
        return Ok(power.certify("f", &reach)?.bound());
    }
    // Beside the row of x = 0, subtracting 1 can double the polynomial's share of the result.
    let (function, coefficients) = ("expm1(x * log(2))", &SINGLE_EXPM1_POLYNOMIAL);
    let less_one = Polynomial { path: "exp/expm1f", function, start: "0", coefficients, ..power };
    Ok(2.0 * less_one.certify("f", &reach)?.bound())
}

/// The same in lanes of `f32`. The reach allows for an error of 2^-24 in log₂ b, which n bears 128 times.
pub fn narrow_error(name: &str) -> Result<f64> {
    let power =
        Polynomial { path: "exp/exp_narrow", coefficients: &NARROW_POLYNOMIAL, ..EXPONENTIAL };
    let less_one = Polynomial {
        path: "exp/expm1_narrow",
        function: "expm1(x)",
        start: "x + 0.5 * x * x",
        first_degree: 3,
        coefficients: &NARROW_EXPM1_POLYNOMIAL,
        relative: true,
        ..power
    };
    Ok(if name == "expm1" { less_one } else { power }.certify("r", &half_step(5, -15))?.bound())
}

fn ln2() -> Interval {
    Interval::enclosing(ln_base(Base::Two))
}

/// Half a step of ln 2/2^`index_bits`, and 2^`excess` more.
pub fn half_step(index_bits: u32, excess: i32) -> Interval {
    Interval::symmetric((ln2().hi >> (index_bits + 1)) + two_to(excess))
}

/// The cases of `reduction.gappa`, for an argument in `domain`.
pub fn reductions(case: Case, domain: &Domain, base: Base, index_bits: u32) -> Cases {
    let step = ln_base(Base::Two) / ln_base(base);
    let rough = Interval::symmetric(
        (Interval::enclosing(step.clone()).hi >> (index_bits + 1)) + two_to(-24),
    );
    // A power of two between a quarter and a half of a step.
    let near = (step.to_f64().log2().floor() - f64::from(index_bits + 1)).exp2();
    let case = rounder(case, index_bits)
        .real("step", step)
        .real("ln_base", ln_base(base))
        .with("inverse", literal(LOG2_BASE[base as usize]))
        .with("rough", rough)
        .with("exponents", Interval::between(EXPONENTS[0], EXPONENTS[1]));
    around_centre(case.among("x", domain), near)
}

/// The t with 2^(`j`/N) = lead·(1 + t).
pub fn tail_of(j: usize) -> Interval {
    Interval::enclosing((real(j) >> INDEX_BITS).exp2() / POWERS.columns[0][j]) - Interval::point(1)
}

/// Adds the facts on 2^(j/N) = `lead`·e^`tail`, for j in `rows`.
pub fn with_tails(case: Case, rows: &[usize]) -> Case {
    let [leads, tails] = POWERS.columns;
    let true_tail =
        |j: usize| Interval::enclosing(((real(j) >> INDEX_BITS).exp2() / leads[j]).ln());
    case.column("lead", leads, rows).column("tail", tails, rows).tabulated(
        "tail_error",
        rows,
        |j| Interval::double(tails[j]) - true_tail(j),
    )
}

fn power(kernel: &Kernel, base: Base) -> Result<Proof> {
    let ([leads, tails], rows) = (POWERS.columns, Vec::from_iter(0..N));
    let case = Case::default()
        .column("lead", leads, &rows)
        .column("tail", tails, &rows)
        .tabulated("tail_error", &rows, |j| Interval::double(tails[j]) - tail_of(j))
        .certified("", &EXPONENTIAL.certify("R", &half_step(INDEX_BITS, -40))?);
    Proof::of(kernel).using(Symmetry::Scaled { index_bits: INDEX_BITS }).then(
        &["arithmetic/central", "exp/quick"],
        reductions(case, &kernel.domain, base, INDEX_BITS),
    )
}

fn in_registers(kernel: &Kernel, base: Base) -> Result<Proof> {
    // Row 16·i + j stands for row i of the first table and row j of the second.
    let (rows, pairs) = (Vec::from_iter(0..16), Vec::from_iter(0..256));
    let tail_error = |[leads, tails]: &[[f64; 16]; 2], j: usize, bits: i32| {
        let true_tail =
            ln2() * Interval::point(j).scaled(-bits) - Interval::enclosing(real(leads[j]).ln());
        Interval::double(tails[j]) - true_tail
    };
    let case = Case::default()
        .column("coarse", &SIXTEENTHS.columns[0], &rows)
        .column("coarse_tail", &SIXTEENTHS.columns[1], &rows)
        .column("fine", &TWO_HUNDRED_FIFTY_SIXTHS.columns[0], &rows)
        .column("fine_tail", &TWO_HUNDRED_FIFTY_SIXTHS.columns[1], &rows)
        .tabulated("tail_error", &pairs, |n| {
            tail_error(SIXTEENTHS.columns, n / 16, 4)
                + tail_error(TWO_HUNDRED_FIFTY_SIXTHS.columns, n % 16, 8)
        })
        .certified("", &IN_REGISTERS.certify("S", &half_step(8, -21))?);
    Proof::of(kernel)
        .using(Symmetry::Scaled { index_bits: 8 })
        .then(&["arithmetic/central", "exp/registers"], reductions(case, &kernel.domain, base, 8))
}

fn expm1(kernel: &Kernel) -> Result<Proof> {
    let polynomial = Polynomial {
        path: "exp/expm1",
        function: "expm1(x)",
        start: "x",
        coefficients: &EXPM1_POLYNOMIAL,
        relative: true,
        ..EXPONENTIAL
    };
    let case = Case::default()
        .certified("", &polynomial.certify("S", &half_step(INDEX_BITS, -23))?)
        .with("index_bits", INDEX_BITS);

    let [least, greatest] = EXPONENTS.map(|n| (n * N as f64) as i32);
    let cuts = [-(N as f64), -2.0, 0.0, 1.0, 3.0, N as f64].map(|count| count / N as f64);
    let parts =
        case.multiple("n", least..=greatest, -(INDEX_BITS as i32)).cut("n", &cuts).each(|case| {
            let is_beside_zero = case.counts("n") == (0..=0);
            let case = powers(case).flag("beside_zero", is_beside_zero);
            if is_beside_zero {
                case.among("x", &kernel.domain)
                    .cut("x", &ladder(&[-11.0, -12.0, -14.0, -18.0, -26.0, -39.0]))
            } else {
                case.into()
            }
        });
    let reductions = reductions(
        Case::default().with("rough_unit", kernel.domain.unit()),
        &kernel.domain,
        Base::E,
        INDEX_BITS,
    );
    Proof::of(kernel)
        .then(&["arithmetic/central", "exp/expm1_reduction"], reductions)?
        .then(&["exp/expm1_beside_zero", "exp/expm1_whole", "exp/expm1"], parts)
}

/// Adds the facts on 2ⁿ = `power`·e^`tail`, for the n of a case.
fn powers(case: Case) -> Case {
    let ([leads, _], counts) = (POWERS.columns, case.counts("n"));
    let rows: Vec<usize> =
        counts.clone().take(N).map(|count| count.rem_euclid(N as i32) as usize).collect();
    let [least, greatest] = [counts.start(), counts.end()].map(|count| two_to(count >> INDEX_BITS));
    with_tails(case, &rows)
        .tabulated("power", &rows, |j| {
            Interval::double(leads[j]) * Interval::new(&least, &greatest)
        })
        .flag("scaled", least > 1)
        .any_mantissa("power_mantissa")
}
