//! Ties the traced kernels to the code that ships, by running both.

use anyhow::{Result, ensure};
use fastrand::Rng;
use halfulp_internals::internals::arithmetic::{Arithmetic, Format, Lanes, Scalar};
use halfulp_internals::internals::engine::{self, Attempt, Only};
use halfulp_internals::internals::rounding::RoundingTest;
use halfulp_internals::internals::rounding::mode::{Bounds, Nearest};
use halfulp_reference::processor::has_fma;

use super::arguments::Arguments;
use super::domain::Domain;
use super::lane::Lane;
use super::wiring::{Function, Kernel};

/// One place in a function's wiring, as it is compiled.
#[derive(Clone)]
pub struct Shipped<P> {
    /// Whether it serves some arguments in a scalar, and in a vector.
    pub serves: [fn(P) -> bool; 2],
    /// The first and the last arguments that each of those serves.
    pub domains: [[Domain; 2]; 2],
    /// The arguments in the kernel's format, and the results to nearest, down and up that the test accepts.
    attempt: fn(P) -> (P, [Option<f64>; 3]),
}

impl<P: Arguments> Shipped<P> {
    pub fn of<K: engine::Kernel<Arity = P::Count>, const FUSED: bool>() -> Self {
        let serves: [fn(P) -> bool; 2] = [
            |x| K::serves::<Scalar<FUSED, _>>(x.each(Scalar::constant)),
            |x| K::serves::<Lane<FUSED, _>>(x.each(Lane::constant)),
        ];
        Self { serves, domains: serves.map(P::domains), attempt: attempt::<P, K, _, FUSED> }
    }
}

fn attempt<P: Arguments, K, T: Format, const FUSED: bool>(x: P) -> (P, [Option<f64>; 3])
where
    K: engine::Kernel<Arity = P::Count, Test: RoundingTest<Result = T>>,
{
    let narrowed = x.each(T::from_f64);
    let nearest = <Only<K> as Attempt<P::Count, T>>::attempt::<Nearest, FUSED>(narrowed);
    let (down, up) = <Only<K> as Attempt<P::Count, T>>::attempt::<Bounds, FUSED>(narrowed).unzip();
    (x.rounded::<T>(), [nearest, down, up].map(|result| result.map(Format::to_f64)))
}

/// Checks that each kernel that this processor can run accepts and returns just what its trace does.
pub fn compare<P: Arguments>(function: &Function<P>) -> Result<()> {
    for kernel in function.kernels.iter().chain(&function.singles) {
        let mut rng = Rng::with_seed(2);
        let samples: Vec<P> = (0..5000).map(|_| kernel.sample(&mut rng)).collect();
        if let Some(guard) = &kernel.guard {
            let [least, limit] = guard.range;
            let in_vector = if kernel.program.is_narrow() {
                Domain::of(&|value| Lane::<false, _>(value as f32).has_magnitude_in(least, limit))
            } else {
                Domain::of(&|value| Lane::<false, _>(value).has_magnitude_in(least, limit))
            };
            ensure!(
                guard.accepted == in_vector,
                "the guard ({kernel}) has another range in a vector"
            );
        }
        for shipped in &kernel.shipped {
            let [scalar, vector] = &shipped.domains;
            ensure!(scalar == vector, "the kernel ({kernel}) serves other arguments in a vector");
            let [firsts, lasts] = scalar.each_ref().map(|domain| {
                let ends = domain.spans().iter().flat_map(|span| span.ends());
                Vec::from_iter(ends.flat_map(|x| [x.next_down(), x, x.next_up()]).chain([1.0]))
            });
            for x in P::grid(&firsts, &lasts).into_iter().chain(samples.iter().copied()) {
                keeps_to_domains(kernel, shipped, x)?;
                if has_fma() || !kernel.fused {
                    compare_at(kernel, shipped, x)?;
                }
            }
        }
    }
    Ok(())
}

fn keeps_to_domains<P: Arguments>(kernel: &Kernel<P>, shipped: &Shipped<P>, x: P) -> Result<()> {
    let is_within = shipped.domains[0].iter().zip(x.doubles()).all(|(domain, x)| domain.holds(x));
    let is_served = shipped.serves.iter().any(|serves| serves(x));
    ensure!(is_within || !is_served, "the kernel ({kernel}) serves {} too", x.show());
    Ok(())
}

fn compare_at<P: Arguments>(kernel: &Kernel<P>, shipped: &Shipped<P>, x: P) -> Result<()> {
    let (x, results) = (shipped.attempt)(x);
    let [nearest, .., down, up] = if shipped.serves[0](x) { kernel.results(x) } else { [None; 6] };
    let bits = |results: [Option<f64>; 3]| results.map(|result| result.map(f64::to_bits));
    ensure!(
        bits(results) == bits([nearest, down, up]),
        "the kernel ({kernel}) differs from its trace at {}",
        x.show()
    );
    Ok(())
}
