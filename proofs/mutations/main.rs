//! Shows that the checks can fail: breaks a copy of the code, and reports which checks notice.

use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use anyhow::{Context, Result, ensure};

/// One change to one file.
struct Mutation {
    what: &'static str,
    /// The proof that ought to notice.
    proof: &'static str,
    file: &'static str,
    from: &'static str,
    to: &'static str,
}

macro_rules! mutations {
    ($($proof:ident: $what:literal, $file:literal, $from:literal => $to:literal;)*) => {
        &[$(Mutation { what: $what, proof: stringify!($proof), file: $file, from: $from, to: $to }),*]
    };
}

const MUTATIONS: &[Mutation] = mutations! {
    exp: "last bit of a coefficient", "tables/polynomials/exp.txt", "e36bp-5" => "e36cp-5";
    log: "low bits of a coefficient", "tables/polynomials/log.txt", "-0x1p-1" => "-0x1.000000000000fp-1";
    exp: "one table entry loses its tail", "tables/exp.rs",
        "((power - lead) / lead).to_f64()]" => "if lead.to_f64() == std::f64::consts::SQRT_2 { 0.0 } else { ((power - lead) / lead).to_f64() }]";
    log: "one table entry off by 2^-68", "tables/log.rs",
        "split(ln(4 * rows, c))" => "split(ln(4 * rows, c) + Real::integer((j == 1).into()).scaled(-68))";
    exp: "accurate table cut to 112 bits", "tables/exp.rs", "power.to_fixed(127)" => "power.rounded(112).to_fixed(127)";
    exp: "error bound halved", "src/exp/quick.rs", "power_of_two(-64)" => "power_of_two(-65)";
    log: "error bound halved", "src/log/quick.rs", "power_of_two(-64)" => "power_of_two(-65)";
    exp: "the table's tail dropped", "src/exp/quick.rs", "p, tail.named(\"tail\"))" => "p, tail.named(\"tail\") * A::constant(0.0))";
    log: "the last term dropped", "src/log/quick.rs", "square.mul_add(c6, r.mul_add(c5, c4))" => "r.mul_add(c5, c4)";
    exp: "the accurate reduction's tail dropped", "src/exp/accurate.rs", "self.r_q140 as u64)" => "0)";
    log: "the accurate series one term short", "tables/log.rs", "series(10, 126)" => "series(9, 126)";
    log: "fast two-sum with swapped operands", "src/log/quick.rs", "fast_two_sum(whole, r)" => "fast_two_sum(r, whole)";
    log: "the same, in the directed test", "src/rounding/estimate.rs",
        "fast_two_sum(self.hi, self.lo.value().named(\"lo\"))" => "fast_two_sum(self.lo.value().named(\"lo\"), self.hi)";
    exp: "a one-sided test to nearest", "src/rounding/estimate.rs", "A::constant(2.0 * error)" => "A::constant(1.25 * error)";
    exp: "a full-width step without FMA", "src/exp/quick.rs", "{ SHORT_STEP }" => "{ STEP }";
    exp: "AVX-512: the product's carry dropped", "src/exp/registers.rs", "lead.mul_add(rest, carry)" => "lead.mul_add(rest, carry * A::constant(0.0))";
    exp: "AVX-512: a test that assumes too large a low part", "src/rounding/estimate.rs", "power_of_two(-22)" => "power_of_two(-20)";
    log: "AVX-512: an inexact difference in one row", "src/log/registers.rs", "(whole + half.mul_add(r, r))" => "half.mul_add(r, whole + r)";
    log: "log1p: the sum's low part dropped", "src/log/log1p.rs", "MulAdd(r.lo, " => "MulAdd(r.lo * A::constant(0.0), ";
    exp: "f32: error bound halved", "src/exp/single.rs", "power_of_two(-36)" => "power_of_two(-37)";
    trig: "sin: the reduction's third part dropped", "src/trig/quick.rs", "n.mul_add(third, sum.lo)" => "n.mul_add(third * A::constant(0.0), sum.lo)";
    trig: "tan: error bound halved", "src/trig/quick.rs", "TANGENT_ERROR: f64 = " => "TANGENT_ERROR: f64 = 0.5 * ";
    trig: "Payne-Hanek without a carry", "src/trig/payne_hanek.rs", "+ carry as u128" => "+ if i == 2 { 0 } else { carry as u128 }";
    atan: "the table's low part dropped", "src/atan/quick.rs", "angle_lo.named(\"angle_lo\")" => "angle_lo.named(\"angle_lo\") * A::constant(0.0)";
    exp: "the directed test's bound halved", "src/rounding/mode.rs", "estimate.error() * 1.125" => "estimate.error() * 0.5";
};

