//! The cube root, the reciprocal square root and the hypotenuse.
//!
//! They are algebraic, so an exact residual decides whatever an approximation leaves in doubt.

pub mod cbrt;
pub mod hypot;
pub mod precise;
pub mod quick;
pub mod residual;
pub mod rough;
pub mod rsqrt;
pub mod word;

/// Made by `tables/root/`.
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/root.rs"));
}

pub use cbrt::Cbrt;
pub use hypot::Hypot;
pub use rsqrt::Rsqrt;
