//! The steps and the cases of each quick kernel's proof. The facts come from the compiled tables and from MPFR.

use anyhow::{Result, ensure};
use halfulp_internals::internals::functions::atan2::quick::{BIAS, Tabulated};
use halfulp_internals::internals::functions::atan2::tables::{ANGLES, NARROW_ANGLES};
use halfulp_reference::oracle::real;
use halfulp_reference::point::Pair;
use rug::Rational;
use rug::float::Constant;

use crate::addition;
use crate::arithmetic::{quotients, rounder_in};
use crate::atan::kernels::{ARCTANGENT, NARROW_ARCTANGENT};
use crate::tools::case::{Case, Cases, ladder, starting_at};
use crate::tools::domain::Span;
use crate::tools::interval::{Interval, literal, rational, two_to};
use crate::tools::proof::Proof;
use crate::tools::sollya::Polynomial;
use crate::tools::symmetry::Symmetry;
use crate::tools::wiring::Kernel;

/// The values `turn` and `half` in each octant, and the k that it calls for.
///
/// From the positive axis round to the negative, the angle is t, π/2 − t, π/2 + t and π − t, where t = atan(a/b).
/// That is `turn`·(k·π/2 + t).
const OCTANTS: [[f64; 3]; 4] =
    [[1.0, 0.5, 0.0], [-1.0, -0.5, -1.0], [1.0, -0.5, 1.0], [-1.0, 0.5, -2.0]];

/// A table of angles, and the ratios that read it.
struct Table {
    columns: [&'static [f64]; 2],
    /// The rounded ratios that the guard accepts. None is above 1.
    ratios: Span,
    /// The relative error of a rounding.
    unit: Rational,
}

impl Table {
    fn len(&self) -> usize {
        self.columns[0].len()
    }

    /// The c of row `j`.
    fn centre(&self, j: usize) -> Rational {
        Rational::from((j, self.len()))
    }

    /// The greatest c, to which the ratio is limited.
    fn limit(&self) -> f64 {
        self.centre(self.len() - 1).to_f64()
    }

    /// How far c may be from the biased ratio.
    fn slip(&self) -> Interval {
        Interval::symmetric(self.centre(1) / 2 + &self.unit)
    }

    /// The true a/b in row `j`. Every ratio beyond the limit has the row of that.
    fn ratio(&self, j: usize) -> Interval {
        let limited =
            (Interval::point(self.centre(j)) + self.slip()).map(|end| end / rational(BIAS));
        let greatest = if limited.hi >= self.limit() { 1.into() } else { limited.hi };
        let rounded = Interval::new(limited.lo.max(rational(self.ratios.first)), greatest);
        let rounding = Interval::point(1) + Interval::symmetric(self.unit.clone());
        (rounded * rounding).intersection(&Interval::new(0, 1))
    }

    /// (a/b − c)/(1 + c·a/b), which grows with a/b.
    fn reduced(&self, j: usize) -> Interval {
        self.ratio(j).map(|ratio| (ratio.clone() - self.centre(j)) / (ratio * self.centre(j) + 1))
    }

    /// Classes of rows that start at `starts`, with their facts. The error of an angle is that of its first `parts`.
    fn classes(&self, case: Case, starts: &[usize], parts: usize) -> Cases {
        let error = |j: usize| {
            let angle = -Interval::enclosing(real(self.centre(j)).atan());
            self.columns[..parts]
                .iter()
                .fold(angle, |sum, column| sum + Interval::double(column[j]))
        };
        let case = case.double("b", Span::below(1.0, 2.0)).with("limit", self.limit());
        case.by_rows(0..self.len(), starting_at(starts), |case, rows| {
            case.column("theta", self.columns[0], rows)
                .column("theta_lo", self.columns[1], rows)
                .tabulated("theta_error", rows, error)
                .tabulated("c", rows, |j| Interval::point(self.centre(j)))
                .tabulated("ratio", rows, |j| self.ratio(j))
                .tabulated("a", rows, |j| self.ratio(j) * Interval::new(1, 2))
                .tabulated("gap", rows, |j| self.ratio(j) - Interval::point(self.centre(j)))
                .tabulated("Z", rows, |j| self.reduced(j))
                .flag("first_row", rows == [0])
        })
    }

