//! Balls, as MPFR's numbers.

use halfulp_internals::internals::arithmetic::ball::{Ball, Magnitude};
use halfulp_internals::internals::rounding::Verdict;
use rug::Float;
use rug::float::Special;

use crate::oracle::from_limbs;

/// A precision far beyond that of any ball.
pub const WIDE: u32 = 1200;

/// `value` at the precision [`WIDE`].
pub fn wide<T>(value: T) -> Float
where
    Float: rug::Assign<T>,
{
    Float::with_val(WIDE, value)
}

/// A ball of any count of limbs.
pub struct Enclosure {
    /// Exactly its midpoint.
    pub midpoint: Float,
    /// Exactly its radius.
    pub radius: Float,
    /// The bits in its limbs.
    pub precision: i32,
    /// What the rounding test makes of it.
    pub verdict: Verdict,
}

impl<const LIMBS: usize> From<Ball<LIMBS>> for Enclosure {
    fn from(ball: Ball<LIMBS>) -> Self {
        assert!(ball.limbs.has_top_bit() || ball.limbs.is_zero(), "{ball:?} is not normalised");
        let (precision, Magnitude { count, unit }) = (Ball::<LIMBS>::PRECISION, ball.radius);
        let size = wide(from_limbs(ball.limbs)) << (ball.exponent - precision);
        Self {
            midpoint: if ball.negative { -size } else { size },
            radius: if ball.is_unknown() { wide(Special::Infinity) } else { wide(count) << unit },
            precision,
            verdict: Verdict::on(ball),
        }
    }
}

impl Enclosure {
    /// Whether `y` is a member. Only a ball that is unknown holds what is not finite.
    pub fn holds(&self, y: &Float) -> bool {
        self.radius.is_infinite() || wide(y - &self.midpoint).abs() <= self.radius
    }
}

/// A function's formula over balls, on each rung of the ladder.
pub type Rungs<P = f64> = [fn(P) -> Enclosure; 3];

/// The [`Rungs`] of a formula, of one argument unless it names them.
macro_rules! rungs {
    ($($path:ident)::+) => {
        rungs!($($path)::+(x))
    };
    ($($path:ident)::+($($x:ident),+)) => {{
        use halfulp_internals::internals::arithmetic::ball::Ball;
        use $($path)::+ as rung;
        #[allow(unused_parens, reason = "one argument is no tuple")]
        [
            |($($x),+)| rung::<2>($(Ball::from_f64($x)),+).into(),
            |($($x),+)| rung::<4>($(Ball::from_f64($x)),+).into(),
            |($($x),+)| rung::<8>($(Ball::from_f64($x)),+).into(),
        ]
    }};
}
pub(crate) use rungs;
