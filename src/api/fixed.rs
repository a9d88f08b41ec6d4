//! Floating point in, fixed point out.
//!
//! Sums of these logarithms are sums of integers: exact, and the same in any order.
//!
//! ```
//! use halfulp::fixed::log_q53;
//!
//! let [a, b, c] = [0.1, 0.7, 1e-200].map(|p| log_q53(p).unwrap());
//! assert_eq!((a + b) + c, a + (b + c));
//! ```

use crate::arithmetic::I192;
use crate::arithmetic::binary64::Parts;
use crate::arithmetic::limbs::Limbs;
use crate::functions::log::accurate::reduce;

/// ln x·2^53: 11 integer bits with the sign, and 53 fractional ones.
///
/// The absolute error is at most 2^-52, and ln 1 is exactly 0. `None` unless `x` is positive and
/// finite. Uses integers alone.
///
/// ```
/// use halfulp::fixed::log_q53;
///
/// const LN_2: i64 = log_q53(2.0).unwrap();
/// assert_eq!(LN_2 as f64 / (1_u64 << 53) as f64, core::f64::consts::LN_2);
/// assert_eq!(log_q53(0.0), None);
/// ```
#[inline]
#[must_use]
pub const fn log_q53(x: f64) -> Option<i64> {
    const HALF_UNIT: i128 = 1 << 63;
    let Some(x) = Parts::of_positive(x) else { return None };
    Some(((reduce(x).first_q117() + HALF_UNIT) >> (117 - 53)) as i64)
}

/// ln x·2^117: 11 integer bits with the sign, and 117 fractional ones.
///
/// The absolute error is at most 2^-116, and ln 1 is exactly 0. `None` unless `x` is positive and
/// finite. Uses integers alone.
///
/// ```
/// use halfulp::fixed::log_q117;
///
/// let [two, three, six] = [2.0, 3.0, 6.0].map(|x| log_q117(x).unwrap());
/// assert!((two + three - six).abs() <= 6);
/// assert_eq!(log_q117(f64::NAN), None);
/// ```
#[inline]
#[must_use]
pub const fn log_q117(x: f64) -> Option<i128> {
    const HALF_UNIT: I192 = Limbs([1 << 63, 0, 0]);
    let Some(x) = Parts::of_positive(x) else { return None };
    Some(reduce(x).last_q181().plus(HALF_UNIT).upper())
}
