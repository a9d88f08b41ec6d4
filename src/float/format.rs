//! Exact printing in binary and hexadecimal.

use core::fmt::{self, Write};

use super::Float;
use crate::float::text::Buffer;

impl<const P: u32> Float<P> {
    /// Writes all P bits, as 1.fraction and a power of two, with `bits` to a digit.
    fn write(
        self,
        f: &mut fmt::Formatter<'_>,
        bits: u32,
        prefix: &str,
        uppercase: bool,
    ) -> fmt::Result {
        let mut text = Buffer::<144>::new();
        if self.is_regular() {
            text.write_str("1.")?;
            for position in (1..P).step_by(bits as usize) {
                let digit = (self.significand() << position >> (128 - bits)) as u8;
                if uppercase { write!(text, "{digit:X}") } else { write!(text, "{digit:x}") }?;
            }
            write!(text, "p{:+}", self.exponent)?;
        } else {
            text.write_str(if self.is_zero() {
                "0p+0"
            } else if self.is_nan() {
                "NaN"
            } else {
                "inf"
            })?;
        }
        f.pad_integral(!self.negative, if self.is_finite() { prefix } else { "" }, text.as_str())
    }
}

/// As `1.011p+3`, or `0b1.011p+3` with `#`.
impl<const P: u32> fmt::Binary for Float<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, 1, "0b", false)
    }
}

/// As `1.ap+3`, or `0x1.ap+3` with `#`.
impl<const P: u32> fmt::LowerHex for Float<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, 4, "0x", false)
    }
}

/// As `1.Ap+3`, or `0x1.Ap+3` with `#`.
impl<const P: u32> fmt::UpperHex for Float<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, 4, "0x", true)
    }
}

/// As `0x1.ap+3`.
impl<const P: u32> fmt::Debug for Float<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self:#x}")
    }
}
