//! Each residual of `src/functions/root/residual.rs` is exact, though it is computed modulo 2^128.
//!
//! The step in one word finds a boundary B·2ᵘ within 2ᵘ of the root, with B ≤ 2^54. That bounds the residual. The code must
//! then give the very integer that GMP does, on a sample.

use anyhow::{Result, ensure};
use fastrand::Rng;
use halfulp_internals::internals::arithmetic::binary64::{
    FRACTION_BITS, INFINITY, MIN_NORMAL, Parts,
};
use halfulp_internals::internals::arithmetic::fraction::PLACE;
use halfulp_internals::internals::arithmetic::long::Dyadic;
use halfulp_internals::internals::functions::root::hypot::negligible_bits;
use halfulp_internals::internals::functions::root::{residual, word};
use halfulp_internals::internals::rounding::OneWord;
use rug::Rational;
use rug::ops::Pow;

use crate::tools::interval::{two_to, upper_bound};
use crate::tools::report::Report;

/// The greatest B.
const BOUNDARY: u64 = 4 * MIN_NORMAL;
/// The most by which the exponents of hypot's sides differ.
const GAP: i32 = negligible_bits::<f64>() as i32;

/// The last phase of a root. Those of one argument ignore y.
pub struct Root {
    word: fn(Parts, Parts) -> OneWord,
    code: fn(Parts, Parts, Dyadic) -> i128,
    /// The residual as the code's comment states it.
    exact: fn(Parts, Parts, Dyadic) -> Rational,
    /// The power of the boundary in it.
    degree: u32,
    /// log₂ of the most by which that power of B is multiplied.
    weight_bits: i32,
}

pub const CBRT: Root = Root {
    word: |x, _| word::cbrt::<64>(x),
    code: |x, _, b| residual::cbrt(x, b),
    exact: |x, _, b| (size(Dyadic::of(x)) - size(b).pow(3)) >> (3 * b.unit),
    degree: 3,
    weight_bits: 0,
};

pub const RSQRT: Root = Root {
    word: |x, _| word::rsqrt::<64>(x),
    code: |x, _, b| residual::rsqrt(x, b),
    exact: |x, _, b| {
        let x = Dyadic::of(x);
        (Rational::from(1) - size(x) * size(b).square()) >> (2 * b.unit + x.unit)
    },
    degree: 2,
    weight_bits: FRACTION_BITS as i32 + 1,
};

pub const HYPOT: Root = Root {
    word: word::hypot::<64>,
    code: residual::hypot,
    exact: |x, y, b| {
        let (x, y) = (Dyadic::of(x), Dyadic::of(y));
        (size(x).square() + size(y).square() - size(b).square()) >> (2 * (y.unit - 2))
    },
    degree: 2,
    weight_bits: 2 * (GAP + 2),
};

fn size(number: Dyadic) -> Rational {
    two_to(number.unit) * number.count
}

/// Sides of which neither is negligible. Many are near a power of two, or are subnormal.
fn sample(rng: &mut Rng) -> (Parts, Parts) {
    let mut parts = || {
        let (bits, mask) = (rng.u64(..INFINITY), (MIN_NORMAL - 1) & u64::MAX << rng.u32(..64));
        let bits = [bits, bits | mask, bits & !mask, bits & mask][rng.usize(..4)];
        Parts::of(f64::from_bits(bits.max(1)))
    };
    let (x, y) = (parts(), parts());
    (x, Parts { exponent: x.exponent - rng.i32(0..=GAP), ..y })
}

impl Root {
    pub fn prove(&self, report: &mut Report) {
        // The error is the same for every argument, and no size is below 1/8. The nearest boundary is half a unit further.
        let OneWord { error, .. } = (self.word)(Parts::of(3.0), Parts::of(2.0));
        let units = (Rational::from((error, PLACE)) * 4 * BOUNDARY) >> 64;
        report.bound("residual: the step's error, in boundaries", upper_bound(&units), 0.25);

        let power = |count: u64| Rational::from(count).pow(self.degree);
        let greatest = (power(BOUNDARY + 1) - power(BOUNDARY)) << self.weight_bits;
        report.bound("residual: it fits 128 bits", upper_bound(&greatest), i128::MAX as f64);
        report
            .fact("residual: the code's is GMP's, and within that bound", self.compare(&greatest));
    }

    fn compare(&self, greatest: &Rational) -> Result<()> {
        let mut rng = Rng::with_seed(1);
        for (x, y) in (0..20_000).map(|_| sample(&mut rng)) {
            let boundary = (self.word)(x, y).boundary();
            let exact = (self.exact)(x, y, boundary);
            ensure!(
                exact == (self.code)(x, y, boundary) && exact.abs() <= *greatest,
                "it is wrong at the significands {:#x} and {:#x}, with the exponents {} and {}",
                x.significand,
                y.significand,
                x.exponent,
                y.exponent
            );
        }
        Ok(())
    }
}
