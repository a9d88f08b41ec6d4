//! The mathematics, a folder for each family: special cases, quick kernels and slow paths.

pub mod atan;
pub mod base;
pub mod exp;
pub mod log;
pub mod pow;
pub mod root;
pub mod trig;
