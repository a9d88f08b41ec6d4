//! Ties the traced kernels to the code that ships, by running both.

use anyhow::{Result, ensure};
use fastrand::Rng;
use halfulp_internals::internals::arithmetic::{Format, One, Scalar};
use halfulp_internals::internals::engine::{Attempt, Only};
use halfulp_internals::internals::rounding::RoundingTest;
use halfulp_internals::internals::rounding::mode::{Bounds, Nearest};

use super::domain::Domain;
use super::evaluate::Double;
use super::lane::Lane;
use super::wiring::{Function, Kernel, Unary};

/// One place in a function's wiring, as it is compiled.
#[derive(Clone)]
pub struct Shipped {
    /// What it serves in a scalar, and in a vector.
    pub domains: [Domain; 2],
    /// The argument in the kernel's format, and the results to nearest, down and up that the test accepts.
    attempt: fn(f64) -> (f64, [Option<f64>; 3]),
}

impl Shipped {
    pub fn of<K: Unary, const FUSED: bool>() -> Self {
        let domains =
            [Domain::of(|x| K::serves::<Double>(Scalar(x))), Domain::of(|x| K::serves(Lane(x)))];
        Self { domains, attempt: attempt::<K, FUSED> }
    }
}

fn attempt<K: Unary, const FUSED: bool>(x: f64) -> (f64, [Option<f64>; 3]) {
    let x = <K::Test as RoundingTest>::Result::from_f64(x);
    let nearest = <Only<K> as Attempt<One, _>>::attempt::<Nearest, FUSED>(x);
    let (down, up) = <Only<K> as Attempt<One, _>>::attempt::<Bounds, FUSED>(x).unzip();
    (x.to_f64(), [nearest, down, up].map(|result| result.map(Format::to_f64)))
}

fn has_fma() -> bool {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    return is_x86_feature_detected!("fma");
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    return cfg!(target_arch = "aarch64");
}

/// Checks that each kernel that this processor can run accepts and returns just what its trace does.
pub fn compare(function: &Function) -> Result<()> {
    let mut rng = Rng::with_seed(2);
    let samples: Vec<f64> = (0..5000).map(|_| (function.subject.sample)(&mut rng)).collect();
    for kernel in function.kernels.iter().chain(&function.singles) {
        for shipped in &kernel.shipped {
            let [scalar, vector] = &shipped.domains;
            ensure!(scalar == vector, "the kernel ({kernel}) serves other arguments in a vector");
            if has_fma() || !kernel.fused {
                let ends = scalar.spans().iter().flat_map(|span| span.ends());
                ends.chain([1.0])
                    .chain(samples.iter().copied())
                    .try_for_each(|x| compare_at(kernel, shipped, x))?;
            }
        }
    }
    Ok(())
}

fn compare_at(kernel: &Kernel, shipped: &Shipped, x: f64) -> Result<()> {
    let (x, results) = (shipped.attempt)(x);
    let [nearest, .., down, up] =
        if shipped.domains[0].holds(x) { kernel.results(x) } else { [None; 6] };
    let bits = |results: [Option<f64>; 3]| results.map(|result| result.map(f64::to_bits));
    ensure!(
        bits(results) == bits([nearest, down, up]),
        "the kernel ({kernel}) differs from its trace at {x:e}"
    );
    Ok(())
}
