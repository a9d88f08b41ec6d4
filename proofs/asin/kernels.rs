//! The steps and the cases of each quick kernel's proof. The facts come from the compiled table and from MPFR.

use anyhow::Result;
use halfulp_internals::internals::arithmetic::Format;
use halfulp_internals::internals::functions::asin::quick::Tabulated;
use halfulp_internals::internals::functions::asin::tables::{HALF_PI, POINTS, POLYNOMIAL};
use halfulp_reference::oracle::real;
use rug::Float;
use rug::float::Constant;

use crate::arithmetic::rounder;
use crate::root;
use crate::tools::case::{Case, Cases, ladder, starting_at};
use crate::tools::domain::Span;
use crate::tools::interval::{Interval, literal, lowest_bit, rational};
use crate::tools::proof::Proof;
use crate::tools::sollya::Polynomial;
use crate::tools::symmetry::Symmetry;
use crate::tools::wiring::Kernel;

pub const ARCSINE: Polynomial = Polynomial {
    path: "asin/asin",
    function: "asin(x)",
    start: "x",
    first_degree: 3,
    stride: 2,
    coefficients: &POLYNOMIAL,
    relative: true,
};

/// The row of a right angle.
const LAST: usize = 2 * f64::MIDDLE as usize;
/// How far the index may be from its ideal.
const SLIP: f64 = 0.5 + 1.0 / (1_u64 << 40) as f64;

/// Half a row in lanes of the format `T`, and a little more.
pub fn reach<T: Tabulated>() -> Interval {
    Interval::symmetric(rational(0.501 / T::MIDDLE))
}

/// `function` of the reals in `range`, on which it is monotonic.
fn image(range: &Interval, function: impl Fn(Float) -> Float) -> Interval {
    Interval::hull([&range.lo, &range.hi].map(|end| Interval::enclosing(function(real(end)))))
}

/// The angle of the point in row `j`.
fn theta(j: usize) -> Float {
    real(POINTS.columns[0][j]).atan2(&real(POINTS.columns[1][j]))
}

/// The W of the `sizes` that read row `j`. sin φ − cos φ is √2·sin(φ − π/4).
fn reduced(j: usize, sizes: &Interval) -> Interval {
    let ends = Interval::point(j) + Interval::between(-SLIP, SLIP);
    let angle = |end: Float| {
        ((end / f64::MIDDLE - 1_u32) / real(2).sqrt()).asin() + (real(Constant::Pi) >> 2)
    };
    let angles = image(&ends, angle).intersection(&image(sizes, Float::asin));
    image(&angles, |angle| (angle - theta(j)).sin())
}

pub fn proof(kernel: &Kernel) -> Result<Proof> {
    let sizes = kernel.domain.sizes().hull();
    let radicands = Span { first: 1.0 - sizes.last, last: 2.0 };
    let case = Case::default().flag("even", false).double("size", sizes);
    let proof = Proof::of(kernel)
        .using(Symmetry::WithSign)
        .then(&["asin/factors"], case.clone().with("radicands", radicands.interval()))?
        .then(&["root/leg_radicand"], root::kernels::factors())?;
    let index = rounder(case, 0)
        .with("rounder", literal(f64::LAYOUT.rounder(0)))
        .with("middle", f64::MIDDLE)
        .with("slip", Interval::between(-SLIP, SLIP))
        .modelled("Root", Interval::between(radicands.first, 1.0));
    root::kernels::nearly(proof, radicands)?
        .then(&["root/leg"], Case::default().any_mantissa("Root").cut("Root", &[1.4]))?
        .then(&["asin/index"], index)?
        .then(
            &["asin/rotation", "asin/quick"],
            rows(kernel.subject.name == "acos", &sizes.interval())?,
        )
}

/// Classes of rows, which grow finer toward both ends. For the arccosine, each stands for one sign of x.
fn rows(is_cosine: bool, sizes: &Interval) -> Result<Cases> {
    let case = Case::default()
        .certified("", &ARCSINE.certify("Z", &reach::<f64>())?)
        .flag("cosine_of", is_cosine);
    let starts = [1, 2, 3, 5, 10, 25].into_iter().flat_map(|row| [row, LAST + 1 - row]);
    Ok(case.by_rows(0..=LAST, starting_at(&Vec::from_iter(starts)), |case, rows| {
        let case = in_rows(case, rows).tabulated("W", rows, |j| reduced(j, sizes));
        let cases = if is_cosine { by_sign(case) } else { case.into() };
        cases.each(|case| {
            let is_zero =
                if is_cosine { rows == [LAST] && case.range("Right").lo > 0 } else { rows == [0] };
            let cuts =
                if is_zero { ladder(&[-7.5, -8.5, -11.0, -16.0, -21.0]) } else { Vec::new() };
            case.flag("from_zero", is_zero)
                .cut("W", &cuts)
                .each(|case| with_point(case, rows, sizes))
        })
    }))
}

/// Adds the facts on the table's `rows`.
fn in_rows(case: Case, rows: &[usize]) -> Case {
    let [sines, cosines, angles, lows] = POINTS.columns;
    let error = |j: usize| {
        Interval::double(angles[j]) + Interval::double(lows[j]) - Interval::enclosing(theta(j))
    };
    case.column("sine", sines, rows)
        .column("cosine", cosines, rows)
        .column("theta", angles, rows)
        .column("theta_lo", lows, rows)
        .tabulated("theta_error", rows, error)
        .tabulated("radius", rows, |j| Interval::enclosing(real(sines[j]).hypot(&real(cosines[j]))))
        .flag("first_row", rows == [0])
        .flag("last_row", rows == [LAST])
}

/// Adds those on |x| and the root, which follow from W.
fn with_point(case: Case, rows: &[usize], sizes: &Interval) -> Case {
    let piece = case.range("W").clone();
    let angles = |j: usize| image(&piece.intersection(&reduced(j, sizes)), |w| w.asin() + theta(j));
    case.tabulated("size", rows, |j| image(&angles(j), Float::sin))
        .tabulated("Root", rows, |j| image(&angles(j), Float::cos))
}

/// A case for each sign of x.
fn by_sign(case: Case) -> Cases {
    let [hi, lo] = HALF_PI;
    let case = case.with("half_pi_hi", hi).with("half_pi_lo", lo);
    case.by_rows(
        0..2,
        |negative| negative,
        |case, negative| {
            let sign = [1.0, -1.0][negative[0]];
            case.modelled_multiple("right_hi", Interval::double(sign * hi), lowest_bit([hi]))
                .modelled("right_lo", Interval::double(sign * lo))
                .real("Right", real(Constant::Pi) * sign / 2_u32)
        },
    )
}
