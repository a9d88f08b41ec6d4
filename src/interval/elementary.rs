//! The elementary functions that increase over their whole domain.

use super::{Interval, example};
use crate::engine::phases::evaluate;
use crate::functions::atan::Atan;
use crate::functions::exp::{Exp, Exp2, Exp10, Expm1};
use crate::functions::log::{Log, Log1p, Log2, Log10};
use crate::rounding::mode::{Down, Up};

macro_rules! increasing {
    ($($(#[$doc:meta])* $method:ident = $function:ident $(above $pole:literal)?, as $x:expr => $y:expr;)*) => {$(
        $(#[$doc])*
        #[doc = example!(assert_eq!($x.$method(), $y))]
        #[cfg_attr(precompiled, inline(never))]
        #[cfg_attr(not(precompiled), inline)]
        #[must_use]
        pub fn $method(self) -> Self {
            self$(.above($pole))?.increasing(evaluate::<$function, f64, Down>, evaluate::<$function, f64, Up>)
        }
    )*};
}

impl Interval {
    increasing! {
        /// eˣ.
        exp = Exp, as i(f64::NEG_INFINITY, 0.0) => i(0.0, 1.0);
        /// 2ˣ.
        exp2 = Exp2, as i(-1.0, 3.0) => i(0.5, 8.0);
        /// 10ˣ.
        exp10 = Exp10, as i(0.0, 3.0) => i(1.0, 1000.0);
        /// eˣ − 1.
        exp_m1 = Expm1, as i(f64::NEG_INFINITY, 0.0) => i(-1.0, 0.0);
        /// atan x.
        atan = Atan, as i(0.0, 1.0) => i(0.0, core::f64::consts::FRAC_PI_4.next_up());
        /// ln x, for x > 0.
        ln = Log above 0.0, as i(-1.0, 1.0) => i(f64::NEG_INFINITY, 0.0);
        /// log₂ x, for x > 0.
        log2 = Log2 above 0.0, as i(0.5, 8.0) => i(-1.0, 3.0);
        /// log₁₀ x, for x > 0.
        log10 = Log10 above 0.0, as i(1.0, 1000.0) => i(0.0, 3.0);
        /// ln(1 + x), for x > −1.
        ln_1p = Log1p above -1.0, as i(-2.0, 0.0) => i(f64::NEG_INFINITY, 0.0);
    }

    /// The closure of the members above `pole`.
    #[inline(always)]
    fn above(self, pole: f64) -> Self {
        if self.hi > pole {
            Self { lo: if self.lo > pole { self.lo } else { pole }, hi: self.hi }
        } else {
            Self::EMPTY
        }
    }
}