fn main() -> Result<ExitCode> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let copy = Copy::of(&root)?;
    for Mutation { file, from, .. } in MUTATIONS {
        ensure!(
            std::fs::read_to_string(copy.0.join(file))?.contains(from),
            "{file} has no {from:?}"
        );
    }
    ensure!(copy.complaints(None)?.is_empty(), "the checks fail on the code as it is");

    let mut survivors = 0;
    for mutation in MUTATIONS {
        let path = copy.0.join(mutation.file);
        let original = std::fs::read_to_string(&path)?;
        std::fs::write(&path, original.replacen(mutation.from, mutation.to, 1))?;
        let complaints = copy.complaints(Some(mutation.proof))?;
        std::fs::write(&path, original)?;

        println!("{}: {}", mutation.proof, mutation.what);
        complaints.iter().for_each(|complaint| println!("    caught by {complaint}"));
        if complaints.is_empty() {
            println!("    SURVIVED");
            survivors += 1;
        }
    }
    println!("mutations: {} passed, {survivors} failed", MUTATIONS.len() - survivors);
    Ok(if survivors == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// A copy of the source, under `target/`.
struct Copy(PathBuf);

impl Copy {
    fn of(root: &Path) -> Result<Self> {
        let script = "rm -rf target/mutant/code && mkdir -p target/mutant/code && \
                      tar c --exclude=target --exclude=.git . | tar xm -C target/mutant/code";
        ensure!(
            Command::new("sh").args(["-c", script]).current_dir(root).status()?.success(),
            "cannot copy"
        );
        Ok(Self(root.join("target/mutant/code")))
    }

    /// The first proof that fails, and the tests that do.
    fn complaints(&self, proof: Option<&str>) -> Result<Vec<String>> {
        let proofs = self.cargo("run --release --bin check --package halfulp-proofs", proof)?;
        let tests =
            self.cargo("test --test suite --package halfulp-tests -- --skip examples", None)?;
        let mut complaints = Vec::new();
        if let Some(output) = proofs {
            let line = output.lines().find_map(|line| line.strip_prefix("FAIL "));
            let line = line.with_context(|| format!("the proofs did not run:\n{output}"))?;
            complaints.push(format!(
                "the proofs: {}",
                line.split_whitespace().collect::<Vec<_>>().join(" ")
            ));
        }
        if let Some(output) = tests {
            let failed = output
                .lines()
                .filter_map(|line| line.strip_prefix("test ")?.strip_suffix(" ... FAILED"));
            let failed: Vec<&str> = failed.collect();
            let first =
                failed.first().with_context(|| format!("the tests did not run:\n{output}"))?;
            complaints.push(format!("{} of the tests: {first}, …", failed.len()));
        }
        Ok(complaints)
    }

    /// The output of a cargo command, if it fails.
    fn cargo(&self, command: &str, argument: Option<&str>) -> Result<Option<String>> {
        let output = Command::new(env!("CARGO"))
            .args(command.split(' ').chain(argument))
            .current_dir(&self.0)
            .env("CARGO_TARGET_DIR", "../target")
            .output()?;
        let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        Ok((!output.status.success()).then_some(text))
    }
}
