//! The IEEE 754 exceptions.

use core::fmt;
use core::ops::{BitOr, BitOrAssign};

/// A set of IEEE 754 exceptions. Rust has no floating-point environment, so they travel as a value.
///
/// ```
/// use halfulp::{Flags, Round, soft};
///
/// let mut seen = Flags::NONE;
/// for x in [1.0, 0.0, 2.0] {
///     seen |= soft::log(x, Round::Nearest).flags;
/// }
/// assert_eq!(seen, Flags::DIVIDE_BY_ZERO | Flags::INEXACT);
/// assert_eq!(format!("{seen:?}"), "DIVIDE_BY_ZERO | INEXACT");
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Flags(u8);

macro_rules! flags {
    ($($(#[$doc:meta])* $name:ident = $bits:expr, as in $function:ident($x:expr);)*) => {
        impl Flags {
            $(
                $(#[$doc])*
                ///
                /// ```
                /// use halfulp::{Flags, Round, soft};
                ///
                #[doc = concat!("let flags = soft::", stringify!($function($x, Round::Nearest)), ".flags;")]
                #[doc = concat!("assert!(flags.contains(Flags::", stringify!($name), "));")]
                /// ```
                pub const $name: Self = Self($bits);
            )*

            const NAMES: [(Self, &str); 5] = [$((Self::$name, stringify!($name))),*];
        }
    };
}

flags! {
    /// An argument is outside the domain, or is a signalling NaN.
    INVALID = 1, as in log(-1.0);
    /// A finite argument has an exactly infinite result.
    DIVIDE_BY_ZERO = 2, as in log(0.0);
    /// Rounded with an unbounded exponent, the result is beyond the largest finite number.
    OVERFLOW = 4, as in exp(710.0);
    /// The result is inexact and, rounded with an unbounded exponent, below the normal range.
    UNDERFLOW = 8, as in exp(-740.0);
    /// The result differs from the exact one.
    INEXACT = 16, as in exp(1.0);
}

impl Flags {
    /// No exception.
    ///
    /// ```
    /// use halfulp::{Flags, Round, soft};
    ///
    /// assert_eq!(soft::exp(0.0, Round::Up).flags, Flags::NONE);
    /// ```
    pub const NONE: Self = Self(0);

    /// Whether every exception of `other` is in this set.
    ///
    /// ```
    /// use halfulp::Flags;
    ///
    /// assert!((Flags::OVERFLOW | Flags::INEXACT).contains(Flags::OVERFLOW));
    /// assert!(!Flags::INEXACT.contains(Flags::OVERFLOW | Flags::INEXACT));
    /// ```
    #[must_use]
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// The exceptions of either set: `|`, for constants.
    ///
    /// ```
    /// use halfulp::Flags;
    ///
    /// const RANGE: Flags = Flags::OVERFLOW.union(Flags::UNDERFLOW);
    /// assert_eq!(RANGE, Flags::OVERFLOW | Flags::UNDERFLOW);
    /// ```
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// This set if `condition` holds, and otherwise the empty one.
    pub(crate) const fn only_if(self, condition: bool) -> Self {
        Self(self.0 * condition as u8)
    }
}

impl BitOr for Flags {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.union(other)
    }
}

impl BitOrAssign for Flags {
    fn bitor_assign(&mut self, other: Self) {
        *self = self.union(other);
    }
}

impl fmt::Debug for Flags {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut names = Self::NAMES.iter().filter(|(flag, _)| self.contains(*flag));
        f.write_str(names.next().map_or("NONE", |(_, name)| name))?;
        names.try_for_each(|(_, name)| write!(f, " | {name}"))
    }
}
