//! The functions over slices, with the same bits as the scalar ones.
//!
//! Each call picks the widest vectors that the processor has: AVX-512, AVX2 with FMA, NEON, or
//! WebAssembly's `simd128` if the build enables it. Elsewhere, and in a debug build, it loops over the scalar function.
//! Slices may have any length and alignment.
//!
//! ```
//! let logits = [0.0, -1.5, f64::NEG_INFINITY];
//! let mut weights = [0.0; 3];
//! halfulp::slice::exp(&logits, &mut weights);
//! assert_eq!(weights, logits.map(halfulp::exp));
//! ```

pub use crate::api::forms::slice_nearest::*;
pub use crate::api::pow_scalar::nearest::*;
pub use crate::api::sincos::slice::*;

/// Results rounded toward +∞.
///
/// ```
/// let mut values = [-1000.0];
/// halfulp::slice::up::exp_in_place(&mut values);
/// assert!(values[0] > 0.0);
/// ```
pub mod up {
    pub use crate::api::forms::slice_up::*;
    pub use crate::api::pow_scalar::up::*;
}

/// Results rounded toward −∞.
///
/// ```
/// let mut values = [1000.0];
/// halfulp::slice::down::exp_in_place(&mut values);
/// assert_eq!(values, [f64::MAX]);
/// ```
pub mod down {
    pub use crate::api::forms::slice_down::*;
    pub use crate::api::pow_scalar::down::*;
}

/// Results rounded toward zero.
///
/// ```
/// let mut values = [0.1];
/// halfulp::slice::toward_zero::log_in_place(&mut values);
/// assert_eq!(values, [halfulp::up::log(0.1)]);
/// ```
pub mod toward_zero {
    pub use crate::api::forms::slice_toward_zero::*;
    pub use crate::api::pow_scalar::toward_zero::*;
}

/// Results rounded down and up, in one pass.
///
/// ```
/// let (mut lower, mut upper) = ([0.0; 2], [0.0; 2]);
/// halfulp::slice::bounds::exp(&[0.0, 1.0], &mut lower, &mut upper);
/// assert_eq!(upper, [lower[0], lower[1].next_up()]);
/// ```
pub mod bounds {
    pub use crate::api::forms::slice_bounds::*;
    pub use crate::api::pow_scalar::bounds::*;
}
