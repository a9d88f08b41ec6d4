//! On which side of a rounding boundary a root lies, by an exact residual.
//!
//! The boundary is b = B·2ᵘ, with B from 2^53 to 2^54, and is less than 2ᵘ from the root. So the leading bits of
//! each residual cancel, and its last 128 are all of it. X and Y are the significands of the arguments.

use crate::arithmetic::binary64::{FRACTION_BITS, Parts};
use crate::arithmetic::fixed::mul;
use crate::arithmetic::long::Dyadic;
use crate::rounding::Outcome;

/// The outcome of a root in the format `T`: `word::NAME::<W>(…)` if that is certain, and otherwise what
/// `residual::NAME(…, boundary)` makes of it. It is a macro because a `const fn` cannot take a function.
macro_rules! by_residual {
    ($T:ident, $steps:ident, $name:ident($($x:expr),+)) => {'steps: {
        use $crate::engine::Steps;
        use $crate::functions::root::{residual, word};

        if const { $T::IS_NARROW }
            && let Steps::Both = $steps
            && let Some(outcome) = word::$name::<32>($($x),+).tested::<f32>()
        {
            break 'steps outcome;
        }
        let first = word::$name::<64>($($x),+);
        if let (Steps::Both | Steps::Last, Some(outcome)) = ($steps, first.tested::<f64>()) {
            break 'steps outcome;
        }
        let boundary = first.boundary();
        residual::outcome(boundary, residual::$name($($x),+, boundary))
    }};
}
pub(super) use by_residual;

/// The root whose magnitude exceeds that of the `boundary` if the `residual` is positive, and is that if it is zero.
#[inline(always)]
pub const fn outcome(boundary: Dyadic, residual: i128) -> Outcome {
    if residual == 0 {
        Outcome::integer(boundary.negative, boundary.count, boundary.unit)
    } else {
        Outcome::past(boundary, (residual > 0) != boundary.negative)
    }
}

/// |x| − |b|³, in units of 2^3u. It is below 4B² ≤ 2^110.
#[inline]
pub const fn cbrt(x: Parts, b: Dyadic) -> i128 {
    // The shift is from 106 to 110.
    let x = Dyadic::of(x);
    let cube = mul(b.count, b.count).wrapping_mul(b.count as u128);
    (x.count as u128).wrapping_shl((x.unit - 3 * b.unit) as u32).wrapping_sub(cube) as i128
}

/// 1 − x·b², in units of 2^2u ulps of x. It is below 3B·X < 2^109.
#[inline]
pub const fn rsqrt(x: Parts, b: Dyadic) -> i128 {
    // The 1 is at least 2^158 such units, so it overflows away.
    mul(b.count, b.count).wrapping_mul(x.significand as u128).wrapping_neg() as i128
}

/// x² + y² − b², in the square of a quarter of y's ulp. The exponent of x is d more than that of y.
///
/// u is at most d + 2 above that quarter's exponent. So for d ≤ 27 it is below 3B·4^29 < 2^114.
#[inline]
pub const fn hypot(x: Parts, y: Parts, b: Dyadic) -> i128 {
    #[inline(always)]
    const fn square(n: u64) -> u128 {
        mul(n, n)
    }
    // b is at least |x|, so its unit is at least a quarter of x's ulp.
    let quarter = x.exponent - FRACTION_BITS as i32 - 2;
    let leading = square(4 * x.significand).wrapping_sub(square(b.count << (b.unit - quarter)));
    (leading << (2 * (x.exponent - y.exponent))).wrapping_add(square(4 * y.significand)) as i128
}
