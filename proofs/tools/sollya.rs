//! Where the polynomials come from, and how good they are.

use anyhow::{Context, Result, ensure};
use rug::{Integer, Rational};

use super::gappa::Facts;
use super::interval::{Interval, literal, upper_bound};
use super::report::Report;

fn run(script: &str) -> Result<String> {
    let (output, warnings) =
        super::run("sollya", &["--warnonstderr"], &format!("{script}\nquit;\n"))?;
    ensure!(warnings.is_empty(), "Sollya warns:\n{warnings}");
    Ok(output)
}

/// A polynomial of a quick phase: `start` + Σ cᵢ·x^(`first_degree` + `stride`·i).
#[derive(Clone, Copy)]
pub struct Polynomial<'a> {
    /// Its file is `tables/polynomials/NAME.txt`, and its script `proofs/FAMILY/NAME.sollya`.
    pub name: &'a str,
    pub family: &'a str,
    /// The function of `x` that it approximates.
    pub function: &'a str,
    pub start: &'a str,
    pub first_degree: usize,
    pub stride: usize,
    /// The coefficients that are compiled in.
    pub coefficients: &'a [f64],
    /// Whether the error is p/f − 1, or p − f.
    pub relative: bool,
}

impl Polynomial<'_> {
    /// Checks that the script yields the file, and bounds the error over `domain`.
    ///
    /// Adds the facts `reach`, `approximation`, and `polynomial`, written in Gappa's `variable`.
    pub fn certify(
        &self,
        report: &mut Report,
        domain: &Interval,
        variable: &str,
        facts: Facts,
    ) -> Option<Facts> {
        report.fact(&format!("Sollya: {0}.sollya yields {0}.txt", self.name), self.regenerate());
        let claim = format!("Sollya: approximation error of {}.txt", self.name);
        let error = report.step(&claim, self.supnorm(domain))?;
        report.figure(&claim, upper_bound(&error));
        let polynomial = self.text(variable, |degree| vec![variable; degree].join(" * "));
        Some(
            facts
                .with("reach", domain)
                .with("approximation", Interval::symmetric(error))
                .with("polynomial", polynomial),
        )
    }

    /// Checks the bound `error` of an `f32` kernel, whose result feels this polynomial's error `factor` times.
    pub fn certify_single(&self, report: &mut Report, domain: &Interval, factor: f64, error: f64) {
        /// See `src/exp/single.rs` and its namesakes.
        const ROUNDINGS: f64 = 1.0 / (1_u64 << 41) as f64;
        report.fact(&format!("Sollya: {0}.sollya yields {0}.txt", self.name), self.regenerate());
        let claim = format!("Sollya: {}.txt, and 2^-41 for roundings", self.name);
        if let Some(approximation) = report.step(&claim, self.supnorm(domain)) {
            report.bound(&claim, upper_bound(&approximation) * factor + ROUNDINGS, error);
        }
    }

    fn regenerate(&self) -> Result<()> {
        let made = run(&super::read(&format!("proofs/{}/{}.sollya", self.family, self.name))?)?;
        let stored = super::read(&format!("tables/polynomials/{}.txt", self.name))?;
        ensure!(made == stored, "the script prints:\n{made}");
        Ok(())
    }

    fn text(&self, variable: &str, power: impl Fn(usize) -> String) -> String {
        let degrees = (self.first_degree..).step_by(self.stride);
        let terms = self
            .coefficients
            .iter()
            .zip(degrees)
            .map(|(&c, degree)| format!(" + {} * {}", literal(c), power(degree)));
        format!("({}{})", self.start.replace('x', variable), terms.collect::<String>())
    }

    fn supnorm(&self, domain: &Interval) -> Result<Rational> {
        let (polynomial, function) =
            (self.text("x", |degree| format!("x^{degree}")), self.function);
        let mode = if self.relative { "relative" } else { "absolute" };
        let output = run(&format!(
            "prec = 256!; display = dyadic!;\n\
             print(round(sup(supnorm({polynomial}, {function}, {domain}, {mode}, 2^-12)), 24, RU));"
        ))?;
        let (digits, exponent) =
            output.trim().split_once('b').context(format!("Sollya says: {output}"))?;
        Ok(Rational::from(digits.parse::<Integer>()?) << exponent.parse::<i32>()?)
    }
}
