//! The steps in fixed point, and the error bounds that they claim.

use halfulp_internals::internals::arithmetic::binary64::Parts;
use halfulp_internals::internals::rounding::TwoWords;
use rug::Float;

use crate::enclosure::Enclosure;
use crate::oracle::real;

/// What an integer kernel computed, before any rounding.
pub struct Approximation {
    /// Its exact value.
    pub value: Float,
    /// The relative error is claimed to be below this.
    pub bound: f64,
}

/// An integer kernel, at the arguments that reach it.
pub type Kernel<P = f64> = fn(P) -> Option<Approximation>;

impl Approximation {
    /// `value`, good to `bits` bits.
    pub fn new(value: Float, bits: i32) -> Self {
        Self { value, bound: 2.0_f64.powi(-bits) }
    }

    /// `value`, from a first step whose rounding test allows for `error`·2^-64.
    pub fn first(value: Float, error: u64) -> Self {
        Self { value, bound: error as f64 * 2.0_f64.powi(-64) }
    }

    /// x + `sign`·`rest_q126`·2^(2e − 126) for x = 2ᵉ·m: what `Outcome::corrected` is given.
    /// It is good to `bits` − e bits.
    pub fn corrected(x: f64, sign: i32, rest_q126: u128, bits: u32) -> Self {
        let exponent = Parts::of(x).exponent;
        Self::new((real(rest_q126) << (2 * exponent - 126)) * sign + x, bits as i32 - exponent)
    }

    /// What a step in two words gives.
    pub fn two_words(TwoWords { negative, size, unit }: TwoWords) -> Self {
        let value = real(size) << unit;
        let bound = TwoWords::ERROR as f64 / size as f64;
        Self { value: if negative { -value } else { value }, bound }
    }

    /// The midpoint of a ball, which is good to its radius.
    pub fn ball(Enclosure { midpoint, radius, .. }: Enclosure) -> Self {
        Self { bound: (radius / &midpoint).abs().to_f64(), value: midpoint }
    }

    /// The error as a fraction of its bound.
    pub fn error(&self, exact: &Float) -> f64 {
        (real(&self.value - exact) / exact).abs().to_f64() / self.bound
    }
}

/// `step::<W>(x, …)` in both widths, where the `condition` holds. The step takes the doubles in brackets
/// as their parts, or else its first argument.
macro_rules! in_both_widths {
    ($condition:expr, $module:ident::$step:ident([$($x:expr),+] $(, $more:expr)*)) => {{
        use halfulp_internals::internals::arithmetic::binary64::Parts;
        let holds: bool = $condition;
        [
            holds.then(|| $module::$step::<32>($(Parts::of($x)),+ $(, $more)*)),
            holds.then(|| $module::$step::<64>($(Parts::of($x)),+ $(, $more)*)),
        ]
    }};
    ($condition:expr, $module:ident::$step:ident($x:ident $(, $more:expr)*)) => {
        in_both_widths!($condition, $module::$step([$x] $(, $more)*))
    };
}
pub(crate) use in_both_widths;
