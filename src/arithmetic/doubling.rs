//! Vectors of `f32`s whose kernel computes in doubles.
//!
//! Only the kernel sees the doubles. A slice keeps its arguments as they came, since a
//! conversion would quieten a signalling NaN.

use super::{Format, Lanes};

/// Lanes that convert to as many doubles, and back.
pub trait Doubling: Lanes {
    /// The doubles.
    type Doubled: Lanes<Format = f64>;

    /// The same numbers.
    fn doubled(self) -> Self::Doubled;
    /// Each rounded to nearest.
    fn narrowed(wide: Self::Doubled) -> Self;
    /// The same truth values.
    fn narrowed_mask(mask: <Self::Doubled as Lanes>::Mask) -> Self::Mask;
}

/// A format in which a kernel may compute, on arguments of the format `T`.
pub trait Holds<T: Format>: Format {
    /// Its lanes for the arguments in `L`.
    type In<L: Doubling<Format = T>>: Lanes<Format = Self>;

    /// Into those.
    fn enter<L: Doubling<Format = T>>(x: L) -> Self::In<L>;
    /// Out of them.
    fn leave<L: Doubling<Format = T>>(y: Self::In<L>) -> L;
    /// The same for a mask.
    fn leave_mask<L: Doubling<Format = T>>(mask: <Self::In<L> as Lanes>::Mask) -> L::Mask;
}

impl<T: Format> Holds<T> for T {
    type In<L: Doubling<Format = T>> = L;

    #[inline(always)]
    fn enter<L: Doubling<Format = T>>(x: L) -> L {
        x
    }

    #[inline(always)]
    fn leave<L: Doubling<Format = T>>(y: L) -> L {
        y
    }

    #[inline(always)]
    fn leave_mask<L: Doubling<Format = T>>(mask: L::Mask) -> L::Mask {
        mask
    }
}

impl Holds<f32> for f64 {
    type In<L: Doubling<Format = f32>> = L::Doubled;

    #[inline(always)]
    fn enter<L: Doubling<Format = f32>>(x: L) -> L::Doubled {
        x.doubled()
    }

    #[inline(always)]
    fn leave<L: Doubling<Format = f32>>(y: L::Doubled) -> L {
        L::narrowed(y)
    }

    #[inline(always)]
    fn leave_mask<L: Doubling<Format = f32>>(mask: <L::Doubled as Lanes>::Mask) -> L::Mask {
        L::narrowed_mask(mask)
    }
}