    /// Those in each octant. In the first, they grow finer toward 0, where pieces start at 2 to each of `exponents`.
    fn octants(&self, case: Case, exponents: &[f64], parts: usize) -> Cases {
        let cuts = ladder(exponents);
        let case = case.real("half_pi", real(Constant::Pi) >> 1);
        case.by_rows(
            0..OCTANTS.len(),
            |octant| octant,
            |case, octant| {
                let [turn, half, k] = OCTANTS[octant[0]];
                let case = case
                    .modelled_multiple("turn", Interval::double(turn), 0)
                    .modelled_multiple("half", Interval::double(half), -1)
                    .with("k", Interval::double(k));
                let starts: &[usize] = if k == 0.0 { &[1, 2, 4, 12] } else { &[] };
                self.classes(case, starts, parts).each(|case| {
                    let is_zero = k == 0.0 && case.is("first_row").is_ok_and(|is| is);
                    case.flag("from_zero", is_zero).cut("Z", if is_zero { &cuts } else { &[] })
                })
            },
        )
    }
}

pub fn proof(kernel: &Kernel<Pair>) -> Result<Proof<Pair>> {
    if kernel.program.is_narrow() {
        let columns = NARROW_ANGLES
            .columns
            .each_ref()
            .map(|column| &*Vec::from(column.map(f64::from)).leak());
        in_lanes::<f32>(kernel, columns, NARROW_ARCTANGENT)
    } else {
        in_lanes::<f64>(kernel, ANGLES.columns.each_ref().map(|column| &column[..]), ARCTANGENT)
    }
}

fn in_lanes<T: Tabulated>(
    kernel: &Kernel<Pair>,
    columns: [&'static [f64]; 2],
    polynomial: Polynomial,
) -> Result<Proof<Pair>> {
    let ratios = Span { last: 1.0, ..kernel.guarded()?.sizes().hull() };
    let precision = T::LAYOUT.fraction_bits as i32 + 1;
    let table = Table { columns, ratios, unit: two_to(1 - precision) };
    nothing_underflows::<T>(kernel, ratios.first)?;

    let index = rounder_in::<T>(Case::default(), table.len().ilog2())
        .double("x", Span { last: table.limit(), ..ratios })
        .flag("central", false)
        .with("inverse", literal(BIAS))
        .with("centres", Interval::between(0.0, table.limit()))
        .with("slip", table.slip());
    let proof = Proof::of(kernel)
        .using(Symmetry::WithSign)
        .then(&["atan2/index"], table.classes(index, &[], 2))?;

    let reach = Interval::symmetric(table.centre(1) * rational(0.51));
    if kernel.is_rough() {
        let short = Polynomial { coefficients: &polynomial.coefficients[..2], ..polynomial };
        let case = Case::default().certified("", &short.bound("Z", &reach)?);
        let cases = table
            .octants(case, &[-12.0, -20.0, -28.0, -36.0, -44.0, -52.0], 1)
            .each(with_first_row);
        return proof.then(&["atan2/single"], cases);
    }

    let case = Case::default().flag("bottom_from_zero", false);
    let terms = table.classes(case, &[1, 2, table.len() / 4, table.len() - 1], 2);
    let terms = terms.each(|case| {
        let is_second = case.range("c").single() == Some(&table.centre(1));
        case.cut("a", &Vec::from_iter(is_second.then(|| table.centre(1).to_f64())))
    });
    let proof = addition::denominator(
        proof.then(&["atan2/partial", "atan2/numerator", "atan2/denominator"], terms)?,
        "bottom_low",
    )?;
    let case = Case::default().certified("", &polynomial.certify("Z", &reach)?);
    let exponents: &[f64] = T::pick(
        &[-8.5, -9.5, -12.0, -18.0, -36.0, -68.0],
        &[-6.3, -6.8, -7.7, -10.0, -14.0, -22.0],
    );
    proof
        .then(&["atan2/argument"], quotients(false))?
        .then(&["atan2/quick"], table.octants(case, exponents, 2))
}

/// In the first row, Z is a/b.
fn with_first_row(case: Case) -> Case {
    if !case.is("first_row").is_ok_and(|is| is) {
        return case;
    }
    let a = case.range("Z").clone() * Interval::new(1, 2);
    case.modelled("a", a)
}

/// The last bit of any product is at least that of a, twice a precision further down. Results have the size of a/b.
fn nothing_underflows<T: Tabulated>(kernel: &Kernel<Pair>, least_ratio: f64) -> Result<()> {
    let [least, greatest] = if kernel.is_rough() {
        [f32::from_bits(1), f32::MAX].map(f64::from)
    } else {
        kernel.domain.union(&kernel.y_domain).sizes().hull().ends()
    };
    let normal = T::from_word(T::LAYOUT.min_normal()).to_f64();
    let room = (T::LAYOUT.min_normal() as f64).powi(3);
    let results = if kernel.is_single { f32::MIN_POSITIVE.into() } else { normal };
    ensure!(
        least.min(greatest.recip()).min(least_ratio) > normal * room && least_ratio > 2.0 * results,
        "a term may underflow"
    );
    Ok(())
}
