//! The steps of the integer path.

/// Which steps the integer path takes.
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "only the tests and the measurements take the last two")]
pub enum Steps {
    /// A cheap first step, and the rest only if that leaves a doubt.
    Both,
    /// The rest alone, for what the quick phase has refused.
    Last,
    /// Those of a compact build, as if the first left a doubt.
    BySides,
    /// The last rung, if there are rungs. No known argument needs it, so this shows its cost.
    LastRung,
}

impl Steps {
    /// Whether a double's doubts are settled by the side of a boundary, which takes the least code.
    #[inline(always)]
    pub const fn go_by_sides(self) -> bool {
        cfg!(compact) || matches!(self, Self::BySides)
    }
}

/// The outcome of `word::NAME::<W>(…)` in the format `T`, where that is a `const fn` that gives a `OneWord`.
/// It is a macro because a `const fn` cannot take a function.
///
/// An `f32` tries 32 bits, and then 64, which exhaustion shows to be enough. A double tries 64 bits, and then
/// the expression after `else`. Or it [goes by sides](Steps::go_by_sides), as it does with no such
/// expression: `side::NAME(…, boundary, length)` compares the result with the nearest boundary. Or it climbs the
/// ladder of the formula after `then`, in every build.
macro_rules! in_words {
    ($T:ident, $steps:ident, $name:ident($($x:expr),+) then $($formula:tt)+) => {
        if const { $T::IS_NARROW } {
            in_words!(@narrow $steps, $name($($x),+))
        } else {
            ladder!(often $steps, word::$name::<64>($($x),+).tested::<f64>(), $($formula)+)
        }
    };
    (@narrow $steps:ident, $name:ident($($x:expr),+)) => {
        if let $crate::engine::Steps::Both = $steps
            && let Some(outcome) = word::$name::<32>($($x),+).tested::<f32>()
        {
            outcome
        } else {
            word::$name::<64>($($x),+).untested()
        }
    };
    ($T:ident, $steps:ident, $name:ident($($x:expr),+) else $rest:expr) => {
        if const { $T::IS_NARROW } || $steps.go_by_sides() {
            in_words!($T, $steps, $name($($x),+))
        } else if let $crate::engine::Steps::Both = $steps
            && let Some(outcome) = word::$name::<64>($($x),+).tested::<f64>()
        {
            outcome
        } else {
            $rest
        }
    };
    ($T:ident, $steps:ident, $name:ident($($x:expr),+)) => {'steps: {
        use $crate::arithmetic::long::LENGTHS;
        use $crate::engine::Steps;

        if const { $T::IS_NARROW } {
            break 'steps in_words!(@narrow $steps, $name($($x),+));
        }
        let first = word::$name::<64>($($x),+);
        if let (Steps::Both | Steps::Last, Some(outcome)) = ($steps, first.tested::<f64>()) {
            break 'steps outcome;
        }
        let boundary = first.boundary();
        let mut rung = if let Steps::LastRung = $steps { LENGTHS.len() - 1 } else { 0 };
        loop {
            let tilt = side::$name($($x),+, boundary, LENGTHS[rung]);
            if tilt.is_certain || rung == LENGTHS.len() - 1 {
                break $crate::rounding::Outcome::past(boundary, tilt.is_positive);
            }
            rung += 1;
        }
    }};
}
pub(crate) use in_words;
