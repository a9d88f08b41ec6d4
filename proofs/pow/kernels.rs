//! The steps and the cases of each quick kernel's proof: the logarithm, its product with y, and the power.

use anyhow::{Result, ensure};
use halfulp_internals::internals::functions::base::Base;
use halfulp_internals::internals::functions::exp::tables::{INDEX_BITS, POWERS};
use halfulp_internals::internals::functions::pow::signed::WHOLE_LIMIT;
use halfulp_reference::inputs::{around, powers_of_two};
use halfulp_reference::point::Pair;

use crate::arithmetic::rounder;
use crate::exp::kernels::{
    IN_REGISTERS, SINGLE_POWER, half_step, reductions, single_reach, tail_of, with_tails,
};
use crate::log::precise;
use crate::tools::case::Case;
use crate::tools::interval::{Interval, rational};
use crate::tools::proof::Proof;
use crate::tools::symmetry::Symmetry;
use crate::tools::wiring::Kernel;

/// From this magnitude of y on, no term of y·ln x underflows: each is 0 or above 2^-250·|y|.
const TINY: f64 = 1e-200;
/// The n for which 2^n is a normal `f32`, with room for what the reduced argument adds.
const SINGLE_EXPONENTS: [f64; 2] = [(f32::MIN_EXP - 1) as f64 + 0.0625, (f32::MAX_EXP - 1) as f64];

pub fn proof(kernel: &Kernel<Pair>) -> Result<Proof<Pair>> {
    let is_signed = kernel.program.named("sign").is_some();
    let (proof, bases) = if is_signed {
        (signed(kernel)?, kernel.domain.sizes())
    } else {
        (Proof::of(kernel), kernel.domain.clone())
    };
    ensure!(kernel.domain.finite() == kernel.domain, "it serves an x that has no logarithm");
    let proof = proof.after(&precise::lemma(kernel, "x", &bases)?, "logarithm")?;
    if kernel.is_single { single(proof, kernel) } else { double(proof, kernel) }
}

/// What leaves a kernel on |x|.
fn signed(kernel: &Kernel<Pair>) -> Result<Proof<Pair>> {
    let exponents = powers_of_two().flat_map(|y| [y, y + 0.5, 1.5 * y]).flat_map(|y| around(y, 2));
    for y in exponents.filter(|&y| kernel.serves((-3.0, y))) {
        ensure!(y.fract() == 0.0 && y.abs() <= WHOLE_LIMIT, "it serves a negative x to the {y:e}");
    }
    let wholes =
        Case::default().modelled_multiple("y", Interval::symmetric(rational(WHOLE_LIMIT)), 0);
    Proof::of(kernel).using(Symmetry::WithSign).then(&["pow/parity"], wholes)
}

fn double(proof: Proof<Pair>, kernel: &Kernel<Pair>) -> Result<Proof<Pair>> {
    let factors = Case::default().any_mantissa("y").any_mantissa("log_hi");
    let sizes = Case::default().double("guard", kernel.guarded()?.hull()).anything("y");
    let sizes = sizes.cut("y", &[-TINY, TINY]).each(|case| {
        let is_tiny = case.range("y").greatest() <= TINY;
        case.flag("tiny", is_tiny)
    });
    let power = with_tails(Case::default(), &Vec::from_iter(0..POWERS.columns[0].len()))
        .certified("", &IN_REGISTERS.certify("S", &half_step(8, -21))?);
    proof
        .using(Symmetry::Scaled { index_bits: INDEX_BITS })
        .then(&["pow/product"], factors)?
        .then(&["pow/tiny", "pow/exponent"], sizes)?
        .then(
            &["pow/central", "pow/quick"],
            reductions(power, kernel.guarded()?, Base::E, INDEX_BITS),
        )
}

fn single(proof: Proof<Pair>, kernel: &Kernel<Pair>) -> Result<Proof<Pair>> {
    let (leads, guard) = (&POWERS.columns[0], kernel.guarded()?.hull());
    let rows = Vec::from_iter(0..leads.len());
    let factors =
        Case::default().double("guard", guard).double("y", kernel.y_domain.singles().hull());
    let power = rounder(Case::default(), INDEX_BITS)
        .flag("central", false)
        .with("inverse", 1)
        .with("index_bits", INDEX_BITS)
        .with("exponents", Interval::between(SINGLE_EXPONENTS[0], SINGLE_EXPONENTS[1]))
        .double("x", guard)
        .column("lead", leads, &rows)
        .tabulated("true_tail", &rows, tail_of)
        .any_mantissa("power")
        .certified("", &SINGLE_POWER.certify("F", &single_reach(-32))?);
    proof.then(&["pow/single_exponent"], factors)?.then(&["pow/single"], power)
}
