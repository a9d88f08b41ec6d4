//! The first guess at a root, from the encoding of a double.
//!
//! An encoding is nearly a logarithm, so dividing it by −k nearly takes the power −1/k.

/// Which root: its k.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Degree {
    /// The square root.
    Square = 2,
    /// The cube root.
    Cube = 3,
}

impl Degree {
    /// The encoding from which 1/k of the argument's is taken. It centres x·gᵏ on 1.
    #[inline(always)]
    pub const fn origin(self) -> u64 {
        match self {
            Self::Square => 0x5fe6_e900 << 32,
            Self::Cube => 0x553e_e940 << 32,
        }
    }
}

/// ⌊2^32/3⌋.
pub const THIRD_Q32: u32 = u32::MAX / 3;
