//! Which of the three functions is meant.

use crate::arithmetic::Reduction;

/// One of the three functions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ratio {
    /// sin.
    Sine,
    /// cos.
    Cosine,
    /// tan.
    Tangent,
}

impl Ratio {
    /// |x|, and a number with the sign that the result takes from x. The cosine is even.
    #[inline(always)]
    pub fn size_and_sign<A: Reduction>(self, x: A) -> (A, A) {
        let sign = if self == Self::Cosine { A::constant(0.0) } else { x };
        (x.times_sign(x).named("size"), sign.named("sign"))
    }
}

/// A [`Ratio`] as a type.
pub trait OfRatio {
    /// Which.
    const RATIO: Ratio;
}

/// sin.
pub struct Sine;
/// cos.
pub struct Cosine;
/// tan.
pub struct Tangent;

impl OfRatio for Sine {
    const RATIO: Ratio = Ratio::Sine;
}

impl OfRatio for Cosine {
    const RATIO: Ratio = Ratio::Cosine;
}

impl OfRatio for Tangent {
    const RATIO: Ratio = Ratio::Tangent;
}
