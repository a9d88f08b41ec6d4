//! One double, with or without a fused multiply-add.

use core::ops::{Add, Div, Mul, Neg, Sub};

use super::binary64::{BIAS, FRACTION_BITS, is_magnitude_in};
use super::{Arithmetic, Bits, Lanes};

/// A double. `Scalar<true>` may compute only on a processor with FMA, which
/// [`dispatch`](crate::dispatch) sees to.
#[derive(Clone, Copy, Debug)]
pub struct Scalar<const FUSED: bool>(pub f64);

macro_rules! operators {
    ($($operator:ident $method:ident),*) => {$(
        impl<const FUSED: bool> $operator for Scalar<FUSED> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul, Div div);

impl<const FUSED: bool> Neg for Scalar<FUSED> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Arithmetic for Scalar<false> {
    const FUSED: bool = false;

    #[inline(always)]
    fn constant(value: f64) -> Self {
        Self(value)
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        self * factor + addend
    }
}

#[cfg(all(
    hardware_f64,
    any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64")
))]
impl Arithmetic for Scalar<true> {
    const FUSED: bool = true;

    #[inline(always)]
    fn constant(value: f64) -> Self {
        Self(value)
    }

    // `core` has no stable `f64::mul_add`, so this goes through the first lane of a vector.
    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        #[cfg(target_arch = "aarch64")]
        use core::arch::aarch64::{vdup_n_f64, vfma_f64, vget_lane_f64};
        #[cfg(target_arch = "x86")]
        use core::arch::x86::{_mm_cvtsd_f64, _mm_fmadd_sd, _mm_set_sd};
        #[cfg(target_arch = "x86_64")]
        use core::arch::x86_64::{_mm_cvtsd_f64, _mm_fmadd_sd, _mm_set_sd};

        let (a, b, c) = (self.0, factor.0, addend.0);
        // SAFETY: this type computes only where the processor has FMA.
        Self(unsafe {
            #[cfg(target_arch = "aarch64")]
            let sum = vget_lane_f64::<0>(vfma_f64(vdup_n_f64(c), vdup_n_f64(a), vdup_n_f64(b)));
            #[cfg(not(target_arch = "aarch64"))]
            let sum = _mm_cvtsd_f64(_mm_fmadd_sd(_mm_set_sd(a), _mm_set_sd(b), _mm_set_sd(c)));
            sum
        })
    }
}

impl<const FUSED: bool> Lanes for Scalar<FUSED>
where
    Self: Arithmetic,
{
    type Bits = u64;
    type Mask = bool;

    #[inline(always)]
    fn to_bits(self) -> u64 {
        self.0.to_bits()
    }

    #[inline(always)]
    fn from_bits(bits: u64) -> Self {
        Self(f64::from_bits(bits))
    }

    #[inline(always)]
    fn gather<const N: usize>(column: &[f64; N], index: u64) -> Self {
        Self(column[index as usize % N])
    }

    #[inline(always)]
    fn below(bits: u64, limit: u64) -> bool {
        bits < limit
    }

    #[inline(always)]
    fn both(a: bool, b: bool) -> bool {
        a & b
    }

    #[inline(always)]
    fn choose(mask: bool, chosen: Self, other: Self) -> Self {
        Self(f64::from_bits(core::hint::select_unpredictable(
            mask,
            chosen.to_bits(),
            other.to_bits(),
        )))
    }

    #[inline(always)]
    fn has_magnitude_in(self, least: f64, limit: f64) -> bool {
        is_magnitude_in(self.0, least, limit)
    }

    #[inline(always)]
    fn exponent(self) -> Self {
        Self(f64::from((self.to_bits() >> FRACTION_BITS) as i32 - BIAS))
    }

    #[inline(always)]
    fn none_set(bits: u64, mask: u64) -> bool {
        bits & mask == 0
    }

    #[inline(always)]
    fn equal(self, other: Self) -> bool {
        // One branch on x86, where `==` takes a second for NaN.
        let differ = (self.0 < other.0) | (other.0 < self.0);
        !differ
    }
}

/// √x to nearest, on the targets whose instruction for it `core` offers.
#[inline(always)]
pub fn square_root(x: f64) -> Option<f64> {
    #[cfg(all(hardware_f64, target_arch = "x86_64"))]
    // SAFETY: the target has SSE2.
    return Some(unsafe {
        use core::arch::x86_64::{_mm_cvtsd_f64, _mm_set_sd, _mm_sqrt_sd};
        _mm_cvtsd_f64(_mm_sqrt_sd(_mm_set_sd(x), _mm_set_sd(x)))
    });
    #[cfg(all(hardware_f64, target_arch = "aarch64"))]
    // SAFETY: the target has NEON.
    return Some(unsafe {
        use core::arch::aarch64::{vdup_n_f64, vget_lane_f64, vsqrt_f64};
        vget_lane_f64::<0>(vsqrt_f64(vdup_n_f64(x)))
    });
    #[cfg(not(all(hardware_f64, any(target_arch = "x86_64", target_arch = "aarch64"))))]
    {
        let _ = x;
        None
    }
}

impl Bits for u64 {
    #[inline(always)]
    fn splat(value: u64) -> Self {
        value
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        self.wrapping_add(other)
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        self.wrapping_sub(other)
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        self & other
    }

    #[inline(always)]
    fn left(self, count: u32) -> Self {
        self << count
    }

    #[inline(always)]
    fn right(self, count: u32) -> Self {
        self >> count
    }
}
