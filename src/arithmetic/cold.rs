//! A hint on branches.

/// Tells the compiler that its caller's branch is rarely taken.
#[cold]
#[inline(always)]
pub const fn cold() {}
