//! Which of the three functions is meant.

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
