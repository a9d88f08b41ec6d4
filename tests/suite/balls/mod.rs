//! Ball arithmetic, and the ladder that is built on it.

mod against_mpfr;
mod ladder;
mod narrow;
mod operands;
