//! The steps and the cases of each quick kernel's proof. The facts come from the code's seed, Sollya and MPFR.

use anyhow::{Result, bail, ensure};
use halfulp_internals::internals::arithmetic::{Degree, Format};
use halfulp_internals::internals::functions::root::tables::{
    CUBE_POLYNOMIAL, INVERSE_CUBE_POLYNOMIAL, NARROW_INVERSE_CUBE_POLYNOMIAL, NARROW_POLYNOMIAL,
    SQUARE_POLYNOMIAL,
};
use halfulp_reference::oracle::real;
use halfulp_reference::point::Pair;
use rug::Float;

use super::seed;
use crate::tools::case::{Case, Cases};
use crate::tools::domain::{Domain, Span};
use crate::tools::interval::{Interval, literal, two_to};
use crate::tools::proof::Proof;
use crate::tools::sollya::{Certificate, Polynomial};
use crate::tools::symmetry::Symmetry;
use crate::tools::wiring::{Kernel, Role};

/// The function of `src/functions/root/rough.rs` that a kernel starts from.
#[derive(Clone, Copy, PartialEq)]
pub enum Rough {
    Square,
    Cube,
    InverseCube,
}

impl Rough {
    pub fn degree(self) -> Degree {
        if self == Self::Square { Degree::Square } else { Degree::Cube }
    }
}

/// The error of the polynomial that mends a seed in lanes of the format `T`.
pub fn certificate<T: Format>(rough: Rough) -> Result<Certificate> {
    let (path, function, coefficients) = match rough {
        Rough::Square if T::IS_NARROW => {
            ("root/square_narrow", "(1 - x)^(-1/2)", &NARROW_POLYNOMIAL[..])
        }
        Rough::Square => ("root/square", "(1 - x)^(-1/2)", &SQUARE_POLYNOMIAL[..]),
        Rough::Cube => ("root/cube", "(1 - x)^(-2/3)", &CUBE_POLYNOMIAL[..]),
        Rough::InverseCube if T::IS_NARROW => {
            ("root/inverse_cube_narrow", "(1 - x)^(-1/3)", &NARROW_INVERSE_CUBE_POLYNOMIAL[..])
        }
        Rough::InverseCube => ("root/inverse_cube", "(1 - x)^(-1/3)", &INVERSE_CUBE_POLYNOMIAL[..]),
    };
    let (start, coefficients) = (&literal(coefficients[0]), &coefficients[1..]);
    Polynomial { path, function, start, first_degree: 1, stride: 1, coefficients, relative: true }
        .certify("E", &seed::reach::<T>(rough.degree()))
}

/// The first and the last period of `radicands`, as `radicand.gappa` explains. `root` gives the result from one.
fn cases<T: Format>(
    name: &str,
    rough: Rough,
    radicands: &Domain,
    root: fn(Float) -> Float,
) -> Result<Cases> {
    let degree = rough.degree();
    let (Span { first, last }, k) = (radicands.hull(), degree as i32);
    ensure!(first >= T::from_word(T::LAYOUT.min_normal()).to_f64(), "a radicand is subnormal");
    let period = two_to(k).to_f64();
    let ends = [Span::below(first, first * period), Span { first: last / period, last }];

    let flagged = |case: Case, flag: &str| case.flag(flag, flag == name);
    let case = ["cbrt", "rsqrt", "hypot", "inner"].into_iter().fold(Case::default(), flagged);
    let case = case
        .flag("argument", ["cbrt", "rsqrt"].contains(&name))
        .flag("inverse", name == "rsqrt" || rough == Rough::InverseCube)
        .with("degree", k)
        .with("share", literal(1.0 / f64::from(k)))
        .modelled("one", Interval::point(1))
        .modelled("seed_error", seed::error::<T>(degree))
        .certified("", &certificate::<T>(rough)?);
    Ok(case.among("radicand", &Domain::new(ends)).each(|case| {
        let radicand = Span::enclosing(case.range("radicand"));
        // The radicand may have been rounded a few times.
        let rounding =
            Interval::point(1) + Interval::symmetric(two_to(2 - T::LAYOUT.fraction_bits as i32));
        let truth = Interval::hull(radicand.ends().map(|x| Interval::enclosing(root(real(x)))))
            * rounding.clone();
        case.double("g", seed::of::<T>(radicand, degree))
            .modelled("S", radicand.interval() * rounding)
            .modelled("side", Interval::symmetric(truth.greatest()))
            .modelled("truth", truth)
    }))
}

