//! The rounding directions, and a result with its status.

use core::cmp::Ordering;

use super::Flags;

/// A rounding direction.
///
/// ```
/// use halfulp::{Round, soft};
///
/// let below = soft::exp(1.0, Round::Down).value;
/// assert_eq!(soft::exp(1.0, Round::Up).value, below.next_up());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Round {
    /// To the nearest number, and on a tie to the one whose last bit is zero.
    #[default]
    Nearest,
    /// Toward +∞.
    Up,
    /// Toward −∞.
    Down,
    /// Toward zero.
    TowardZero,
    /// Away from zero: the magnitude of any inexact result rounds up.
    AwayFromZero,
}

impl Round {
    /// Whether a truncated magnitude steps to its successor.
    ///
    /// `odd` is its last bit, `half` the first bit cut off, and `sticky` whether any later one is set.
    #[inline(always)]
    pub(crate) const fn increments(
        self,
        negative: bool,
        odd: bool,
        half: bool,
        sticky: bool,
    ) -> bool {
        let inexact = half | sticky;
        match self {
            Self::Nearest => half & (sticky | odd),
            Self::Up => inexact & !negative,
            Self::Down => inexact & negative,
            Self::TowardZero => false,
            Self::AwayFromZero => inexact,
        }
    }
}

/// A result, with how it was rounded.
///
/// ```
/// use core::cmp::Ordering;
/// use halfulp::{Flags, Round, soft};
///
/// let e = soft::exp(1.0, Round::Nearest);
/// assert_eq!(e.value, core::f64::consts::E);
/// assert_eq!(e.ordering, Ordering::Less);
/// assert_eq!(e.flags, Flags::INEXACT);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rounded<T> {
    /// The exact result, rounded once.
    pub value: T,
    /// How `value` compares with the exact result: MPFR's ternary value. `Equal` for a NaN.
    pub ordering: Ordering,
    /// The IEEE 754 exceptions that the operation signals.
    pub flags: Flags,
}
