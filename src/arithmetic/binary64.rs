//! The encoding of `f64`.

/// How many bits of the significand are stored.
pub const FRACTION_BITS: u32 = 52;
/// The exponent field of 1.0.
pub const BIAS: i32 = 1023;
/// The sign bit.
pub const SIGN: u64 = 1 << 63;
/// The encoding of the smallest normal number, and the weight of the implicit bit.
pub const MIN_NORMAL: u64 = 1 << FRACTION_BITS;
/// The encoding of 1.
pub const ONE: u64 = 1.0_f64.to_bits();
/// The encoding of +∞. A greater magnitude is a NaN.
pub const INFINITY: u64 = f64::INFINITY.to_bits();
/// The bit that makes a NaN quiet.
pub const QUIET: u64 = MIN_NORMAL >> 1;
/// The last bits of the significand, for which an `f32` has no room.
pub const SPARE_BITS: u64 = (1 << (f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS)) - 1;

/// 2^`exponent`, in the normal range.
#[inline(always)]
pub const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + BIAS) as u64) << FRACTION_BITS)
}

/// The encoding of |x|. Such encodings are ordered as the magnitudes are.
#[inline(always)]
pub const fn magnitude(x: f64) -> u64 {
    x.to_bits() & !SIGN
}

/// Whether `x` is a signalling NaN.
#[inline(always)]
pub const fn is_signalling(x: f64) -> bool {
    magnitude(x) > INFINITY && x.to_bits() & QUIET == 0
}

/// A finite, nonzero number: ±`significand`·2^(`exponent` − 52).
#[derive(Clone, Copy)]
pub struct Parts {
    /// The sign.
    pub negative: bool,
    /// ⌊log₂ |x|⌋.
    pub exponent: i32,
    /// In [2^52, 2^53).
    pub significand: u64,
}

impl Parts {
    /// The parts of a normal number.
    #[inline(always)]
    pub const fn of_normal(x: f64) -> Self {
        Self {
            negative: x.is_sign_negative(),
            exponent: (magnitude(x) >> FRACTION_BITS) as i32 - BIAS,
            significand: x.to_bits() & (MIN_NORMAL - 1) | MIN_NORMAL,
        }
    }

    /// The parts of a normal or subnormal number.
    #[inline(always)]
    pub const fn of(x: f64) -> Self {
        if magnitude(x) >= MIN_NORMAL {
            return Self::of_normal(x);
        }
        let shift = magnitude(x).leading_zeros() - MIN_NORMAL.leading_zeros();
        Self {
            negative: x.is_sign_negative(),
            exponent: 1 - BIAS - shift as i32,
            significand: magnitude(x) << shift,
        }
    }

    /// The parts of a number that is positive and finite.
    #[inline(always)]
    pub const fn of_positive(x: f64) -> Option<Self> {
        match x.to_bits() {
            bits @ MIN_NORMAL..INFINITY => Some(Self {
                negative: false,
                exponent: (bits >> FRACTION_BITS) as i32 - BIAS,
                // A mask would compile to `bzhi`, whose count can chain successive calls.
                significand: (bits << (64 - FRACTION_BITS) | 1).rotate_left(FRACTION_BITS),
            }),
            1..MIN_NORMAL => Some(Self::of(x)),
            _ => None,
        }
    }

    /// The number times 2^`bits`, if that makes its ulp one of 2^0 to 2^62.
    #[inline(always)]
    pub const fn to_fixed(self, bits: i32) -> i128 {
        // On 32-bit targets, a shift of two words by a variable count goes through the stack.
        let ulp = 1_i64 << (self.exponent + bits - FRACTION_BITS as i32);
        self.signed_significand() as i128 * ulp as i128
    }

    /// The number, if it is an integer below 2^53.
    #[inline(always)]
    pub const fn to_integer(self) -> Option<i64> {
        let fraction_bits = (FRACTION_BITS as i32 - self.exponent) as u32;
        if self.significand.trailing_zeros() >= fraction_bits {
            Some(self.signed_significand() >> fraction_bits)
        } else {
            None
        }
    }

    /// The significand with the sign.
    #[inline(always)]
    pub const fn signed_significand(self) -> i64 {
        // Without a branch, which a random sign would defeat.
        let sign = -(self.negative as i64);
        (self.significand as i64 ^ sign) - sign
    }
}
