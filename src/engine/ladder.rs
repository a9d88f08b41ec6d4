//! The last phase: a formula over balls, at a precision that doubles until the result is certain.

/// The `tested` outcome if there is one, and otherwise that of `formula(x, …)`. That is a `const fn` on
/// balls of any count of limbs, and each x is a variable that holds a double.
///
/// It stops at the first ball that holds no rounding boundary. If the last still holds one, its
/// midpoint is rounded. So exact results and ties must be set aside first, unless every step of the
/// formula is exact on them. To save flash, a compact build has only the last rung. It keeps the first too if the
/// ladder is `often` climbed.
///
/// It is a macro because a `const fn` cannot take a function.
macro_rules! ladder {
    (often $($rest:tt)+) => { ladder!(@true, $($rest)+) };
    (@$is_often:literal, $steps:expr, $tested:expr, $formula:ident($($x:ident),+)) => {{
        use $crate::arithmetic::ball::Ball;
        use $crate::rounding::Verdict;

        // Each rung has its own frame, so a call pays only for those that it reaches.
        #[inline(never)]
        const fn rung<const LIMBS: usize>($($x: f64),+) -> Verdict {
            Verdict::on($formula::<LIMBS>($(Ball::from_f64($x)),+))
        }

        // This is not generic, so the formula is compiled once, here, and not by each caller's crate.
        #[inline(never)]
        const fn climb(is_forced: bool, $($x: f64),+) -> Verdict {
            if !is_forced && ($is_often || !cfg!(compact)) {
                let verdict = rung::<2>($($x),+);
                let verdict = if verdict.is_certain || cfg!(compact) { verdict } else { rung::<4>($($x),+) };
                if verdict.is_certain {
                    return verdict;
                }
            }
            rung::<8>($($x),+)
        }
        let is_forced = matches!($steps, $crate::engine::Steps::LastRung);
        match $tested {
            Some(outcome) if !is_forced => outcome,
            // An outcome returned in place would force the caller's other outcomes through memory too.
            _ => climb(is_forced, $($x),+).outcome,
        }
    }};
    ($($rest:tt)+) => { ladder!(@false, $($rest)+) };
}
pub(crate) use ladder;