pub fn proof(kernel: &Kernel) -> Result<Proof> {
    let (name, proof) = (kernel.subject.name, Proof::of(kernel));
    let (proof, cases) = match name {
        "cbrt" if kernel.role == Role::Vectors => return from_inverse(kernel),
        "cbrt" => {
            let cases = cases::<f64>(name, Rough::Cube, &kernel.domain.sizes(), Float::cbrt)?;
            (proof.using(Symmetry::Odd), cases)
        }
        "rsqrt" => (proof, cases::<f64>(name, Rough::Square, &kernel.domain, Float::recip_sqrt)?),
        _ => bail!("{name} has no proof"),
    };
    proof.then(&["root/slope", "root/residual"], cases)
}

/// The proof of `FusedCbrt`. The cases' `truth` is the inverse root.
fn from_inverse(kernel: &Kernel) -> Result<Proof> {
    let cases =
        cases::<f64>("cbrt", Rough::InverseCube, &kernel.domain.sizes(), |x| x.cbrt().recip())?;
    // The binomial series of (1 − e)^(−2/3) goes on 40/81·e³ + 110/243·e⁴, and its coefficients fall.
    let cases = cases.each(|case| case.modelled("curve", Interval::between(0.49, 0.5)));
    Proof::of(kernel)
        .using(Symmetry::Odd)
        .then(&["root/rough with Inverse for truth", "root/from_inverse"], cases)
}

/// Adds the lemma on the root that `nearly` takes of one of `radicands`, given one on how that was rounded.
pub fn nearly(proof: Proof, radicands: Span) -> Result<Proof> {
    let cases = cases::<f64>("inner", Rough::Square, &Domain::new([radicands]), Float::sqrt)?;
    if proof.kernel.fused {
        proof.then(&["root/nearly_fused"], cases)
    } else {
        proof.then(&["root/slope with Root for truth", "root/nearly_plain"], cases)
    }
}

/// The cases of `from_factors.gappa`.
pub fn factors() -> Cases {
    let case = Case::default().any_mantissa("minus").any_mantissa("plus");
    case.cut("minus", &[1.4]).cut("plus", &[1.4])
}

pub fn hypot(kernel: &Kernel<Pair>) -> Result<Proof<Pair>> {
    // A sum of squares is not negative.
    let sums = kernel.guarded()?.sizes();
    let cases = if kernel.program.is_narrow() { cases::<f32> } else { cases::<f64> };
    let cases = cases(kernel.subject.name, Rough::Square, &sums, Float::sqrt)?;
    let has_seed = kernel.program.named("g").is_some();
    if kernel.is_rough() {
        // The margin is far more than the kernel's error.
        let [least, greatest] = sums.hull().ends().map(f64::sqrt);
        let is_normal =
            0.99 * least > f64::from(f32::MIN_POSITIVE) && 1.01 * greatest < f64::from(f32::MAX);
        ensure!(is_normal, "the guard accepts results that are not normal");
        return Proof::of(kernel).then(
            &[if has_seed { "root/rough" } else { "root/instruction" }, "root/single"],
            cases,
        );
    }
    let sides = cases.clone().each(|case| {
        let slight = case.range("side").scaled(-40).hi.to_f64();
        case.cut("side", &[-slight, slight])
    });
    Proof::of(kernel)
        .then(&["root/side as xx"], sides.clone())?
        .then(&["root/side as yy"], sides)?
        .then(&[if has_seed { "root/slope" } else { "root/instruction" }, "root/hypot"], cases)
}
