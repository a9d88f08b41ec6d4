//! Two lanes, with NEON. The target is little-endian, so their order is that of memory.

use core::arch::aarch64::*;

use super::register::{
    Carries, Vector, arithmetic, carries_singles, each_lane, intrinsics, vector,
};
use crate::arithmetic::{Bits, Lanes};

/// A register of doubles.
#[derive(Clone, Copy)]
pub struct Doubles(float64x2_t);

/// Their encodings. Also a mask, with all bits of a lane alike.
#[derive(Clone, Copy)]
pub struct Words(uint64x2_t);

arithmetic!(Doubles: vdupq_n_f64, vaddq_f64, vsubq_f64, vmulq_f64, vdivq_f64, |a, b, c| vfmaq_f64(c, a, b));

impl Bits for Words {
    intrinsics! {
        fn splat(value: u64) -> Self = Self(vdupq_n_u64(value));
        fn plus(self, other: Self) -> Self = Self(vaddq_u64(self.0, other.0));
        fn minus(self, other: Self) -> Self = Self(vsubq_u64(self.0, other.0));
        fn and(self, other: Self) -> Self = Self(vandq_u64(self.0, other.0));
        fn left(self, count: u32) -> Self = Self(vshlq_u64(self.0, vdupq_n_s64(count.into())));
        fn right(self, count: u32) -> Self = Self(vshlq_u64(self.0, vdupq_n_s64(-i64::from(count))));
    }
}

impl Words {
    intrinsics! {
        fn lanes(self) -> [u64; 2] = [vgetq_lane_u64::<0>(self.0), vgetq_lane_u64::<1>(self.0)];
    }
}

impl Doubles {
    intrinsics! {
        fn new(first: f64, second: f64) -> Self = Self(vsetq_lane_f64::<1>(second, vdupq_n_f64(first)));
    }
}

impl Lanes for Doubles {
    type Format = f64;
    type Bits = Words;
    type Mask = Words;

    each_lane!(f64);

    intrinsics! {
        fn to_bits(self) -> Words = Words(vreinterpretq_u64_f64(self.0));
        fn from_bits(bits: Words) -> Self = Self(vreinterpretq_f64_u64(bits.0));
        fn none_set(bits: Words, mask: u64) -> Words = Words(vceqzq_u64(bits.and(Words::splat(mask)).0));
        fn below(bits: Words, limit: u64) -> Words = Words(vcltq_u64(bits.0, vdupq_n_u64(limit)));
        fn equal(self, other: Self) -> Words = Words(vceqq_f64(self.0, other.0));
        fn both(a: Words, b: Words) -> Words = Words(vandq_u64(a.0, b.0));
        fn choose(mask: Words, chosen: Self, other: Self) -> Self = Self(vbslq_f64(mask.0, chosen.0, other.0));
    }

    #[inline(always)]
    fn gather<const N: usize>(column: &[f64; N], index: Words) -> Self {
        let [a, b] = index.lanes();
        Self::new(column[a as usize % N], column[b as usize % N])
    }
}

impl Carries<f64> for Doubles {
    #[inline(always)]
    unsafe fn load(source: *const f64, count: usize) -> Self {
        // SAFETY: only the doubles that the caller vouches for are read.
        unsafe { if count == 2 { Self(vld1q_f64(source)) } else { Self::new(*source, 0.0) } }
    }

    #[inline(always)]
    unsafe fn store(self, destination: *mut f64, count: usize) {
        // SAFETY: only the doubles that the caller vouches for are written.
        unsafe {
            if count == 2 {
                vst1q_f64(destination, self.0)
            } else {
                vst1q_lane_f64::<0>(destination, self.0)
            }
        }
    }
}

vector!(Doubles: [f64; 2], needs [], |mask| (vgetq_lane_u64::<0>(mask.0) & 1 | vgetq_lane_u64::<1>(mask.0) & 2) as u32);
carries_singles!(Doubles: |singles| vcvt_f64_f32(vld1_f32(singles.as_ptr())), |doubles| vcvt_f32_f64(doubles));
